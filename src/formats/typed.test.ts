import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import typed from '../../test/reference/typed-polynomials.json';
import { preset } from '../../test/support/instances';
import { InputError } from '../support/problems';
import { resolveFields } from './fields';
import { parseInteger, parseSigma } from './numbers';
import { packPolynomial } from './packed-polynomial';
import { parseRingPolynomial } from './polynomial';
import { polynomialText } from './polynomial-text';

const read = (f, q = '17') => resolveFields({ f, q });
const coefficientsOf = (text) => parseRingPolynomial(text).coefficients.map(Number);

const REFUSALS = {
  'list with two different monic readings': /ambiguous.*x\^3 \+ 5x \+ 1.*x\^3 \+ 5x\^2 \+ 1/,
  'not monic': /must be monic/,
  'two variables': /“y”/,
  'cut short': /an exponent/,
  fraction: /must be integers/,
  'degree past the limit': /limit of 4,096/,
  'tower of powers': /too large/,
};

describe('typed polynomials', () => {
  it.each(typed)('reads or refuses: $form', ({ form, text, q, coefficients }) => {
    const { settings, errors } = read(text, String(q));
    if (coefficients) expect([errors, [...settings.f]]).toEqual([{}, coefficients]);
    else expect(errors.f.message).toMatch(REFUSALS[form]);
  });

  it.each([
    'x4 − x2 + 3',
    'x⁴ – x² + 3.',
    '𝑥⁴ − 𝑥² + 3',
    'x^4\u00a0-\u2009x^2\r\n+\u200b3',
    'ｘ＾４ － ｘ＾２ ＋ ３',
    'sage: R.<x> = ZZ[]; f = x^4 - x^2 + 3',
    'f[x_] := x^4 - x^2 + 3',
    '%1 = x^4 - x^2 + 3',
    'Out[3]= 3 - x^2 + x^4',
    'x^4 - x^2 + 3 = 0',
    String.raw`\[ f(\alpha) = \left(\alpha^{2}\right)^2 - \alpha^2 + 3 \in \mathbb{Z}[\alpha] \]`,
    String.raw`\begin{align*} f &= x^4 \\ &\quad - x^2 + 3 \pmod{17} \end{align*}`,
    'x^4 - x^2 + 3 (mod 17)',
    'xbar^4 - xbar^2 + 3',
    'x_1^4 - x_1^2 + 3',
    'x1^4 - x1*x1 + 3',
    "Poly(x**4 - x**2 + 3, x, domain='ZZ')",
    'Poly([1, 0, -1, 0, 3], x)',
    'Pol([1,0,-1,0,3])',
    'Polrev([3,0,-1,0,1])',
    'Mod(1,17)*(x^4 - x^2 + 3)',
    '1.0*x**4 - 1.0*x**2 + 6/2',
    'x²(x − 1)(x + 1) + 3',
    '-x^2 + x^4 - -3',
    'Φ₁₂(x) + 2',
    String.raw`\Phi_{12}(x) + 2`,
    'cyclotomic_polynomial(12) + 2',
    'Cyclotomic[12, x] + 2',
    'polcyclo(12) + 2',
    'np.array([ 3.,  0., -1.,  0.,  1.])',
    'array([ 1,  0, -1,  0,  3], dtype=int64)',
    '{3, 0, -1, 0, 1}',
    'f = (3, 0, −1, 0, 1)',
    '3 0 -1 0 1',
    '[3, 0, -1, 0, 1, 0, 0]',
    '[2^2 - 1, 0, -1, 0, 1]',
  ])('reads %s', (text) => {
    expect(read(text).errors).toEqual({});
    expect(coefficientsOf(text)).toEqual([3, 0, -1, 0, 1]);
  });

  it('reads the appendix polynomial as the paper’s source has it', () => {
    expect(read(readFileSync('test/reference/appendix-polynomial.tex', 'utf8'), '4133').settings.f).toEqual(
      preset('appendix').f,
    );
  });

  it('expands large powers and products', () => {
    expect(parseRingPolynomial('(x + 1)^4096').coefficients[2]).toBe(8386560n);
    expect(coefficientsOf('(x^2 - 2x + 3)^3')).toEqual([27, -54, 63, -44, 21, -6, 1]);
    expect(coefficientsOf(Array.from({ length: 512 }, (_, i) => `(x - ${i})`).join(''))[511]).toBe(-130816);
    expect(coefficientsOf('Phi(105)')[7]).toBe(-2);
    expect(coefficientsOf('[1, 0, 0, 0, 1]')).toEqual([1, 0, 0, 0, 1]);
  });

  it.each([
    ['x^4 + y', 6, /one variable/],
    ['x^4 - x^', 8, /an exponent/],
    ['x^4 + 3 4', 8, /operator is missing/],
    ['x^4 + (x', 8, /“\)”/],
    ['x^4 + x^-1', 8, /negative/],
    ['x^4 = x + 1', 4, /equation/],
    ['x^4 + Mod(3, 19)', 13, /modulo “19”, but q is 17/],
    ['x^4 + <b>', 6, /found “<”/],
  ])('points at the fault in %s', (text, at, message) => {
    expect(read(text).errors.f).toMatchObject({ at, message: expect.stringMatching(message) });
  });

  it('offers both readings of an ambiguous list', () => {
    expect(read('[1, 5, 0, 1]').errors.f.offers.map(({ text }) => coefficientsOf(text))).toEqual([
      [1, 5, 0, 1],
      [1, 0, 5, 1],
    ]);
  });

  const monic = fc
    .array(fc.oneof(fc.constant(0n), fc.bigInt(-3n, 3n), fc.bigInt(-(2n ** 80n), 2n ** 80n)), {
      minLength: 2,
      maxLength: 30,
    })
    .map((low) => [...low, 1n]);

  it('gives back what was printed, in every notation', () => {
    fc.assert(
      fc.property(monic, (f) => {
        for (const text of [
          ...['plain', 'compact', 'code', 'tex'].map((notation) => polynomialText(f, notation)),
          packPolynomial(f),
        ]) {
          expect(parseRingPolynomial(text).coefficients).toEqual(f);
        }
      }),
    );
  });

  it('notices a packed polynomial that was cut short', () => {
    fc.assert(
      fc.property(monic, fc.integer({ min: 1, max: 4 }), (f, cut) => {
        expect(() => parseRingPolynomial(packPolynomial(f).slice(0, -cut))).toThrow(InputError);
      }),
    );
  });

  it('gives a value or a clear error for any text', () => {
    const pieces = fc.constantFrom(
      ...'x y 0 1 2 9 99 . , ; ^ ** + - * / ( ) [ ] { } = _ ² ⁻ ₁ √ Phi Mod Poly Polrev sqrt frac mod pi e z. \\ $ \' " ∈ modulus= 0x constructor'.split(
        ' ',
      ),
      ' ',
    );
    fc.assert(
      fc.property(
        fc.oneof(
          fc.array(pieces, { maxLength: 14 }).map((parts) => parts.join('')),
          fc.string({ unit: 'binary' }),
        ),
        (text) => {
          for (const parse of [parseRingPolynomial, parseInteger, parseSigma]) {
            let outcome;
            try {
              outcome = parse(text);
            } catch (error) {
              outcome = error instanceof InputError ? error.message : undefined;
            }
            expect(outcome, text).toBeDefined();
          }
        },
      ),
      { numRuns: 20_000 },
    );
  });
});

