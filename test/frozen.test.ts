/** What users have stored. These examples never change: a release that fails here has broken someone's link or file. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { runAttack } from '../src/experiment/run';
import { deliveries } from '../src/experiment/samples';
import { fieldsOfLink } from '../src/formats/defaults';
import { settingsFrom } from '../src/formats/fields';
import { parseLink } from '../src/formats/link';
import { hiddenDraw } from '../src/teaching/hidden-draw';
import { readProgress } from '../src/teaching/progress';
import links from './frozen/links-v1.json';
import { report } from './support/command';

it.each(links)('the version 1 link $link keeps its samples and verdict', ({ link, ...frozen }) => {
  const settings = settingsFrom(fieldsOfLink(parseLink(link)));
  const hash = createHash('sha256');
  for (const { answers } of deliveries(settings, null))
    for (const { a, b } of answers) hash.update(`${a.join()};${b.join()};`);
  const { verdict, guess, truth, oracleCalls } = runAttack(settings, null);
  expect({ samples: hash.digest('hex'), verdict, guess, truth, oracleCalls }).toEqual(frozen);
});

it.each(['json', 'csv'])('a version 1 sample file in %s opens whole', (format) => {
  expect(report('--samples', `${process.cwd()}/test/frozen/samples-v1.${format}`)).toMatchObject({
    analysis: { n: 3, a: 2018, setSize: 61 },
    run: { verdict: 'plwe', guess: 52, samples: 5 },
  });
});

it('version 1 progress opens whole, and anything else is left alone', () => {
  const text = readFileSync('test/frozen/progress-v1.json', 'utf8');
  expect(readProgress(text)).toEqual(JSON.parse(text));
  expect([null, '{', '{"version":1,"steps":3}'].map(readProgress)).toEqual([null, null, null]);
});

it('a challenge link keeps its hidden draws', () => {
  expect([0, 1, 2].map((round) => hiddenDraw(7, round))).toEqual([
    { source: 'uniform', seed: 130035314 },
    { source: 'plwe', seed: 135800038 },
    { source: 'plwe', seed: 142756826 },
  ]);
});
