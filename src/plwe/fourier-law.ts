/** The law of π(e) through its Fourier transform Π_j φ(t·a^j/q). Even functions are held on 0, …, (q − 1)/2. */
import { evenTransform } from '../algebra/fourier';
import { centred, mod, mulMod } from '../algebra/residues';
import { normalised, type Distribution } from '../probability/distribution';
import { coefficientLaw, TRANSFORM_FLOOR } from '../probability/noise';
import type { Projection, Term } from './projection';

export const FOURIER_LIMIT = 2 ** 21;
export const FLATNESS_LIMIT = 2 ** 25;

/** A law counts as uniform when no other Fourier coefficient reaches this: no feasible sample could tell. */
const FLAT_COEFFICIENT = 1e-14;

/** The Fourier coefficients of a symmetric law, read modulo q. */
export function spectrumOf({ values, mass }: Distribution, q: number): Float64Array {
  const half = new Float64Array((q + 1) / 2);
  for (let i = 0; i < values.length; i++) {
    const x = mod(values[i], q);
    if (x < half.length) half[x] += mass[i];
  }
  const spectrum = evenTransform(half, q);
  spectrum[0] = 1;
  return spectrum;
}

export function projectedSpectrum({ q, noise, terms }: Projection): Float64Array {
  const phi = spectrumOf(coefficientLaw(noise), q);
  const spectrum = new Float64Array(phi.length).fill(1);
  let power = phi;
  let powerSize = 1;
  for (const { weight, size } of terms) {
    if (size !== powerSize) power = phi.map((value) => value ** size);
    powerSize = size;
    for (let t = 1, at = weight; t < spectrum.length; t++) {
      const product = spectrum[t] * power[at < power.length ? at : q - at];
      // Subnormal numbers would slow every later product a hundredfold.
      spectrum[t] = Math.abs(product) < 1e-290 ? 0 : product;
      at += at + weight < q ? weight : weight - q;
    }
  }
  return spectrum;
}

export function largestCoefficient(spectrum: Float64Array): number {
  return spectrum.subarray(1).reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
}

/** The law with this spectrum, or null when it is uniform. */
export function lawWithSpectrum(spectrum: Float64Array, q: number): Distribution | null {
  if (largestCoefficient(spectrum) < FLAT_COEFFICIENT) return null;
  const half = evenTransform(spectrum, q);
  const floor = TRANSFORM_FLOOR * half.reduce((largest, value) => Math.max(largest, value));
  const values = new Float64Array(q);
  const weights = new Float64Array(q);
  for (let x = 0; x < q; x++) {
    const weight = half[x < half.length ? x : q - x];
    values[x] = x;
    weights[x] = weight > floor ? weight : 0;
  }
  return normalised(values, weights);
}

/** Whether multiplying by a only permutes the terms. */
function isGroup(terms: readonly Term[], q: number): boolean {
  const sizes = new Map(terms.map(({ weight, size }) => [weight, size]));
  const a = terms[1]?.weight ?? 1;
  return terms.every(({ weight, size }) => sizes.get(Math.abs(centred(mulMod(weight, a, q), q))) === size);
}

const CELLS = 2 ** 14 - 1;

/**
 * Proves the law uniform without holding it. A coarse table bounds log |φ| from above, since |φ′| ≤ 2πσ,
 * and each coefficient's product is abandoned as soon as it is small enough.
 */
export function isProvablyFlat({ q, noise, terms }: Projection): boolean {
  const margin = (Math.PI * noise.sigma) / CELLS + 1e-9;
  const ceiling = spectrumOf(coefficientLaw(noise), CELLS).map((phi) =>
    Math.min(0, Math.log(Math.abs(phi) + margin)),
  );
  const turns = Float64Array.from(terms, ({ weight }) => weight / q);
  const sizes = Float64Array.from(terms, ({ size }) => size);
  const target = Math.log(FLAT_COEFFICIENT);
  let end = q / 2;
  if (isGroup(terms, q)) {
    // Then t and t·a have the same coefficient, so take the t nearest 0 in each orbit. If even that is far out, so is every factor.
    const reach = ceiling.findLastIndex((value) => value * terms.length * terms[0].size >= target);
    end = Math.min(end, (q * (reach + 1)) / CELLS);
  }
  for (let t = 1; t < end; t++) {
    let logBound = 0;
    for (let i = 0; logBound >= target; i++) {
      if (i === turns.length) return false;
      const turn = t * turns[i];
      logBound += sizes[i] * ceiling[(Math.abs(turn - Math.floor(turn + 0.5)) * CELLS + 0.499999) | 0];
    }
  }
  return true;
}
