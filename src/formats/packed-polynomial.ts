/**
 * A dense f, packed for a link: "z.", the degree, "." and the base64url of its coefficients, constant term
 * first, each as a zigzag varint. Typed polynomials never start that way.
 */
import type { IntegerPoly } from '../algebra/integer-polynomial';
import { LIMITS } from '../experiment/settings';
import { InputError } from '../support/problems';

const PREFIX = 'z.';
const COEFFICIENT_BYTES = 2400;

export function isPacked(text: string): boolean {
  return text.startsWith(PREFIX);
}

export function packPolynomial(f: IntegerPoly): string {
  let bytes = '';
  for (const coefficient of f) {
    let rest = coefficient < 0n ? -2n * coefficient - 1n : 2n * coefficient;
    for (; rest > 127n; rest >>= 7n) bytes += String.fromCharCode(Number(rest & 127n) | 128);
    bytes += String.fromCharCode(Number(rest));
  }
  // The degree comes first, so that a link cut short is noticed.
  return `${PREFIX}${f.length - 1}.${btoa(bytes).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

export function unpackPolynomial(text: string): IntegerPoly {
  const damaged = new InputError('The packed polynomial in this link is cut short or damaged.');
  const [, degree, body] = /^z\.(\d{1,9})\.([\w-]*)$/.exec(text) ?? [];
  if (body === undefined || body.length % 4 === 1) throw damaged;
  if (Number(degree) > LIMITS.degree)
    throw new InputError(`The degree is past the limit of ${LIMITS.degree}.`);
  const f: bigint[] = [];
  let [value, length] = [0n, 0];
  for (const character of atob(body.replaceAll('-', '+').replaceAll('_', '/'))) {
    const byte = character.charCodeAt(0);
    value |= BigInt(byte & 127) << BigInt(7 * length++);
    if (length > COEFFICIENT_BYTES) throw damaged;
    if (byte > 127) continue;
    f.push(value & 1n ? -(value + 1n) / 2n : value / 2n);
    [value, length] = [0n, 0];
  }
  if (length > 0 || f.length !== Number(degree) + 1) throw damaged;
  return f;
}
