/** Algorithms 4 and 10 of the paper. */
import type { Attack } from './attack';
import { batchAttack } from './batching';

export const extendedSmallValues: Attack = {
  name: 'extended small values attack',
  rule: 'Run the small values attack on batches of M₀ samples, and say PLWE if at least T batches keep a guess.',
  algorithms: [4, 10],
  ...batchAttack('interval'),
};
