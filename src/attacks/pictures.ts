/** What a run leaves for the page to draw, already small enough to post between threads. Guesses are traces. */

export interface SievePicture {
  kind: 'sieve';
  /** Guesses left after 0, 1, … samples, up to the last change. Null where the sweep did not count them. */
  alive: (number | null)[];
  /** The final count is only a lower bound, since the sweep stopped early. */
  capped: boolean;
  /** The cells are the guesses left after this many samples: all q of them when it is 0. */
  depth: number;
  guesses: Float64Array;
  /** How many leading samples each cell passes. */
  lives: Int32Array;
  truthLife: number | null;
  /** |A|/q. */
  keptShare: number;
}

export interface BatchPicture {
  kind: 'batches';
  batch: number;
  /** 1 for each batch that keeps a guess. */
  passed: Uint8Array;
  threshold: number;
}

export interface CountPicture {
  kind: 'count';
  /** |I|: what every sample with u ≠ 0 adds to C. */
  perSample: number;
  /** The samples with u = 0, numbered from 1, and C − i·|I| after each. */
  jumps: { sample: number; excess: number }[];
  /** T − M·|I|. */
  thresholdExcess: number;
}

export interface ScoreFrame {
  samples: number;
  /** The best score in each of a few hundred equal ranges of guesses. */
  skyline: Float32Array;
  leader: number;
  leaderScore: number;
  truthScore: number | null;
  /** The attack says PLWE when `statistic` passes `threshold`. */
  statistic: number;
  threshold: number;
  /** Chi-square only: the leader's residuals in each bin, from −q/2 upwards. */
  bins?: number[];
}

export interface ScorePicture {
  kind: 'scores';
  score: 'count' | 'likelihood' | 'chi-square';
  frames: ScoreFrame[];
}

export interface ResiduePicture {
  kind: 'residue';
  /** Candidates left after 0, 1, … samples, up to the last change. */
  alive: number[];
  /** For each coordinate and each member of Σ_k, the longest life of a candidate that takes it as its first error. */
  coordinates: { size: number; lives: Int32Array; truth: number | null }[];
}

export type Picture = SievePicture | BatchPicture | CountPicture | ScorePicture | ResiduePicture;

/** Counts after 0, 1, … samples with the unchanging tail dropped. */
export function upToLastChange<T>(counts: T[]): T[] {
  const last = counts.at(-1);
  return counts.slice(0, counts.findLastIndex((count) => count !== last) + 2);
}
