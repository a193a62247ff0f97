import { presetFields } from '../../src/experiment/presets';
import { settingsFrom } from '../../src/formats/fields';

export const asFields = (link) =>
  Object.fromEntries(Object.entries(link).map(([key, value]) => [key, String(value)]));

export const settingsOf = (link) => settingsFrom(asFields(link));

export const preset = (id, changes = {}) => settingsFrom(presetFields(id, asFields(changes)));

/** How many standard errors apart two measured rates are. */
export function standardErrors(rate, trials, otherRate, otherTrials) {
  const pooled = (rate * trials + otherRate * otherTrials) / (trials + otherTrials);
  const error = Math.sqrt(pooled * (1 - pooled) * (1 / trials + 1 / otherTrials));
  return rate === otherRate ? 0 : Math.abs(rate - otherRate) / error;
}
