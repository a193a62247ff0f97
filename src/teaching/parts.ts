/** The parts of the Explore view, by the names that lessons and embed links use for them. */

export const PANEL_NAMES = {
  headline: 'Headline',
  ring: 'The ring',
  noise: 'The noise',
  attack: 'The attack',
  odds: 'The odds',
  ratio: 'The distribution ratio',
  routes: 'The price of usable samples',
  sample: 'One sample, by hand',
  coefficients: 'One sample',
} as const;
export type PanelId = keyof typeof PANEL_NAMES;

export const CONTROL_NAMES = {
  preset: 'Preset',
  f: 'Polynomial',
  q: 'Modulus',
  a: 'Factor',
  sigma: 'Noise width',
  noise: 'Noise law',
  truncate: 'Truncation',
  attack: 'Attack',
  samples: 'Samples',
  batch: 'Batch',
  route: 'Route',
  source: 'Source',
  seed: 'Seed',
  trials: 'Trials',
} as const;
export type ControlId = keyof typeof CONTROL_NAMES;

export const DEFAULT_EMBED = { panels: 'headline,attack', controls: 'sigma,samples' };

/** The known names in a comma-separated list, once each. */
export function chosenParts<Id extends string>(names: Record<Id, string>, list: string): Id[] {
  return [...new Set(list.split(',').map((name) => name.trim()))].filter((name): name is Id =>
    Object.hasOwn(names, name),
  );
}
