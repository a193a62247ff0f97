/** Algorithms 2 and 8 of the paper. */
import type { Attack } from './attack';
import { batchAttack } from './batching';

export const extendedSmallSet: Attack = {
  name: 'extended small set attack',
  rule: 'Run the small set attack on batches of M₀ samples, and say PLWE if at least T batches keep a guess.',
  algorithms: [2, 8],
  ...batchAttack('set'),
};
