import { expect, it } from 'vitest';
import { runAttack } from '../experiment/run';
import { attackOf } from '../experiment/settings';
import { settingsFrom } from '../formats/fields';
import { PRINTED_ALGORITHMS } from './algorithms';
import { checkClaims } from './claims';

const rows = checkClaims();
const computed = Object.fromEntries(rows.map((row) => [row.id, row.computed]));

it('finds exactly the known differences', () => {
  expect(rows.filter(({ agrees }) => !agrees).map(({ id }) => id)).toEqual([
    'trace-1-set-size',
    'trace-2-set-size',
    'unbounded-1-order',
    'unbounded-1-chance',
    'unbounded-1-advantage',
    'unbounded-2-chance',
    'unbounded-2-advantage',
    'unbounded-3-advantage',
    'unbounded-4-advantage',
    'truncation',
    'binomial-count',
    'batch-condition',
    'gaussian-image',
    'erf-constant',
    'geometric-mean',
    'swapped-outcomes',
  ]);
});

it.each([
  ['trace-1-set-size', /^61$/],
  ['trace-2-set-size', /^751, or 631 /],
  ['unbounded-1-chance', /^0\.9999999999 at σ = 8; 0\.5983462 at σ = 64$/],
  ['unbounded-1-order', /^1$/],
  ['unbounded-3-advantage', /^0\.00017 by the formula; 0 exactly$/],
  ['truncation', /^0\.99555 .*; 1 with/],
  ['batch-condition', /M₀ ≤ 2, with success 50%; .* over 99\.9%/],
  ['gaussian-image', /6\.7 bits/],
  ['geometric-mean', /^7 /],
])('computes %s', (id, expected) => {
  expect(computed[id]).toMatch(expected);
});

it.each(PRINTED_ALGORITHMS)('links algorithm $number to a run of that algorithm', ({ number, fields }) => {
  const settings = settingsFrom(fields);
  const { verdict, oracleCalls } = runAttack(settings, null);
  expect(oracleCalls ? 7 : attackOf(settings).algorithms[Number(settings.factor.n > 1)]).toBe(number);
  expect(verdict).toMatch(settings.attack.startsWith('unbounded') ? /^(plwe|uniform)$/ : /^plwe$/);
});
