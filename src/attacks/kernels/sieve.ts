/** The contract of the two sieve kernels. A guess's life is the number of leading samples whose residual is in the region. */
import { invMod, mulMod, subMod } from '../../algebra/residues';
import { residual, type Pairs } from '../../plwe/pairs';
import type { Region } from '../../plwe/region';

export interface Sweep {
  /** The list holds every guess whose life is at least this. */
  readonly depth: number;
  /** Whether every guess that is not listed has a life of exactly depth − 1. */
  readonly exhaustive: boolean;
  /** The sweep stopped early, once it had plenty of guesses that pass every sample. */
  readonly capped: boolean;
  readonly guesses: Float64Array;
  readonly lives: Int32Array;
}

export interface Sieve {
  /** The longest life of any guess on samples `from` to `to`. */
  longestLife(pairs: Pairs, from: number, to: number): number;
  /** Sweeps one of `parts` disjoint shares of the guesses. */
  sweep(pairs: Pairs, part: number, parts: number): Sweep;
}

/** The most guesses that a sweep lists when it cannot list all. */
export const LISTED_GUESSES = 2 ** 14;

/** The index of the first sample from `from` on that the guess fails, or `to`. */
export function firstFailure(region: Region, pairs: Pairs, guess: number, from: number, to: number): number {
  let i = from;
  while (i < to && region.has(residual(pairs, i, guess, region.q))) i++;
  return i;
}

/** A sample with u = 0 keeps every guess or none. This is the first that does not keep them all, or `to`. */
export function firstTelling({ has, size, q }: Region, { u, v }: Pairs, from: number, to: number): number {
  if (size === q) return to;
  let i = from;
  while (i < to && u[i] === 0 && has(v[i])) i++;
  return i;
}

/** The sweep when no sample tells guesses apart: all pass `telling` samples, and all then fail or the samples end. */
export function uniformSweep(q: number, telling: number, count: number): Sweep {
  const listed = telling === count ? Math.min(q, LISTED_GUESSES) : 0;
  return {
    depth: Math.min(telling + 1, count),
    exhaustive: true,
    capped: telling === count && listed < q,
    guesses: new Float64Array(listed).map((_, guess) => guess),
    lives: new Int32Array(listed).fill(count),
  };
}

/** Maps a residual x on the pivot sample to the one guess that has it. */
export function guessSolver({ u, v }: Pairs, pivot: number, q: number): (x: number) => number {
  const inverse = invMod(u[pivot], q);
  return (x) => mulMod(subMod(v[pivot], x, q), inverse, q);
}
