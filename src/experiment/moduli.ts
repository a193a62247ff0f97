/** Keeps f and tries other primes q. */
import { reduceIntegers, type IntegerPoly } from '../algebra/integer-polynomial';
import { isPrime } from '../algebra/primes';
import type { Noise } from '../probability/noise';
import { samplesNeeded } from './analysis';
import { lawCost, rankFactors, type RankedFactor } from './scan';

/** A modulus counts as weak when its weakest factor falls to roughly this many samples or fewer. */
export const WEAK_SAMPLES = 1000;

export interface ModuliScan {
  primes: number;
  weak: { q: number; factor: RankedFactor }[];
}

/** Scans the odd primes from `from` up to, but not including, `to`. */
export function scanModuli(f: IntegerPoly, noise: Noise, from: number, to: number): ModuliScan {
  const scan: ModuliScan = { primes: 0, weak: [] };
  for (let q = Math.max(3, from); q < to; q++) {
    if (!isPrime(q)) continue;
    scan.primes++;
    const [factor] = rankFactors(reduceIntegers(f, q), q, noise);
    if (factor && samplesNeeded(q, factor.bitsPerSample) <= WEAK_SAMPLES) scan.weak.push({ q, factor });
  }
  return scan;
}

/** Estimated seconds on two cores. A polynomial has about two factors x^n − a for each prime. */
export function moduliSeconds(N: number, from: number, to: number): number {
  const perPrime = 8 * N * N + 600 * N * Math.log2(to) + 2 * lawCost(Math.ceil((from + to) / 2), N);
  return (((to - from) / Math.log(to)) * perPrime) / 2e9;
}
