/**
 * Predicts the likelihood attack, taking the guesses as independent.
 *
 * Let Y be a guess's share of the evidence, (1/q)·Π q·P(residual). For the true guess, log(q·Y) is a sum
 * of M independent terms, whose law comes from its characteristic function. A wrong guess has the same law
 * tilted by 1/(q·Y), so the wrong guesses' total S is a compound Poisson sum. Its many tiny terms act as a
 * Gaussian, and Panjer's recursion gives the rest. The attack is right when S ≤ 1 on uniform samples, and
 * when Y + S > 1 on PLWE samples.
 */
import erfc from '@stdlib/math-base-special-erfc';
import { fourierSum } from '../algebra/fourier';
import type { Distribution } from '../probability/distribution';
import { lazy } from '../support/memo';
import { clamp } from '../support/ranges';
import type { Odds } from './attack';

const ATOMS = 96;
const POINTS = 512;
const CELLS = 64;

/** One sample's log(q·P(e)), gathered into a few atoms that keep its mean. */
export interface SampleEvidence extends Distribution {
  readonly mean: number;
  readonly deviation: number;
}

export function sampleEvidence({ mass }: Distribution, q: number): SampleEvidence {
  const logs = mass.map((p) => Math.log(q * p));
  const mean = logs.reduce((total, x, i) => total + mass[i] * x, 0);
  const deviation = Math.sqrt(logs.reduce((total, x, i) => total + mass[i] * (x - mean) ** 2, 0));
  const weights = new Float64Array(ATOMS);
  const moments = new Float64Array(ATOMS);
  logs.forEach((x, i) => {
    const atom = clamp(Math.floor(ATOMS * (0.7 + (x - mean) / (12 * deviation + 1e-300))), 0, ATOMS - 1);
    weights[atom] += mass[i];
    moments[atom] += mass[i] * (x - mean);
  });
  const values = moments.map((moment, atom) => moment / weights[atom]).filter((_, atom) => weights[atom] > 0);
  return { mean, deviation, values, mass: weights.filter((weight) => weight > 0) };
}

const toDensity = lazy(() => fourierSum(POINTS, POINTS / 2, POINTS));

/** The law of the true guess's log-likelihood, on a grid about its mean. */
function trueScoreLaw({ values, mass, mean, deviation }: SampleEvidence, samples: number): Distribution {
  const step = (18 * deviation * Math.sqrt(samples) + 1e-300) / POINTS;
  const below = Math.round(0.6 * POINTS);
  const coefficients = new Float64Array(POINTS);
  coefficients[0] = 1 / POINTS;
  for (let k = 1; k < POINTS / 2; k++) {
    const angle = (2 * Math.PI * k) / POINTS;
    let [re, im] = [0, 0];
    for (let i = 0; i < values.length; i++) {
      re += mass[i] * Math.cos((angle * values[i]) / step);
      im -= mass[i] * Math.sin((angle * values[i]) / step);
    }
    // The window smooths a law of few atoms over about a grid step, instead of letting it ring.
    const size = (2 / POINTS) * Math.hypot(re, im) ** samples * Math.exp(-(angle * angle));
    const phase = samples * Math.atan2(im, re) - angle * below;
    coefficients[2 * k] = size * Math.cos(phase);
    coefficients[2 * k + 1] = size * Math.sin(phase);
  }
  const density = toDensity()(coefficients).map((p) => Math.max(0, p));
  return { values: density.map((_, i) => samples * mean + (i - below) * step), mass: density };
}

export function likelihoodOdds(evidence: SampleEvidence, q: number, samples: number): Odds {
  const { values, mass } = trueScoreLaw(evidence, samples);
  const shares = values.map((score) => Math.exp(score) / q);
  const rates = new Float64Array(2 * CELLS + 2);
  let [drift, variance, rate] = [0, 0, 0];
  shares.forEach((y, i) => {
    if (y < 1 / CELLS) {
      drift += mass[i];
      variance += mass[i] * y;
      return;
    }
    rate += mass[i] / y;
    if (y >= 2) return;
    const cell = Math.floor(y * CELLS);
    rates[cell] += (mass[i] / y) * (cell + 1 - y * CELLS);
    rates[cell + 1] += (mass[i] / y) * (y * CELLS - cell);
  });
  // There are exactly q guesses, not a Poisson number of them.
  const spread = Math.sqrt(Math.max(1e-12, variance - (drift * drift) / q));

  const large = new Float64Array(2 * CELLS);
  large[0] = Math.exp(-rate);
  for (let s = 1; s < large.length; s++) {
    for (let j = 1; j <= s; j++) large[s] += (j * rates[j] * large[s - j]) / s;
  }
  // P(S ≤ 1 − j/CELLS), where the Gaussian part's tail depends on j + s alone.
  const tails = new Float64Array(3 * CELLS + 1).map(
    (_, k) => erfc((drift - 1 + k / CELLS) / (Math.SQRT2 * spread)) / 2,
  );
  const under = new Float64Array(CELLS + 1).map((_, j) =>
    large.reduce((total, p, s) => total + p * tails[j + s], 0),
  );
  const missed = shares.reduce((total, y, i) => {
    if (y >= 1) return total;
    const cell = Math.floor(y * CELLS);
    return total + mass[i] * (under[cell] + (under[cell + 1] - under[cell]) * (y * CELLS - cell));
  }, 0);
  return { plwe: clamp(1 - missed, 0, 1), uniform: clamp(under[0], 0, 1) };
}
