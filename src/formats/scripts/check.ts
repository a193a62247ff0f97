/** What an exported script is told, and which of its rules it runs. All of it is made from numbers. */
import { batchThreshold } from '../../attacks/batching';
import { bestThreshold } from '../../attacks/best-guess';
import { criticalValue } from '../../attacks/chi-square';
import type { AttackId } from '../../attacks/table';
import type { Run } from '../../experiment/run';
import { attackOf, modelFor, type Settings } from '../../experiment/settings';
import { orNull } from '../../support/problems';
import type { SampleSet } from '../samples/write';

/** `guess` tests only the explorer's guess, for an attack too long to repeat in an interpreter. */
export type Rule = 'sieve' | 'batches' | 'count' | 'best' | 'likelihood' | 'chiSquare' | 'residue' | 'guess';

export interface Check {
  readonly title: string;
  readonly rule: Rule;
  /** Names and values, written the same way in GP and in Sage. */
  readonly constants: [string, string | number][];
  readonly set: SampleSet;
}

const RULES: Record<AttackId, Rule> = {
  'small-set': 'sieve',
  'small-values': 'sieve',
  'extended-small-set': 'batches',
  'extended-small-values': 'batches',
  'unbounded-small-values': 'count',
  'best-guess': 'best',
  likelihood: 'likelihood',
  'chi-square': 'chiSquare',
  'full-residue': 'residue',
};

/** About a minute of an interpreter's time. */
const STEP_LIMIT = 3e7;

function stepsOf(settings: Settings, rule: Rule, samples: number): number {
  const model = modelFor(settings);
  const { size } = model.region(attackOf(settings).region);
  if (rule === 'residue') return 10 * size ** model.factor.n;
  if (rule === 'sieve')
    return (
      size * Math.min(samples, 2 + model.q / (model.q - size + 1)) + size * model.projection.terms.length
    );
  return (rule === 'batches' ? size : model.q) * samples + (rule === 'likelihood' ? 300 * model.q : 0);
}

/** A threshold that the explorer tuned, which the script takes as given. */
function givenThreshold(settings: Settings, rule: Rule): number {
  const model = modelFor(settings);
  if (rule === 'best') return bestThreshold(model, settings.samples);
  if (rule === 'chiSquare') return criticalValue(model.q, settings.samples);
  return rule === 'batches' && settings.threshold === 'tuned'
    ? batchThreshold(model, attackOf(settings).region, settings)
    : -1;
}

export function checkOf(settings: Settings, run: Run, set: SampleSet): Check {
  const { factor, noise, errors, window } = modelFor(settings);
  const attack = attackOf(settings);
  const full = RULES[settings.attack];
  const rule =
    (orNull(() => stepsOf(settings, full, run.samples)) ?? Infinity) <= STEP_LIMIT ? full : 'guess';
  return {
    title: `Checks a result of PLWE Explorer, the ${attack.name}, from its samples.`,
    rule,
    set,
    constants: [
      ['q', settings.q],
      ['n', factor.n],
      ['a', factor.a],
      ['sd', noise.sigma],
      ['is_binomial', Number(noise.kind === 'binomial')],
      ['is_clipped', Number(noise.clipped)],
      ['is_windowed', Number(window !== null)],
      ['errors', errors],
      ['uses_set', Number(attack.region === 'set')],
      ['batch', settings.batch],
      ['given_threshold', givenThreshold({ ...settings, samples: run.samples }, rule)],
      ['claimed_verdict', `"${run.verdict}"`],
      ['claimed_guess', run.guess ?? -1],
      ['claimed_residue', `[${run.residue?.join() ?? ''}]`],
    ],
  };
}
