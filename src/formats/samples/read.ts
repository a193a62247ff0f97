/** Reads a sample file in any of the forms of docs/input.md, and fits it to a ring. */
import { mod, modBig } from '../../algebra/residues';
import { LIMITS } from '../../experiment/settings';
import type { Sample } from '../../plwe/oracle';
import { InputError } from '../../support/problems';
import { counted, whole } from '../../support/words';
import type { Integer } from '../cells';
import { decodeText } from './decode';
import { readNested } from './nested';
import type { RawFile } from './raw';
import { readTable } from './table';

const PREAMBLE_LINES = 200;
const PREAMBLE_CHARACTERS = 2 ** 20;

/** As many as the largest file could spell out. Padding short entries must not go past that. */
const COEFFICIENT_LIMIT = LIMITS.fileBytes / 2;

/** Finds the opening bracket of a list, past comments and the assignments of a script. Null for a table. */
function findList(text: string): { start: number; header: RawFile['header'] } | null {
  const header: Record<string, string> = {};
  let seen = 0;
  for (const { 0: line, index } of text.slice(0, PREAMBLE_CHARACTERS).matchAll(/\S[^\n]*/g)) {
    const opening = /^(?:sage:|>>>)?\s*(?:(?!f\b)\w+\s*=\s*)?(?=[[({])/.exec(line.slice(0, 200));
    // A title in brackets, such as "(draft)", holds no comma or digit.
    if (opening && !/^[[(][^\d,[(]+[\])]/.test(line.slice(0, 200)))
      return { start: index + opening[0].length, header };
    const [, key, value] = /^#?\s*(f|q)\s*=([^#;]*)/.exec(line) ?? [];
    if (key) header[key] = value.trim();
    if (++seen > PREAMBLE_LINES || !/^(#|\/\/|from |import |[\w.<>]+\s*=)/.test(line.slice(0, 200))) break;
  }
  return null;
}

export function readSampleFile(bytes: Uint8Array): RawFile {
  const text = decodeText(bytes);
  const list = findList(text);
  const file = list ? readNested(text, list.start, list.header) : readTable(text);
  if (file.samples.length > 0) return file;
  throw new InputError(
    'The file holds no samples. Expected JSON with a “samples” list, rows of 2N integers, or a list of pairs.',
  );
}

export function fitSamples({ samples, shape }: RawFile, N: number, q: number): Sample[] {
  if (2 * N * samples.length > COEFFICIENT_LIMIT) {
    throw new InputError(
      `In this ring the samples have more than ${whole(COEFFICIENT_LIMIT)} coefficients in all, the limit.`,
    );
  }
  const longest = samples.reduce((most, { a, b }) => Math.max(most, a.length, b.length), 0);
  // Sage drops leading zeros, but when every list is short the samples belong to another ring.
  if (shape === 'lists' && longest < N) {
    throw new InputError(
      `Sample 1 has ${counted(samples[0].a.length, 'coefficient')} in a, and none has the ${N} that this f needs.`,
    );
  }
  const element = (values: readonly Integer[], place: string, name: string): Float64Array => {
    if (values.length > N)
      throw new InputError(`${place} has ${values.length} coefficients in ${name}, but f has degree ${N}.`);
    const reduced = new Float64Array(N);
    values.forEach((value, i) => (reduced[i] = typeof value === 'bigint' ? modBig(value, q) : mod(value, q)));
    return reduced;
  };
  return samples.map(({ place, a, b }) => {
    if (shape === 'table' && a.length + b.length !== 2 * N) {
      throw new InputError(
        `${place} has ${counted(a.length + b.length, 'value')}, but f has degree ${N}, so it needs ${2 * N}: A’s coefficients and then B’s.`,
      );
    }
    return { a: element(a, place, 'a'), b: element(b, place, 'b') };
  });
}
