/** The paper's eleven algorithms, each with settings that show it at work. */
import { presetFields } from '../experiment/presets';
import type { Fields } from '../formats/link';

export interface PrintedAlgorithm {
  readonly number: number;
  readonly name: string;
  readonly over: 'F_q' | 'an extension';
  readonly fields: Fields;
}

const root = (attack: string, changes: Fields): Fields =>
  presetFields('unbounded-1', { sigma: '8', attack, ...changes });

/** x² + 1 divides x^256 − 1 and is irreducible modulo 3331, with weights ±1: small values work through the trace. */
const quadratic = (attack: string, changes: Fields): Fields => ({
  f: 'x^256 + 3330',
  q: '3331',
  n: '2',
  a: '3330',
  sigma: '8',
  attack,
  ...changes,
});

export const PRINTED_ALGORITHMS: readonly PrintedAlgorithm[] = [
  { number: 1, name: 'Small set', over: 'F_q', fields: root('small-set', { samples: '9' }) },
  {
    number: 2,
    name: 'Extended small set',
    over: 'F_q',
    fields: root('extended-small-set', { samples: '200', batch: '10' }),
  },
  { number: 3, name: 'Small values', over: 'F_q', fields: root('small-values', { samples: '20' }) },
  {
    number: 4,
    name: 'Extended small values',
    over: 'F_q',
    fields: root('extended-small-values', { samples: '200', batch: '20' }),
  },
  { number: 5, name: 'Unbounded small values', over: 'F_q', fields: presetFields('unbounded-1') },
  { number: 6, name: 'Small set', over: 'an extension', fields: presetFields('trace-1') },
  {
    number: 7,
    name: 'Rejection into R_{q,0}',
    over: 'an extension',
    fields: quadratic('small-set', { samples: '8', route: 'rejection' }),
  },
  {
    number: 8,
    name: 'Extended small set',
    over: 'an extension',
    fields: presetFields('trace-1', { attack: 'extended-small-set', samples: '350' }),
  },
  {
    number: 9,
    name: 'Small values',
    over: 'an extension',
    fields: quadratic('small-values', { samples: '20' }),
  },
  {
    number: 10,
    name: 'Extended small values',
    over: 'an extension',
    fields: quadratic('extended-small-values', { samples: '200', batch: '20' }),
  },
  {
    number: 11,
    name: 'Unbounded small values',
    over: 'an extension',
    fields: quadratic('unbounded-small-values', { sigma: '90', samples: '100' }),
  },
];
