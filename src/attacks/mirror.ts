/**
 * On PLWE samples, the guesses s + d and s − d have the residuals e ∓ u·d. Since I = −I, they pass or fail
 * together whenever 2e is near 0. For a comb with teeth at 0 and q/2 that halves the number of independent
 * wrong guesses, so the predictions for I take the wrong guesses in these mirror pairs.
 */
import erfc from '@stdlib/math-base-special-erfc';
import { addMod, centred } from '../algebra/residues';
import type { Model } from '../plwe/model';
import { binomialMass } from '../probability/binomial';
import { memoize } from '../support/memo';

/** The chance that both guesses of a mirror pair have their residual in I on one sample. */
export const bothInInterval = memoize(
  2,
  (model: Model) => model,
  (model: Model): number => {
    const { q } = model;
    const { size } = model.region('interval');
    const law = model.law();
    if (law.method === 'flat') return (size / q) ** 2;
    const overlap = (gap: number): number => Math.max(0, size - gap) + Math.max(0, size - (q - gap));
    return (
      law.values.reduce(
        (total, e, i) => total + law.mass[i] * overlap(Math.abs(centred(addMod(e, e, q), q))),
        0,
      ) / q
    );
  },
);

/** The chance that both guesses of a mirror pair count T or more. Given one count, the other is taken as Gaussian. */
export function bothReach(model: Model, samples: number, T: number): number {
  const share = model.region('interval').size / model.q;
  const afterHit = Math.min(1, bothInInterval(model) / share);
  const afterMiss = (share * (1 - afterHit)) / (1 - share);
  let total = 0;
  let mass = binomialMass(T, samples, share);
  for (let count = T, enough = 1e-6 * mass; count <= samples && mass > enough; count++) {
    const mean = count * afterHit + (samples - count) * afterMiss;
    const variance = count * afterHit * (1 - afterHit) + (samples - count) * afterMiss * (1 - afterMiss);
    total += (mass * erfc((T - 0.5 - mean) / Math.sqrt(2 * variance + 1e-12))) / 2;
    mass *= ((samples - count) * share) / ((count + 1) * (1 - share));
  }
  return total;
}
