/**
 * Exact products of polynomials modulo q through a floating-point FFT. Coefficients are cut into
 * signed 16-bit limbs, so every convolution sum stays below 2^45 for 8,192 terms, and the FFT's
 * rounding error stays far below ½. Two limbs of the varying factor share one complex transform.
 */
import { addProduct, forward, inverse, powerOfTwoAtLeast } from './fft';
import { addMod, centred, mod, mulMod } from './residues';

/** Coefficients in [0, q), constant term first. */
export type Poly = Float64Array;

const LIMB = 2 ** 16;
const SCHOOLBOOK_TERMS = 24;

export function multiply(x: Poly, y: Poly, q: number): Poly {
  return multiplierBy(y, x.length, q)(x);
}

/** Prepares multiplication by `fixed` for many polynomials of at most `terms` coefficients. */
export function multiplierBy(fixed: Poly, terms: number, q: number): (x: Poly) => Poly {
  if (Math.min(terms, fixed.length) <= SCHOOLBOOK_TERMS) return (x) => schoolbook(x, fixed, q);
  const points = powerOfTwoAtLeast(terms + fixed.length - 1);
  const limbs = Math.ceil(Math.log2(q + 1) / 16);
  const spectra = (count: number): Float64Array[] =>
    Array.from({ length: count }, () => new Float64Array(2 * points));
  const fixedSpectra = spectra(limbs);
  const varyingSpectra = spectra(Math.ceil(limbs / 2));
  const [total] = spectra(1);
  transformLimbs(fixed, q, limbs, 1, fixedSpectra);

  return (x) => {
    const product = new Float64Array(Math.max(0, x.length + fixed.length - 1));
    transformLimbs(x, q, limbs, 2, varyingSpectra);
    for (let shift = 2 * (varyingSpectra.length - 1) + limbs - 1; shift >= 0; shift--) {
      total.fill(0);
      varyingSpectra.forEach((spectrum, pair) => {
        const limb = shift - 2 * pair;
        if (limb >= 0 && limb < limbs) addProduct(total, spectrum, fixedSpectra[limb]);
      });
      inverse(total);
      foldIn(product, total, q);
    }
    for (let i = 0; i < product.length; i++) product[i] = mod(product[i], q);
    return product;
  };
}

function transformLimbs(p: Poly, q: number, limbs: number, perSpectrum: number, out: Float64Array[]): void {
  for (const spectrum of out) spectrum.fill(0);
  for (let limb = 0; limb < limbs; limb++) {
    const spectrum = out[Math.floor(limb / perSpectrum)];
    const scale = LIMB ** -limb;
    const carried = limb === limbs - 1 ? 0 : LIMB;
    for (let i = 0, at = limb % perSpectrum; i < p.length; i++, at += 2) {
      const scaled = centred(p[i], q) * scale;
      spectrum[at] = Math.floor(scaled + 0.5) - carried * Math.floor(scaled / LIMB + 0.5);
    }
  }
  for (const spectrum of out) forward(spectrum);
}

/** One step of Horner's rule in the limb base. The imaginary parts weigh one limb more than the real ones. */
function foldIn(product: Float64Array, sums: Float64Array, q: number): void {
  const scale = 2 / sums.length;
  for (let i = 0; i < product.length; i++) {
    const high = mod(product[i] + Math.floor(sums[2 * i + 1] * scale + 0.5), q);
    product[i] = (q < 2 ** 36 ? high * LIMB : mulMod(high, LIMB, q)) + Math.floor(sums[2 * i] * scale + 0.5);
  }
}

function schoolbook(x: Poly, y: Poly, q: number): Poly {
  const product = new Float64Array(Math.max(0, x.length + y.length - 1));
  for (let i = 0; i < x.length; i++) addScaled(product, i, y, y.length, x[i], q);
  return product;
}

/** target[offset + j] += scale·source[j] for j < count. */
export function addScaled(
  target: Poly,
  offset: number,
  source: Poly,
  count: number,
  scale: number,
  q: number,
): void {
  if (scale === 0) return;
  for (let j = 0; j < count; j++)
    target[offset + j] = addMod(target[offset + j], mulMod(source[j], scale, q), q);
}
