/**
 * The likelihood-ratio form of the chi-square test: G = 2 Σ O·ln(O/E) over the bins. A search over q
 * guesses reads its tail at 1%/q, where the chi-square approximation fails for few samples, so
 * there the critical value comes from the multinomial law itself.
 */
import gammainc from '@stdlib/math-base-special-gammainc';
import gammaln from '@stdlib/math-base-special-gammaln';

export const EXACT_SAMPLE_LIMIT = 128;
const GRID = 320;

/** Past the exact limit the true tail is within this factor of Williams's approximation; a test holds it. */
const APPROXIMATION_MARGIN = 1.5;

/** One bin's share of G. The shares are non-negative, and the terms added to make them so cancel. */
export function gTerm(observed: number, expected: number): number {
  return 2 * ((observed > 0 ? observed * Math.log(observed / expected) : 0) - observed + expected);
}

export function chiSquareTail(x: number, degrees: number): number {
  return x <= 0 ? 1 : gammainc(x / 2, degrees / 2, true, true);
}

function chiSquareQuantile(tail: number, degrees: number): number {
  let [low, high] = [0, 1000];
  while (high - low > 1e-6) {
    const middle = (low + high) / 2;
    if (chiSquareTail(middle, degrees) > tail) low = middle;
    else high = middle;
  }
  return high;
}

/** A value that G exceeds with probability at most `level`, for `samples` draws into bins of these shares. */
export function criticalG(shares: readonly number[], samples: number, level: number): number {
  if (samples <= EXACT_SAMPLE_LIMIT) return exactCriticalG(shares, samples, level);
  const williams = 1 + (shares.length + 1) / (6 * samples);
  return williams * chiSquareQuantile(level / APPROXIMATION_MARGIN, shares.length - 1);
}

/**
 * Convolves the bins as independent Poisson counts, over (samples used, G so far), then conditions on
 * the total. Each term is rounded up to a grid, which can only overstate the tail.
 */
export function exactCriticalG(shares: readonly number[], samples: number, level: number): number {
  const step = (1.4 * chiSquareQuantile(level, shares.length - 1)) / GRID;
  const width = GRID + 1;
  const poisson = (k: number, mean: number): number => Math.exp(k * Math.log(mean) - mean - gammaln(k + 1));
  const negligible = 1e-9 * level;
  let table = new Float64Array((samples + 1) * width);
  table[0] = 1;
  for (const share of shares) {
    const next = new Float64Array(table.length);
    const rowTotals = new Float64Array(samples + 1);
    for (let i = 0; i < table.length; i++) rowTotals[Math.floor(i / width)] += table[i];
    for (let count = 0; count <= samples; count++) {
      const chance = poisson(count, share * samples);
      const cells = Math.ceil(gTerm(count, share * samples) / step);
      for (let used = 0; used + count <= samples; used++) {
        if (chance * rowTotals[used] < negligible) continue;
        const [from, to] = [used * width, (used + count) * width];
        for (let cell = 0; cell < width; cell++)
          next[to + Math.min(GRID, cell + cells)] += chance * table[from + cell];
      }
    }
    table = next;
  }
  const allowed = level * poisson(samples, samples);
  let cell = GRID;
  let tail = table[samples * width + cell];
  if (tail > allowed) return 2 * samples * Math.log(1 / Math.min(...shares)) + step;
  while (cell > 0 && tail + table[samples * width + cell - 1] <= allowed)
    tail += table[samples * width + --cell];
  return (cell - 1) * step + 1e-9;
}