describe('typed numbers', () => {
  it.each([
    ['2^31-1', 2147483647n],
    ['2**31 - 1', 2147483647n],
    ['2³¹ − 1', 2147483647n],
    ['$q = 2^{31} - 1$', 2147483647n],
    ['(1 << 31) - 1', 2147483647n],
    ['12,289', 12289n],
    ['12 289', 12289n],
    ['8_380_417', 8380417n],
    ['0x3001', 12289n],
    ['3*2^12 + 1', 12289n],
    ['1e6', 1000000n],
    ['2.5e3', 2500n],
  ])('reads the integer %s', (text, value) => {
    expect(parseInteger(text)).toBe(value);
  });

  it.each([
    ['0,7', 0.7],
    ['.7', 0.7],
    ['5/2', 2.5],
    ['8/sqrt(2*pi)', 3.1915382432114616],
    ['8/√(2π)', 3.1915382432114616],
    [String.raw`\frac{8}{\sqrt{2\pi}}`, 3.1915382432114616],
    ['8/math.sqrt(2*math.pi)', 3.1915382432114616],
    ['w = 8', 3.1915382432114616],
    ['σ = 2.5e-1', 0.25],
  ])('reads σ from %s', (text, value) => {
    expect(parseSigma(text)).toBeCloseTo(value, 14);
  });

  it.each(['12.000', '1,5', '', 'abc', '7/2'])('refuses the integer “%s”', (text) => {
    expect(() => parseInteger(text)).toThrow(InputError);
  });

  it('offers the primes beside a composite q', () => {
    expect(read('x^2 + 1', '4097').errors.q).toMatchObject({
      message: expect.stringContaining('17 divides it'),
      offers: [{ text: '4093' }, { text: '4099' }],
    });
  });
});
