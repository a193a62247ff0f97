/**
 * An addition: when f is a product of distinct factors x^n − a that all fall, the full residue attack gives
 * s at each of them, and the Chinese remainder theorem gives s itself.
 */
import { chineseRemainder } from '../algebra/extension';
import type { Factor } from '../algebra/factors';
import { poly, type Poly } from '../algebra/polynomial';
import type { Ring } from '../algebra/ring';
import type { Model } from '../plwe/model';
import { slicePairs, type Pairs } from '../plwe/pairs';
import { sum } from '../support/ranges';
import { residueChances, residueCost, runFullResidue } from './full-residue';

/** How seldom a wrong candidate may pass a whole window. */
const WRONG_SURVIVORS = 1e-4;
export const MOST_WINDOWS = 64;

export function splitsCompletely(N: number, factors: readonly Factor[]): boolean {
  return sum(factors.map(({ n }) => n)) === N;
}

/** How many samples pin down s(α) at this factor; Infinity when its small sets rule nothing out. */
export function windowLength(model: Model): number {
  const { guesses, otherPasses } = residueChances(model);
  return otherPasses === 1
    ? Infinity
    : Math.ceil(Math.log(WRONG_SURVIVORS / guesses) / Math.log(otherPasses));
}

/** Rough nanoseconds, should every window have to be tried. */
export function recoveryCost(model: Model, samples: number): number {
  return Math.min(samples, MOST_WINDOWS) * residueCost(model, windowLength(model));
}

/** Slides a short window along the samples, so that one stray error costs a window and not the factor. */
export function recoverResidue(model: Model, pairs: Pairs): number[] | null {
  const length = windowLength(model);
  for (let from = 0; from + length <= pairs.count && from < MOST_WINDOWS; from++) {
    const { residue } = runFullResidue(model, slicePairs(pairs, from, from + length), { secret: null });
    if (residue) return residue;
  }
  return null;
}

export function assembleSecret({ f, q }: Ring, residues: { factor: Factor; residue: number[] }[]): Poly {
  return chineseRemainder(
    f,
    q,
    residues.map(({ factor, residue }) => ({ factor, value: poly(...residue) })),
  );
}
