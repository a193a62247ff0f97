/** Reads f as people write it. docs/input.md lists the forms. */
import { trimIntegers, type IntegerPoly } from '../algebra/integer-polynomial';
import { LIMITS } from '../experiment/settings';
import { InputError, orNull } from '../support/problems';
import { quoted, whole } from '../support/words';
import { parseCell } from './cells';
import { expand, type Expansion } from './expressions/expand';
import { parseExpression } from './expressions/syntax';
import { expressionTokens } from './expressions/tokens';
import { isPacked, unpackPolynomial } from './packed-polynomial';
import { polynomialText } from './polynomial-text';

/** A list of coefficients that is monic from both ends. */
export class AmbiguousList extends InputError {
  readonly readings: readonly [constantFirst: string, highestFirst: string];

  constructor(constantFirst: IntegerPoly, highestFirst: IntegerPoly) {
    const [first, second] = [constantFirst, highestFirst].map((p) => polynomialText(p, 'plain', 6));
    super(
      `The order of this list is ambiguous: it is ${first} with the constant term first, or ${second} with it last.`,
    );
    this.readings = [polynomialText(constantFirst), polynomialText(highestFirst)];
  }
}

const PROMPT = /^\s*(?:sage:|>>>|\?|gp ?>|(?:In|Out) ?\[\d+\]:?=?)/;
const LIST_WRAPPER = /^(?!Pol|Phi|polcyclo|[Cc]yclotomic|Mod)[\w.]{0,24}\(\s*\[([^[\]]*)\][^[\]]*\)$/;

/** The entries, if the text is a plain list of numbers. */
function listEntries(text: string): string[] | null {
  const body = text
    .slice(text.search(/[[({]|$/) > text.indexOf('=') ? text.indexOf('=') + 1 : 0)
    .trim()
    .replace(/[;~]$/, '');
  const bracketed = (LIST_WRAPPER.exec(body) ?? /^[[({]([^[\](){}]*)[\])}]$/.exec(body))?.[1];
  const inner = (bracketed ?? body).trim().replace(/,$/, '');
  const entries = /[,;]/.test(inner) ? inner.split(/[,;]/).map((entry) => entry.trim()) : inner.split(/\s+/);
  return entries.length > 1 && entries.every((entry) => /^[-+−–]?\d[\d.]*(e[-+]?\d+|L)?$/i.test(entry))
    ? entries
    : null;
}

/** The one monic reading of a list. Zeros that pad it count only when neither end is 1. */
function monicReading(list: IntegerPoly): IntegerPoly {
  if (list.length - 1 > LIMITS.degree)
    throw new InputError(`The degree is past the limit of ${whole(LIMITS.degree)}.`);
  const orders = [list, list.toReversed()];
  const isMonic = (p: IntegerPoly): boolean => p.at(-1) === 1n;
  const readings = (orders.some(isMonic) ? orders : orders.map(trimIntegers)).filter(isMonic);
  if (readings.length === 0) throw new InputError('f must be monic, but this list has 1 at neither end.');
  if (readings.length === 2 && readings[0].join() !== readings[1].join())
    throw new AmbiguousList(readings[0], readings[1]);
  return readings[0];
}

/** Any polynomial in one variable. */
export function parsePolynomial(text: string): Expansion {
  return expand(parseExpression(expressionTokens(text)), true);
}

function read(text: string): Expansion {
  const plain = (coefficients: IntegerPoly): Expansion => ({ coefficients, moduli: [], factored: false });
  if (isPacked(text.trim())) return plain(unpackPolynomial(text.trim()));
  // Blanking a prompt, instead of cutting it, keeps the offsets of errors right.
  const bare = text.replace(PROMPT, (prompt) => ' '.repeat(prompt.length));
  const entries = listEntries(bare);
  if (entries) {
    const bad = entries.find((entry) => orNull(() => parseCell(entry)) === null);
    if (bad)
      throw new InputError(
        `The coefficients must be integers, and ${quoted(bad)} is not.`,
        text.indexOf(bad),
      );
    return plain(monicReading(entries.map((entry) => BigInt(parseCell(entry)))));
  }
  const tree = parseExpression(expressionTokens(bare));
  if (tree.kind !== 'list') return expand(tree, true);
  const listed = expand({ kind: 'call', name: 'Polrev', args: [tree], at: tree.at }, false);
  return { ...listed, coefficients: monicReading(tree.items.map((_, i) => listed.coefficients[i] ?? 0n)) };
}

/** A monic polynomial of degree 2 to the limit. */
export function parseRingPolynomial(text: string): Expansion {
  if (text.length > LIMITS.linkBytes)
    throw new InputError(`This text is past the limit of ${LIMITS.linkBytes / 1024} kB.`);
  if (text.trim() === '') throw new InputError('Enter a polynomial, such as x^256 + 1.');
  const expansion = read(text);
  const { coefficients } = expansion;
  if (coefficients.length < 3) {
    throw new InputError(
      `f must have degree 2 or more, and this has degree ${Math.max(0, coefficients.length - 1)}.`,
    );
  }
  const leading = coefficients[coefficients.length - 1];
  if (leading !== 1n)
    throw new InputError(`f must be monic: its leading coefficient is ${quoted(String(leading))}, not 1.`);
  return expansion;
}
