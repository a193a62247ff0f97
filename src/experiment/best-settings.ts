/** The attack, M and M₀ that reach a predicted 99% with the fewest samples. */
import { overall, THRESHOLDS, type ThresholdRule } from '../attacks/attack';
import { ATTACK_IDS, type AttackId } from '../attacks/table';
import { orNull } from '../support/problems';
import { wholeSteps } from '../support/ranges';
import { predict, samplesNeeded } from './analysis';
import { attackOf, LIMITS, modelFor, type Settings } from './settings';
import { REFUSE_SECONDS, runSeconds } from './work';

export const TARGET_SUCCESS = 0.99;

export interface Recommendation {
  attack: AttackId;
  samples: number;
  batch: number;
  threshold: ThresholdRule;
  success: number;
}

const BATCHES = [...Array.from({ length: 48 }, (_, i) => i + 1), 56, 64, 80, 100];

function successOf(settings: Settings): number {
  return orNull(() => overall(predict(settings))) ?? 0;
}

/** The fewest multiples of `unit`, up to `most`, that reach the target. */
function fewestSamples(settings: Settings, unit: number, most: number): number | null {
  if (most < unit) return null;
  const reaches = (units: number): boolean =>
    successOf({ ...settings, samples: units * unit }) >= TARGET_SUCCESS;
  // Success that can fall again must be searched closely; otherwise doubling will do.
  const steps = wholeSteps(Math.floor(most / unit), attackOf(settings).steady ? 18 : 400);
  const found = steps.findIndex(reaches);
  if (found < 0) return null;
  let [failing, reaching] = [steps[found - 1] ?? 0, steps[found]];
  while (reaching - failing > 1) {
    const middle = (failing + reaching) >> 1;
    if (reaches(middle)) reaching = middle;
    else failing = middle;
  }
  return reaching * unit;
}

/** The best way to use one attack, on at most `most` samples. */
export function bestPlan(settings: Settings, most: number = LIMITS.samples): Recommendation | null {
  const { batched } = attackOf(settings);
  let best: Recommendation | null = null;
  for (const threshold of batched ? THRESHOLDS : [settings.threshold]) {
    for (const batch of batched ? BATCHES : [settings.batch]) {
      const plan = { ...settings, threshold, batch };
      const samples = fewestSamples(plan, batched ? batch : 1, best ? best.samples - 1 : most);
      if (samples === null) continue;
      const chosen = { ...plan, samples };
      // The route is the user's own choice, so only the attack's work counts here.
      if ((orNull(() => runSeconds(chosen, true)) ?? Infinity) > REFUSE_SECONDS) continue;
      best = { attack: settings.attack, samples, batch, threshold, success: successOf(chosen) };
    }
  }
  return best;
}

/** Null when no attack reaches the target within the sample limit. On a tie, the earlier attack in the table wins. */
export function bestSettings(settings: Settings): Recommendation | null {
  const model = modelFor({ ...settings, attack: 'likelihood' });
  const hopeless = model.exactLaw() !== null && samplesNeeded(model.q, model.bits()) > LIMITS.samples;
  if (hopeless && settings.truncate !== 'projection') return null;
  // Likelihood goes first because it is hardest to beat, which keeps the other searches short.
  let best = bestPlan({ ...settings, attack: 'likelihood' });
  for (const attack of ATTACK_IDS) {
    const winsTies = best !== null && ATTACK_IDS.indexOf(attack) < ATTACK_IDS.indexOf(best.attack);
    best =
      bestPlan({ ...settings, attack }, best ? best.samples - (winsTies ? 0 : 1) : LIMITS.samples) ?? best;
  }
  return best;
}
