/** What each way of getting usable samples costs in oracle calls, for a factor with n > 1. */
import { overall } from '../attacks/attack';
import { expectedPairingCalls, expectedRejectionCalls, rejectionSearch } from '../plwe/routes';
import { orNull } from '../support/problems';
import { range } from '../support/ranges';
import { oddsAt } from './analysis';
import { oracleFor } from './samples';
import { modelFor, type Settings } from './settings';
import { callCost } from './work';

export interface RouteCosts {
  /** Expected calls for the M samples of these settings. */
  rejection: number;
  pairing: number;
  /** The number of ordinary samples at which the full residue attack does best, unless it never beats a coin toss. */
  fullResidue: { calls: number; success: number } | null;
  /** The estimated time of one rejection search. */
  searchSeconds: number;
}

export function routeCosts(settings: Settings): RouteCosts {
  const { q, factor } = modelFor(settings);
  const sizes = range(40).map((i) => i + 1);
  const successes = orNull(() => oddsAt({ ...settings, attack: 'full-residue' }, sizes))?.map(
    ({ predicted }) => (predicted ? overall(predicted) : 0),
  ) ?? [0];
  const success = Math.max(...successes);
  return {
    rejection: expectedRejectionCalls(q, factor.n, settings.samples),
    pairing: expectedPairingCalls(q, factor.n, settings.samples),
    fullResidue: success > 0.55 ? { calls: sizes[successes.indexOf(success)], success } : null,
    searchSeconds: (expectedRejectionCalls(q, factor.n, 1) * callCost(settings, 'rejection')) / 1e9,
  };
}

/** The calls that algorithm 7 really makes for this sample of the rejection route. */
export function rejectionCount(settings: Settings, search: number): number {
  // The count depends on A alone, and a truncated error could take long to draw.
  return rejectionSearch(oracleFor({ ...settings, truncate: 'none' }), modelFor(settings).factor, search)
    .calls;
}
