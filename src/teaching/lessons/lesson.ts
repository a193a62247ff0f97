/** Lessons as data. Their sentences are functions of the live results, so no number in them is written by hand. */
import type { Factor } from '../../algebra/factors';
import type { Odds } from '../../attacks/attack';
import type { Analysis } from '../../experiment/analysis';
import type { Run } from '../../experiment/run';
import type { RankedFactor } from '../../experiment/scan';
import type { Settings } from '../../experiment/settings';
import type { WorkedSample } from '../../experiment/worked-sample';
import type { Fields } from '../../formats/link';
import type { ControlId, PanelId } from '../parts';

export interface Facts extends Omit<Settings, 'factor'> {
  readonly N: number;
  readonly factor: Factor;
  readonly analysis: Analysis;
  readonly odds: Odds;
  /** The distinct powers of a. */
  readonly weights: readonly number[];
  readonly ranking: readonly RankedFactor[];
  readonly run: Run;
  /** The first sample, worked for the reader's guess. */
  readonly worked: WorkedSample;
  /** How many samples the attack picture has reached. */
  readonly used: number;
}

export type Wording = (facts: Facts) => string;

/** The reader picks an answer before seeing what happens. */
export interface Prediction {
  readonly kind: 'predict';
  readonly question: Wording;
  readonly options: (facts: Facts) => string[];
  /** Settings to apply once the reader has answered. Without them, the panels are veiled until then. */
  readonly reveal?: Fields;
  /** The right option, from the facts after the reveal. */
  readonly answer: (facts: Facts) => number;
  readonly response: Wording;
}

/** The reader changes something until a condition holds. */
export interface Move {
  readonly kind: 'move';
  readonly prompt: Wording;
  readonly done: (facts: Facts) => boolean;
  /** Where things stand until then. */
  readonly meanwhile: Wording;
  readonly response: Wording;
}

export interface Step {
  readonly title: string;
  readonly fields: Fields;
  readonly panels: readonly PanelId[];
  readonly controls?: readonly ControlId[];
  readonly playhead?: number;
  readonly guess?: number;
  /** Paragraphs, from the facts as the step opens. */
  readonly text: (facts: Facts) => string[];
  readonly task: Prediction | Move;
}

export interface Lesson {
  readonly title: string;
  readonly steps: readonly Step[];
}

/** The index of the value closest to the target. */
export function nearest(values: number[], target: number): number {
  const gaps = values.map((value) => Math.abs(value - target));
  return gaps.indexOf(Math.min(...gaps));
}

/** Guesses that are left once the picture has used `used` samples of a sieve. */
export function guessesLeft({ run: { picture } }: Facts, used: number): number {
  return picture.kind === 'sieve' ? (picture.alive[Math.min(used, picture.alive.length - 1)] ?? NaN) : NaN;
}

export function listOf(values: readonly number[]): string {
  return values.join(', ').replaceAll('-', '−');
}
