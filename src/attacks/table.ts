/** Every attack, in menu order. The keys are the link's `attack` values. */
import type { Attack } from './attack';
import { bestGuess } from './best-guess';
import { chiSquare } from './chi-square';
import { extendedSmallSet } from './extended-small-set';
import { extendedSmallValues } from './extended-small-values';
import { fullResidue } from './full-residue';
import { likelihood } from './likelihood';
import { smallSet } from './small-set';
import { smallValues } from './small-values';
import { unboundedSmallValues } from './unbounded-small-values';

export const ATTACKS = {
  'small-set': smallSet,
  'small-values': smallValues,
  'extended-small-set': extendedSmallSet,
  'extended-small-values': extendedSmallValues,
  'unbounded-small-values': unboundedSmallValues,
  'best-guess': bestGuess,
  likelihood,
  'chi-square': chiSquare,
  'full-residue': fullResidue,
} as const satisfies Record<string, Attack>;

export type AttackId = keyof typeof ATTACKS;

export const ATTACK_IDS = Object.keys(ATTACKS) as AttackId[];
