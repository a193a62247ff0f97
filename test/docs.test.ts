import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { ATTACK_IDS } from '../src/attacks/table';
import { resolveFields } from '../src/formats/fields';
import { FIELD_KEYS, parseLink } from '../src/formats/link';
import { CONTROL_NAMES, PANEL_NAMES } from '../src/teaching/parts';

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (path) => readFileSync(path, 'utf8');

it.each(pages)('%s has working links', (path) => {
  const files = [...read(path).matchAll(/\]\((?!http)([^)#]+)/g)].map(([, target]) =>
    join(dirname(path), target),
  );
  const links = [...read(path).matchAll(/#(?:v|view|f)=[^\s)'"]+/g)].map(([text]) => parseLink(text));
  expect(files.filter((file) => !existsSync(file))).toEqual([]);
  expect(
    links.flatMap(({ fields, notices }) => [...notices, ...Object.keys(resolveFields(fields).errors)]),
  ).toEqual([]);
});

it('names every link key, embeddable part and attack', () => {
  const text = read('docs/links.md') + read('docs/model.md');
  const names = [...FIELD_KEYS, ...Object.keys(PANEL_NAMES), ...Object.keys(CONTROL_NAMES), ...ATTACK_IDS];
  expect(names.filter((name) => !text.includes(`\`${name}\``))).toEqual([]);
});
