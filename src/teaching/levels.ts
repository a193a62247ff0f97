/** The challenge's levels. `samples` is the most that a player may spend in a round. */
import { presetFields } from '../experiment/presets';
import type { Fields } from '../formats/link';

export interface Level {
  readonly id: string;
  readonly title: string;
  readonly brief: string;
  readonly fields: Fields;
}

function ringOf({ f, q, noise, sigma, eta }: Fields, samples: string, seed: string): Fields {
  return { f, q, noise, sigma, eta, samples, seed };
}

export const LEVELS: readonly Level[] = [
  {
    id: '1',
    title: 'An obvious root',
    brief: 'One factor of this f should jump out at you.',
    fields: ringOf({ f: 'x^16 + 5x + 251', q: '257', sigma: '1' }, '12', '101'),
  },
  {
    id: '2',
    title: 'A needle among roots',
    brief: 'There are plenty of roots, and most are useless. Look at their orders.',
    fields: ringOf({ f: '(x + 1)(x^32 + 1) + 3329', q: '3329', sigma: '8' }, '20', '102'),
  },
  {
    id: '3',
    title: 'No root in sight',
    brief: 'You may spend freely here. Whether you should is another matter.',
    fields: ringOf(presetFields('trace-2'), '400', '103'),
  },
  {
    id: '4',
    title: 'In the fog',
    brief: 'The noise is so wide that even the true guess often looks wrong.',
    fields: ringOf({ f: 'x^256 + 3676', q: '3677', sigma: '64' }, '700', '104'),
  },
  {
    id: '5',
    title: 'The real thing',
    brief: 'A ring from a real standard. Call only what you can back up.',
    fields: ringOf(presetFields('ml-kem'), '1000', '105'),
  },
];

export type Call = 'plwe' | 'uniform' | 'cannot-tell';

/** Where no play can tell, a lucky guess loses; where one can, so does giving up. */
export function winsRound(call: Call, source: 'plwe' | 'uniform', tellable: boolean): boolean {
  return call === (tellable ? source : 'cannot-tell');
}
