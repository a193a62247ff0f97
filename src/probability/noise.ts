/** The law of one error coefficient, and of a sum of several, on consecutive integers. */
import exp from '@stdlib/math-base-special-exp';
import { addProduct, forward, inverse, powerOfTwoAtLeast } from '../algebra/fft';
import { memoize } from '../support/memo';
import { normalised, type Distribution } from './distribution';

export const NOISE_KINDS = ['gaussian', 'binomial'] as const;
export type NoiseKind = (typeof NOISE_KINDS)[number];

export interface Noise {
  readonly kind: NoiseKind;
  /** The Gaussian's parameter, or √(η/2). */
  readonly sigma: number;
  /** Whether each coefficient is redrawn until it is within ±2σ. */
  readonly clipped: boolean;
}

/** Past this many deviations a Gaussian tail has less mass than a 53-bit draw can reach. */
const TAIL_DEVIATIONS = 9;

/** Masses below this share of the largest are the rounding error of a Fourier transform. */
export const TRANSFORM_FLOOR = 1e-12;

export function binomialSigma(eta: number): number {
  return Math.sqrt(eta / 2);
}

/** ⌊2σ√k⌋. The margin keeps a product that is whole, such as 2·√½·√2, from rounding down. */
export function twoSigmaBound(sigma: number, k: number): number {
  return Math.floor(2 * sigma * Math.sqrt(k) + 1e-9);
}

function tabulate({ kind, sigma, clipped }: Noise): Distribution {
  const eta = Math.round(2 * sigma * sigma);
  const natural = kind === 'binomial' ? eta : Math.ceil(TAIL_DEVIATIONS * sigma);
  const reach = clipped ? Math.min(natural, twoSigmaBound(sigma, 1)) : natural;
  const weights = new Float64Array(2 * reach + 1);
  for (let x = 0, binomial = 1; x <= reach; binomial *= (eta - x) / (eta + x + 1), x++) {
    // Math.exp differs between browsers in its last bit; this one does not.
    weights[reach + x] = weights[reach - x] =
      kind === 'binomial' ? binomial : exp((-x * x) / (2 * sigma * sigma));
  }
  return normalised(
    weights.map((_, i) => i - reach),
    weights,
  );
}

export const coefficientLaw = memoize(
  2,
  ({ kind, sigma, clipped }: Noise) => `${kind} ${sigma} ${clipped}`,
  tabulate,
);

/** A bound on the size of a sum of k coefficients, up to negligible mass. */
export function sumReach(law: Distribution, sigma: number, k: number): number {
  const reach = law.values[law.values.length - 1];
  return Math.min(k * reach, Math.ceil(TAIL_DEVIATIONS * sigma * Math.sqrt(k)) + reach);
}

/** The law of a sum of k independent coefficients, by squaring its transform. */
export function sumLaw(law: Distribution, sigma: number, k: number): Distribution {
  if (k === 1) return law;
  const reach = sumReach(law, sigma, k);
  const points = powerOfTwoAtLeast(2 * reach + 1);
  const base = new Float64Array(2 * points);
  law.values.forEach((x, i) => (base[2 * (x & (points - 1))] += law.mass[i]));
  forward(base);
  const times = (x: Float64Array, y: Float64Array): Float64Array => {
    const product = new Float64Array(2 * points);
    addProduct(product, x, y);
    return product;
  };
  let power: Float64Array = base;
  for (const bit of k.toString(2).slice(1)) {
    power = times(power, power);
    if (bit === '1') power = times(power, base);
  }
  inverse(power);
  const values = new Float64Array(2 * reach + 1).map((_, i) => i - reach);
  const weights = values.map((x) => power[2 * (Math.abs(x) & (points - 1))]);
  return normalised(
    values,
    weights.map((weight) => (weight > TRANSFORM_FLOOR * power[0] ? weight : 0)),
  );
}
