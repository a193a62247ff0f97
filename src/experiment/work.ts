/** Estimates of work, made before it starts. They count operations, so they are the same on every machine. */
import { expectedPairingCalls, expectedRejectionCalls } from '../plwe/routes';
import { Unavailable } from '../support/problems';
import { duration, figure } from '../support/words';
import { attackOf, modelFor, routeOf, widthOf, type Settings } from './settings';

/** Above this many seconds the page asks first. */
export const ASK_SECONDS = 10;
/** Above this many the page refuses. */
export const REFUSE_SECONDS = 3600;
/** Above this many a report leaves the part out, unless told otherwise. */
export const REPORT_SECONDS = 120;

/** Split work is taken to run on two cores. */
const CORES = 2;
const PAIRING_TABLE_LIMIT = 8e6;

/** Rough nanoseconds for one call that is looked at and dropped. */
export function callCost({ f, factor }: Settings, route: 'rejection' | 'pairing'): number {
  const perCoordinate = 5 * Math.ceil((f.length - 1) / (factor?.n ?? 1));
  return route === 'rejection' ? 25 + perCoordinate : 200 + perCoordinate * ((factor?.n ?? 1) - 1);
}

/** Seconds to get the samples from the oracle. */
export function samplingSeconds(settings: Settings): number {
  const { q, f, samples, factor } = settings;
  const N = f.length - 1;
  const route = routeOf(settings);
  const model = factor && modelFor(settings);
  const limbs = Math.ceil(Math.log2(q) / 16);
  const perAnswer = 2000 + N * (40 + 25 / (model?.acceptance() ?? 1) + 15 * limbs * Math.log2(N));
  let cost = samples * (model?.errors ?? 1) * perAnswer;
  if (factor && route === 'rejection')
    cost += expectedRejectionCalls(q, factor.n, samples) * callCost(settings, route);
  if (factor && route === 'pairing') {
    const calls = expectedPairingCalls(q, factor.n, samples);
    if (calls > PAIRING_TABLE_LIMIT) {
      throw new Unavailable(
        `Pairing would have to remember about ${figure(calls, 2)} oracle calls; the limit is ${figure(PAIRING_TABLE_LIMIT)}.`,
      );
    }
    cost += calls * callCost(settings, route);
  }
  return cost / 1e9;
}

export function partsOf(settings: Settings): number {
  return attackOf(settings).split?.parts(modelFor(settings), settings) ?? 1;
}

export function runSeconds(settings: Settings, fromFile: boolean): number {
  const attack = attackOf(settings);
  const model = modelFor(settings);
  const cost = attack.runCost?.(model, settings) ?? attack.trialCost(model, settings, 1);
  return (fromFile ? 0 : samplingSeconds(settings)) + cost / 1e9 / Math.min(CORES, partsOf(settings));
}

/** Seconds for all the trials of a measurement at these sample counts. */
export function trialSeconds(settings: Settings, sizes: readonly number[]): number {
  const model = modelFor(settings);
  const samples = sizes[sizes.length - 1];
  const attackCost = attackOf(settings).trialCost(model, { ...settings, samples }, sizes.length);
  const perError = model.exactLaw()
    ? 30
    : (25 * model.errors * model.N) / model.factor.n / model.acceptance();
  return (2 * settings.trials * (attackCost + samples * perError * widthOf(settings) ** 2)) / 1e9 / CORES;
}

/** Throws when the work is past the limit. `what` is the subject of the sentence. */
export function requireWithin(seconds: number, limit: number, what: string): number {
  if (seconds <= limit) return seconds;
  throw new Unavailable(
    `${what} would take ${duration(seconds)}; the limit is ${duration(limit).replace('about ', '')}.`,
  );
}
