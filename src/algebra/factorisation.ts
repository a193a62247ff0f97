/** Complete factorisation of a square-free polynomial over F_p, for irreducibility proofs over Z. */
import { divide, poly, polynomialGcd, subtract, trim, type Poly } from './polynomial';
import { mulMod } from './residues';
import { createRing, ringPower } from './ring';

/** gcd(f, f′), which is 1 exactly when f is square-free. */
export function repeatedPart(f: Poly, p: number): Poly {
  return polynomialGcd(
    f,
    f.subarray(1).map((coefficient, i) => mulMod(coefficient, (i + 1) % p, p)),
    p,
  );
}

/** For each degree that occurs, the product of the irreducible factors of that degree. */
export function distinctDegreeParts(f: Poly, p: number): { degree: number; product: Poly }[] {
  const parts = [];
  const ring = createRing(f, p);
  const x = poly(0, 1);
  let rest = f;
  for (let degree = 1, frobenius = x; 2 * degree < rest.length; degree++) {
    frobenius = ringPower(ring, frobenius, p);
    const product = polynomialGcd(rest, subtract(frobenius, x, p), p);
    if (product.length === 1) continue;
    parts.push({ degree, product });
    rest = divide(rest, product, p).quotient;
  }
  if (rest.length > 1) parts.push({ degree: rest.length - 1, product: rest });
  return parts;
}

/** Splits a product of irreducibles of one degree. p is large, so some shift of x soon separates them. */
export function equalDegreeFactors(product: Poly, degree: number, p: number): Poly[] {
  if (product.length - 1 === degree) return [product];
  const ring = createRing(product, p);
  for (let shift = 1; ; shift++) {
    const character = ringPower(ring, poly(shift, 1), (BigInt(p) ** BigInt(degree) - 1n) / 2n);
    const part = polynomialGcd(product, subtract(trim(character), poly(1), p), p);
    if (part.length === 1 || part.length === product.length) continue;
    return [part, divide(product, part, p).quotient].flatMap((half) => equalDegreeFactors(half, degree, p));
  }
}
