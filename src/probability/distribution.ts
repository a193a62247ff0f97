import { sum } from '../support/ranges';
import type { Random } from './random';

/** A law on finitely many numbers: `mass[i]` is the probability of `values[i]`. */
export interface Distribution {
  readonly values: Float64Array;
  readonly mass: Float64Array;
}

/** Fills `out` with independent draws. A longer array starts with the draws of a shorter one. */
export type Sampler = (random: Random, out: Float64Array) => void;

/** Drops the values of no weight and scales the rest to total 1. */
export function normalised(values: Float64Array, weights: Float64Array): Distribution {
  const total = sum(weights);
  const law = { values: values.slice(), mass: new Float64Array(values.length) };
  let kept = 0;
  for (let i = 0; i < values.length; i++) {
    if (weights[i] <= 0) continue;
    law.values[kept] = values[i];
    law.mass[kept++] = weights[i] / total;
  }
  return { values: law.values.slice(0, kept), mass: law.mass.slice(0, kept) };
}

export function probabilityOf({ values, mass }: Distribution, event: (x: number) => boolean): number {
  let inside = 0;
  let outside = 0;
  for (let i = 0; i < values.length; i++) {
    if (event(values[i])) inside += mass[i];
    else outside += mass[i];
  }
  // The quotient is exactly 1 for a certain event, whatever the rounding of the masses.
  return inside / (inside + outside);
}

const BLOCK = 256;

/** Inverts the cumulative law, starting from a guide table so that a draw takes constant time. */
export function samplerOf({ values, mass }: Distribution): Sampler {
  let running = 0;
  const cumulative = mass.map((p) => (running += p));
  cumulative[mass.length - 1] = Infinity;
  const guide = new Int32Array(2 ** Math.ceil(Math.log2(Math.max(1024, mass.length))));
  for (let cell = 0, at = 0; cell < guide.length; cell++) {
    while (cumulative[at] < cell / guide.length) at++;
    guide[cell] = at;
  }
  const words = new Float64Array(2 * BLOCK);
  return (random, out) => {
    for (let start = 0; start < out.length; start += BLOCK) {
      const count = Math.min(BLOCK, out.length - start);
      random.fill(words, 2 * count, 2 ** 32);
      for (let i = 0; i < count; i++) {
        // Two words make a fraction of 53 bits.
        const x = (words[2 * i] + Math.floor(words[2 * i + 1] / 2048) / 2 ** 21) / 2 ** 32;
        let at = guide[(x * guide.length) | 0];
        while (cumulative[at] <= x) at++;
        out[start + i] = values[at];
      }
    }
  };
}
