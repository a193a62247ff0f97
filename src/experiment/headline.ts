/** The sentence at the top of the page, computed from the exact odds. */
import { factorText, type Factor } from '../algebra/factors';
import { overall, type Odds, type PaperBound } from '../attacks/attack';
import type { Attempt } from '../support/problems';
import { counted, figure, percent, whole } from '../support/words';
import { samplesNeeded, type Analysis } from './analysis';
import { attackOf, LIMITS, modelFor, type Settings } from './settings';

export interface Headline {
  /** `falls`: this attack works. `leaks`: another setting might. `resists`: none will at this factor. */
  tone: 'falls' | 'leaks' | 'resists';
  label: string;
  lead: string;
  detail: string;
}

const GOOD_ODDS = 0.9;
const COIN_TOSS = 0.55;

function factorClause(factor: Factor): string {
  const order =
    factor.order === null
      ? 'whose root 0 hides nothing of the first error coefficient'
      : `and ${factor.a} has order ${whole(factor.order)}`;
  return `f has the factor ${factorText(factor)}, ${order}`;
}

function leakClause(settings: Settings, analysis: Analysis): string {
  const { setSize, inSet, inInterval, bitsPerSample, law } = analysis;
  const { region, algorithms } = attackOf(settings);
  if (region === 'set' && setSize !== null && inSet !== null) {
    return `${percent(inSet)} of projected errors land on just ${whole(setSize)} of the ${whole(settings.q)} residues`;
  }
  if (algorithms || settings.attack === 'best-guess') {
    return `${percent(inInterval)} of projected errors land in the half of the residues nearest 0`;
  }
  return `each sample leaks ${law === 'estimate' ? 'at least ' : ''}${figure(bitsPerSample, 2)} bits`;
}

function resistance(
  settings: Settings,
  factor: Factor,
  { law, bitsPerSample }: Analysis,
): Omit<Headline, 'tone'> {
  if (law === 'estimate') {
    return {
      label: 'No leak found.',
      lead: 'Sampled errors look uniform at this factor, but their exact law is out of reach.',
      detail: `${factorClause(factor)}. Its powers spread the projected error too widely for any attack here to use.`,
    };
  }
  const spread =
    law === 'flat'
      ? 'is exactly as likely on every residue, so PLWE and uniform samples look the same here'
      : `is so nearly uniform that an attack would need some ${figure(samplesNeeded(settings.q, bitsPerSample), 2)} samples`;
  return {
    label: 'Resists.',
    lead: 'At this factor every attack is a coin toss: right 50% of the time.',
    detail: `${factorClause(factor)}. With this noise the projected error ${spread}.`,
  };
}

export function headlineFor(
  settings: Settings,
  analysis: Attempt<Analysis>,
  predicted: Attempt<Odds>,
  bound: PaperBound | null,
): Headline {
  const { factor } = settings;
  if (!factor) {
    return {
      tone: 'resists',
      label: 'No root.',
      lead: 'No root attack applies to this ring.',
      detail: `Modulo ${whole(settings.q)}, f has no irreducible factor of the form xⁿ − a, so there is nothing to evaluate the samples at.`,
    };
  }
  const attack = attackOf(settings);
  const cannotRun = (reason: string): Headline => ({
    tone: 'leaks',
    label: 'Out of reach.',
    lead: `The odds of the ${attack.name} cannot be computed here.`,
    detail: reason,
  });
  if (!analysis.ok) return cannotRun(analysis.reason);
  const success = predicted.ok ? overall(predicted.value) : 0.5;
  if (success < COIN_TOSS && samplesNeeded(settings.q, analysis.value.bitsPerSample) > 10 * LIMITS.samples) {
    return { tone: 'resists', ...resistance(settings, factor, analysis.value) };
  }
  if (!predicted.ok) return cannotRun(predicted.reason);

  const basis = analysis.value.law === 'estimate' ? ', by an estimate' : '';
  const lead = `With ${counted(settings.samples, 'sample')}, the ${attack.name} is right ${percent(success)} of the time${basis}.`;
  if (success >= GOOD_ODDS) {
    return {
      tone: 'falls',
      label: 'Weak.',
      lead,
      detail: `${factorClause(factor)}, so ${leakClause(settings, analysis.value)}.`,
    };
  }
  const failed = bound?.hypotheses.find(({ holds }) => !holds);
  const condition = failed ? ` The paper’s condition ${failed.condition} fails: ${failed.figures}.` : '';
  return {
    tone: 'leaks',
    label: success < COIN_TOSS ? 'Leaks, but this attack misses it.' : 'Leaks.',
    lead,
    detail: attack.weakness(modelFor(settings), settings, predicted.value) + condition,
  };
}
