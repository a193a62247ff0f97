/** Expands an expression into a polynomial over Z. Sizes are checked before each step, so a refusal comes at once. */
import {
  cyclotomic,
  magnitude,
  totient,
  trimIntegers,
  type IntegerPoly,
} from '../../algebra/integer-polynomial';
import { LIMITS } from '../../experiment/settings';
import { InputError } from '../../support/problems';
import { quoted, whole } from '../../support/words';
import type { Expression } from './syntax';

/** Non-zero coefficients by degree. */
type Terms = Map<number, bigint>;

export interface Expansion {
  readonly coefficients: IntegerPoly;
  /** The moduli that the text itself names, as in Mod(3, 17). */
  readonly moduli: { value: bigint; at: number }[];
  /** Whether the text is a product of two polynomials that are not constant. */
  readonly factored: boolean;
}

const COEFFICIENT_BITS = 16_384;
/** In units of roughly ten nanoseconds. */
const WORK_LIMIT = 2.5e7;

const constant = (value: bigint): Terms => new Map(value === 0n ? [] : [[0, value]]);
const termsOf = (p: IntegerPoly): Terms => new Map([...p.entries()].filter(([, c]) => c !== 0n));

function degreeOf(terms: Terms): number {
  let degree = 0;
  for (const key of terms.keys()) degree = Math.max(degree, key);
  return degree;
}

/** log₂ of the sum of the coefficients' sizes, which bounds those of any product. */
function bitsOf(terms: Terms): number {
  let total = 0n;
  for (const coefficient of terms.values()) total += magnitude(coefficient);
  return total < 2n ** 1000n ? Math.log2(Number(total) || 1) : 4 * total.toString(16).length;
}

function addTerm(terms: Terms, degree: number, coefficient: bigint): void {
  const total = (terms.get(degree) ?? 0n) + coefficient;
  if (total === 0n) terms.delete(degree);
  else terms.set(degree, total);
}

