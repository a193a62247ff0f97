import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import references from '../../../test/reference/samples.json';
import { FILE_FORMS } from '../../../test/support/files';
import { settingsOf } from '../../../test/support/instances';
import { presetFields } from '../../experiment/presets';
import { runAttack } from '../../experiment/run';
import { attempt } from '../../support/problems';
import { exportSamples } from '../exports';
import { resolveFields, settingsFrom } from '../fields';
import { statedFields } from './adopt';
import { fitSamples, readSampleFile } from './read';

const read = (content, N, q) => fitSamples(readSampleFile(Buffer.from(content)), N, q);
const plain = (samples) => samples.map(({ a, b }) => ({ a: [...a], b: [...b] }));

describe.each(Object.entries(FILE_FORMS))('a file of %s', (_, write) => {
  it('gives PARI’s samples the right verdict and value, and no truth', () => {
    for (const { link, plwe, trace, residue, samples } of references) {
      expect(runAttack(settingsOf(link), read(write(samples, 4099), 23, 4099))).toMatchObject({
        verdict: plwe ? 'plwe' : 'not-plwe',
        guess: trace,
        truth: null,
        residue: link.attack === 'full-residue' ? residue : null,
      });
    }
  });

  it('gives back any samples that were written', () => {
    const element = fc.array(fc.integer({ min: 1, max: 2 ** 31 - 2 }), { minLength: 4, maxLength: 4 });
    fc.assert(
      fc.property(
        fc.array(fc.record({ a: element, b: element }), { minLength: 1, maxLength: 5 }),
        (samples) => {
          expect(plain(read(write(samples, 2 ** 31 - 1), 4, 2 ** 31 - 1))).toEqual(samples);
        },
      ),
      { numRuns: 25 },
    );
  });
});

it.each([
  ['1,2,3,4\n\n1,2,x,4', /^Row 3, column 3: “x” is not an integer/],
  ['title\n1,2,O,4\n1,2,3,4', /^Row 2, column 3/],
  ['#VALUE!,2,3,4\n1,2,3,4', /^Row 1, column 1: “#VALUE!”/],
  ['1;2;3;4\n####;2;3;4', /^Row 2, column 1/],
  ['1,2,3,4\n1,2,3', /^Row 2 has 3 values.*needs 4/],
  ['1,2,3,4\n1,,3,4', /^Row 2, column 2: a value is missing/],
  ['1;2;3;1,23457E+11', /^Row 1, column 4: .*lost digits/],
  ['1;2;3;1.000', /could be read two ways/],
  ['1,2,3,4\n1,2,3,=CMD()', /^Row 2, column 4/],
  ['[([1,2],[3,4]),\n([1,2],[3,4.5])]', /^Line 2, at sample 2: “4.5” is not an integer/],
  ['[([1,2],[3,4]), ([1,2,3],[3,4])]', /^Sample 2 has 3 coefficients in a/],
  ['[([1],[3])]', /none has the 2/],
  ['{"samples": [{"a": [1,2]}]}', /two parts/],
  ['{"samples": [{"a": [1,2], "b": null}]}', /“null” is not a ring element/],
  ['{"samples": [{"a": [1,2], "b": [3,4]}', /the file ends/],
  ['{"version": 2, "samples": []}', /version is “2”/],
  ['{"samples": []}', /no samples/],
  ['', /no samples/],
  ['PK\u0003\u0004', /workbook/],
])('names the place and cause in %j', (text, message) => {
  expect(() => read(text, 2, 17)).toThrow(message);
});

it('gives samples or a clear error for any text', () => {
  const pieces = fc.constantFrom(
    ...'[ ] ( ) { } , ; : " \' # 1 -2 3.0 x ^ "a" "b" "samples" "f" "q" a0 = null array'.split(' '),
    '\n',
    ' ',
    '\t',
  );
  const whole = fc
    .constantFrom(...Object.values(FILE_FORMS))
    .map((write) => write([{ a: [1, 2], b: [3, 4] }], 17).toString());
  const spliced = fc
    .tuple(whole, fc.nat(80), fc.nat(3), pieces)
    .map(([text, at, cut, piece]) => text.slice(0, at) + piece + text.slice(at + cut));
  fc.assert(
    fc.property(
      fc.oneof(
        fc.array(pieces, { maxLength: 30 }).map((parts) => parts.join('')),
        spliced,
        fc.uint8Array(),
      ),
      (content) => {
        const result = attempt(() => read(content, 2, 17));
        expect(
          result.ok
            ? result.value.every(({ a, b }) =>
                [...a, ...b].every((x) => Number.isInteger(x) && x >= 0 && x < 17),
              )
            : result.reason.length > 10,
        ).toBe(true);
      },
    ),
    { numRuns: 10_000 },
  );
});

it('says what to do when no sample lies in R_{q,0}', () => {
  const { link, samples } = references[2];
  expect(() =>
    runAttack(settingsOf({ ...link, attack: 'small-set' }), read(FILE_FORMS.json(samples), 23, 4099)),
  ).toThrow(/None of the file’s 4 samples.*full residue/);
});

describe.each(['json', 'csv'])('an export as %s', (format) => {
  it.each([
    ['trace-1', {}],
    ['trace-1', { route: 'pairing', samples: '5' }],
    ['whole-secret', {}],
    ['elos-2', {}],
    ['toy', { noise: 'binomial', eta: '1', source: 'uniform' }],
  ])('of %s with %o opens again with the same result', (id, changes) => {
    const resolved = resolveFields(presetFields(id, changes));
    const { verdict, guess, samples } = runAttack(resolved.settings, null);
    for (const withSecret of [false, true]) {
      const text = exportSamples(resolved, null, format, withSecret);
      expect(/secret/.test(text)).toBe(withSecret && changes.source !== 'uniform');
      expect(text).not.toMatch(/seed|source/);
      const raw = readSampleFile(Buffer.from(text));
      const settings = settingsFrom(statedFields(raw));
      expect(runAttack(settings, fitSamples(raw, settings.f.length - 1, settings.q))).toMatchObject({
        verdict,
        guess,
        samples,
      });
    }
  });
});
