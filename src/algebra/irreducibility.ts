/** Whether a monic f is irreducible over Z. Each test gives a proof either way, or passes. */
import { range } from '../support/ranges';
import { distinctDegreeParts, equalDegreeFactors, repeatedPart } from './factorisation';
import {
  cyclotomic,
  dividesExactly,
  factorCoefficientBound,
  magnitude,
  reduceIntegers,
  totient,
  type IntegerPoly,
} from './integer-polynomial';
import { multiply } from './multiply';
import { evaluate, poly, type Poly } from './polynomial';
import { elementOfOrder, isPrime, primeFactors } from './primes';
import { centred, MODULUS_LIMIT, subMod } from './residues';
import { rootsOf } from './roots';

export interface Irreducibility {
  status: 'proved' | 'disproved' | 'not-determined';
  /** A clause that can follow "because". */
  reason: string;
}

type Test = (f: IntegerPoly) => Irreducibility | null;

const proved = (reason: string): Irreducibility => ({ status: 'proved', reason });
const disproved = (reason: string): Irreducibility => ({ status: 'disproved', reason });

const LIFTING_PRIME = 2 ** 50 - 27;
const PATTERN_PRIMES = range(100).filter((p) => p > 2 && isPrime(p));
const PATTERN_DEGREE_LIMIT = 256;
const RECOMBINATION_DEGREE_LIMIT = 64;
const RECOMBINATION_FACTOR_LIMIT = 12;

const lift = (p: Poly): IntegerPoly => Array.from(p, (c) => BigInt(centred(c, LIFTING_PRIME)));

function bigGcd(x: bigint, y: bigint): bigint {
  while (y !== 0n) [x, y] = [y, x % y];
  return magnitude(x);
}

const eisenstein: Test = (f) => {
  if (f[0] === 0n) return disproved('x divides it');
  const common = f.slice(0, -1).reduce(bigGcd, 0n);
  const primes = common < MODULUS_LIMIT ? primeFactors(Number(common)) : [2, ...PATTERN_PRIMES];
  const witness = primes.map(BigInt).find((p) => common % p === 0n && f[0] % (p * p) !== 0n);
  return witness ? proved(`Eisenstein’s criterion holds at the prime ${witness}`) : null;
};

const selmer: Test = (f) =>
  f.length > 2 && f.slice(0, -1).every((c, i) => c === (i < 2 ? -1n : 0n))
    ? proved('Selmer showed that every xᴺ − x − 1 is')
    : null;

/** Tries Φ_m where it could be f itself, for small m, and for the m that can divide x^N ± 1. */
const cyclotomicFactor: Test = (f) => {
  const N = f.length - 1;
  for (let m = 1; m <= 6 * N; m++) {
    const degree = totient(m);
    if (degree > N || (degree < N && m > 60 && (2 * N) % m !== 0)) continue;
    let p = 1000 * m + 1;
    while (!isPrime(p)) p += m;
    // A quick filter: Φ_m vanishes at each element of order m.
    if (evaluate(reduceIntegers(f, p), elementOfOrder(m, p), p) !== 0) continue;
    if (!dividesExactly(cyclotomic(m), f)) continue;
    if (degree === N) return proved(`it is the cyclotomic polynomial Φ(${m})`);
    return disproved(
      m <= 2 ? `x ${m === 1 ? '−' : '+'} 1 divides it` : `the cyclotomic polynomial Φ(${m}) divides it`,
    );
  }
  return null;
};

/** The degree of a factor over Z is a sum of factor degrees modulo every prime. */
const degreePatterns: Test = (f) => {
  const N = f.length - 1;
  if (N > PATTERN_DEGREE_LIMIT) return null;
  let possible = -1n;
  const used: number[] = [];
  for (const p of PATTERN_PRIMES.slice(0, N > 64 ? 8 : undefined)) {
    const reduced = reduceIntegers(f, p);
    if (repeatedPart(reduced, p).length > 1) continue;
    let sums = 1n;
    for (const { degree, product } of distinctDegreeParts(reduced, p)) {
      for (let covered = 0; covered < product.length - 1; covered += degree) sums |= sums << BigInt(degree);
    }
    if ((possible & sums) !== possible) used.push(p);
    possible &= sums;
    if (possible === (1n << BigInt(N)) + 1n) {
      return proved(`its factor degrees modulo ${used.join(', ')} leave no degree for a factor`);
    }
  }
  return null;
};

const integerRoot: Test = (f) => {
  const linears = rootsOf(reduceIntegers(f, LIFTING_PRIME), LIFTING_PRIME).map((root) =>
    lift(poly(subMod(0, root, LIFTING_PRIME), 1)),
  );
  const linear = linears.find((candidate) => dividesExactly(candidate, f));
  return linear ? disproved(`it has the integer root ${-linear[0]}`) : null;
};

/** Zassenhaus: a factor over Z is a product of factors modulo a large prime. */
const recombination: Test = (f) => {
  if (f.length - 1 > RECOMBINATION_DEGREE_LIMIT) return null;
  const p = LIFTING_PRIME;
  const reduced = reduceIntegers(f, p);
  const repeated = repeatedPart(reduced, p);
  if (repeated.length > 1)
    return dividesExactly(lift(repeated), f) ? disproved('it has a repeated factor') : null;
  const factors = distinctDegreeParts(reduced, p).flatMap((part) =>
    equalDegreeFactors(part.product, part.degree, p),
  );
  if (factors.length > RECOMBINATION_FACTOR_LIMIT) return null;
  for (let subset = 1; subset < (1 << factors.length) - 1; subset++) {
    const chosen = factors.filter((_, i) => (subset >> i) & 1);
    const candidate = lift(chosen.reduce((x, y) => multiply(x, y, p)));
    if (candidate[0] !== 0n && f[0] % candidate[0] === 0n && dividesExactly(candidate, f)) {
      return disproved(`it has a factor of degree ${candidate.length - 1}`);
    }
  }
  return 2n * factorCoefficientBound(f) < p
    ? proved('no product of its factors modulo a large prime divides it')
    : null;
};

const TESTS = [eisenstein, selmer, cyclotomicFactor, degreePatterns, integerRoot, recombination];

export function irreducibilityOverZ(f: IntegerPoly): Irreducibility {
  for (const test of TESTS) {
    const finding = test(f);
    if (finding) return finding;
  }
  return { status: 'not-determined', reason: 'none of the quick tests settles it' };
}
