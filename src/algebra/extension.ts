/** The field F_q[x]/(x^n − a). An element is its n coordinates in the basis 1, α, …, α^(n−1). */
import type { Factor } from './factors';
import { multiply } from './multiply';
import { combine, divide, inverseModulo, poly, resized, type Poly } from './polynomial';
import { dotMod, mulMod, powersOf, subMod } from './residues';

type Binomial = Pick<Factor, 'n' | 'a'>;

export function binomialOf({ n, a }: Binomial, q: number): Poly {
  const binomial = new Float64Array(n + 1);
  binomial[0] = subMod(0, a, q);
  binomial[n] = 1;
  return binomial;
}

let weights = { a: 0, q: 0, powers: poly() };

/** At least `count` powers of a. Runs evaluate thousands of polynomials at one root. */
function weightsOf(a: number, count: number, q: number): Poly {
  if (weights.a !== a || weights.q !== q || weights.powers.length < count)
    weights = { a, q, powers: powersOf(a, count, q) };
  return weights.powers;
}

/** Coordinate k of p(α). Coordinate 0 is the projection π(p) = Tr(p(α))/n. */
export function coordinateAtRoot(p: Poly, k: number, { n, a }: Binomial, q: number): number {
  const count = Math.ceil((p.length - k) / n);
  return dotMod(p, k, n, weightsOf(a, count, q), count, q);
}

export function valueAtRoot(p: Poly, factor: Binomial, q: number): Poly {
  return new Float64Array(factor.n).map((_, k) => coordinateAtRoot(p, k, factor, q));
}

/** Whether p lies in R_{q,0}, that is, whether p(α) is in F_q. */
export function inSubring(p: Poly, factor: Binomial, q: number): boolean {
  for (let k = 1; k < factor.n; k++) if (coordinateAtRoot(p, k, factor, q) !== 0) return false;
  return true;
}

/** The trace of an element with this constant coordinate: α, …, α^(n−1) have trace 0. */
export function traceOf(constantCoordinate: number, { n }: Binomial, q: number): number {
  return mulMod(constantCoordinate, n % q, q);
}

export function fieldProduct(x: Poly, y: Poly, factor: Binomial, q: number): Poly {
  return valueAtRoot(multiply(x, y, q), factor, q);
}

export function fieldInverse(x: Poly, factor: Binomial, q: number): Poly {
  return resized(inverseModulo(x, binomialOf(factor, q), q), factor.n);
}

/** The element of R_q with the given value at each factor, where f is the product of those factors. */
export function chineseRemainder(f: Poly, q: number, parts: { factor: Binomial; value: Poly }[]): Poly {
  let total = poly();
  for (const { factor, value } of parts) {
    const cofactor = divide(f, binomialOf(factor, q), q).quotient;
    const weight = fieldProduct(value, fieldInverse(valueAtRoot(cofactor, factor, q), factor, q), factor, q);
    total = combine(total, 1, multiply(weight, cofactor, q), q);
  }
  return resized(total, f.length - 1);
}
