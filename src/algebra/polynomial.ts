/** Polynomials over F_q. Results carry no leading zeros, so the zero polynomial is empty. */
import { addScaled, multiply, type Poly } from './multiply';
import { addMod, invMod, mulMod, subMod } from './residues';

export type { Poly };

export function poly(...coefficients: number[]): Poly {
  return Float64Array.from(coefficients);
}

export function trim(p: Poly): Poly {
  let length = p.length;
  while (length > 0 && p[length - 1] === 0) length--;
  return length === p.length ? p : p.subarray(0, length);
}

/** A copy with exactly `length` coefficients. */
export function resized(p: Poly, length: number): Poly {
  const copy = new Float64Array(length);
  copy.set(p.subarray(0, length));
  return copy;
}

/** x + scale·y. */
export function combine(x: Poly, scale: number, y: Poly, q: number): Poly {
  const result = resized(x, Math.max(x.length, y.length));
  addScaled(result, 0, y, y.length, scale, q);
  return trim(result);
}

export function subtract(x: Poly, y: Poly, q: number): Poly {
  return combine(x, q - 1, y, q);
}

export function scaled(p: Poly, scale: number, q: number): Poly {
  return p.map((coefficient) => mulMod(coefficient, scale, q));
}

export function evaluate(p: Poly, x: number, q: number): number {
  let value = 0;
  for (let i = p.length - 1; i >= 0; i--) value = addMod(mulMod(value, x, q), p[i], q);
  return value;
}

/** Divides in place: the remainder ends in the low positions of `work`, and the quotient above it. */
function divideInPlace(work: Poly, divisor: Poly, q: number): void {
  const degree = divisor.length - 1;
  const leadInverse = invMod(divisor[degree], q);
  for (let i = work.length - 1; i >= degree; i--) {
    work[i] = mulMod(work[i], leadInverse, q);
    addScaled(work, i - degree, divisor, degree, subMod(0, work[i], q), q);
  }
}

/** Long division by a divisor with no leading zeros. */
export function divide(p: Poly, divisor: Poly, q: number): { quotient: Poly; remainder: Poly } {
  const work = p.slice();
  divideInPlace(work, divisor, q);
  const degree = divisor.length - 1;
  return { quotient: trim(work.subarray(degree)), remainder: trim(work.subarray(0, degree)) };
}

/** The monic greatest common divisor. */
export function polynomialGcd(x: Poly, y: Poly, q: number): Poly {
  let larger = trim(x.slice());
  let smaller = trim(y.slice());
  while (smaller.length > 0) {
    divideInPlace(larger, smaller, q);
    [larger, smaller] = [smaller, trim(larger.subarray(0, smaller.length - 1))];
  }
  return larger.length === 0 ? larger : scaled(larger, invMod(larger[larger.length - 1], q), q);
}

/** The inverse of p modulo a polynomial coprime to it. */
export function inverseModulo(p: Poly, modulus: Poly, q: number): Poly {
  let [r0, r1] = [modulus, trim(p)];
  let [t0, t1] = [poly(), poly(1)];
  while (r1.length > 1) {
    const { quotient, remainder } = divide(r0, r1, q);
    [r0, r1] = [r1, remainder];
    [t0, t1] = [t1, subtract(t0, multiply(quotient, t1, q), q)];
  }
  if (r1.length === 0) throw new RangeError('expected a polynomial coprime to the modulus');
  return scaled(t1, invMod(r1[0], q), q);
}
