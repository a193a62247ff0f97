import { rmSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parseLink } from '../src/formats/link';
import { command, scratchFile } from './support/command';
import { EXCESSIVE_FILES, EXCESSIVE_LINKS } from './support/excess';

/** A refusal that built the whole input first would run out of this heap, and exit with another status. */
const capped = { nodeFlags: ['--max-old-space-size=256'] };

it.each(EXCESSIVE_LINKS)('refuses a link past the limit on %s, under a memory cap', (_, link, refusal) => {
  expect(command(['report', link], capped)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(refusal),
  });
});

it.each(EXCESSIVE_FILES)('refuses a file past the limit on %s, under a memory cap', (_, content, refusal) => {
  const path = scratchFile('samples', content());
  const result = command(['report', 'trials=0', '--samples', path], capped);
  rmSync(path);
  expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(refusal) });
});

it('refuses a link past 256 kB', () => {
  expect(() => parseLink(`#f=${'x+'.repeat(140_000)}`)).toThrow(/256 kB/);
});
