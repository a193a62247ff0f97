/** Turns text into checked settings. This is the one way in for links, controls, presets and lessons. */
import { factorText, isIrreducibleBinomial, type Factor } from '../algebra/factors';
import { reduceIntegers, type IntegerPoly } from '../algebra/integer-polynomial';
import type { Poly } from '../algebra/polynomial';
import { isPrime, neighbouringPrime, primeFactors } from '../algebra/primes';
import { modBig, MODULUS_LIMIT } from '../algebra/residues';
import { THRESHOLDS } from '../attacks/attack';
import { ATTACK_IDS } from '../attacks/table';
import { factorsOf, rankFactors } from '../experiment/scan';
import { LIMITS, noiseOf, TRUNCATIONS, type Settings } from '../experiment/settings';
import { SOURCES } from '../plwe/oracle';
import { ROUTES } from '../plwe/routes';
import { NOISE_KINDS, type Noise } from '../probability/noise';
import { memoize } from '../support/memo';
import { InputError } from '../support/problems';
import { figure, quoted, whole } from '../support/words';
import { DEFAULT_FIELDS } from './defaults';
import { firstFault, type FieldError, type FieldErrors } from './faults';
import { FIELD_KEYS, type FieldKey, type Fields } from './link';
import { parseInteger, parseSigma } from './numbers';
import { packPolynomial } from './packed-polynomial';
import { AmbiguousList, parseRingPolynomial } from './polynomial';
import { polynomialText } from './polynomial-text';

export interface Resolved {
  settings: Settings;
  /** f over Z, as it was typed. */
  integers: IntegerPoly;
  /** Whether f was typed as a product. */
  factored: boolean;
  errors: FieldErrors;
  /** The text that each setting was really read from: the typed one, or its fallback. */
  accepted: Fields;
  /** Every setting spelled out, as Share writes it. */
  canonical: Fields;
}

class CompositeModulus extends InputError {
  readonly primes: number[];

  constructor(q: number) {
    const primes = [neighbouringPrime(q, -1), neighbouringPrime(q, 1)].filter((p) => p !== null);
    const cause =
      q < 3 ? `${q} is too small` : `${whole(q)} is not prime, since ${whole(primeFactors(q)[0])} divides it`;
    super(
      `q must be an odd prime, and ${cause}. The nearest ${primes.length > 1 ? 'are' : 'is'} ${primes.join(' and ')}.`,
    );
    this.primes = primes;
  }
}

export function parseModulus(text: string): number {
  const value = parseInteger(text);
  if (value >= MODULUS_LIMIT)
    throw new InputError('q is past the limit: it must be an odd prime below 2^50.');
  if (value < 0n) throw new InputError('q must be an odd prime, and cannot be negative.');
  const q = Number(value);
  if (q < 3 || !isPrime(q)) throw new CompositeModulus(q);
  return q;
}

export function parseCount(name: string, low: number, high: number): (text: string) => number {
  return (text) => {
    const value = parseInteger(text);
    if (value >= low && value <= high) return Number(value);
    throw new InputError(
      `${name} must be from ${whole(low)} to ${whole(high)}${value > high ? ', the limit' : ''}.`,
    );
  };
}

function parseChoice<Option extends string>(options: readonly Option[]): (text: string) => Option {
  return (text) => {
    const chosen = options.find((option) => option === text.trim().toLowerCase());
    if (chosen) return chosen;
    throw new InputError(`Expected one of ${options.join(', ')}, but found ${quoted(text)}.`);
  };
}

function parseWidth(text: string): number {
  const sigma = parseSigma(text);
  if (sigma >= LIMITS.leastSigma && sigma <= LIMITS.sigma) return sigma;
  throw new InputError(
    `σ must be from ${LIMITS.leastSigma} to ${whole(LIMITS.sigma)}, and this is ${figure(sigma)}.`,
  );
}

/** Past this length, Share packs f if that is shorter. */
const READABLE_LENGTH = 120;

const readPolynomial = memoize(
  3,
  (text: string) => text,
  (text: string) => {
    const expansion = parseRingPolynomial(text);
    const huge =
      expansion.coefficients.reduce((digits, c) => digits + c.toString(16).length, 0) > LIMITS.linkBytes / 2;
    // A short product can expand to more than a link holds.
    if (huge) return { ...expansion, linkText: text };
    const written = polynomialText(expansion.coefficients, 'compact');
    const packed = written.length > READABLE_LENGTH ? packPolynomial(expansion.coefficients) : written;
    return { ...expansion, linkText: packed.length < written.length ? packed : written };
  },
);

function chooseFactor(f: Poly, q: number, noise: Noise, n: number | null, a: number | null): Factor | null {
  const fits = (factor: Factor): boolean => (n === null || factor.n === n) && (a === null || factor.a === a);
  const fitting = factorsOf(f, q).filter(fits);
  if (a === null && fitting.length > 1) {
    const [weakest] = rankFactors(f, q, noise).filter(fits);
    return { n: weakest.n, a: weakest.a, order: weakest.order };
  }
  if (fitting.length > 0 || (n === null && a === null)) return fitting[0] ?? null;
  if (a === null) throw new InputError(`Modulo ${q}, f has no irreducible factor xⁿ − a with n = ${n}.`);
  if (n === null) throw new InputError(`Modulo ${q}, f has no irreducible factor xⁿ − ${a}, for any n.`);
  const fault = isIrreducibleBinomial(n, a, q) ? 'is not a proper factor of f' : 'is not irreducible';
  throw new InputError(`${factorText({ n, a })} ${fault} modulo ${q}.`);
}

