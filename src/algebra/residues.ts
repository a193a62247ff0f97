/** Exact arithmetic modulo q < 2^50 on doubles. Arguments and results lie in [0, q). */

export const MODULUS_LIMIT = 2 ** 50;

/** Below this modulus a product of two residues, plus a residue, is an exact double. */
export const NARROW_MODULUS = 2 ** 26;

const SPLITTER = 2 ** 27 + 1;

/** Any integer of magnitude below 2^53 − q, reduced. The rounded quotient is never one too small. */
export function mod(x: number, q: number): number {
  const r = x - Math.floor(x / q) * q;
  return r < 0 ? r + q : r;
}

export function modBig(x: bigint, q: number): number {
  const r = Number(x % BigInt(q));
  return r < 0 ? r + q : r;
}

export function addMod(a: number, b: number, q: number): number {
  const r = a + b;
  // Branch-free here and below, since each comparison is a coin toss.
  return r - q * Number(r >= q);
}

export function subMod(a: number, b: number, q: number): number {
  const r = a - b;
  return r + q * Number(r < 0);
}

export function mulMod(a: number, b: number, q: number): number {
  const product = a * b;
  if (q < NARROW_MODULUS) return product - Math.floor(product / q) * q;
  const quotient = Math.floor(product / q + 0.5);
  // The nearest quotient leaves a remainder near ±q/2 at most, so below 2^31 its low 32 bits tell it.
  const r =
    q < 2 ** 31
      ? (Math.imul(a, b) - Math.imul(quotient, q)) | 0
      : product - quotient * q + (roundingError(a, b) - roundingError(quotient, q));
  return r + q * Number(r < 0);
}

/** Dekker's two-product: the exact difference between a·b and its rounded value. */
function roundingError(a: number, b: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

export function powMod(base: number, exponent: number, q: number): number {
  let result = 1;
  for (let square = base, rest = exponent; rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) result = mulMod(result, square, q);
    square = mulMod(square, square, q);
  }
  return result;
}

/** The inverse of a ≠ 0 modulo the prime q. */
export function invMod(a: number, q: number): number {
  let r0 = q;
  let r1 = a;
  let t0 = 0;
  let t1 = 1;
  while (r1 !== 0) {
    const quotient = Math.floor(r0 / r1);
    const r2 = r0 - quotient * r1;
    const t2 = t0 - quotient * t1;
    r0 = r1;
    r1 = r2;
    t0 = t1;
    t1 = t2;
  }
  return t0 < 0 ? t0 + q : t0;
}

/** The representative in (−q/2, q/2). */
export function centred(x: number, q: number): number {
  return x - q * Number(x > q / 2);
}

/** a^0, …, a^(count − 1). */
export function powersOf(a: number, count: number, q: number): Float64Array {
  const powers = new Float64Array(count);
  for (let j = 0, power = 1; j < count; j++, power = mulMod(power, a, q)) powers[j] = power;
  return powers;
}

/** Σ_{j<count} x[start + j·stride]·weights[j]. The terms do not wait on one another, as Horner's would. */
export function dotMod(
  x: Float64Array,
  start: number,
  stride: number,
  weights: Float64Array,
  count: number,
  q: number,
): number {
  let total = 0;
  if (count * q * q < 2 ** 52) {
    for (let j = 0; j < count; j++) total += x[start + j * stride] * weights[j];
    return mod(total, q);
  }
  for (let j = 0; j < count; j++) {
    total += mulMod(x[start + j * stride], weights[j], q);
    if (total > 2 ** 52) total = mod(total, q);
  }
  return mod(total, q);
}

export function gcd(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : gcd(b, a % b);
}
