/** The saved form of a learner's progress. A later version gets a new key and a migration from this one. */
import * as v from 'valibot';

export const PROGRESS_KEY = 'plwe-explorer:progress:v1';

const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

const ProgressSchema = v.object({
  version: v.literal(1),
  /** "lesson.step", both counted from 1. */
  steps: v.array(v.string()),
  levels: v.record(v.string(), v.object({ rounds: count, wins: count })),
});

export type SavedProgress = v.InferOutput<typeof ProgressSchema>;

export const EMPTY_PROGRESS: SavedProgress = { version: 1, steps: [], levels: {} };

/** Null for anything that is not saved progress. */
export function readProgress(text: string | null): SavedProgress | null {
  const result = v.safeParse(v.pipe(v.string(), v.parseJson(), ProgressSchema), text);
  return result.success ? result.output : null;
}
