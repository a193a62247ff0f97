/** What the attacks work on: u = A(α) and v = π(B) for each sample. For PLWE, v = u·π(s) + π(e). */
import { coordinateAtRoot, fieldProduct } from '../algebra/extension';
import type { Factor } from '../algebra/factors';
import { addMod, mulMod, subMod } from '../algebra/residues';
import { Purpose, Random } from '../probability/random';
import { range } from '../support/ranges';
import { coordinateModels, type Model } from './model';
import type { Sample, Source } from './oracle';

export interface Pairs {
  readonly count: number;
  /** Coordinates held for each u and v: 1, or n when the whole of A(α) and B(α) is kept. */
  readonly width: number;
  readonly u: Float64Array;
  readonly v: Float64Array;
}

export function emptyPairs(count: number, width: number = 1): Pairs {
  return { count, width, u: new Float64Array(count * width), v: new Float64Array(count * width) };
}

/** Samples `from` to `to`, as a view. */
export function slicePairs({ width, u, v }: Pairs, from: number, to: number): Pairs {
  return {
    count: to - from,
    width,
    u: u.subarray(from * width, to * width),
    v: v.subarray(from * width, to * width),
  };
}

export function storeSample(pairs: Pairs, index: number, { a, b }: Sample, factor: Factor, q: number): void {
  for (let k = 0; k < pairs.width; k++) {
    pairs.u[index * pairs.width + k] = coordinateAtRoot(a, k, factor, q);
    pairs.v[index * pairs.width + k] = coordinateAtRoot(b, k, factor, q);
  }
}

export function residual({ u, v }: Pairs, index: number, guess: number, q: number): number {
  return subMod(v[index], mulMod(u[index], guess, q), q);
}

/**
 * Fills pairs for one trial straight from the law of the projected error, with a fresh secret. Each kind
 * of draw has its own stream, so the first M samples of a longer trial are the trial with M samples.
 */
export function pairDrawer(
  model: Model,
  source: Source,
  seed: number,
  pairs: Pairs,
): (trial: number) => void {
  const { q, factor } = model;
  const { u, v, count, width } = pairs;
  const stream = (lane: number): Random =>
    new Random(seed, source === 'plwe' ? Purpose.plweTrial : Purpose.uniformTrial, lane);
  const [publicRandom, ...errorRandoms] = range(width + 1).map(stream);
  if (source === 'uniform') {
    return (trial) => {
      publicRandom.seek(trial).fill(u, u.length, q);
      errorRandoms[0].seek(trial).fill(v, v.length, q);
    };
  }
  const samplers = (width === 1 ? [model] : coordinateModels(model)).map((coordinate) =>
    coordinate.sampler(),
  );
  const secret = new Float64Array(width);
  const errors = new Float64Array(count);
  return (trial) => {
    publicRandom.seek(trial).fill(secret, width, q);
    publicRandom.fill(u, u.length, q);
    if (width === 1) for (let i = 0; i < count; i++) v[i] = mulMod(u[i], secret[0], q);
    else
      for (let at = 0; at < u.length; at += width)
        v.set(fieldProduct(u.subarray(at, at + width), secret, factor, q), at);
    for (let k = 0; k < width; k++) {
      samplers[k](errorRandoms[k].seek(trial), errors);
      for (let i = 0; i < count; i++) v[i * width + k] = addMod(v[i * width + k], errors[i], q);
    }
  };
}
