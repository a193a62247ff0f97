/** The grammar shared by polynomials and numbers. It only builds a tree: typed text is never run as code. */
import { InputError } from '../../support/problems';
import { quoted } from '../../support/words';
import { CLOSERS, isOpener, isSymbol, type Token } from './tokens';

export type Expression = { at: number } & (
  | { kind: 'number' | 'name'; text: string }
  | { kind: 'sum'; terms: { negative: boolean; value: Expression }[] }
  | { kind: 'product'; factors: { divides: boolean; value: Expression }[] }
  | { kind: 'power'; base: Expression; exponent: Expression }
  | { kind: 'call'; name: string; args: Expression[] }
  | { kind: 'list'; items: Expression[] }
);

const DEPTH_LIMIT = 100;

/** Each spelling of a function, with its one name here. */
const FUNCTIONS = new Map(
  Object.entries({
    Phi: [
      'Phi',
      'phi',
      'Φ',
      'φ',
      'polcyclo',
      'Cyclotomic',
      'cyclotomic',
      'cyclotomic_poly',
      'cyclotomic_polynomial',
    ],
    Mod: ['Mod', 'mod', 'PolynomialMod'],
    Poly: ['Poly', 'Pol', 'poly', 'Expand', 'expand', 'lift', 'Integer'],
    Polrev: ['Polrev'],
    sqrt: ['sqrt', 'Sqrt'],
    frac: ['frac', 'dfrac', 'tfrac'],
  }).flatMap(([name, spellings]) => spellings.map((spelling) => [spelling, name] as const)),
);

const isModWord = (token: Token | undefined): boolean =>
  token?.kind === 'name' && ['mod', 'pmod', 'bmod'].includes(token.text);

