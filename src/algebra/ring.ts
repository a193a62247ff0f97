/** The ring R_q = F_q[x]/(f), for a monic f of degree N. Its elements have exactly N coefficients. */
import { multiplierBy, multiply } from './multiply';
import { poly, resized, subtract, trim, type Poly } from './polynomial';
import { mulMod, subMod } from './residues';

export interface Ring {
  readonly q: number;
  readonly N: number;
  readonly f: Poly;
  /** Reduces a polynomial of fewer than 2N coefficients. */
  readonly reduce: (p: Poly) => Poly;
}

/** With this many terms or fewer, cancelling them one by one beats two more products. */
const SPARSE_TERMS = 24;

export function createRing(f: Poly, q: number): Ring {
  const N = f.length - 1;
  const terms: number[] = [];
  for (let i = 0; i < N; i++) if (f[i] !== 0) terms.push(i);
  const reduceLong = terms.length <= SPARSE_TERMS ? termwiseReducer(f, terms, q) : newtonReducer(f, q);
  return { q, N, f, reduce: (p) => (trim(p).length <= N ? resized(p, N) : reduceLong(p)) };
}

function termwiseReducer(f: Poly, terms: number[], q: number): (p: Poly) => Poly {
  const N = f.length - 1;
  return (p) => {
    const work = p.slice();
    for (let i = work.length - 1; i >= N; i--) {
      for (let t = 0; t < terms.length; t++) {
        const at = i - N + terms[t];
        work[at] = subMod(work[at], mulMod(work[i], f[terms[t]], q), q);
      }
    }
    return work.slice(0, N);
  };
}

/** The reversed quotient is the reversed dividend times the power series 1/reversed(f). */
function newtonReducer(f: Poly, q: number): (p: Poly) => Poly {
  const N = f.length - 1;
  const reversed = f.toReversed();
  let series = poly(1);
  while (series.length < N) {
    const length = Math.min(N, 2 * series.length);
    const product = resized(multiply(reversed.subarray(0, length), series, q), length);
    series = resized(multiply(series, subtract(poly(2), product, q), q), length);
  }
  const timesSeries = multiplierBy(series, N, q);
  const timesF = multiplierBy(f.subarray(0, N), N, q);
  return (p) => {
    const high = p.subarray(N).toReversed();
    const multiple = timesF(timesSeries(high).subarray(0, high.length).toReversed());
    return resized(subtract(p.subarray(0, N), multiple.subarray(0, N), q), N);
  };
}

export function ringProduct(ring: Ring, x: Poly, y: Poly): Poly {
  return ring.reduce(multiply(trim(x), trim(y), ring.q));
}

/** Prepares many products with one element, as an oracle needs for its secret. */
export function ringMultiplier(ring: Ring, fixed: Poly): (x: Poly) => Poly {
  const times = multiplierBy(fixed, ring.N, ring.q);
  return (x) => ring.reduce(times(x));
}

export function ringPower(ring: Ring, base: Poly, exponent: number | bigint): Poly {
  let result = poly(1);
  for (const bit of exponent.toString(2)) {
    result = ringProduct(ring, result, result);
    if (bit === '1') result = ringProduct(ring, result, base);
  }
  return result;
}
