/** Instances worth opening. Each is a set of link values, so a preset is nothing that a link cannot say. */

export interface Preset {
  readonly id: string;
  readonly name: string;
  readonly group: string;
  readonly source: string;
  /** Why it falls or resists. */
  readonly story: string;
  readonly fields: Readonly<Record<string, string>>;
}

const PAPER = 'From the paper';
const PAPER_SOURCE = 'Blanco-Chacón, Durán Díaz and Martín Sánchez-Ledesma, arXiv 2410.01017';
const WEAK = 'Other weak rings';
const ELOS_SOURCE = 'Elias, Lauter, Ozman and Stange, Provably Weak Instances of Ring-LWE, 2015';
const OUR_SOURCE = 'Made for this explorer';
const DEPLOYED = 'Rings of real schemes';

const APPENDIX_POLYNOMIAL =
  'x^64 + 1384x^63 + 3830x^62 + 1279x^61 + 3341x^60 + 4034x^59 + 3570x^58 + 1973x^57 + 4111x^56 + ' +
  '337x^55 + 3980x^54 + 789x^53 + 2903x^52 + 2876x^51 + 644x^50 + 4101x^49 + 2944x^48 + 959x^47 + ' +
  '1378x^46 + 2161x^45 + 3710x^44 + 3040x^43 + 337x^42 + 1329x^41 + 3756x^40 + 866x^39 + 1790x^38 +' +
  ' 3020x^37 + 2584x^36 + 266x^35 + 140x^34 + 1952x^33 + 1920x^32 + 3463x^31 + 2540x^30 + 1686x^29 ' +
  '+ 1825x^28 + 1988x^27 + 126x^26 + 3366x^25 + 2982x^24 + 1958x^23 + 57x^22 + 3543x^21 + 1773x^20 ' +
  '+ 711x^19 + 3607x^18 + 2686x^17 + 519x^16 + 1996x^15 + 4106x^14 + 3785x^13 + 2775x^12 + 1884x^11' +
  ' + 2988x^10 + 1605x^9 + 1819x^8 + 3000x^7 + 3084x^6 + 30x^5 + 927x^4 + 3110x^3 + 2423x^2 + 248x ' +
  '+ 468';

