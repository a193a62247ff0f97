/** Algorithms 3 and 9 of the paper, after Elias, Lauter, Ozman and Stange. */
import type { Attack } from './attack';
import { sieveAttack } from './sieving';

export const smallValues: Attack = {
  name: 'small values attack',
  rule: 'Keep each guess whose residuals all lie in the interval I = [−q/4, q/4).',
  algorithms: [3, 9],
  ...sieveAttack('interval'),
};
