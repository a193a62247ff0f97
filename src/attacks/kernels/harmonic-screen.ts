/**
 * Decides most likelihood trials with one Fourier transform instead of q·M lookups.
 *
 * Write the table log(q·P(x)) as Σ_t c_t·cos(2πtx/q) and keep its strongest harmonics. Harmonic t of
 * sample (u, v) is a wave of frequency t·u in the guess g, so the samples add up in one spectrum, whose
 * transform gives every score to within M times the truncation error. That error is measured, so each
 * answer is certain: a trial that falls inside it is left undecided for the exact kernel.
 */
import { evenTransform, fourierSum } from '../../algebra/fourier';
import { residual, type Pairs } from '../../plwe/pairs';
import { range } from '../../support/ranges';
import { indexOfLargest } from '../scoring';
import { logEvidence } from './likelihood-scores';

/** Returns a function that says whether the evidence on the first `samples` pairs passes `threshold`, or null. */
export type Screen = (pairs: Pairs) => (samples: number) => boolean | null;

const MOST_HARMONICS = 48;
const WANTED_ERROR = 0.002;

export function harmonicScreen(
  table: Float64Array,
  q: number,
  mostSamples: number,
  threshold: number,
): Screen {
  const half = (q + 1) / 2;
  const lowest = table.reduce(
    (least, value) => (value > -Infinity ? Math.min(least, value) : least),
    Infinity,
  );
  const hasZeros = table.includes(-Infinity);
  // Raising impossible residues to the lowest value keeps the scores an upper bound.
  const finite = table.slice(0, half).map((value) => Math.max(value, lowest));
  const spectrum = evenTransform(finite, q).map((value) => value / q);

  const ranked = range(half)
    .slice(1)
    .toSorted((s, t) => Math.abs(spectrum[t]) - Math.abs(spectrum[s]));
  let count = ranked.length;
  for (let dropped = 0; count > 0; count--) {
    dropped += 2 * Math.abs(spectrum[ranked[count - 1]]);
    if (count <= MOST_HARMONICS && dropped * mostSamples > WANTED_ERROR) break;
  }
  const harmonics = ranked.slice(0, count);
  const kept = new Float64Array(half);
  for (const t of [0, ...harmonics]) kept[t] = spectrum[t];
  const error =
    evenTransform(kept, q).reduce((worst, value, x) => Math.max(worst, Math.abs(value - finite[x])), 0) +
    1e-10;

  const circle = new Float64Array(2 * q).map((_, i) =>
    (i % 2 === 0 ? Math.cos : Math.sin)((2 * Math.PI * (i >> 1)) / q),
  );
  const waves = new Float64Array(2 * half);
  const transform = fourierSum(q, half, q);

  function addHarmonic({ u, v }: Pairs, from: number, to: number, t: number): void {
    const amplitude = 2 * spectrum[t];
    for (let i = from; i < to; i++) {
      const frequency = Math.imul(t, u[i]) % q;
      const phase = 2 * (Math.imul(t, v[i]) % q);
      // cos θ = cos(−θ) folds the upper half of the frequencies onto the lower.
      const folded = (half - 1 - frequency) >> 31;
      const at = 2 * (frequency + (folded & (q - 2 * frequency)));
      waves[at] += amplitude * circle[phase];
      waves[at + 1] -= (folded | 1) * amplitude * circle[phase + 1];
    }
  }

  return (pairs) => {
    waves.fill(0);
    let used = 0;
    return (samples) => {
      for (const t of harmonics) addHarmonic(pairs, used, samples, t);
      waves[0] += (samples - used) * spectrum[0];
      used = samples;
      const scores = transform(waves);
      const evidence = logEvidence(scores, q);
      if (evidence + samples * error <= threshold) return false;
      if (!hasZeros && evidence - samples * error > threshold) return true;
      // One guess's exact score is a lower bound too.
      const leader = indexOfLargest(scores);
      let leaderEvidence = -Math.log(q);
      for (let i = 0; i < samples; i++) leaderEvidence += table[residual(pairs, i, leader, q)];
      return leaderEvidence > threshold + 1e-6 ? true : null;
    };
  };
}

/** Keeps t·u within 31 bits. */
export const SCREEN_MODULUS = 2 ** 16;
