/** The samples of a single run: from the oracle by the chosen route, or from a user's file. */
import { createRing } from '../algebra/ring';
import { createOracle, type Oracle, type Sample } from '../plwe/oracle';
import {
  directSamples,
  expectedPairingCalls,
  expectedRejectionCalls,
  listedPairs,
  listedSamples,
  ordinarySamples,
  pairedSamples,
  rejectionSamples,
  type Delivery,
} from '../plwe/routes';
import { modelFor, noiseOf, routeOf, type Settings } from './settings';

/** A file's samples, or null for the oracle's. */
export type GivenSamples = readonly Sample[] | null;

export type Progress = (fraction: number) => void;

export function oracleFor(settings: Settings): Oracle {
  const { f, q, factor, source, seed, truncate } = settings;
  const filter =
    factor && truncate === 'projection' ? { factor, accepts: modelFor(settings).accepts() } : null;
  return createOracle({ ring: createRing(f, q), noise: noiseOf(settings), source, seed, filter });
}

/** The samples of a file that the attack can use. */
export function usableSamples(settings: Settings, given: readonly Sample[]): Delivery[] {
  const { factor, q } = settings;
  const route = routeOf(settings);
  return factor && route === 'pairing'
    ? listedPairs(given, factor, q)
    : listedSamples(given, route && factor, q);
}

export function* deliveries(
  settings: Settings,
  given: GivenSamples,
  onProgress?: Progress,
): Generator<Delivery> {
  if (given) return yield* usableSamples(settings, given);
  const { factor, q, samples } = settings;
  const oracle = oracleFor(settings);
  const route = routeOf(settings);
  if (factor && (route === 'rejection' || route === 'pairing')) {
    const expected = (route === 'rejection' ? expectedRejectionCalls : expectedPairingCalls)(
      q,
      factor.n,
      samples,
    );
    // A search may outlast its expectation, so this approaches 1 without reaching it.
    const watch = (calls: number): void => onProgress?.(Math.tanh(calls / expected));
    return yield* route === 'rejection'
      ? rejectionSamples(oracle, factor, samples, watch)
      : pairedSamples(oracle, factor, q, samples, watch);
  }
  for (const delivery of factor && route
    ? directSamples(oracle, factor, samples)
    : ordinarySamples(oracle, samples)) {
    onProgress?.(delivery.origins[0] / samples);
    yield delivery;
  }
}

/** Fetches the answers behind sample `index` again, without repeating a search. */
export function recall(
  settings: Settings,
  given: GivenSamples,
  index: number,
  origins: readonly number[],
): Sample[] {
  if (given) return origins.map((origin) => given[origin]);
  const route = routeOf(settings);
  const calls = oracleFor(settings).calls(route && settings.factor, route === 'rejection' ? index + 1 : 0);
  return origins.map((origin) => calls.answer(origin, route === 'direct'));
}
