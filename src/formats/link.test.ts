import fc from 'fast-check';
import { expect, it } from 'vitest';
import { PRESETS } from '../experiment/presets';
import { fieldsOfLink } from './defaults';
import { firstFault } from './faults';
import { resolveFields } from './fields';
import { FIELD_KEYS, formatLink, parseLink } from './link';

const open = (link) => resolveFields(fieldsOfLink(parseLink(link)));

it('reads a plus as a plus, and percent-encoding too', () => {
  const plain = open('#v=1&f=x^256+3328&q=3329&a=3328&sigma=8&attack=small-values&samples=20&seed=7');
  expect(plain.errors).toEqual({});
  expect(plain.settings).toMatchObject({
    factor: { n: 1, a: 3328 },
    sigma: 8,
    seed: 7,
    batch: 5,
    trials: 1000,
  });
  expect(
    open('https://example.org/x/#f=x%5E256%20%2B3328&amp;q=3329&a=-1&sigma=8&attack=small-values&seed=7')
      .settings,
  ).toEqual(plain.settings);
});

it('takes the weakest factor, or the smallest n that fits a', () => {
  const factorOf = (keys) => open(`f=x^1024+2^31-2&q=2^31-1&${keys}`).settings.factor;
  expect(['', 'a=-1', 'n=2'].map(factorOf)).toEqual([
    { n: 1, a: 1, order: 1 },
    { n: 1, a: 2147483646, order: 2 },
    { n: 2, a: 2147483646, order: 2 },
  ]);
});

it('names a bad value and keeps the other settings', () => {
  const { errors, settings } = open('#sigma=wide&samples=7&attack=nope&a=5&colour=red');
  expect(Object.keys(errors).toSorted()).toEqual(['a', 'attack', 'sigma']);
  expect(settings).toMatchObject({ samples: 7, sigma: 1, factor: { a: 2018 } });
  expect(parseLink('#colour=red&q=17').notices).toEqual(['Ignored the unknown link key “colour”.']);
  expect(parseLink('#v=2').versionProblem).toContain('“2”');
});

it('keeps the last good ring, factor included, while a new one is broken', () => {
  const good = open('#f=x^256+3328&q=3329&a=3328&sigma=8');
  expect(resolveFields({ f: 'x^256 +', q: '17', sigma: '8' }, good.accepted).settings).toEqual(good.settings);
});

it.each(PRESETS)('shares $name in a form that gives the same settings', ({ fields }) => {
  const { canonical, settings, integers } = resolveFields(fields);
  const link = formatLink(canonical);
  expect(link).toMatch(/^#[\w=&%.-]+\d$/);
  expect(link.length).toBeLessThan(400);
  expect(open(link)).toMatchObject({ settings, integers, errors: {} });
});

it('gives back any text that was written into it', () => {
  const fields = fc.dictionary(fc.constantFrom(...FIELD_KEYS), fc.string({ unit: 'grapheme' }));
  fc.assert(
    fc.property(fields, fc.constantFrom('shared', 'readable'), (given, style) => {
      expect(parseLink(formatLink(given, {}, style)).fields).toEqual(given);
    }),
  );
});

it('gives settings or a one-line fault for any text', () => {
  const pair = fc.tuple(
    fc.constantFrom(...FIELD_KEYS, 'v', '__proto__'),
    fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.constantFrom('', '%', '%E0', '0', '-1', '3', '17', 'x^2', 'x^6-1', '1e999'),
    ),
  );
  fc.assert(
    fc.property(fc.array(pair), (pairs) => {
      const { settings, errors } = open(`#${pairs.map((parts) => parts.join('=')).join('&')}`);
      expect(settings.q).toBeGreaterThan(2);
      expect(firstFault(errors) ?? '').not.toContain('\n');
    }),
    { numRuns: 2000 },
  );
});
