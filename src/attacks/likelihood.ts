/** An addition: the likelihood ratio test. By the Neyman–Pearson lemma, no test on the pairs (u, v) does better. */
import type { Distribution } from '../probability/distribution';
import type { Model } from '../plwe/model';
import { lazy, memoize } from '../support/memo';
import { Unavailable } from '../support/problems';
import type { Attack } from './attack';
import { harmonicScreen, SCREEN_MODULUS } from './kernels/harmonic-screen';
import { fillsMostResidues, logEvidence, logRatioTable, scorerFor } from './kernels/likelihood-scores';
import { likelihoodOdds, sampleEvidence } from './likelihood-odds';
import { faintLeak, framesCost, frameSizes, scoreOutcome, skylineOf, type Scores } from './scoring';

/** The evidence must pass 1 by more than rounding error: it is exactly 1 on a single sample. */
export const LOG_THRESHOLD = 1e-9;

/** A transform costs about as much as this many samples of the exact kernel. */
const SAMPLES_PER_TRANSFORM = 50;

/** Null when the law is uniform, and every guess equally likely. */
function lawOf(model: Model): Distribution | null {
  const law = model.exactLaw();
  if (!law)
    throw new Unavailable(
      'The likelihood attack needs the exact law of the error, which is out of reach here.',
    );
  return law.method === 'flat' ? null : law;
}

function screenPays(law: Distribution, q: number, samples: number, sizes: number): boolean {
  return q < SCREEN_MODULUS && fillsMostResidues(law, q) && samples > 2 * SAMPLES_PER_TRANSFORM * sizes;
}

function exactCost(law: Distribution, q: number, samples: number): number {
  if (fillsMostResidues(law, q)) return 1.5 * q * samples;
  return 20 * law.values.length * Math.min(samples, q / (q - law.values.length)) + 30 * samples;
}

const evidenceOf = memoize(2, (law: Distribution, _q: number) => law, sampleEvidence);
const screenOf = memoize(
  2,
  (law: Distribution, _q: number, _samples: number) => law,
  (law: Distribution, q: number, samples: number) =>
    harmonicScreen(logRatioTable(law, q), q, samples, LOG_THRESHOLD),
);

export const likelihood: Attack = {
  name: 'likelihood attack',
  rule: 'Weigh every guess by the exact law of the error, and say PLWE if that explains the samples better than chance.',
  algorithms: null,
  region: 'interval',
  steady: true,
  predictionMethod:
    'The true guess’s log-likelihood is a sum of M independent terms, and the wrong guesses add a compound Poisson sum to the evidence.',
  predict(model, { samples }) {
    const law = lawOf(model);
    // One sample says nothing unless u = 0, since some guess explains any v.
    if (!law || samples === 1 || model.bits() < 1e-14) return { plwe: 0, uniform: 1 };
    return likelihoodOdds(evidenceOf(law, model.q), model.q, samples);
  },
  weakness: (model, { samples }) => faintLeak(model, samples),
  trialCost(model, { samples }, sizes) {
    const { q } = model;
    const law = lawOf(model);
    if (!law) return 1;
    if (screenPays(law, q, samples, sizes)) return 1.5 * q * SAMPLES_PER_TRANSFORM * sizes + 200 * samples;
    return exactCost(law, q, samples) + 10 * law.values.length * sizes;
  },
  runCost(model, { samples }) {
    const law = lawOf(model);
    return law
      ? exactCost(law, model.q, samples) + (framesCost(model, samples) * law.values.length) / model.q
      : 1;
  },
  tester(model, _plan, sizes) {
    const { q } = model;
    const law = lawOf(model);
    if (!law) return (_pairs, says) => void says.fill(0);
    const scorer = lazy(() => scorerFor(law, q));
    const most = sizes[sizes.length - 1];
    const screen = screenPays(law, q, most, sizes.length) ? screenOf(law, q, most) : null;
    return (pairs, says) => {
      const screened = screen?.(pairs);
      const exact = lazy(() => scorer()(pairs));
      sizes.forEach((samples, i) => {
        says[i] = Number(screened?.(samples) ?? logEvidence(exact()(samples).scores, q) > LOG_THRESHOLD);
      });
    };
  },
  run(model, plan, pairs, context) {
    const law = lawOf(model);
    const score = law && scorerFor(law, model.q)(pairs);
    const frames = frameSizes(plan.samples).map((samples) => {
      const scores: Scores = score?.(samples) ?? { guesses: Float64Array.of(0), scores: [0] };
      context.onProgress?.(samples / plan.samples);
      const skyline = skylineOf(model, scores, context);
      if (score) return { ...skyline, samples, statistic: logEvidence(scores.scores, model.q), threshold: 0 };
      return {
        ...skyline,
        skyline: skyline.skyline.fill(0),
        truthScore: context.secret && 0,
        samples,
        statistic: 0,
        threshold: 0,
      };
    });
    return scoreOutcome('likelihood', frames, frames[frames.length - 1].statistic > LOG_THRESHOLD);
  },
};
