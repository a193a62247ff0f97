/** What the extended attacks share: c = ⌊M/M₀⌋ batches, and PLWE if at least T of them keep a guess. */
import { binomialTails } from '../probability/binomial';
import type { Model } from '../plwe/model';
import type { Pairs } from '../plwe/pairs';
import type { RegionKind } from '../plwe/region';
import { clamp, sum } from '../support/ranges';
import { percent, whole } from '../support/words';
import type { Attack, Odds, Plan } from './attack';
import { batchBound, paperThreshold } from './paper-bounds';
import { chancesOf, logEmptyChances, REGION_NAMES, sieveCost, sieveFor } from './sieving';

/** The chance that one batch keeps a guess, on each source. */
function batchPassChances(model: Model, kind: RegionKind, batch: number): Odds {
  const empty = logEmptyChances(chancesOf(model, kind), batch);
  return { plwe: 0 - Math.expm1(empty.plwe), uniform: 0 - Math.expm1(empty.uniform) };
}

export function batchThreshold(model: Model, kind: RegionKind, { samples, batch, threshold }: Plan): number {
  const batches = Math.floor(samples / batch);
  const printed = paperThreshold(model, kind, batches, batch);
  if (threshold === 'paper' || batches === 0) return printed;
  const pass = batchPassChances(model, kind, batch);
  if (pass.plwe - pass.uniform < 1e-9) return printed;
  // Success is highest where the two binomial laws cross.
  const empty = logEmptyChances(chancesOf(model, kind), batch);
  const perFailure = empty.uniform - empty.plwe;
  if (perFailure === Infinity) return pass.uniform === 0 ? 1 : batches;
  return clamp(
    Math.ceil((batches * perFailure) / (perFailure + Math.log(pass.plwe / pass.uniform))),
    1,
    batches,
  );
}

function batchRunner(
  model: Model,
  kind: RegionKind,
  batch: number,
): (pairs: Pairs, passed: Uint8Array) => void {
  const sieve = sieveFor(model.region(kind));
  return (pairs, passed) => {
    for (let j = 0; j < passed.length; j++) {
      passed[j] = sieve.longestLife(pairs, j * batch, (j + 1) * batch) === batch ? 1 : 0;
    }
  };
}

export function batchAttack(kind: RegionKind): Omit<Attack, 'name' | 'rule' | 'algorithms'> {
  return {
    region: kind,
    batched: true,
    predictionMethod:
      'The number of batches that keep a guess is binomial, and its tails at T give the odds.',
    predict(model, plan) {
      const batches = Math.floor(plan.samples / plan.batch);
      const pass = batchPassChances(model, kind, plan.batch);
      const T = batchThreshold(model, kind, plan);
      return {
        plwe: binomialTails(T, batches, pass.plwe).atLeast,
        uniform: binomialTails(T, batches, pass.uniform).below,
      };
    },
    bound: (model, plan) => batchBound(model, kind, plan),
    weakness(model, plan) {
      const batches = Math.floor(plan.samples / plan.batch);
      if (batches === 0) return `M is below M₀ = ${whole(plan.batch)}, so there is no batch to test.`;
      if (model.region(kind).size === model.q)
        return `${REGION_NAMES[kind]} holds every residue, so every batch passes.`;
      const pass = batchPassChances(model, kind, plan.batch);
      const T = batchThreshold(model, kind, plan);
      return `A batch of ${whole(plan.batch)} keeps a guess ${percent(pass.plwe)} of the time on PLWE samples and ${percent(pass.uniform)} on uniform ones, and T asks for ${whole(T)} of ${whole(batches)}.`;
    },
    trialCost: (model, { samples, batch }) =>
      Math.floor(samples / batch) * sieveCost(model.region(kind), batch),
    tester(model, plan, sizes) {
      const runBatches = batchRunner(model, kind, plan.batch);
      const batches = sizes.map((samples) => Math.floor(samples / plan.batch));
      const thresholds = sizes.map((samples) => batchThreshold(model, kind, { ...plan, samples }));
      const passed = new Uint8Array(batches[batches.length - 1]);
      return (pairs, says) => {
        runBatches(pairs, passed);
        for (let i = 0, j = 0, count = 0; i < sizes.length; i++) {
          for (; j < batches[i]; j++) count += passed[j];
          says[i] = count >= thresholds[i] ? 1 : 0;
        }
      };
    },
    run(model, plan, pairs) {
      const passed = new Uint8Array(Math.floor(plan.samples / plan.batch));
      batchRunner(model, kind, plan.batch)(pairs, passed);
      const threshold = batchThreshold(model, kind, plan);
      return {
        verdict: sum(passed) >= threshold ? 'plwe' : 'uniform',
        guess: null,
        picture: { kind: 'batches', batch: plan.batch, passed, threshold },
      };
    },
  };
}