export function parseExpression(tokens: readonly Token[]): Expression {
  let position = 0;
  let depth = 0;
  const peek = (ahead: number = 0): Token => tokens[Math.min(position + ahead, tokens.length - 1)];
  const next = (): Token => tokens[Math.min(position++, tokens.length - 1)];
  const accept = (symbol: string): boolean => isSymbol(peek(), symbol) && Boolean(next());
  const touches = (left: Token, right: Token): boolean => left.at + left.text.length === right.at;
  // Text copied from a PDF loses its superscripts: x23 is x^23, unless something like x1^4 shows that x1 is a name.
  const digitsAreNames = tokens.some(
    (token, i) =>
      token.kind === 'name' &&
      tokens[i + 1].kind === 'number' &&
      touches(token, tokens[i + 1]) &&
      isSymbol(tokens[i + 2], '^'),
  );

  function unexpected(wanted: string): InputError {
    const token = peek();
    return new InputError(
      token.kind === 'end'
        ? `The text ends where ${wanted} should be.`
        : `Expected ${wanted}, but found ${quoted(token.text)}.`,
      token.at,
    );
  }

  function nested<T>(parse: () => T): T {
    if (++depth > DEPTH_LIMIT)
      throw new InputError(`Brackets and powers may nest at most ${DEPTH_LIMIT} deep.`, peek().at);
    const result = parse();
    depth--;
    return result;
  }

  function signs(): boolean {
    let negative = false;
    while (isSymbol(peek(), '+', '-')) negative = negative !== (next().text === '-');
    return negative;
  }

  function sum(): Expression {
    const { at } = peek();
    const terms = [];
    do terms.push({ negative: signs(), value: product() });
    while (isSymbol(peek(), '+', '-'));
    return terms.length === 1 && !terms[0].negative ? terms[0].value : { kind: 'sum', terms, at };
  }

  function startsFactor(): boolean {
    const token = peek();
    if (isModWord(token) || (isOpener(token) && isModWord(peek(1)) && !isOpener(peek(2)))) return false;
    if (token.kind === 'number')
      throw new InputError(`An operator is missing before ${quoted(token.text)}.`, token.at);
    return token.kind === 'name' || isOpener(token) || isSymbol(token, '√');
  }

  function product(): Expression {
    const { at } = peek();
    const factors = [{ divides: false, value: power('a term') }];
    for (;;) {
      if (isSymbol(peek(), '*', '/'))
        factors.push({ divides: next().text === '/', value: signedPower('a factor') });
      else if (startsFactor()) factors.push({ divides: false, value: power('a factor') });
      else return factors.length === 1 ? factors[0].value : { kind: 'product', factors, at };
    }
  }

  function signedPower(wanted: string): Expression {
    const { at } = peek();
    const negative = signs();
    const value = power(wanted);
    return negative ? { kind: 'sum', terms: [{ negative, value }], at } : value;
  }

  function power(wanted: string): Expression {
    const base = atom(wanted);
    if (!accept('^')) return base;
    return { kind: 'power', base, exponent: nested(() => signedPower('an exponent')), at: base.at };
  }

  /** A bracketed, comma-separated list. Of the keyword arguments, only a modulus means anything here. */
  function bracketed(): { items: Expression[]; modulus: Expression | null } {
    const closer = CLOSERS[next().text];
    const items: Expression[] = [];
    let modulus: Expression | null = null;
    nested(() => {
      do {
        if (items.length > 0 && isSymbol(peek(), closer)) break;
        const keyword = peek().kind === 'name' && isSymbol(peek(1), '=') ? next().text : null;
        if (keyword) next();
        if (keyword && peek().kind === 'text') next();
        else if (keyword === 'modulus') modulus = sum();
        else if (keyword) sum();
        else items.push(sum());
      } while (accept(','));
    });
    if (!accept(closer)) throw unexpected(`“${closer}”`);
    if (items.length === 0) throw new InputError('These brackets hold no value.', peek().at);
    return { items, modulus };
  }

  function call(name: string, at: number): Expression {
    if (name === 'frac')
      return {
        kind: 'product',
        factors: [false, true].map((divides) => ({ divides, value: nested(() => atom('a number')) })),
        at,
      };
    if (accept('_') || !isOpener(peek())) {
      const args = [nested(() => atom('a number'))];
      return {
        kind: 'call',
        name,
        args: name === 'Phi' && isSymbol(peek(), '(') ? [...args, ...bracketed().items] : args,
        at,
      };
    }
    const { items, modulus } = bracketed();
    const called: Expression = { kind: 'call', name, args: items, at };
    return modulus ? { kind: 'call', name: 'Mod', args: [called, modulus], at } : called;
  }

  function variable(token: Token): Expression {
    const { at } = token;
    if (accept('_')) {
      const index = nested(() => atom('a subscript'));
      return { kind: 'name', text: `${token.text}_${'text' in index ? index.text : ''}`, at };
    }
    if (peek().kind !== 'number' || !touches(token, peek())) return { kind: 'name', text: token.text, at };
    const digits = next();
    if (digitsAreNames) return { kind: 'name', text: token.text + digits.text, at };
    return {
      kind: 'power',
      base: { kind: 'name', text: token.text, at },
      exponent: { kind: 'number', text: digits.text, at: digits.at },
      at,
    };
  }

  function atom(wanted: string): Expression {
    const token = peek();
    const { at } = token;
    if (isOpener(token)) {
      const { items } = bracketed();
      return items.length === 1 ? items[0] : { kind: 'list', items, at };
    }
    if (accept('√')) return call('sqrt', at);
    if (token.kind === 'number') return { kind: 'number', text: next().text, at };
    if (token.kind !== 'name') throw unexpected(wanted);
    next();
    // A module prefix, as in math.pi.
    if (isSymbol(peek(), '.') && peek(1).kind === 'name' && next()) return nested(() => atom(wanted));
    const name = FUNCTIONS.get(token.text);
    const hasArgument = isOpener(peek()) || isSymbol(peek(), '_') || peek().kind === 'number';
    return name && hasArgument ? call(name, at) : variable(token);
  }

  let expression = sum();
  const wrapped = isOpener(peek()) && isModWord(peek(1));
  if (wrapped || isModWord(peek())) {
    position += wrapped ? 2 : 1;
    expression = { kind: 'call', name: 'Mod', args: [expression, sum()], at: expression.at };
    if (wrapped && !accept(')')) throw unexpected('“)”');
  }
  if (peek().kind !== 'end') throw unexpected('+, − or the end');
  return expression;
}
