import fc from 'fast-check';
import { expect, it } from 'vitest';
import { presetFields } from '../experiment/presets';
import { parsePolynomial } from '../formats/polynomial';
import { polynomialText } from '../formats/polynomial-text';
import { irreducibilityOverZ } from './irreducibility';

const statusOf = (text) => irreducibilityOverZ(parsePolynomial(text).coefficients).status;

it.each([
  ...[
    'trace-1',
    'trace-2',
    'appendix',
    'unbounded-1',
    'unbounded-3',
    'elos-1',
    'newhope',
    'sntrup',
    'toy',
    'whole-secret',
  ].map((id) => presetFields(id).f),
  'Phi(105)',
  'Phi(4093)',
  'x^4 - 10x^2 + 1',
])('proves %s irreducible', (text) => {
  expect(statusOf(text)).toBe('proved');
});

it.each([
  'x^256 - 1',
  'x^4096 - 1',
  'x^768 + 1',
  'x^4 + 4',
  'x^5 + x + 1',
  'x^8 + x',
  'x^2 - 10201',
  '(x^2 + 2)^2',
  '(x - 5)(x^400 + 3)',
])('finds a factor of %s', (text) => {
  expect(statusOf(text)).toBe('disproved');
});

it('leaves open what it cannot prove', () => {
  expect(statusOf('(x^300 + x + 5)(x^301 + x^2 + 7)')).toBe('not-determined');
});

it('finds the factors of any product of two small monic polynomials', () => {
  const monic = fc
    .array(fc.integer({ min: -9, max: 9 }), { minLength: 1, maxLength: 6 })
    .map((low) => polynomialText([...low, 1]));
  fc.assert(
    fc.property(monic, monic, (g, h) => {
      expect(statusOf(`(${g})(${h})`)).toBe('disproved');
    }),
  );
});
