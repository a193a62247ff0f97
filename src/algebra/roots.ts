/** Roots in F_q, by the method of Cantor and Zassenhaus with shifts 1, 2, 3, … in place of random ones. */
import { divide, poly, polynomialGcd, resized, subtract, type Poly } from './polynomial';
import { elementOfOrder, primeFactors } from './primes';
import { gcd, mulMod, powersOf, powMod, subMod } from './residues';
import { createRing, ringPower } from './ring';

/** The distinct roots of a monic polynomial, in increasing order. */
export function rootsOf(p: Poly, q: number): number[] {
  const isBinomial =
    p.length > 2 && p[0] !== 0 && p.subarray(1, -1).every((coefficient) => coefficient === 0);
  return (isBinomial ? binomialRoots(p.length - 1, q - p[0], q) : generalRoots(p, q)).toSorted(
    (a, b) => a - b,
  );
}

function generalRoots(p: Poly, q: number): number[] {
  if (p.length <= 2) return splitRoots(p, q, 1);
  const x = poly(0, 1);
  return splitRoots(polynomialGcd(p, subtract(ringPower(createRing(p, q), x, q), x, q), q), q, 1);
}

/** The roots of x^d − c are any one of them times the d-th roots of unity. That one is taken a prime at a time. */
function binomialRoots(d: number, c: number, q: number): number[] {
  const isPower = (x: number, exponent: number): boolean =>
    powMod(x, (q - 1) / gcd(exponent, q - 1), q) === 1;
  if (!isPower(c, d)) return [];
  let root = c;
  for (let rest = d; rest > 1;) {
    const [prime] = primeFactors(rest);
    const step = resized(poly(q - root), prime + 1).fill(1, prime);
    rest /= prime;
    [root] = generalRoots(step, q).filter((candidate) => isPower(candidate, rest));
  }
  const count = gcd(d, q - 1);
  return Array.from(powersOf(elementOfOrder(count, q), count, q), (unit) => mulMod(unit, root, q));
}

/** `p` is a product of distinct linear factors, and no shift below `firstShift` separates them. */
function splitRoots(p: Poly, q: number, firstShift: number): number[] {
  if (p.length <= 2) return p.length === 2 ? [subMod(0, p[0], q)] : [];
  const { part, shift } = properFactor(p, q, firstShift);
  return [part, divide(p, part, q).quotient].flatMap((half) => splitRoots(half, q, shift + 1));
}

/** Separates the roots z for which z + shift is a square from the others. */
function properFactor(p: Poly, q: number, firstShift: number): { part: Poly; shift: number } {
  const ring = createRing(p, q);
  for (let shift = firstShift; ; shift++) {
    const character = ringPower(ring, poly(shift % q, 1), (q - 1) / 2);
    const part = polynomialGcd(p, subtract(character, poly(1), q), q);
    if (part.length > 1 && part.length < p.length) return { part, shift };
  }
}