function errorOf(error: InputError): FieldError {
  const labelled = (text: string, label: string): FieldError['offers'][number] => ({ label, text });
  let offers: FieldError['offers'] = [];
  if (error instanceof CompositeModulus) offers = error.primes.map((p) => labelled(String(p), `Use ${p}`));
  if (error instanceof AmbiguousList)
    offers = error.readings.map((text, i) => labelled(text, `Constant term ${i === 0 ? 'first' : 'last'}`));
  return { message: error.message, at: error.at, offers };
}

/** A bad value is recorded in `errors` and replaced by the one in `fallback`, which must be an earlier `accepted`. */
export function resolveFields(fields: Fields, fallback: Fields = {}): Resolved {
  const errors: FieldErrors = {};
  const accepted: Fields = {};
  const textOf = (source: Fields, key: FieldKey): string => source[key] ?? DEFAULT_FIELDS[key];

  /** Reads `keys` together, and blames the first if `parse` fails. */
  function read<T>(keys: FieldKey[], parse: (...texts: string[]) => T, ...sources: Fields[]): T {
    const [source, ...rest] = sources.length > 0 ? sources : [fields, fallback, {}];
    try {
      const value = parse(...keys.map((key) => textOf(source, key)));
      for (const key of keys) accepted[key] = textOf(source, key);
      return value;
    } catch (error) {
      if (!(error instanceof InputError) || rest.length === 0) throw error;
      if (source === fields) errors[keys[0]] = errorOf(error);
      return read(keys, parse, ...rest);
    }
  }

  const noise = {
    noise: read(['noise'], parseChoice(NOISE_KINDS)),
    sigma: read(['sigma'], parseWidth),
    eta: read(['eta'], parseCount('η', 1, LIMITS.eta)),
    truncate: read(['truncate'], parseChoice(TRUNCATIONS)),
  };

  const typedModulus = read(['q'], parseModulus);
  read(['f'], (text) => {
    const other = readPolynomial(text).moduli.find(({ value }) => value !== BigInt(typedModulus));
    if (other && !errors.q && text === fields.f) {
      throw new InputError(
        `f is written modulo ${quoted(String(other.value))}, but q is ${typedModulus}.`,
        other.at,
      );
    }
  });
  // Half of a new ring is not a ring that anyone asked for, so the last good one stays whole.
  const ringSource = errors.f || errors.q ? fallback : fields;
  const { typed, q } = read(
    ['f', 'q'],
    (fText, qText) => ({ typed: readPolynomial(fText), q: parseModulus(qText) }),
    ringSource,
  );
  const f = reduceIntegers(typed.coefficients, q);

  const optional = <T>(text: string, parse: (text: string) => T): T | null =>
    text.trim() === '' ? null : parse(text);
  const n = read(['n'], (text) => optional(text, parseCount('n', 1, LIMITS.degree - 1)), ringSource, {});
  const a = read(['a'], (text) => optional(text, (given) => modBig(parseInteger(given), q)), ringSource, {});
  let factor: Factor | null;
  try {
    factor = chooseFactor(f, q, noiseOf(noise), n, a);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    errors[a === null ? 'n' : 'a'] ??= errorOf(error);
    Object.assign(accepted, { n: '', a: '' });
    factor = chooseFactor(f, q, noiseOf(noise), null, null);
  }

  const settings: Settings = {
    f,
    q,
    factor,
    ...noise,
    attack: read(['attack'], parseChoice(ATTACK_IDS)),
    threshold: read(['threshold'], parseChoice(THRESHOLDS)),
    samples: read(['samples'], parseCount('The number of samples', 1, LIMITS.samples)),
    batch: read(['batch'], parseCount('The batch size', 1, LIMITS.samples)),
    route: read(['route'], parseChoice(ROUTES)),
    source: read(['source'], parseChoice(SOURCES)),
    seed: read(['seed'], parseCount('The seed', 0, Number.MAX_SAFE_INTEGER)),
    trials: read(['trials'], parseCount('The number of trials', 0, LIMITS.trials)),
  };
  const spelled = {
    ...settings,
    f: typed.linkText,
    n: factor?.n,
    a: factor?.a,
    [settings.noise === 'binomial' ? 'sigma' : 'eta']: undefined,
  };
  const canonical = Object.fromEntries(
    FIELD_KEYS.flatMap((key) => (spelled[key] === undefined ? [] : [[key, String(spelled[key])]])),
  );
  return { settings, integers: typed.coefficients, factored: typed.factored, errors, accepted, canonical };
}

/** For text that must be right, such as a preset's. */
export function settingsFrom(fields: Fields): Settings {
  const { settings, errors } = resolveFields(fields);
  const fault = firstFault(errors);
  if (fault) throw new InputError(fault);
  return settings;
}
