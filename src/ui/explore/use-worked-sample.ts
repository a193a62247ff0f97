import type { WorkedSample } from '../../experiment/worked-sample';
import { bulkPool, Priority } from '../state/pools';
import { allBut, keyOf, useExplored, useRun, useSession } from '../state/SessionScope';
import { freshValue, useJob, type Job } from '../state/use-job';

/** The worked sample for the session's guess, or the attack's own guess by default. */
export function useWorkedSample(index: number): Job<WorkedSample> {
  const { input } = useExplored();
  const run = freshValue(useRun());
  const guess = useSession((state) => state.guess) ?? run?.guess ?? run?.truth ?? 0;
  const at = Math.min(index, (run?.samples ?? 1) - 1);
  return useJob(
    `${keyOf(input, allBut('trials'))} ${input.file?.id} ${run !== null} ${at} ${guess}`,
    ({ signal }) => {
      // Until the run arrives, the last table stays.
      if (!run) return new Promise<never>(() => {});
      const each = run.origins.length / run.samples;
      const origins = [...run.origins.subarray(at * each, (at + 1) * each)];
      return bulkPool.call('workedSample', [run.settings, input.file, at, origins, guess], {
        signal,
        priority: Priority.run,
      });
    },
  );
}
