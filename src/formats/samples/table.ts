/** CSV and TSV: A's N coefficients and then B's on each row, as spreadsheets really save them. */
import Papa from 'papaparse';
import { LIMITS } from '../../experiment/settings';
import { InputError, orNull } from '../../support/problems';
import { range } from '../../support/ranges';
import { parseCell, type Integer } from '../cells';
import { lineAt, placed, tooManySamples, type RawFile, type RawSample } from './raw';

const TITLE_LIMIT = 100;
const ROW_LENGTH_LIMIT = 2 ** 20;
const DATA_ROW = /^[ \t"',;|]{0,64}[-+−]?\d/gm;

/** Titles mislead a guess from the top of the file, so the delimiter is taken from the last row of numbers. */
function surveyRows(text: string): string {
  let [rows, last] = [0, 0];
  for (const { index } of text.matchAll(DATA_ROW)) {
    if (++rows > LIMITS.samples) throw tooManySamples();
    last = index;
  }
  const [row] = text.slice(last, last + 4000).split('\n');
  return (
    ['\t', ';', '|', ','].find(
      (delimiter) =>
        row
          .trim()
          .replace(/"[^"]*"/g, '')
          .split(delimiter).length > 2,
    ) ?? ' '
  );
}

function cellsOf(line: string, delimiter: string): string[] {
  if (line.length > ROW_LENGTH_LIMIT)
    throw new InputError(`the row is longer than any ring of degree ${LIMITS.degree} needs`);
  if (delimiter === ' ') return line.trim().split(/\s+/);
  const cells = line.includes('"')
    ? Papa.parse<string[]>(line.replace(/([,;\t|]) +"/g, '$1"'), { delimiter }).data[0]
    : line.split(delimiter);
  return cells.slice(0, cells.findLastIndex((cell) => cell.trim() !== '') + 1);
}

/** The columns of a0, a1, … and then b0, b1, …, when a header names them. */
function namedColumns(cells: string[]): number[] | null {
  const named = cells.flatMap((cell, column) => {
    const [, letter, index] = /^\s*([ab])[\s_[(]*(\d+)[\])]?\s*$/i.exec(cell) ?? [];
    return letter ? [{ isB: Number(letter.toLowerCase() === 'b'), index: Number(index), column }] : [];
  });
  const sorted = named.toSorted((x, y) => x.isB - y.isB || x.index - y.index);
  const half = sorted.length / 2;
  const complete =
    half >= 2 &&
    sorted.every(({ isB, index }, i) => isB === Number(i >= half) && index === sorted[0].index + (i % half));
  return complete ? sorted.map(({ column }) => column) : null;
}

/** Most cells of a row of data are numbers, even when one is mistyped. */
function isData(cells: string[]): boolean {
  const filled = cells.filter((cell) => cell.trim() !== '');
  return (
    filled.length >= 3 && 2 * filled.filter((cell) => /^[\s'="+\-−–]*\d/.test(cell)).length > filled.length
  );
}

/** pandas heads unnamed columns 0, 1, 2, …, and leaves the corner empty above its index. */
function numberedColumns(cells: string[]): number[] | null {
  const skipped = cells[0].trim() === '' ? 1 : 0;
  const numbered =
    cells.length >= 6 && cells.slice(skipped).every((cell, i) => orNull(() => parseCell(cell)) === i);
  return numbered ? range(cells.length - skipped).map((i) => i + skipped) : null;
}

export function readTable(text: string): RawFile {
  const delimiter = surveyRows(text);
  const decimalComma = delimiter === ';' || delimiter === '\t';
  const samples: RawSample[] = [];
  const header: Record<string, string> = {};
  const notes: string[] = [];
  let columns: number[] | null = null;
  let headerWidth = 0;
  let [titles, row, counted] = [0, 1, 0];

  for (const { 0: line, index } of text.matchAll(/^[^\n]*?[^\s,;|"][^\n]*/gm)) {
    row += lineAt(text.slice(counted, index), index - counted) - 1;
    counted = index;
    const place = `Row ${row}`;
    const cells = placed(
      () => place,
      () => cellsOf(line, delimiter),
    );
    // A spreadsheet's #VALUE! starts as a comment does, and its row must not vanish.
    const isComment =
      /^[\s"]*#/.test(line) && !(/^\s*#[^\s\d-]\S*\s*$/.test(cells[0] ?? '') && isData(cells));
    const names = namedColumns(isComment ? cells.map((cell) => cell.replace('#', '')) : cells);
    const numbers: number[] | null =
      samples.length === 0 && !columns && !isComment && cells.length > 0 ? numberedColumns(cells) : null;
    if (isComment || names || numbers || (samples.length === 0 && !isData(cells))) {
      if (++titles > TITLE_LIMIT && !names)
        throw new InputError(`${place}: expected rows of integers, A’s coefficients and then B’s.`);
      const [, key, value] = /^#\s*(f|q|settings)\s*=(.*)/.exec(cells.join(' ').trim()) ?? [];
      if (key) header[key] = value.trim();
      if (numbers) notes.push(`${place} counts 0, 1, 2, …, so it was read as a header.`);
      if (names ?? numbers) [columns, headerWidth] = [names ?? numbers, cells.length];
      continue;
    }
    if (columns && cells.length > headerWidth)
      throw new InputError(`${place} has ${cells.length} values, but the header names ${headerWidth}.`);
    const first = cells.findIndex((cell) => cell.trim() !== '');
    let column = 0;
    const values: Integer[] = placed(
      () => `${place}, column ${column + 1}`,
      () =>
        (columns ?? range(cells.length - first).map((i) => i + first)).map((at) =>
          parseCell(cells[(column = at)] ?? '', decimalComma),
        ),
    );
    const half = Math.ceil(values.length / 2);
    if (samples.push({ place, a: values.slice(0, half), b: values.slice(half) }) > LIMITS.samples)
      throw tooManySamples();
  }
  return { shape: 'table', samples, header, notes };
}
