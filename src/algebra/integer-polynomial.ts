/** Polynomials over Z, constant term first, with no leading zeros. */
import type { Poly } from './polynomial';
import { primeFactors } from './primes';
import { modBig } from './residues';

export type IntegerPoly = readonly bigint[];

export function trimIntegers(p: IntegerPoly): IntegerPoly {
  return p.slice(0, p.findLastIndex((coefficient) => coefficient !== 0n) + 1);
}

export function reduceIntegers(p: IntegerPoly, q: number): Poly {
  return Float64Array.from(p, (coefficient) => modBig(coefficient, q));
}

export function magnitude(x: bigint): bigint {
  return x < 0n ? -x : x;
}

/** Whether the monic `divisor` divides p. It gives up, with false, once the quotient outgrows any true one. */
export function dividesExactly(divisor: IntegerPoly, p: IntegerPoly): boolean {
  const ceiling = factorCoefficientBound(p);
  const work = [...p];
  const degree = divisor.length - 1;
  for (let i = work.length - 1; i >= degree; i--) {
    if (magnitude(work[i]) > ceiling) return false;
    for (let j = 0; j < degree; j++) work[i - degree + j] -= work[i] * divisor[j];
  }
  return work.slice(0, degree).every((coefficient) => coefficient === 0n);
}

/** Mignotte: no coefficient of a monic factor of p is larger than this. */
export function factorCoefficientBound(p: IntegerPoly): bigint {
  return p.reduce((total, coefficient) => total + magnitude(coefficient), 0n) << BigInt(p.length - 1);
}

export function totient(m: number): number {
  return primeFactors(m).reduce((count, p) => (count / p) * (p - 1), m);
}

/** Φ_m, as the power series Π_{d | m} (1 − x^d)^μ(m/d) for m > 1. */
export function cyclotomic(m: number): IntegerPoly {
  if (m === 1) return [-1n, 1n];
  const series = Array.from({ length: totient(m) + 1 }, (_, i): bigint => (i === 0 ? 1n : 0n));
  const primes = primeFactors(m);
  for (let subset = 0; subset < 1 << primes.length; subset++) {
    const chosen = primes.filter((_, i) => (subset >> i) & 1);
    const d = chosen.reduce((rest, p) => rest / p, m);
    if (chosen.length % 2 === 0) for (let i = series.length - 1; i >= d; i--) series[i] -= series[i - d];
    else for (let i = d; i < series.length; i++) series[i] += series[i - d];
  }
  return series;
}
