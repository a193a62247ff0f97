/** The law of the projected error, by the cheapest exact method that is affordable. */
import { normalised, probabilityOf, type Distribution, type Sampler } from '../probability/distribution';
import { Purpose, Random } from '../probability/random';
import {
  FLATNESS_LIMIT,
  FOURIER_LIMIT,
  isProvablyFlat,
  lawWithSpectrum,
  projectedSpectrum,
  spectrumOf,
} from './fourier-law';
import type { Projection } from './projection';
import type { Region } from './region';
import { convolve, PRODUCT_LIMIT, sparseLaw } from './sparse-law';

/** `flat` is exactly uniform. An `estimate` holds sampled draws, and is the only inexact method. */
export type ErrorLaw =
  { method: 'flat' } | (Distribution & { method: 'fourier' | 'convolution' | 'estimate' });
export type LawMethod = ErrorLaw['method'];

export const ESTIMATE_DRAWS = 10_000;

/** Below this modulus a transform takes milliseconds, so nothing else is tried. */
export const QUICK_FOURIER = 2 ** 15;

function fromSpectrum(spectrum: Float64Array, q: number): ErrorLaw {
  const law = lawWithSpectrum(spectrum, q);
  return law ? { method: 'fourier', ...law } : { method: 'flat' };
}

export function exactLaw(projection: Projection): ErrorLaw | null {
  const { q } = projection;
  if (q > QUICK_FOURIER) {
    if (q <= FLATNESS_LIMIT && isProvablyFlat(projection)) return { method: 'flat' };
    const sparse = sparseLaw(projection, q <= FOURIER_LIMIT ? 2 * q : PRODUCT_LIMIT);
    if (sparse) return { method: 'convolution', ...sparse };
  }
  return q <= FOURIER_LIMIT ? fromSpectrum(projectedSpectrum(projection), q) : null;
}

/** The law of a difference of two independent errors with this symmetric law. */
export function differenceLaw(law: ErrorLaw, q: number): ErrorLaw | null {
  if (law.method === 'flat') return law;
  if (q <= FOURIER_LIMIT)
    return fromSpectrum(
      spectrumOf(law, q).map((value) => value * value),
      q,
    );
  const sparse = convolve(law, law, q, PRODUCT_LIMIT);
  return sparse && { method: 'convolution', ...sparse };
}

/** The law given that the error lies in a window. `set` is the window when that is Σ. */
export function conditionedLaw(law: ErrorLaw, accepts: (x: number) => boolean, set: Region | null): ErrorLaw {
  if (law.method !== 'flat') {
    const weights = law.mass.map((p, i) => (accepts(law.values[i]) ? p : 0));
    return { method: law.method, ...normalised(law.values, weights) };
  }
  // A flat law has σ̄ > q/4, so its window ±2σ̄ holds every residue.
  if (!set || set.size === set.q) return law;
  return { method: 'fourier', ...normalised(set.members(), new Float64Array(set.size).fill(1)) };
}

/** A fixed seed, so that the estimate is a function of the instance alone. */
export function estimatedLaw(draw: Sampler): ErrorLaw {
  const values = new Float64Array(ESTIMATE_DRAWS);
  draw(new Random(0, Purpose.estimate), values);
  return { method: 'estimate', values, mass: new Float64Array(ESTIMATE_DRAWS).fill(1 / ESTIMATE_DRAWS) };
}

export function massOn(law: ErrorLaw, region: Region): number {
  return law.method === 'flat' ? region.size / region.q : probabilityOf(law, region.has);
}

/** Σ P(x)·log₂(q·P(x)), for an exact law. It is summed in non-negative terms, so a faint leak is not lost to cancellation. */
export function bitsOfLaw(law: ErrorLaw, q: number): number {
  if (law.method === 'flat') return 0;
  const term = (ratio: number): number =>
    Math.abs(ratio - 1) < 1e-5 ? (ratio - 1) ** 2 / 2 : ratio * Math.log(ratio) - ratio + 1;
  return law.mass.reduce((total, p) => total + term(q * p), q - law.mass.length) / (q * Math.LN2);
}
