/** Primality, factoring and multiplicative orders below 2^50. */
import { memoize } from '../support/memo';
import { addMod, gcd, MODULUS_LIMIT, mulMod, powMod } from './residues';

/** Miller–Rabin with these bases is exact below 3.8·10^18. */
const WITNESSES = [2, 3, 5, 7, 11, 13, 17, 19, 23];

export function isPrime(m: number): boolean {
  if (m < 2) return false;
  for (const p of WITNESSES) if (m % p === 0) return m === p;
  let odd = m - 1;
  let twos = 0;
  for (; odd % 2 === 0; odd /= 2) twos++;
  return WITNESSES.every((witness) => {
    let x = powMod(witness, odd, m);
    if (x === 1) return true;
    for (let i = 1; i < twos && x !== m - 1; i++) x = mulMod(x, x, m);
    return x === m - 1;
  });
}

/** The nearest odd prime above (+1) or below (−1) m, if there is one under the modulus limit. */
export function neighbouringPrime(m: number, direction: 1 | -1): number | null {
  for (let p = direction > 0 ? Math.max(m + 1, 3) : m - 1; p >= 3 && p < MODULUS_LIMIT; p += direction) {
    if (isPrime(p)) return p;
  }
  return null;
}

/** The distinct prime factors of m ≥ 1, in increasing order. */
export function primeFactors(m: number): number[] {
  const found = new Set<number>();
  let rest = m;
  for (let p = 2; p < 1000 && p * p <= rest; p++) {
    for (; rest % p === 0; rest /= p) found.add(p);
  }
  const pending = rest > 1 ? [rest] : [];
  for (const part of pending) {
    if (isPrime(part)) {
      found.add(part);
    } else {
      const divisor = pollardRho(part);
      pending.push(divisor, part / divisor);
    }
  }
  return [...found].toSorted((x, y) => x - y);
}

function pollardRho(m: number): number {
  for (let shift = 1; ; shift++) {
    const step = (x: number): number => addMod(mulMod(x, x, m), shift, m);
    let divisor = 1;
    for (let slow = 2, fast = 2; divisor === 1;) {
      slow = step(slow);
      fast = step(step(fast));
      divisor = gcd(slow - fast, m);
    }
    if (divisor !== m) return divisor;
  }
}

const groupPrimes = memoize(
  4,
  (q: number) => q,
  (q: number) => primeFactors(q - 1),
);

/** The multiplicative order of a ≠ 0 modulo the prime q. */
export function orderOf(a: number, q: number): number {
  let order = q - 1;
  for (const p of groupPrimes(q)) {
    while (order % p === 0 && powMod(a, order / p, q) === 1) order /= p;
  }
  return order;
}

/** An element whose order is exactly `order`, which must divide q − 1. */
export function elementOfOrder(order: number, q: number): number {
  const primes = primeFactors(order);
  for (let base = 1; ; base++) {
    const candidate = powMod(base, (q - 1) / order, q);
    if (primes.every((p) => powMod(candidate, order / p, q) !== 1)) return candidate;
  }
}
