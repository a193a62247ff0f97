/** Finds every irreducible factor x^n − a of f modulo q, with n < N. */
import { superscript } from '../support/words';
import { poly, polynomialGcd, type Poly } from './polynomial';
import { orderOf, primeFactors } from './primes';
import { powMod } from './residues';
import { rootsOf } from './roots';

export interface Factor {
  readonly n: number;
  readonly a: number;
  /** The multiplicative order r of a; null for a = 0. */
  readonly order: number | null;
}

/** The factors in order of n, then a. A repeated factor is listed once. */
export function findFactors(f: Poly, q: number): Factor[] {
  const factors: Factor[] = [];
  for (let n = 1; n < f.length - 1; n++) {
    if (!hasIrreducibleBinomials(n, q)) continue;
    for (const a of rootsOf(commonPart(f, n, q), q)) {
      if (isIrreducibleBinomial(n, a, q)) factors.push({ n, a, order: a === 0 ? null : orderOf(a, q) });
    }
  }
  return factors;
}

/** x^n − a divides f exactly when a is a root of each f_k(y) = Σ_j f_{nj+k} y^j, hence of their gcd. */
function commonPart(f: Poly, n: number, q: number): Poly {
  let common = poly();
  for (let k = 0; k < n && common.length !== 1; k++) {
    const slice = new Float64Array(Math.ceil((f.length - k) / n));
    for (let j = 0; j < slice.length; j++) slice[j] = f[n * j + k];
    common = polynomialGcd(slice, common, q);
  }
  return common;
}

export function hasIrreducibleBinomials(n: number, q: number): boolean {
  return (n % 4 !== 0 || q % 4 === 1) && primeFactors(n).every((p) => (q - 1) % p === 0);
}

/** For such n, x^n − a is irreducible exactly when a is no p-th power for any prime p dividing n. */
export function isIrreducibleBinomial(n: number, a: number, q: number): boolean {
  if (n === 1) return true;
  return (
    a !== 0 && hasIrreducibleBinomials(n, q) && primeFactors(n).every((p) => powMod(a, (q - 1) / p, q) !== 1)
  );
}

export function sameFactor(x: Pick<Factor, 'n' | 'a'>, y: Pick<Factor, 'n' | 'a'>): boolean {
  return x.n === y.n && x.a === y.a;
}

export function factorText({ n, a }: Pick<Factor, 'n' | 'a'>): string {
  const power = n === 1 ? 'x' : `x${superscript(n)}`;
  return a === 0 ? power : `${power} − ${a}`;
}
