/** Binomial probabilities. The smaller tail is always summed directly, so it keeps its relative precision. */
import gammaln from '@stdlib/math-base-special-gammaln';

export function binomialMass(k: number, n: number, p: number): number {
  if (k < 0 || k > n) return 0;
  if (p <= 0 || p >= 1) return k === (p <= 0 ? 0 : n) ? 1 : 0;
  const ways = gammaln(n + 1) - gammaln(k + 1) - gammaln(n - k + 1);
  return Math.exp(ways + k * Math.log(p) + (n - k) * Math.log1p(-p));
}

/** P(X < k) and P(X ≥ k) for X ~ B(n, p). */
export function binomialTails(k: number, n: number, p: number): { below: number; atLeast: number } {
  if (k <= 0 || (p >= 1 && k <= n)) return { below: 0, atLeast: 1 };
  if (k > n || p <= 0) return { below: 1, atLeast: 0 };
  const odds = p / (1 - p);
  let tail = 0;
  if (k > n * p) {
    for (let i = k, term = binomialMass(i, n, p); term > 1e-17 * tail; term *= (odds * (n - i)) / ++i)
      tail += term;
    return { below: 1 - tail, atLeast: tail };
  }
  for (let i = k - 1, term = binomialMass(i, n, p); term > 1e-17 * tail; term *= i / (odds * (n - --i)))
    tail += term;
  return { below: tail, atLeast: 1 - tail };
}

/** log (1 − p)^count: the log of the chance that none of `count` independent events happens. */
export function logNoneOf(count: number, p: number): number {
  return count === 0 || p === 0 ? 0 : count * Math.log1p(-p);
}

const Z_95 = 1.959963984540054;

/** Wilson's 95% interval for a rate. */
export function wilsonInterval(hits: number, trials: number): [number, number] {
  const z2 = Z_95 * Z_95;
  const centre = (hits + z2 / 2) / (trials + z2);
  const half = (Z_95 * Math.sqrt((hits * (trials - hits)) / trials + z2 / 4)) / (trials + z2);
  return [hits === 0 ? 0 : centre - half, hits === trials ? 1 : centre + half];
}
