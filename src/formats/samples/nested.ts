/**
 * JSON, and Python, Sage or PARI lists of pairs. One small reader serves them all. JSON.parse would round
 * integers above 2^53, and would build a whole hostile file before any limit could be checked.
 */
import { LIMITS } from '../../experiment/settings';
import { InputError } from '../../support/problems';
import { quoted } from '../../support/words';
import { parseCell, type Integer } from '../cells';
import { CLOSERS } from '../expressions/tokens';
import { parsePolynomial } from '../polynomial';
import { polynomialText } from '../polynomial-text';
import { lineAt, placed, tooManySamples, type RawFile, type RawSample } from './raw';

const DEPTH_LIMIT = 100;
const SPARSE_ALLOWANCE = 2 ** 20;
const STRING = /"((?:[^"\\\n]|\\.){0,300000})"|'([^'\n]{0,300000})'/y;
/** Brackets that hold only numbers, perhaps inside array(…) or vector(…). */
const NUMBER_LIST = /([A-Za-z][\w.]{0,20}\(\s*(?:\w+(?:\(\d+\))?,\s*)?)?[[(]([-+−\d\s,.eEL"']*)[\])]/y;

/** Counts the brackets that open at the level of `start`, so that too long a list is refused before it is read. */
function checkSampleCount(text: string, start: number): void {
  for (let at = start, depth = 0, count = 0; at < text.length && depth >= 0 && depth <= DEPTH_LIMIT; at++) {
    const code = text.charCodeAt(at);
    // Setting bit 5 turns a square bracket into a brace.
    if (code === 0x28 || (code | 0x20) === 0x7b) {
      if (depth++ === 0 && ++count > LIMITS.samples) throw tooManySamples();
    } else if (code === 0x29 || (code | 0x20) === 0x7d) {
      depth--;
    } else if (code === 0x23) {
      at = text.indexOf('\n', at) >>> 0;
    }
  }
}

class Reader {
  at: number;
  coefficients = 0;
  hasPolynomials = false;
  readonly samples: RawSample[] = [];
  readonly header: Record<string, string> = {};

  constructor(
    private readonly text: string,
    start: number,
  ) {
    this.at = start;
  }

  /** The next character that is no space or comment; empty at the end. */
  peek(): string {
    for (;;) {
      this.match(/[\s\\]+/y);
      if (!this.match(/(?:#|\/\/)[^\n]*/y)) return this.text.charAt(this.at);
    }
  }

  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  unexpected(wanted: string): InputError {
    const found =
      this.peek() === '' ? 'the file ends' : `found ${quoted(this.text.slice(this.at, this.at + 12))}`;
    return new InputError(`expected ${wanted}, but ${found}`);
  }

  /** Reads a bracket's comma-separated items. */
  items(wanted: string, readItem: () => void): void {
    const closer = Object.hasOwn(CLOSERS, this.peek()) ? CLOSERS[this.text[this.at++]] : null;
    if (!closer) throw this.unexpected(wanted);
    while (this.peek() !== closer) {
      if (this.peek() === '') throw this.unexpected(`“${closer}”`);
      readItem();
      if (this.peek() === ',') this.at++;
      else if (this.peek() !== closer) throw this.unexpected(`“,” or “${closer}”`);
    }
    this.at++;
  }

  entries(readValue: (key: string) => void): void {
    this.items('“{”', () => {
      const key = this.match(/["']?([^"'\n:]{0,80}?)["']?\s{0,80}:/y);
      if (!key) throw this.unexpected('a key');
      readValue(key[1].toLowerCase());
    });
  }

  /** A string's content, or any other value's text up to its end. */
  value(): string {
    this.peek();
    const string = this.match(STRING);
    if (string)
      return (string[1] ?? string[2]).replace(/\\(u[\da-f]{4}|.)/gi, (_, code: string) => unescaped(code));
    const start = this.at;
    for (let depth = 0; this.match(/[^[\](){},"']*/y) && this.at < this.text.length;) {
      const mark = this.text[this.at];
      if (this.match(STRING)) continue;
      if (depth === 0 && ',)]}'.includes(mark)) break;
      if ('([{'.includes(mark) && ++depth > DEPTH_LIMIT)
        throw new InputError(`brackets may nest at most ${DEPTH_LIMIT} deep`);
      if (')]}'.includes(mark)) depth--;
      this.at++;
    }
    return this.text.slice(start, this.at).trim();
  }

  /** One ring element: a list of coefficients, or a polynomial. */
  element(): readonly Integer[] {
    const start = (this.peek(), this.at);
    const list = this.match(NUMBER_LIST);
    let coefficients: readonly Integer[];
    if (list && !/^(Pol|Mod|Phi)/.test(list[0]) && (list[0].includes('[') || list[2].includes(','))) {
      if (list[1] && !this.match(/[^()]{0,40}\)/y)) throw this.unexpected('“)”');
      coefficients = listed(list[2]);
    } else {
      this.at = start;
      const text = this.value();
      if (text.length > LIMITS.linkBytes) throw new InputError('an entry is too long to be a ring element');
      coefficients = text.startsWith('[') ? listed(text.slice(1, -1)) : this.polynomial(text);
    }
    if ((this.coefficients += coefficients.length) > SPARSE_ALLOWANCE + this.at) {
      throw new InputError(
        'the polynomials are too sparse to be samples: they expand to far more coefficients than the file has characters',
      );
    }
    return coefficients;
  }

  polynomial(text: string): readonly Integer[] {
    if (text === '') throw this.unexpected('a list of coefficients or a polynomial');
    if (/^(null|None|true|false|nan)$/i.test(text))
      throw new InputError(`${quoted(text)} is not a ring element`);
    this.hasPolynomials = true;
    return parsePolynomial(text).coefficients.map((c) => (c > -1e15 && c < 1e15 ? Number(c) : c));
  }

  sample(): void {
    if (this.samples.length === LIMITS.samples) throw tooManySamples();
    const parts: (readonly Integer[] | undefined)[] = [];
    const wrongShape = (): InputError => new InputError('a sample must have exactly two parts, a and b');
    if (this.peek() === '{') {
      this.entries((key) =>
        key === 'a' || key === 'b' ? (parts[Number(key === 'b')] = this.element()) : this.value(),
      );
    } else {
      this.items('a pair (a, b)', () => {
        if (parts.push(this.element()) > 2) throw wrongShape();
      });
    }
    const [a, b] = parts;
    if (!a || !b) throw wrongShape();
    this.samples.push({ place: `Sample ${this.samples.length + 1}`, a, b });
  }

  document(): void {
    const sampleList = (): void => {
      this.peek();
      checkSampleCount(this.text, this.at + 1);
      this.items('a list of samples', () => this.sample());
    };
    const isBareSample =
      this.peek() === '(' ||
      /^\{\s*["']?[ab]["']?\s*:\s*[["']/i.test(this.text.slice(this.at, this.at + 200));
    if (isBareSample) {
      checkSampleCount(this.text, this.at);
      for (; ['(', '{'].includes(this.peek()); this.peek() === ',' && this.at++) this.sample();
    } else if (this.peek() === '{') {
      this.entries((key) => (key === 'samples' ? sampleList() : this.headerValue(key)));
    } else {
      sampleList();
    }
    if (this.peek() === ';') this.at++;
    if (this.peek() !== '') throw this.unexpected('the end of the file');
  }

  headerValue(key: string): void {
    // In a sample file every list starts with its constant term, so this one is never ambiguous.
    const value = key === 'f' && this.peek() === '[' ? polynomialText(this.element()) : this.value();
    if (key === 'version' && Number(value) !== 1)
      throw new InputError(`the file’s version is ${quoted(value)}, and this release reads version 1`);
    if (['f', 'q', 'settings'].includes(key) && value !== 'null') this.header[key] = value;
  }
}

function unescaped(code: string): string {
  if (code.length > 1) return String.fromCharCode(parseInt(code.slice(1), 16));
  return 'nrt'.includes(code) ? ' ' : code;
}

function listed(body: string): Integer[] {
  if (body.length > LIMITS.linkBytes) throw new InputError('an entry is too long to be a ring element');
  const inner = body.trim().replace(/,$/, '');
  const cells = inner === '' ? [] : inner.split(inner.includes(',') ? ',' : /\s+/, LIMITS.degree + 1);
  if (cells.length > LIMITS.degree)
    throw new InputError(`a list has more than ${LIMITS.degree} coefficients, the limit`);
  return cells.map((cell) => parseCell(cell.trim()));
}

/** Reads from `start`, where the outermost bracket is. */
export function readNested(text: string, start: number, header: RawFile['header']): RawFile {
  const reader = new Reader(text, start);
  placed(
    () =>
      `Line ${lineAt(text, reader.at)}${reader.samples.length > 0 ? `, at sample ${reader.samples.length + 1}` : ''}`,
    () => reader.document(),
  );
  return {
    shape: reader.hasPolynomials ? 'polynomials' : 'lists',
    samples: reader.samples,
    header: { ...header, ...reader.header },
    notes: [],
  };
}
