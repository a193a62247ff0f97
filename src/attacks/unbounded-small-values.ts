/**
 * Algorithms 5 and 11 of the paper: C counts the residuals in I over all guesses and samples.
 * For u ≠ 0 the residual runs through all of F_q, so the sample adds exactly |I|; for u = 0 it adds q or
 * nothing. That gives the printed loop's C without the loop. C can pass 2^53, so its excess over M·|I| is held.
 */
import { binomialMass, binomialTails } from '../probability/binomial';
import { distributionRatio, ratioExcess } from '../probability/ratio-curve';
import type { Model } from '../plwe/model';
import { counted, figure } from '../support/words';
import type { Attack } from './attack';
import { given, lessThan } from './paper-bounds';
import type { CountPicture } from './pictures';

/** The paper's Δ = δ ∓ 1/2q: how far its Gaussian model puts the true guess above any other. */
export function paperAdvantage({ q, projection }: Model): number {
  return ratioExcess(distributionRatio(q, projection.sigmaBar)) - (q % 4 === 1 ? 1 : -1) / (2 * q);
}

/** T − M·|I|, from T = ⌈M(q − 1)|I|/q + M(½ + δ)⌉. */
function thresholdExcess(model: Model, samples: number): number {
  return Math.ceil(samples * paperAdvantage(model)) + 0;
}

/** P(C < T) and P(C ≥ T) when a sample with u = 0 has v in I with chance p. */
function countTails(model: Model, samples: number, p: number): { below: number; atLeast: number } {
  const { q } = model;
  const { size } = model.region('interval');
  const excess = thresholdExcess(model, samples);
  const mean = samples / q;
  const spread = 9 * Math.sqrt(mean) + 20;
  const total = { below: 0, atLeast: 0 };
  for (
    let zeros = Math.max(0, Math.floor(mean - spread));
    zeros <= Math.min(samples, mean + spread);
    zeros++
  ) {
    const chance = binomialMass(zeros, samples, 1 / q);
    const tails = binomialTails(Math.ceil((excess + size * zeros) / q), zeros, p);
    total.below += chance * tails.below;
    total.atLeast += chance * tails.atLeast;
  }
  const mass = total.below + total.atLeast;
  return { below: total.below / mass, atLeast: total.atLeast / mass };
}

function excessStep(model: Model): (v: number) => number {
  const { has, size } = model.region('interval');
  return (v) => (has(v) ? model.q - size : -size);
}

export const unboundedSmallValues: Attack = {
  name: 'unbounded small values attack',
  rule: 'Count the residuals in I over every guess and every sample, and say PLWE if the total C reaches T.',
  algorithms: [5, 11],
  region: 'interval',
  predictionMethod:
    'Only samples with u = 0 move C, so the odds are summed exactly over how many there are and how many have v in I.',
  predict: (model, { samples }) => ({
    plwe: countTails(model, samples, model.chance('interval')).atLeast,
    uniform: countTails(model, samples, model.region('interval').size / model.q).below,
  }),
  bound: (model) =>
    given(
      model,
      [
        lessThan('q/4 ≤ 2σ̄', model.q / 4, 2 * model.projection.sigmaBar, true),
        lessThan('0 < Δ', 0, paperAdvantage(model)),
      ],
      () => ({ overall: 0.5 }),
    ),
  weakness: ({ q }, { samples }) =>
    `A sample with u ≠ 0 adds the same amount to C whatever its source. Only those with u = 0 tell, and ${counted(samples, 'sample holds', 'samples hold')} ${figure(samples / q, 2)} of them on average.`,
  trialCost: (_model, { samples }) => 2 * samples,
  tester(model, _plan, sizes) {
    const step = excessStep(model);
    const thresholds = sizes.map((samples) => thresholdExcess(model, samples));
    return ({ u, v }, says) => {
      for (let i = 0, sample = 0, excess = 0; i < sizes.length; i++) {
        for (; sample < sizes[i]; sample++) if (u[sample] === 0) excess += step(v[sample]);
        says[i] = excess >= thresholds[i] ? 1 : 0;
      }
    };
  },
  run(model, { samples }, { u, v }) {
    const step = excessStep(model);
    const picture: CountPicture = {
      kind: 'count',
      perSample: model.region('interval').size,
      jumps: [],
      thresholdExcess: thresholdExcess(model, samples),
    };
    let excess = 0;
    for (let i = 0; i < samples; i++) {
      if (u[i] === 0) picture.jumps.push({ sample: i + 1, excess: (excess += step(v[i])) });
    }
    return { verdict: excess >= picture.thresholdExcess ? 'plwe' : 'uniform', guess: null, picture };
  },
};
