/** Algorithms 1 and 6 of the paper, after Elias, Lauter, Ozman and Stange. */
import type { Attack } from './attack';
import { sieveAttack } from './sieving';

export const smallSet: Attack = {
  name: 'small set attack',
  rule: 'Keep each guess whose residuals all lie in the small set Σ.',
  algorithms: [1, 6],
  ...sieveAttack('set'),
};
