/** Fourier sums of any length q, as convolutions with a chirp (Bluestein). */
import { memoize } from '../support/memo';
import { addProduct, forward, inverse, powerOfTwoAtLeast } from './fft';

/** Maps interleaved complex c_j to Re Σ_j c_j·exp(2πi·jk/q) for each k. The result is reused by the next call. */
export type FourierSum = (coefficients: Float64Array) => Float64Array;

export function fourierSum(q: number, inputs: number, outputs: number): FourierSum {
  const points = powerOfTwoAtLeast(inputs + outputs - 1);
  const chirp = new Float64Array(2 * Math.max(inputs, outputs));
  const kernel = new Float64Array(2 * points);
  for (let j = 0; 2 * j < chirp.length; j++) {
    const angle = (Math.PI * ((j * j) % (2 * q))) / q;
    chirp[2 * j] = Math.cos(angle);
    chirp[2 * j + 1] = Math.sin(angle);
  }
  for (let j = 1 - inputs; j < outputs; j++) {
    const at = 2 * (j < 0 ? j + points : j);
    kernel[at] = chirp[2 * Math.abs(j)] / points;
    kernel[at + 1] = -chirp[2 * Math.abs(j) + 1] / points;
  }
  forward(kernel);
  const signal = new Float64Array(2 * points);
  const product = new Float64Array(2 * points);
  const values = new Float64Array(outputs);
  return (coefficients) => {
    addProduct(signal.fill(0).subarray(0, 2 * inputs), coefficients, chirp);
    forward(signal);
    addProduct(product.fill(0), signal, kernel);
    inverse(product);
    for (let k = 0; k < outputs; k++) {
      values[k] = product[2 * k] * chirp[2 * k] - product[2 * k + 1] * chirp[2 * k + 1];
    }
    return values;
  };
}

const halfSum = memoize(
  2,
  (q: number) => q,
  (q: number) => fourierSum(q, (q + 1) / 2, (q + 1) / 2),
);

/**
 * The Fourier transform of a real function with h(x) = h(−x) modulo the odd number q. Argument and
 * result both hold the values at 0, …, (q − 1)/2. Applied twice it multiplies by q.
 */
export function evenTransform(half: Float64Array, q: number): Float64Array {
  const coefficients = new Float64Array(2 * half.length);
  for (let j = 0; j < half.length; j++) coefficients[2 * j] = j === 0 ? half[0] : 2 * half[j];
  return halfSum(q)(coefficients).slice();
}
