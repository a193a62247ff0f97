/** Cuts typed or pasted mathematics into tokens, dropping LaTeX layout and evening out Unicode. Offsets refer to the original text. */
import { InputError } from '../../support/problems';
import { quoted } from '../../support/words';

export interface Token {
  readonly kind: 'number' | 'name' | 'symbol' | 'text' | 'end';
  readonly text: string;
  readonly at: number;
}

const LAYOUT = String.raw`[\s\p{Cf}$&~\x60]+|\\(?:begin|end|label)\{[\w*:.-]*\}|\\(?:mbox|text|hbox)\{\s*\}|\\\\(?:\[\d+\w\w\])?|\\[\s,;:!()[\]]|\\(?:left|right|[bB]igg?[lr]?|q?quad|displaystyle|nonumber|notag|item|mathrm|mathit|text|mbox|operatorname)(?![a-zA-Z])`;
const SUPERSCRIPT = '⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺';
const PATTERN = new RegExp(
  [
    `(?<layout>${LAYOUT})`,
    `(?<superscript>[${SUPERSCRIPT}]+)`,
    '(?<subscript>[₀-₉]+)',
    String.raw`(?<number>\p{Nd}+(?:\.\p{Nd}*)?|\.\p{Nd}+)`,
    String.raw`(?<name>\\[a-zA-Z]+|[\p{Lu}\p{Ll}]+(?:_[a-zA-Z]+)*)`,
    `(?<text>'[^'\\n]{0,80}'|"[^"\\n]{0,80}")`,
    String.raw`(?<symbol>\*\*|:=|<<|[^])`,
  ].join('|'),
  'uy',
);

const SYMBOLS: [RegExp, string][] = [
  [/^[-\u2010-\u2015\u2212\uFE58\uFE63\uFF0D]$/, '-'],
  [/^([*·×∗⋅∙]|\\(cdot|times|ast))$/, '*'],
  [/^(\*\*|[\^ˆ∧])$/, '^'],
  [/^(:=|[=≡]|\\equiv)$/, '='],
  [/^([/÷⁄∕]|\\div)$/, '/'],
  [/^(∈|\\in)$/, '∈'],
];

function evenedOut(raw: string): string {
  return /^[\x20-\x7e]*$/.test(raw) ? raw : raw.normalize('NFKC');
}

export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < text.length;) {
    PATTERN.lastIndex = at;
    const match = PATTERN.exec(text);
    if (!match?.groups) break;
    const [raw] = match;
    const { layout, superscript, subscript, number, name, text: literal } = match.groups;
    const push = (kind: Token['kind'], value: string): number => tokens.push({ kind, text: value, at });
    if (number) {
      if (!/^[\d.]+$/.test(evenedOut(raw)))
        throw new InputError(`Write ${quoted(raw)} with the digits 0 to 9.`, at);
      push('number', evenedOut(raw));
    } else if (superscript || subscript) {
      push('symbol', superscript ? '^' : '_');
      if (raw.includes('⁻')) push('symbol', '-');
      push('number', evenedOut(raw).replace(/\D/g, '') || '1');
    } else if (literal) {
      push('text', raw.slice(1, -1));
    } else if (!layout) {
      const symbol = SYMBOLS.find(([pattern]) => pattern.test(raw))?.[1];
      if (name && !symbol) push('name', evenedOut(raw).replace('\\', ''));
      else push('symbol', symbol ?? evenedOut(raw));
    }
    at += raw.length;
  }
  tokens.push({ kind: 'end', text: '', at: text.trimEnd().length });
  return tokens;
}

export function isSymbol(token: Token | undefined, ...texts: string[]): boolean {
  return token?.kind === 'symbol' && texts.includes(token.text);
}

export const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

export function isOpener(token: Token | undefined): boolean {
  return isSymbol(token, '(', '[', '{');
}

/** Drops what surrounds the expression in a paper or a session: `f(x) =`, `= 0`, `∈ Z[x]`, a closing stop. */
export function expressionTokens(text: string): Token[] {
  const tokens = tokenize(text);
  let end = tokens.length - 1;
  const dropStops = (): void => {
    while (isSymbol(tokens[end - 1], '.', ';', ',')) end--;
  };
  dropStops();
  const member = tokens.findIndex((token) => isSymbol(token, '∈'));
  if (member > 0 && !tokens.slice(member).some((token) => isSymbol(token, '='))) end = member;
  if (end > 3 && isSymbol(tokens[end - 2], '=') && /^0\.?$/.test(tokens[end - 1].text)) end -= 2;
  let start = 0;
  for (let i = 0, depth = 0; i < end; i++) {
    if (isOpener(tokens[i])) depth++;
    else if (isSymbol(tokens[i], ')', ']', '}')) depth--;
    else if (depth === 0 && isSymbol(tokens[i], '=')) {
      // What stands before a definition is a name, not a sum. An equation would be misread.
      const statement = tokens.slice(start, i);
      const last = statement.slice(statement.findLastIndex((token) => isSymbol(token, ';')) + 1);
      if (start === 0 && last.some((token) => isSymbol(token, '+', '-', '^'))) {
        throw new InputError(
          'This is an equation. Move every term to one side, and leave out the “=”.',
          tokens[i].at,
        );
      }
      start = i + 1;
    }
  }
  return [
    ...tokens.slice(start, end),
    { kind: 'end', text: '', at: end < tokens.length - 1 ? tokens[end].at : tokens[tokens.length - 1].at },
  ];
}
