/** Typed numbers: whole ones such as 2^31 − 1, 12,289 or 0x3001, and real ones such as 0,7 or 8/sqrt(2π). */
import { InputError } from '../support/problems';
import { quoted } from '../support/words';
import { expand } from './expressions/expand';
import { parseExpression, type Expression } from './expressions/syntax';
import { expressionTokens } from './expressions/tokens';
import { WIDTH_PER_SIGMA, WIDTH_PREFIX } from './width';

const LENGTH_LIMIT = 1000;

function treeOf(text: string): Expression {
  const tokens = expressionTokens(text);
  if (tokens.length === 1) throw new InputError('Enter a number.');
  return parseExpression(tokens);
}

function checkLength(text: string): void {
  if (text.length > LENGTH_LIMIT)
    throw new InputError(`This is too long for a number: the limit is ${LENGTH_LIMIT} characters.`);
}

export function parseInteger(text: string): bigint {
  checkLength(text);
  const plain = text
    .replace(/\b0x[\da-f_]*[\da-f]|\b0b[01]+/gi, (literal) => String(BigInt(literal.replaceAll('_', ''))))
    .replace(/(?<![\d.^])\d{1,3}(?:(?:[,_'’\s]|\\,|\{,\})\d{3})+(?!\d)/g, (groups) =>
      groups.replace(/\D/g, ''),
    )
    .replace(
      /(?<![\d.])(\d+)(?:\.(\d+))?e\+?(\d+)/gi,
      (_, digits: string, fraction: string = '', exponent: string) =>
        `(${digits}${fraction}*10^(${exponent}-${fraction.length}))`,
    )
    .replace(/\b1\s*<<\s*(\d+)/g, '2^$1');
  // "12.289" groups thousands in much of Europe, and "12.000" must not be read as 12.
  if (/^\s*\d{1,3}(\.\d{3})+\s*$/.test(plain))
    throw new InputError(`Write ${quoted(text.trim())} as a whole number, without full stops.`);
  return expand(treeOf(plain), false).coefficients[0] ?? 0n;
}

function realValue(node: Expression): number {
  switch (node.kind) {
    case 'number':
      return Number(node.text);
    case 'name':
      if (['pi', 'Pi', 'PI', 'π'].includes(node.text)) return Math.PI;
      throw new InputError(`Expected a number, but found ${quoted(node.text)}.`, node.at);
    case 'sum':
      return node.terms.reduce(
        (total, { negative, value }) => total + (negative ? -1 : 1) * realValue(value),
        0,
      );
    case 'product':
      return node.factors.reduce(
        (total, { divides, value }) => (divides ? total / realValue(value) : total * realValue(value)),
        1,
      );
    case 'power':
      return realValue(node.base) ** realValue(node.exponent);
    default:
      if (node.kind === 'call' && node.name === 'sqrt' && node.args.length === 1)
        return Math.sqrt(realValue(node.args[0]));
      throw new InputError('Expected a number, made with + − * / ^, sqrt and pi.', node.at);
  }
}

export function parseReal(text: string): number {
  checkLength(text);
  const plain = text
    .replace(/(?<=\d)(,|\{,\})(?=\d)/g, '.')
    .replace(
      /(?<![\d.])\d+(\.\d*)?e[-+]?\d+/gi,
      (literal) =>
        `(${Number(literal).toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 21 })})`,
    );
  const value = realValue(treeOf(plain));
  if (!Number.isFinite(value)) throw new InputError(`${quoted(text.trim())} is not a finite number.`);
  return value;
}

/** σ, or the width when the text starts with "w =". */
export function parseSigma(text: string): number {
  return WIDTH_PREFIX.test(text)
    ? parseReal(text.replace(WIDTH_PREFIX, '')) / WIDTH_PER_SIGMA
    : parseReal(text);
}
