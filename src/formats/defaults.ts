import { OPENING_PRESET, presetFields } from '../experiment/presets';
import type { FieldKey, Fields, Link } from './link';

/** What a link means when it leaves a key out. Old links rely on these, so they never change. */
export const DEFAULT_FIELDS: Readonly<Record<FieldKey, string>> = {
  f: 'x^23 - 2018x^20 + x^13 - 2018x^10 + 2017x^3 + 1',
  q: '4099',
  n: '',
  a: '',
  noise: 'gaussian',
  sigma: '1',
  eta: '2',
  truncate: 'none',
  attack: 'small-set',
  threshold: 'paper',
  samples: '20',
  batch: '5',
  route: 'direct',
  source: 'plwe',
  seed: '1',
  trials: '1000',
};

export function fieldsOfLink(link: Link): Fields {
  return link.blank ? presetFields(OPENING_PRESET) : link.fields;
}
