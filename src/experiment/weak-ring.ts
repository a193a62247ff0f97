/** Builds a ring to order: a prime q, and an f that is irreducible over Z and has a factor x^n − a with a of order r. */
import { isIrreducibleBinomial, type Factor } from '../algebra/factors';
import type { IntegerPoly } from '../algebra/integer-polynomial';
import { elementOfOrder, isPrime, primeFactors } from '../algebra/primes';
import { gcd, mulMod, powMod, subMod } from '../algebra/residues';
import { overall } from '../attacks/attack';
import { chancesOf, sieveOdds } from '../attacks/sieving';
import { modelOf } from '../plwe/model';
import { Purpose, Random } from '../probability/random';
import { InputError, orNull } from '../support/problems';
import { range } from '../support/ranges';
import { whole } from '../support/words';
import { LIMITS } from './settings';

export interface RingOrder {
  N: number;
  /** q has this many bits. */
  bits: number;
  n: number;
  order: number;
  seed: number;
}

export interface WeakRing {
  f: IntegerPoly;
  q: number;
  factor: Factor;
  /** A noise width and sample count at which the small set attack works; null if there is none. */
  falls: { sigma: number; samples: number; success: number } | null;
}

const SIGMAS = [3.2, 2, 1, 0.7, 0.5];

function checkOrder({ N, bits, n, order }: RingOrder): void {
  const within = (name: string, value: number, low: number, high: number): void => {
    if (Number.isInteger(value) && value >= low && value <= high) return;
    throw new InputError(`${name} must be a whole number from ${whole(low)} to ${whole(high)}.`);
  };
  within('The degree N', N, 2, LIMITS.degree);
  within('The number of bits in q', bits, 2, 50);
  within('The factor’s degree n', n, 1, N - 1);
  if (order >= 2 ** bits - 1)
    throw new InputError(`The order r divides q − 1, so it needs a q of more than ${bits} bits.`);
  within('The order r', order, 1, 2 ** bits - 2);
  const missing = primeFactors(n).find((p) => order % p !== 0);
  if (missing) {
    throw new InputError(
      `xⁿ − a is irreducible only if every prime factor of n divides the order of a, and ${missing} does not divide ${whole(order)}. Try r = ${whole(order * missing)}.`,
    );
  }
  if (n % 4 === 0 && order % 4 !== 0) {
    throw new InputError(
      `When 4 divides n, xⁿ − a is irreducible only if 4 divides the order of a. Try r = ${whole(2 * order)}.`,
    );
  }
}

/** A prime q = k·r + 1 of the right size, searched from a random k. */
function findField({ bits, n, order }: RingOrder, random: Random): { q: number; a: number } {
  const first = Math.ceil(2 ** (bits - 1) / order);
  const count = Math.floor((2 ** bits - 2) / order) - first + 1;
  for (let i = 0, start = random.below(Math.max(1, count)); i < count; i++) {
    const q = (first + ((start + i) % count)) * order + 1;
    if (q < 3 || !isPrime(q)) continue;
    let exponent = 1 + random.below(order);
    while (gcd(exponent, order) !== 1) exponent++;
    const a = powMod(elementOfOrder(order, q), exponent, q);
    if (isIrreducibleBinomial(n, a, q)) return { q, a };
  }
  throw new InputError(
    `No prime of ${bits} bits has an element of order ${whole(order)} that makes xⁿ − a irreducible. Try a larger q.`,
  );
}

export function makeWeakRing(request: RingOrder): WeakRing {
  checkOrder(request);
  const { N, n, order } = request;
  const random = new Random(request.seed, Purpose.ringBuilder);
  const { q, a } = findField(request, random);

  // x^N less its remainder modulo x^n − a, plus a few multiples of x^n − a.
  const f = new Float64Array(N + 1);
  f[N % n] = subMod(0, powMod(a, Math.floor(N / n), q), q);
  for (const shift of [0, random.below(N - n)]) {
    const scale = random.below(q);
    f[shift + n] = subMod(f[shift + n], scale, q);
    f[shift] = subMod(f[shift], mulMod(scale, q - a, q), q);
  }
  // Adding multiples of q makes f Eisenstein at 2: even coefficients, and a constant term that 4 does not divide.
  const lifted = Array.from(f, (coefficient, i) => {
    if (i === N) return 1n;
    const lifts = [0, -1, 1, -2].map((k) => coefficient + k * q);
    return BigInt(lifts.find((c) => (i === 0 ? Math.abs(c % 4) === 2 : c % 2 === 0)) ?? 0);
  });
  const factor = { n, a, order };
  return { f: lifted, q, factor, falls: fallingPoint(q, N, factor) };
}

function fallingPoint(q: number, N: number, factor: Factor): WeakRing['falls'] {
  for (const sigma of SIGMAS) {
    const model = modelOf({
      q,
      N,
      factor,
      noise: { kind: 'gaussian', sigma, clipped: false },
      window: null,
      errors: 1,
    });
    const chances = orNull(() => chancesOf(model, 'set'));
    const successes = range(60).map((i) => (chances ? overall(sieveOdds(chances, i + 1)) : 0));
    const success = Math.max(...successes);
    if (success >= 0.9) return { sigma, samples: successes.indexOf(success) + 1, success };
  }
  return null;
}
