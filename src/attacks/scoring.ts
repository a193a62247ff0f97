/** What the attacks that score every guess share: their limits, and the frames of their picture. */
import { traceOf } from '../algebra/extension';
import type { Model } from '../plwe/model';
import { Unavailable } from '../support/problems';
import { range } from '../support/ranges';
import { figure, whole } from '../support/words';
import type { Outcome, RunContext } from './attack';
import type { ScoreFrame, ScorePicture } from './pictures';

const FRAMES = 24;
const COLUMNS = 360;

/** The chance of saying PLWE on uniform samples that chi-square allows, and that best guess takes when no T helps. */
export const FALSE_ALARMS = 0.01;

export function requireScoreTable({ q }: Model, samples: number, limit: number): void {
  if (q <= limit) return;
  throw new Unavailable(
    `This attack scores every guess: ${figure(q * samples, 2)} steps here, and a table of q entries. It runs for q up to ${whole(limit)}.`,
  );
}

/** The sample counts at which the picture has a frame. */
export function frameSizes(samples: number): number[] {
  const frames = Math.min(FRAMES, samples);
  return range(frames).map((i) => Math.round(((i + 1) * samples) / frames));
}

export function framesCost({ q }: Model, samples: number): number {
  return 25 * q * Math.min(FRAMES, samples);
}

export function indexOfLargest(scores: ArrayLike<number>): number {
  let best = 0;
  for (let i = 1; i < scores.length; i++) if (scores[i] > scores[best]) best = i;
  return best;
}

/** `guesses[i]` has `scores[i]`. With no list, the scores are those of 0, …, q − 1. */
export interface Scores {
  readonly guesses: Float64Array | null;
  readonly scores: ArrayLike<number>;
}

export function skylineOf(
  { q, factor }: Model,
  { guesses, scores }: Scores,
  { secret }: RunContext,
): Pick<ScoreFrame, 'skyline' | 'leader' | 'leaderScore' | 'truthScore'> {
  const skyline = new Float32Array(Math.min(COLUMNS, q)).fill(-Infinity);
  for (let i = 0; i < scores.length; i++) {
    const column = Math.floor((traceOf(guesses ? guesses[i] : i, factor, q) / q) * skyline.length + 1e-9);
    if (scores[i] > skyline[column]) skyline[column] = scores[i];
  }
  const best = indexOfLargest(scores);
  const truthAt = secret && (guesses ? guesses.indexOf(secret[0]) : secret[0]);
  return {
    skyline,
    leader: traceOf(guesses ? (guesses[best] ?? 0) : best, factor, q),
    leaderScore: scores[best] ?? -Infinity,
    truthScore: truthAt === null ? null : (scores[truthAt] ?? -Infinity),
  };
}

export function scoreOutcome(score: ScorePicture['score'], frames: ScoreFrame[], saysPlwe: boolean): Outcome {
  return {
    verdict: saysPlwe ? 'plwe' : 'uniform',
    guess: saysPlwe ? frames[frames.length - 1].leader : null,
    picture: { kind: 'scores', score, frames },
  };
}

export function faintLeak(model: Model, samples: number): string {
  const needed = Math.log2(model.q) / model.bits();
  return needed > samples
    ? `Each sample leaks ${figure(model.bits(), 2)} bits, so any attack needs roughly ${figure(needed, 2)} samples or more.`
    : 'The true guess does not yet stand clear of the luckiest wrong one: this attack needs more samples.';
}
