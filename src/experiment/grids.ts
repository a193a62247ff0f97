/** The points at which curves are drawn. They move in a few large steps, so that axes hold still under a slider. */
import { geometric, wholeSteps } from '../support/ranges';
import { samplesNeeded } from './analysis';
import { attackOf, LIMITS, type Settings } from './settings';

export const CURVE_POINTS = 20;
const SAMPLE_SCALES = [20, 100, 500, 2000, 10_000, LIMITS.samples];

/** The right end of the M axis. Sieves get room to show that more samples can hurt. */
export function sampleScale(settings: Settings, bitsPerSample: number): number {
  const attack = attackOf(settings);
  const needed = samplesNeeded(settings.q, bitsPerSample);
  const wanted = Math.max(settings.samples, needed < 2000 ? 4 * needed : 0, attack.algorithms ? 500 : 0);
  return SAMPLE_SCALES.find((scale) => scale >= wanted) ?? LIMITS.samples;
}

/** The same settings at a range of noise widths. */
export function noiseSweep(settings: Settings): Settings[] {
  if (settings.noise === 'binomial') {
    return wholeSteps(settings.eta > 64 ? LIMITS.eta : 64, CURVE_POINTS).map((eta) => ({ ...settings, eta }));
  }
  const high = Math.min(LIMITS.sigma, Math.max(16, 4 ** Math.ceil(Math.log2(2 * settings.sigma) / 2 + 0.25)));
  const low = settings.sigma < high / 64 ? LIMITS.leastSigma : high / 64;
  return geometric(low, high, CURVE_POINTS).map((sigma) => ({
    ...settings,
    sigma: Number(sigma.toPrecision(2)),
  }));
}
