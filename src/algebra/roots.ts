/** Roots in F_q, by the method of Cantor and Zassenhaus with shifts 1, 2, 3, … in place of random ones. */
import { divide, poly, polynomialGcd, subtract, type Poly } from './polynomial';
import { elementOfOrder } from './primes';
import { mulMod, powersOf, subMod } from './residues';
import { createRing, ringPower } from './ring';

/** The distinct roots of a monic polynomial, in increasing order. */
export function rootsOf(p: Poly, q: number): number[] {
  if (p.length <= 2) return splitRoots(p, q, 1);
  const x = poly(0, 1);
  const linearPart = polynomialGcd(p, subtract(ringPower(createRing(p, q), x, q), x, q), q);
  return splitRoots(linearPart, q, 1).toSorted((a, b) => a - b);
}

/** `p` is a product of distinct linear factors, and no shift below `firstShift` separates them. */
function splitRoots(p: Poly, q: number, firstShift: number): number[] {
  const degree = p.length - 1;
  if (degree < 1) return [];
  if (degree === 1) return [subMod(0, p[0], q)];
  if (p.subarray(1, degree).every((coefficient) => coefficient === 0)) {
    // The roots of x^d − c are any one of them times the d-th roots of unity.
    const root = oneRoot(p, q, firstShift);
    return Array.from(powersOf(elementOfOrder(degree, q), degree, q), (unit) => mulMod(unit, root, q));
  }
  const { part, shift } = properFactor(p, q, firstShift);
  return [part, divide(p, part, q).quotient].flatMap((half) => splitRoots(half, q, shift + 1));
}

function oneRoot(p: Poly, q: number, firstShift: number): number {
  if (p.length === 2) return subMod(0, p[0], q);
  const { part, shift } = properFactor(p, q, firstShift);
  return oneRoot(part, q, shift + 1);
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
