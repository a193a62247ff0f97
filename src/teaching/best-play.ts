/** The best that a player could have done in a challenge. */
import type { Factor } from '../algebra/factors';
import { overall } from '../attacks/attack';
import { ATTACK_IDS, type AttackId } from '../attacks/table';
import { oddsAt } from '../experiment/analysis';
import { bestSettings, TARGET_SUCCESS } from '../experiment/best-settings';
import { rankFactors } from '../experiment/scan';
import { noiseOf, type Settings } from '../experiment/settings';
import { orNull } from '../support/problems';
import { wholeSteps } from '../support/ranges';

export interface BestPlay {
  factor: Factor;
  attack: AttackId;
  samples: number;
  batch: number;
  success: number;
}

/** Below this success, the honest call is "cannot tell". */
export const TELLING_ODDS = 0.6;

/** The fewest samples that reach 99% or, failing that, the best odds within the budget. Null when no play can tell. */
export function bestPlay(settings: Settings, budget: number): BestPlay | null {
  const [weakest] = rankFactors(settings.f, settings.q, noiseOf(settings));
  if (!weakest) return null;
  const factor = { n: weakest.n, a: weakest.a, order: weakest.order };
  const chosen = { ...settings, factor };
  const surest = orNull(() => bestSettings(chosen));
  if (surest && surest.samples <= budget && surest.success >= TARGET_SUCCESS) return { factor, ...surest };

  const sizes = wholeSteps(budget, 24);
  const plays = ATTACK_IDS.flatMap((attack) =>
    oddsAt({ ...chosen, attack }, sizes).map(({ predicted }, i) => ({
      factor,
      attack,
      samples: sizes[i],
      batch: settings.batch,
      success: predicted ? overall(predicted) : 0,
    })),
  );
  const best = plays.reduce((leader, play) => (play.success > leader.success ? play : leader));
  return best.success >= TELLING_ODDS ? best : null;
}
