/** The claims of the paper's section 4, on the two trace instances. */
import { factorText } from '../algebra/factors';
import { overall } from '../attacks/attack';
import { paperPassChance } from '../attacks/paper-bounds';
import { analyse, predict } from '../experiment/analysis';
import { presetFields, type PresetId } from '../experiment/presets';
import { factorsOf } from '../experiment/scan';
import { modelFor } from '../experiment/settings';
import { smallSetOf } from '../plwe/small-set';
import { twoSigmaBound } from '../probability/noise';
import { figure, percent, whole } from '../support/words';
import { toPrinted, type Claim } from './claim';

interface PrintedInstance {
  preset: PresetId;
  factor: string;
  packs: string;
  setSize: string;
  posteriors: Record<string, string>;
}

export const factorClaim = (id: string, topic: string, preset: PresetId, printed: string): Claim => ({
  id,
  topic,
  subject: 'The factor and its order',
  printed,
  fields: presetFields(preset),
  check({ f, q }) {
    const found = factorsOf(f, q).map((factor) => `${factorText(factor)}, order ${factor.order}`);
    const others = found.filter((text) => text !== printed);
    return {
      computed: found.includes(printed) ? printed : found.join('; '),
      agrees: found.includes(printed),
      remark:
        others.length > 0 ? `The scan also finds ${others.join('; ')}.` : 'The scan finds no other factor.',
    };
  },
});

function claimsOn(number: number, printed: PrintedInstance): Claim[] {
  const topic = `Trace instance ${number}`;
  const { preset } = printed;
  const fields = presetFields(preset);
  const posteriors = Object.entries(printed.posteriors).map(([samples, value]): Claim => ({
    id: `${preset}-posterior-${samples}`,
    topic,
    subject: `Chance that the answer PLWE is right, with ${samples} samples`,
    printed: value,
    fields: { ...fields, samples },
    check: (settings) => ({
      ...toPrinted(analyse(settings).paperPosterior ?? NaN, value),
      remark: `This bounds the posterior, given the answer PLWE. It is not the success rate that the introduction calls it: without truncation, the attack gives that answer on ${percent(predict(settings).plwe)} of PLWE runs.`,
    }),
  }));
  return [
    factorClaim(`${preset}-factor`, topic, preset, printed.factor),
    {
      id: `${preset}-packs`,
      topic,
      subject: 'N′ and N″',
      printed: printed.packs,
      fields,
      check(settings) {
        const { N, factor, projection } = modelFor(settings);
        const packs = Math.floor(N / factor.n);
        const computed = `${packs} and ${Math.floor(packs / (factor.order ?? 1))}`;
        return {
          computed,
          agrees: computed === printed.packs,
          remark: `The paper rounds down. The true block sizes are ${projection.blockSizes.join(', ')}.`,
        };
      },
    },
    {
      id: `${preset}-formula-size`,
      topic,
      subject: 'The formula for |Σ|, and that it is below q·p₀ʳ',
      printed: printed.setSize,
      fields,
      check(settings) {
        const size = analyse(settings).paperSetSize ?? NaN;
        const ceiling = settings.q * paperPassChance(modelFor(settings), 'set');
        return {
          computed: String(size),
          agrees: String(size) === printed.setSize && size < ceiling,
          remark: `q·p₀ʳ is ${figure(ceiling, 4)}.`,
        };
      },
    },
    {
      id: `${preset}-set-size`,
      topic,
      subject: 'The number of elements of Σ',
      printed: `≈ ${printed.setSize}`,
      fields,
      check(settings) {
        const model = modelFor(settings);
        const { projection, factor, N } = model;
        const size = model.region('set').size;
        const r = factor.order ?? 1;
        const bound =
          (r / projection.terms.length) * twoSigmaBound(model.noise.sigma, Math.floor(N / factor.n / r));
        const withPacks = smallSetOf({
          ...projection,
          terms: projection.terms.map((term) => ({ ...term, bound })),
        }).size;
        return {
          computed: withPacks === size ? String(size) : `${size}, or ${withPacks} with N″ for every block`,
          agrees: String(size) === printed.setSize,
          remark: `Many sums coincide, so the formula is only an upper bound, and the attack is stronger than it suggests: ${whole(settings.samples)} samples give ${percent(overall(predict(settings)))} success.`,
        };
      },
    },
    ...posteriors,
  ];
}

export const TRACE_CLAIMS: Claim[] = [
  ...claimsOn(1, {
    preset: 'trace-1',
    factor: 'x³ − 2018, order 6',
    packs: '7 and 1',
    setSize: '3010',
    posteriors: { 350: '0.861', 500: '0.998' },
  }),
  ...claimsOn(2, {
    preset: 'trace-2',
    factor: 'x³ − 2017, order 3',
    packs: '7 and 2',
    setSize: '3471',
    posteriors: { 350: '0.629', 500: '0.993' },
  }),
];
