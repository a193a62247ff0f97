/** An addition: the unbounded attack's count, kept for each guess instead of summed over them. */
import { binomialTails, logNoneOf } from '../probability/binomial';
import type { Model } from '../plwe/model';
import { percent } from '../support/words';
import type { Attack, Odds } from './attack';
import { counterLength, streamCounter, TABLE_MODULUS, tableCounter } from './kernels/interval-counts';
import { bothReach } from './mirror';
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

const MODULUS_LIMIT = 2 ** 24;

/** The two ways to be wrong at threshold T, taking the counts of the guesses, or of their mirror pairs, as independent. */
function errorRates(model: Model, samples: number, T: number): { miss: number; falseAlarm: number } {
  const { q } = model;
  const other = binomialTails(T, samples, model.region('interval').size / q).atLeast;
  const both = model.law().method === 'flat' ? other * other : bothReach(model, samples, T);
  const noWrongGuess = Math.exp(logNoneOf((q - 1) / 2, Math.min(1, 2 * other - both)));
  return {
    miss: binomialTails(T, samples, model.chance('interval')).below * noWrongGuess,
    falseAlarm: 0 - Math.expm1(logNoneOf(q, other)),
  };
}

/** The T of highest predicted success. When no T beats a coin toss, the lowest that keeps false alarms to 1%. */
export function bestThreshold(model: Model, samples: number): number {
  const mean = (samples * model.region('interval').size) / model.q;
  const highest = Math.min(samples, Math.ceil(mean + 7 * Math.sqrt(samples)));
  let best = { T: samples + 1, error: 1 - 1e-9 };
  let cautious = samples + 1;
  for (let T = highest; T >= 1; T--) {
    const { miss, falseAlarm } = errorRates(model, samples, T);
    if (falseAlarm <= FALSE_ALARMS) cautious = T;
    if (miss + falseAlarm < best.error) best = { T, error: miss + falseAlarm };
    // False alarms only grow from here.
    if (falseAlarm > Math.max(best.error, FALSE_ALARMS)) break;
  }
  return best.T <= samples ? best.T : cautious;
}

export const bestGuess: Attack = {
  name: 'best guess attack',
  rule: 'Count the residuals in I for each guess on its own, and say PLWE if the highest count reaches T.',
  algorithms: null,
  region: 'interval',
  steady: true,
  predictionMethod:
    'Each guess’s count is binomial. The true guess must reach T on PLWE samples, and none of the q may on uniform ones.',
  predict(model, { samples }): Odds {
    const { miss, falseAlarm } = errorRates(model, samples, bestThreshold(model, samples));
    return { plwe: 1 - miss, uniform: 1 - falseAlarm };
  },
  weakness(model, { samples }) {
    const [inside, share] = [model.chance('interval'), model.region('interval').size / model.q];
    return inside - share < 0.01
      ? `The error lands in I ${percent(inside)} of the time, much as a uniform value does, so this count cannot see the leak.`
      : faintLeak(model, samples);
  },
  trialCost(model, { samples }, sizes) {
    requireScoreTable(model, samples, MODULUS_LIMIT);
    return samples * (model.q <= TABLE_MODULUS ? 0.25 * model.q : 0.5 * model.q + 3000) + 3 * model.q * sizes;
  },
  runCost(model, { samples }) {
    requireScoreTable(model, samples, MODULUS_LIMIT);
    return (0.5 * model.q + 3000) * samples + framesCost(model, samples);
  },
  tester(model, _plan, sizes) {
    const { q } = model;
    const count = q <= TABLE_MODULUS ? tableCounter(q) : streamCounter(q);
    const thresholds = sizes.map((samples) => bestThreshold(model, samples));
    const counts = new Int32Array(counterLength(q));
    const scores = counts.subarray(0, q);
    return (pairs, says) => {
      counts.fill(0);
      sizes.forEach((samples, i) => {
        count(pairs, sizes[i - 1] ?? 0, samples, counts);
        says[i] = scores[indexOfLargest(scores)] >= thresholds[i] ? 1 : 0;
      });
    };
  },
  run(model, plan, pairs, context) {
    // One run uses each row of the table about once, so building it would not pay.
    const count = streamCounter(model.q);
    const counts = new Int32Array(counterLength(model.q));
    const scores = counts.subarray(0, model.q);
    const frames = frameSizes(plan.samples).map((samples, i, sizes) => {
      count(pairs, sizes[i - 1] ?? 0, samples, counts);
      context.onProgress?.(samples / plan.samples);
      const skyline = skylineOf(model, { guesses: null, scores }, context);
      return {
        ...skyline,
        samples,
        statistic: skyline.leaderScore,
        threshold: bestThreshold(model, samples),
      };
    });
    const { statistic, threshold } = frames[frames.length - 1];
    return scoreOutcome('count', frames, statistic >= threshold);
  },
};
