/** An addition, after Chen, Lauter and Stange: it looks for any unevenness, and needs no knowledge of the noise. */
import { centred } from '../algebra/residues';
import { logNoneOf } from '../probability/binomial';
import { chiSquareTail, criticalG, gTerm } from '../probability/g-test';
import type { Model } from '../plwe/model';
import type { Pairs } from '../plwe/pairs';
import { memoize } from '../support/memo';
import { range, sum } from '../support/ranges';
import type { Attack } from './attack';
import {
  faintLeak,
  FALSE_ALARMS,
  framesCost,
  frameSizes,
  indexOfLargest,
  requireScoreTable,
  scoreOutcome,
  skylineOf,
} from './scoring';

const MODULUS_LIMIT = 2 ** 21;
const BINS = 16;

/** Equal arcs of the circle of residues, the first centred on 0 so that a narrow error fills one bin. */
export function binOf(x: number, q: number): number {
  const bins = Math.min(BINS, q);
  return (Math.floor((centred(x, q) * bins) / q + 0.5) + bins) % bins;
}

function binShares(q: number): number[] {
  const bins = Math.min(BINS, q);
  const edge = (bin: number): number => Math.ceil(((bin - 0.5) * q) / bins);
  return range(bins).map((bin) => (edge(bin + 1) - edge(bin)) / q);
}

/** Each guess is tested at level 1%/q, so all q together raise a false alarm in at most 1% of runs. */
export const criticalValue = memoize(
  512,
  (q: number, samples: number) => `${q} ${samples}`,
  (q: number, samples: number) => criticalG(binShares(q), samples, FALSE_ALARMS / q),
);

/** Keeps each guess's histogram of residuals, and scores it by G. */
class Histograms {
  readonly scores: Float64Array;
  readonly counts: Int32Array;
  private readonly shares: number[];
  private readonly binTable: Uint8Array;
  private used = 0;

  constructor(private readonly q: number) {
    this.shares = binShares(q);
    this.binTable = new Uint8Array(q).map((_, x) => binOf(x, q));
    this.counts = new Int32Array(q * BINS);
    this.scores = new Float64Array(q);
  }

  clear(): void {
    this.counts.fill(0);
    this.used = 0;
  }

  advance({ u, v }: Pairs, samples: number): void {
    const { q, counts, binTable, scores } = this;
    for (let i = this.used; i < samples; i++) {
      const step = u[i] | 0;
      for (let g = 0, r = v[i] | 0; g < q; g++) {
        counts[binTable[r] * q + g]++;
        r -= step;
        r += q & (r >> 31);
      }
    }
    this.used = samples;
    scores.fill(0);
    const terms = new Float64Array(samples + 1);
    this.shares.forEach((share, bin) => {
      terms.fill(-1);
      for (let g = 0; g < q; g++) {
        const count = counts[bin * q + g];
        if (terms[count] === -1) terms[count] = gTerm(count, share * samples);
        scores[g] += terms[count];
      }
    });
  }

  /** One guess's counts, from −q/2 upwards. */
  binsOf(guess: number): number[] {
    const bins = this.shares.length;
    return range(bins).map((i) => this.counts[((i + Math.ceil(bins / 2)) % bins) * this.q + guess]);
  }
}

/** Per sample, the mean and variance of log(P(bin)/U(bin)) under the error law, and how many bins it fills. */
function binnedEvidence(model: Model): { mean: number; variance: number; masses: number[] } {
  const law = model.law();
  const shares = binShares(model.q);
  if (law.method === 'flat') return { mean: 0, variance: 0, masses: shares };
  const masses = shares.map(() => 0);
  law.values.forEach((x, i) => (masses[binOf(x, model.q)] += law.mass[i]));
  const moment = (power: number): number =>
    sum(masses.map((p, bin) => (p > 0 ? p * Math.log(p / shares[bin]) ** power : 0)));
  return { mean: moment(1), variance: Math.max(0, moment(2) - moment(1) ** 2), masses };
}

const evidenceOf = memoize(2, (model: Model) => model, binnedEvidence);

/** The chance that the true guess's G passes `critical`, from a scaled chi-square law of the same mean and variance. */
function power(model: Model, samples: number, critical: number): number {
  const { mean, variance, masses } = evidenceOf(model);
  // A bin that is seldom hit adds less than a whole degree of freedom to the spread.
  const degrees = Math.max(1e-9, sum(masses.map((p) => 1 - Math.exp(-2 * p * samples))) - 1);
  const centre = 2 * samples * mean + degrees;
  const spread = Math.max(1e-4 * centre, 4 * samples * variance + 2 * degrees);
  const scale = spread / (2 * centre);
  return chiSquareTail(critical / scale, centre / scale);
}

export const chiSquare: Attack = {
  name: 'chi-square attack',
  rule: 'Sort each guess’s residuals into 16 bins, and say PLWE if any histogram is too uneven to be luck.',
  algorithms: null,
  region: 'interval',
  steady: true,
  predictionMethod:
    'False alarms are held to 1% by design. The true guess’s G is approximated by a scaled chi-square law, so this prediction is rougher than the others.',
  predict(model, { samples }) {
    const { q } = model;
    const critical = criticalValue(q, samples);
    const shares = binShares(q);
    const reachable = 2 * samples * Math.log(1 / Math.min(...shares)) > critical;
    if (!reachable) return { plwe: 0, uniform: 1 };
    const quiet = Math.exp(logNoneOf(q, FALSE_ALARMS / q));
    const detects = model.bits() === 0 ? 0 : power(model, samples, critical);
    return { plwe: 1 - quiet * (1 - detects), uniform: quiet };
  },
  weakness: (model, { samples }) =>
    evidenceOf(model).mean < 0.05 * Math.LN2 * model.bits()
      ? 'The leak is finer than the 16 bins, so the histograms look even.'
      : faintLeak(model, samples),
  trialCost(model, { samples }, sizes) {
    requireScoreTable(model, samples, MODULUS_LIMIT);
    return model.q * (2.5 * samples + 40 * sizes);
  },
  runCost(model, plan) {
    return this.trialCost(model, plan, 0) + 3 * framesCost(model, plan.samples);
  },
  tester({ q }, _plan, sizes) {
    const histograms = new Histograms(q);
    const criticals = sizes.map((samples) => criticalValue(q, samples));
    return (pairs, says) => {
      histograms.clear();
      sizes.forEach((samples, i) => {
        histograms.advance(pairs, samples);
        says[i] = histograms.scores[indexOfLargest(histograms.scores)] > criticals[i] ? 1 : 0;
      });
    };
  },
  run(model, plan, pairs, context) {
    const histograms = new Histograms(model.q);
    const frames = frameSizes(plan.samples).map((samples) => {
      histograms.advance(pairs, samples);
      context.onProgress?.(samples / plan.samples);
      const skyline = skylineOf(model, { guesses: null, scores: histograms.scores }, context);
      const bins = histograms.binsOf(indexOfLargest(histograms.scores));
      return {
        ...skyline,
        samples,
        bins,
        statistic: skyline.leaderScore,
        threshold: criticalValue(model.q, samples),
      };
    });
    const { statistic, threshold } = frames[frames.length - 1];
    return scoreOutcome('chi-square', frames, statistic > threshold);
  },
};
