import type { Source } from '../plwe/oracle';
import { Purpose, Random } from '../probability/random';

/** The hidden coin toss of one challenge round or homework file, and the seed of its samples. Links rely on it. */
export function hiddenDraw(seed: number, round: number): { source: Source; seed: number } {
  const random = new Random(seed, Purpose.challenge).seek(round);
  return { source: random.below(2) === 0 ? 'plwe' : 'uniform', seed: random.below(1e9) };
}
