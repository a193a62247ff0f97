/** The instances that several lessons return to. */
import { presetFields } from '../../experiment/presets';
import type { Fields } from '../../formats/link';

export const toy = (changes: Fields = {}): Fields => presetFields('toy', { seed: '3', ...changes });

/** A root of order 3 in F_q itself, so that small orders can be met before extensions. */
export const orderThree = (changes: Fields = {}): Fields => ({
  f: 'x^24 + 4098',
  q: '4099',
  n: '1',
  a: '2017',
  sigma: '0.7',
  samples: '4',
  ...changes,
});

export const minusOne = (changes: Fields = {}): Fields =>
  presetFields('unbounded-1', { sigma: '8', attack: 'small-values', samples: '20', ...changes });