const LIST = [
  {
    id: 'trace-1',
    name: 'Trace instance 1',
    group: PAPER,
    source: `${PAPER_SOURCE}, section 4`,
    story: 'A cubic factor whose constant has order 6 folds every error into a small set.',
    fields: {
      f: 'x^23 - 2018x^20 + x^13 - 2018x^10 + 2017x^3 + 1',
      q: '4099',
      n: '3',
      a: '2018',
      sigma: '0.7',
      samples: '3',
    },
  },
  {
    id: 'trace-2',
    name: 'Trace instance 2',
    group: PAPER,
    source: `${PAPER_SOURCE}, section 4`,
    story: 'Order 3 leaves so few distinct weights that even wider noise stays in a small set.',
    fields: {
      f: 'x^23 - 2017x^20 + x^13 - 2017x^10 + 2018x^3 + 1',
      q: '4099',
      n: '3',
      a: '2017',
      sigma: '2.5',
      samples: '7',
    },
  },
  {
    id: 'unbounded-1',
    name: 'Unbounded instance 1',
    group: PAPER,
    source: `${PAPER_SOURCE}, section 3; the paper names no f, so this one is ours`,
    story: 'The root −1 leaks even at σ = 64, the value behind the paper’s printed probability.',
    fields: {
      f: 'x^256 + 3328',
      q: '3329',
      n: '1',
      a: '3328',
      sigma: '64',
      attack: 'unbounded-small-values',
      samples: '100',
    },
  },
  {
    id: 'unbounded-2',
    name: 'Unbounded instance 2',
    group: PAPER,
    source: `${PAPER_SOURCE}, section 3; the paper names no f, so this one is ours`,
    story: 'The root −1 again at σ = 64, with a larger q that lets a little more through.',
    fields: {
      f: 'x^256 + 3676',
      q: '3677',
      n: '1',
      a: '3676',
      sigma: '64',
      attack: 'unbounded-small-values',
      samples: '100',
    },
  },
  {
    id: 'unbounded-3',
    name: 'Unbounded instance 3',
    group: PAPER,
    source: `${PAPER_SOURCE}, section 3; the paper names no f, so this one is ours`,
    story: 'The root has order 3, but the noise is wide enough to cover every residue evenly.',
    fields: {
      f: 'x^256 - 698',
      q: '2887',
      n: '1',
      a: '698',
      sigma: '8',
      attack: 'unbounded-small-values',
      samples: '100',
    },
  },
  {
    id: 'unbounded-4',
    name: 'Unbounded instance 4',
    group: PAPER,
    source: `${PAPER_SOURCE}, section 3; the paper names no f, so this one is ours`,
    story: 'Like instance 3: a root of order 3 under noise that covers every residue evenly.',
    fields: {
      f: 'x^256 - 1055',
      q: '4111',
      n: '1',
      a: '1055',
      sigma: '8',
      attack: 'unbounded-small-values',
      samples: '100',
    },
  },
  {
    id: 'appendix',
    name: 'Appendix ring',
    group: PAPER,
    source: `${PAPER_SOURCE}, appendix; σ is ours`,
    story:
      'Its quartic factor leaks freely, but rejection needs days for one usable sample, so this pairs them.',
    fields: {
      f: APPENDIX_POLYNOMIAL,
      q: '4133',
      n: '4',
      a: '733',
      sigma: '1',
      attack: 'likelihood',
      route: 'pairing',
      samples: '20',
    },
  },
  {
    id: 'toy',
    name: 'A ring to check by hand',
    group: WEAK,
    source: OUR_SOURCE,
    story: 'The root 1 just adds up the four error coefficients, and the sum stays small.',
    fields: { f: 'x^4 + 30', q: '31', n: '1', a: '1', sigma: '0.5', samples: '4' },
  },
  {
    id: 'whole-secret',
    name: 'The whole secret',
    group: WEAK,
    source: OUR_SOURCE,
    story: 'f splits into factors that all fall, and the Chinese remainder theorem joins the pieces into s.',
    fields: {
      f: 'x^16 + 4132',
      q: '4133',
      n: '4',
      a: '733',
      sigma: '0.5',
      attack: 'full-residue',
      samples: '8',
    },
  },
  {
    id: 'elos-1',
    name: 'ELOS 2015, root 1',
    group: WEAK,
    source: ELOS_SOURCE,
    story: 'The root 1 keeps the error tiny beside q; this sweep took its authors 13.5 hours in Sage.',
    fields: {
      f: 'x^1024 + 2^31 - 2',
      q: '2^31 - 1',
      n: '1',
      a: '1',
      sigma: 'w = 3.192',
      attack: 'small-values',
      samples: '40',
      trials: '10',
    },
  },
  {
    id: 'elos-2',
    name: 'ELOS 2015, root −1',
    group: WEAK,
    source: ELOS_SOURCE,
    story: 'The root −1 keeps the error tiny, and the small set attack does not mind that q is above 2³².',
    fields: {
      f: 'x^1024 + (2^31 + 9)x - (2^31 + 7)',
      q: '4294967311',
      n: '1',
      a: '4294967310',
      sigma: '3',
      samples: '2',
    },
  },
  {
    id: 'ml-kem',
    name: 'ML-KEM-768',
    group: DEPLOYED,
    source: 'FIPS 203; the ring and noise only, since the scheme is not plain PLWE',
    story: 'Its quadratic factors have just the paper’s shape, but their order is 256, so nothing leaks.',
    fields: { f: 'x^256 + 1', q: '3329', noise: 'binomial', eta: '2' },
  },
  {
    id: 'ml-dsa',
    name: 'ML-DSA-44',
    group: DEPLOYED,
    source: 'FIPS 204; the ring only, with a Gaussian standing in for its noise, uniform on ±2',
    story: 'f splits completely, but every root has order 512 and spreads the error evenly.',
    fields: { f: 'x^256 + 1', q: '8380417', sigma: 'sqrt(2)' },
  },
  {
    id: 'falcon',
    name: 'Falcon-512',
    group: DEPLOYED,
    source: 'The Falcon specification; the ring and key width only, since Falcon rests on NTRU',
    story: 'f splits completely, but every root has order 1024 and spreads the error evenly.',
    fields: { f: 'x^512 + 1', q: '12289', sigma: '4.05' },
  },
  {
    id: 'newhope',
    name: 'NewHope-1024',
    group: DEPLOYED,
    source: 'The NewHope specification; the ring and noise only',
    story: 'The root 7 is a small number, but its powers are not, so it is harmless.',
    fields: { f: 'x^1024 + 1', q: '12289', n: '1', a: '7', noise: 'binomial', eta: '8' },
  },
  {
    id: 'sntrup',
    name: 'sntrup761',
    group: DEPLOYED,
    source: 'The NTRU Prime specification; the ring only, with a Gaussian standing in for its ternary noise',
    story: 'f was chosen to stay irreducible modulo q, so there is no root to attack.',
    fields: { f: 'x^761 - x - 1', q: '4591', sigma: '0.61' },
  },
] as const satisfies readonly Preset[];

export type PresetId = (typeof LIST)[number]['id'];

export const PRESETS: readonly Preset[] = LIST;

/** A preset's link values, with any changes. */
export function presetFields(id: PresetId, changes: Record<string, string> = {}): Record<string, string> {
  return { ...PRESETS.find((preset) => preset.id === id)?.fields, ...changes };
}

export const OPENING_PRESET: PresetId = 'trace-1';
