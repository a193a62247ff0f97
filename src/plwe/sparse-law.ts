/** The law of π(e) by direct convolution, for a modulus of any size when few residues carry mass. */
import { addMod, mod, mulMod } from '../algebra/residues';
import { normalised, type Distribution } from '../probability/distribution';
import { coefficientLaw, sumLaw, sumReach } from '../probability/noise';
import { doubled, NumberIndex } from '../support/number-index';
import type { Projection } from './projection';
import { isHopelesslyWide } from './small-set';

const SUPPORT_LIMIT = 2 ** 21;
const NEGLIGIBLE_MASS = 1e-18;
export const PRODUCT_LIMIT = 3e7;

/** The law of X + Y mod q, or null when it would take more than `productLimit` products or too much memory. */
export function convolve(
  x: Distribution,
  y: Distribution,
  q: number,
  productLimit: number,
): Distribution | null {
  if (x.values.length * y.values.length > productLimit) return null;
  const index = new NumberIndex();
  let weights = new Float64Array(16);
  for (let i = 0; i < x.values.length; i++) {
    for (let j = 0; j < y.values.length; j++) {
      const weight = x.mass[i] * y.mass[j];
      if (weight < NEGLIGIBLE_MASS) continue;
      const at = index.add(addMod(x.values[i], y.values[j], q));
      if (at === weights.length) weights = doubled(weights);
      weights[at] += weight;
    }
    if (index.size >= SUPPORT_LIMIT) return null;
  }
  return normalised(index.list(), weights.subarray(0, index.size));
}

export function sparseLaw({ q, noise, terms }: Projection, productLimit: number): Distribution | null {
  if (isHopelesslyWide(terms)) return null;
  const coefficient = coefficientLaw(noise);
  let law: Distribution | null = { values: Float64Array.of(0), mass: Float64Array.of(1) };
  for (const { weight, size } of terms) {
    if (!law || 2 * sumReach(coefficient, noise.sigma, size) >= SUPPORT_LIMIT) return null;
    const { values, mass } = sumLaw(coefficient, noise.sigma, size);
    law = convolve(law, { values: values.map((x) => mulMod(mod(x, q), weight, q)), mass }, q, productLimit);
  }
  return law;
}
