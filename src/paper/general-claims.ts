/** The paper's general statements, each tried on an instance. */
import erf from '@stdlib/math-base-special-erf';
import { overall } from '../attacks/attack';
import { analyse, boundFor, predict } from '../experiment/analysis';
import { presetFields } from '../experiment/presets';
import { modelFor, type Settings } from '../experiment/settings';
import { TWO_SIGMA_MASS } from '../probability/ratio-curve';
import { range } from '../support/ranges';
import { figure, percent, rate, whole } from '../support/words';
import { toPrinted, type Claim } from './claim';

const topic = 'General statements';

const successAt = (settings: Settings, changes: Partial<Settings>): string =>
  percent(overall(predict({ ...settings, ...changes })));

export const GENERAL_CLAIMS: Claim[] = [
  {
    id: 'p0',
    topic,
    subject: 'p₀, the mass of a Gaussian within ±2σ',
    printed: '0.954500',
    fields: presetFields('trace-1'),
    check: () => ({ ...toPrinted(TWO_SIGMA_MASS, '0.954500'), remark: 'This is erf(√2).' }),
  },
  {
    id: 'interval-share',
    topic,
    subject: 'Chance that a uniform residue lies in I',
    printed: '½ ± 1/2q',
    fields: presetFields('unbounded-1', { sigma: '8', attack: 'small-values', samples: '20' }),
    check(settings) {
      const { q } = settings;
      const inside = range(q).filter(modelFor(settings).region('interval').has).length;
      return {
        computed: `${inside}/${q}`,
        agrees: Math.abs(2 * inside - q) === 1,
        remark: 'The sign is + when q ≡ 1 modulo 4, as here.',
      };
    },
  },
  {
    id: 'truncation',
    topic,
    subject: 'p₀ when the noise is truncated at 2σ',
    printed: '1',
    fields: presetFields('trace-1', { truncate: 'coefficients' }),
    check(settings) {
      const inSet = analyse(settings).inSet ?? NaN;
      const projected = analyse({ ...settings, truncate: 'projection' }).inSet;
      return {
        computed: `${inSet.toFixed(5)} with coefficients truncated; ${projected} with the projection truncated`,
        agrees: inSet === 1,
        remark:
          'A block’s sum can pass its bound although each coefficient keeps its own. The proofs need the projection itself to be truncated.',
      };
    },
  },
  {
    id: 'binomial-count',
    topic,
    subject: 'The count C of algorithms 5 and 11',
    printed: 'binomial; success above ½',
    fields: presetFields('unbounded-1'),
    check(settings) {
      const odds = predict(settings);
      return {
        computed: `success ${overall(odds).toFixed(4)}: ${rate(odds.plwe)} on PLWE, ${rate(odds.uniform)} on uniform`,
        agrees: false,
        remark: `The lemma’s conclusion holds, but narrowly. A sample with u ≠ 0 adds exactly |I| to C whatever its source, so only those with u = 0 tell. Counting for each guess, as the added best guess attack does, reaches ${successAt(settings, { attack: 'best-guess', samples: 1000 })} with 1,000 samples.`,
      };
    },
  },
  {
    id: 'batch-condition',
    topic,
    subject: 'When the extended attacks succeed',
    printed: 'if 1 − (|I|/q)^M₀ < p₀^M₀',
    fields: presetFields('unbounded-1', {
      sigma: '8',
      attack: 'extended-small-values',
      samples: '200',
      batch: '20',
    }),
    check(settings) {
      const largest =
        range(settings.samples).findLast(
          (batch) => batch > 0 && boundFor({ ...settings, batch })?.overall !== null,
        ) ?? 0;
      return {
        computed: `holds for M₀ ≤ ${largest}, with success ${successAt(settings, { batch: largest })}; fails at M₀ = ${settings.batch}, with success ${successAt(settings, {})}`,
        agrees: overall(predict({ ...settings, batch: largest })) > 0.501,
        remark:
          'The bound on uniform batches is for one guess, and there are q. The attack itself works well with larger batches.',
      };
    },
  },
  {
    id: 'gaussian-image',
    topic,
    subject: 'The law of the projected error',
    printed: 'a Gaussian of deviation σ̄',
    fields: presetFields('trace-1'),
    check(settings) {
      const { ratioCurve, bitsPerSample } = analyse(settings);
      return {
        computed: `F(ρ) = ${ratioCurve.toFixed(6)}, yet ${figure(bitsPerSample, 2)} bits leak from each sample`,
        agrees: bitsPerSample < 1e-3,
        remark:
          'That holds when the weights are small. For a root of order above 2 the law can be a comb, which leaks where the Gaussian would not.',
      };
    },
  },
  {
    id: 'erf-constant',
    topic,
    subject: 'The constant in the definition of erf',
    printed: '√2/π',
    fields: presetFields('unbounded-1'),
    check() {
      const slope = erf(1e-9) / 1e-9;
      return {
        computed: `${slope.toFixed(6)}, where √2/π is ${(Math.SQRT2 / Math.PI).toFixed(6)}`,
        agrees: Math.abs(slope - Math.SQRT2 / Math.PI) < 1e-6,
        remark: 'A slip in the text for 2/√π. The paper’s figures use the right constant.',
      };
    },
  },
  {
    id: 'geometric-mean',
    topic,
    subject: 'The mean count of algorithm 7, in the proof',
    printed: 'qⁿ⁻¹ − 1',
    fields: { f: 'x^4 + 6', q: '7', n: '2', a: '6', sigma: '0.3', route: 'rejection' },
    check(settings) {
      const { q, factor } = modelFor(settings);
      const chance = q ** (1 - factor.n);
      const mean = range(5000).reduce(
        (total, count) => total + count * chance * (1 - chance) ** (count - 1),
        0,
      );
      return {
        computed: `${figure(mean, 6)} for q = ${whole(q)}, n = ${factor.n}`,
        agrees: Math.abs(mean - (1 / chance - 1)) < 1e-6,
        remark:
          'The proposition’s own statement, qⁿ⁻¹, is right. The proof leaves out the call that succeeds.',
      };
    },
  },
  {
    id: 'swapped-outcomes',
    topic,
    subject: 'Section 5: chance of PLWE given any answer but NOT PLWE, under truncation',
    printed: '1',
    fields: {
      f: 'x^256 + 3330',
      q: '3331',
      n: '2',
      a: '3330',
      sigma: '8',
      truncate: 'projection',
      attack: 'small-values',
      samples: '12',
    },
    check(settings) {
      const { plwe, uniform } = predict(settings);
      const posterior = plwe / (plwe + 1 - uniform);
      return {
        computed: `${posterior.toFixed(3)}; given NOT PLWE, the chance of uniform is ${figure(uniform / (uniform + 1 - plwe), 4)}`,
        agrees: posterior === 1,
        remark:
          'The two posterior propositions of section 5 have their outcomes swapped. Their proofs have them the right way round.',
      };
    },
  },
];