/** Without `allowVariable`, any name is an error. */
export function expand(root: Expression, allowVariable: boolean): Expansion {
  const moduli: Expansion['moduli'] = [];
  let variable: string | null = null;
  let factored = false;
  let work = 0;

  function charge(units: number, at: number): void {
    if ((work += units) > WORK_LIMIT)
      throw new InputError('This is too large to expand. Paste its coefficients instead.', at);
  }

  function checkSize(degree: number, bits: number, at: number): void {
    if (degree > LIMITS.degree)
      throw new InputError(`The degree is past the limit of ${whole(LIMITS.degree)}.`, at);
    if (bits > COEFFICIENT_BITS)
      throw new InputError(`This number is too large: the limit is ${whole(COEFFICIENT_BITS)} bits.`, at);
  }

  function integer(node: Expression, what: string): bigint {
    const terms = evaluate(node);
    if (degreeOf(terms) > 0) throw new InputError(`${what} must be a number.`, node.at);
    return terms.get(0) ?? 0n;
  }

  function times(x: Terms, y: Terms, at: number): Terms {
    const [xBits, yBits] = [bitsOf(x), bitsOf(y)];
    checkSize(degreeOf(x) + degreeOf(y), xBits + yBits, at);
    charge(x.size * y.size * (12 + (xBits + yBits) / 200 + (xBits * yBits) / 20_000), at);
    const product: Terms = new Map();
    for (const [i, a] of x) for (const [j, b] of y) addTerm(product, i + j, a * b);
    return product;
  }

  /** J. C. P. Miller's recurrence gives each coefficient of a power from those before it. */
  function power(base: Terms, exponent: bigint, at: number): Terms {
    if (exponent < 0n)
      throw new InputError('An exponent cannot be negative: the coefficients must be integers.', at);
    if (exponent === 0n || base.size === 0) return constant(exponent === 0n ? 1n : 0n);
    const [degree, bits] = [degreeOf(base), bitsOf(base)];
    if (degree === 0 && bits === 0) return exponent % 2n === 0n ? constant(1n) : base;
    const k = Math.min(Number(exponent), 1e9);
    checkSize(degree * k, bits * k, at);
    const low = Math.min(...base.keys());
    charge(
      ((degree - low) * k + 1) * base.size * (20 + (bits * k * (bits + 64)) / 10_000) +
        (bits * k) ** 2 / 20_000,
      at,
    );
    const first = base.get(low) ?? 1n;
    const series = [first ** exponent];
    for (let m = 1; m <= (degree - low) * k; m++) {
      let total = 0n;
      for (const [i, c] of base)
        if (i > low && i - low <= m) total += BigInt((k + 1) * (i - low) - m) * c * series[m - i + low];
      series.push(total / (BigInt(m) * first));
    }
    return new Map(series.flatMap((c, m) => (c === 0n ? [] : [[low * k + m, c] as const])));
  }

  function fromList(items: Expression[]): Terms {
    checkSize(items.length - 1, 0, items[0].at);
    return termsOf(items.map((item) => integer(item, 'A coefficient')));
  }

  function call({ name, args, at }: Extract<Expression, { kind: 'call' }>): Terms {
    const [first, second] = args;
    if (name === 'Poly' || name === 'Polrev') {
      if (first.kind !== 'list') return evaluate(first);
      return fromList(name === 'Poly' ? first.items.toReversed() : first.items);
    }
    if (name === 'Mod' && second) {
      if (second.kind !== 'name') moduli.push({ value: integer(second, 'A modulus'), at: second.at });
      return evaluate(first);
    }
    if (name !== 'Phi')
      throw new InputError(
        name === 'Mod' ? 'Mod needs a value and a modulus.' : 'The coefficients must be integers.',
        at,
      );
    const m = integer(first, 'The index of Φ');
    if (m < 1n) throw new InputError('The index of Φ must be at least 1.', first.at);
    checkSize(m > 1e6 ? Infinity : totient(Number(m)), 0, at);
    charge(100 * totient(Number(m)) + 100, at);
    if (second && second.kind !== 'name') throw new InputError('Φ takes a plain variable here.', second.at);
    if (second) evaluate(second);
    return termsOf(cyclotomic(Number(m)));
  }

  function evaluate(node: Expression): Terms {
    charge(10, node.at);
    switch (node.kind) {
      case 'number': {
        const [digits, fraction = ''] = node.text.split('.');
        if (/[1-9]/.test(fraction)) {
          throw new InputError(
            `${allowVariable ? 'The coefficients must be integers' : 'This must be a whole number'}, and ${quoted(node.text)} is not.`,
            node.at,
          );
        }
        checkSize(0, (digits.length - 1) * Math.log2(10), node.at);
        return constant(BigInt(digits));
      }
      case 'name':
        if (!allowVariable)
          throw new InputError(`Expected a number, but found ${quoted(node.text)}.`, node.at);
        variable ??= node.text;
        if (variable !== node.text)
          throw new InputError(
            `Use one variable: ${quoted(node.text)} appears beside ${quoted(variable)}.`,
            node.at,
          );
        return new Map([[1, 1n]]);
      case 'sum': {
        const total: Terms = new Map();
        for (const { negative, value } of node.terms) {
          const terms = evaluate(value);
          charge(12 * terms.size, value.at);
          for (const [degree, c] of terms) addTerm(total, degree, negative ? -c : c);
        }
        return total;
      }
      case 'product':
        return node.factors.slice(1).reduce((total, { divides, value }) => {
          if (!divides) {
            const factor = evaluate(value);
            if (node === root && degreeOf(total) > 0 && degreeOf(factor) > 0) factored = true;
            return times(total, factor, value.at);
          }
          const divisor = integer(value, 'A divisor');
          charge(total.size * (30 + bitsOf(total) / 5), value.at);
          if (divisor === 0n || [...total.values()].some((c) => c % divisor !== 0n)) {
            throw new InputError(
              'This division leaves a fraction, and the coefficients must be integers.',
              value.at,
            );
          }
          return new Map([...total].map(([degree, c]) => [degree, c / divisor]));
        }, evaluate(node.factors[0].value));
      case 'power': {
        const [base, exponent] = [evaluate(node.base), integer(node.exponent, 'An exponent')];
        if (node === root && degreeOf(base) > 0 && exponent > 1n) factored = true;
        return power(base, exponent, node.exponent.at);
      }
      case 'call':
        return call(node);
      default:
        throw new InputError('A list of coefficients must stand on its own.', node.at);
    }
  }

  const terms = evaluate(root);
  const coefficients = Array.from({ length: degreeOf(terms) + 1 }, (_, degree) => terms.get(degree) ?? 0n);
  return { coefficients: trimIntegers(coefficients), moduli, factored };
}
