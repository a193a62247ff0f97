/** The claims of the paper's section 3, on the four unbounded instances. */
import { orderOf } from '../algebra/primes';
import { paperAdvantage } from '../attacks/unbounded-small-values';
import { analyse } from '../experiment/analysis';
import { presetFields, type PresetId } from '../experiment/presets';
import { modelFor, type Settings } from '../experiment/settings';
import { largestCoefficient, projectedSpectrum } from '../plwe/fourier-law';
import { figure, whole } from '../support/words';
import { toPrinted, type Claim, type Finding } from './claim';

interface PrintedInstance {
  preset: PresetId;
  root: number;
  order: number;
  chance: string;
  advantage: string;
}

const PRINTED_SIGMA = '8';

/** The value at the printed σ, beside the value at the σ of the instance's preset where that differs. */
function atBothWidths(
  settings: Settings,
  preset: PresetId,
  printed: string,
  quantity: (settings: Settings) => number,
): Finding {
  const stated = toPrinted(quantity(settings), printed);
  const wider = { ...settings, sigma: Number(presetFields(preset).sigma) };
  const other = toPrinted(quantity(wider), printed);
  if (stated.agrees || !other.agrees) return { ...stated, remark: '' };
  return {
    computed: `${quantity(settings).toFixed(10)} at σ = ${settings.sigma}; ${other.computed} at σ = ${wider.sigma}`,
    agrees: false,
    remark: `The printed digits come from σ̄ = ${whole(analyse(wider).sigmaBar)}, that is σ = ${wider.sigma}. The stated σ gives σ̄ = ${whole(analyse(settings).sigmaBar)}, a far easier instance.`,
  };
}

function claimsOn(number: number, { preset, root, order, chance, advantage }: PrintedInstance): Claim[] {
  const topic = `Unbounded instance ${number}`;
  const fields = presetFields(preset, { sigma: PRINTED_SIGMA });
  return [
    {
      id: `${preset}-order`,
      topic,
      subject: `The order of α = ${root}`,
      printed: String(order),
      fields,
      check({ q, factor }) {
        const found = orderOf(root % q, q);
        const remark = `${root} ≡ ${root % q} modulo ${q}. The root of order ${factor?.order} is ${factor?.a}, which the explorer uses.`;
        return { computed: String(found), agrees: found === order, remark: found === order ? '' : remark };
      },
    },
    {
      id: `${preset}-chance`,
      topic,
      subject: `Chance that the error lands in I, at σ = ${PRINTED_SIGMA}`,
      printed: chance,
      fields,
      check(settings) {
        const finding = atBothWidths(settings, preset, chance, (at) => analyse(at).ratioCurve);
        const gap = Math.abs(analyse(settings).ratioCurve - Number(chance));
        if (finding.remark !== '' || gap > 2e-7) return finding;
        return {
          ...finding,
          agrees: true,
          remark: `F(ρ) is ½ to many places, and the printed value is within about ${figure(gap, 1)} of it.`,
        };
      },
    },
    {
      id: `${preset}-advantage`,
      topic,
      subject: `The advantage Δ, at σ = ${PRINTED_SIGMA}`,
      printed: advantage,
      fields,
      check(settings) {
        const finding = atBothWidths(settings, preset, advantage, (at) => paperAdvantage(modelFor(at)));
        const model = modelFor(settings);
        if (model.law().method !== 'flat') return finding;
        const largest = largestCoefficient(projectedSpectrum(model.projection));
        return {
          computed: `${finding.computed} by the formula; ${model.chance('interval') - model.region('interval').size / model.q} exactly`,
          agrees: false,
          remark: `The formula’s value is 1/2q = ${figure(0.5 / model.q)}, the gap between a continuous ½ and |I|/q. The exact law is uniform, with no other Fourier coefficient above ${figure(largest, 1)}, so no attack on this root has a usable advantage.`,
        };
      },
    },
  ];
}

export const UNBOUNDED_CLAIMS: Claim[] = [
  ...claimsOn(1, {
    preset: 'unbounded-1',
    root: 3330,
    order: 2,
    chance: '0.5983462',
    advantage: '0.0981960',
  }),
  ...claimsOn(2, { preset: 'unbounded-2', root: 3676, order: 2, chance: '0.6377288', advantage: '0.13759' }),
  ...claimsOn(3, { preset: 'unbounded-3', root: 698, order: 3, chance: '0.4999999', advantage: '0.00017' }),
  ...claimsOn(4, {
    preset: 'unbounded-4',
    root: 1055,
    order: 3,
    chance: '0.5000000000009331',
    advantage: '0.0001216',
  }),
];
