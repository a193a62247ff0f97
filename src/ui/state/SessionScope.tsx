/** Gives the panels below it one session, and the two results that several of them share: the run and the ranking. */
import { createContext, use, type Context, type ReactElement, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Run } from '../../experiment/run';
import type { RankedFactor } from '../../experiment/scan';
import type { Settings } from '../../experiment/settings';
import { FIELD_KEYS, type FieldKey } from '../../formats/link';
import { Unavailable } from '../../support/problems';
import type { CheckedInput } from '../../workers/instance';
import { performRun } from '../../workers/jobs';
import type { SampleFile } from '../../workers/sample-source';
import type { Explored } from '../../workers/tasks';
import { bulkPool, Priority } from './pools';
import type { Session, SessionState } from './session';
import { useJob, type Job, type JobControls } from './use-job';

/** A run, with the input that it came from: a stale run must not be read with newer settings. */
export type ShownRun = Run & { settings: Settings; fromFile: boolean };

const SessionContext = createContext<Session | null>(null);
const RunContext = createContext<Job<ShownRun> | null>(null);
const RankingContext = createContext<Job<RankedFactor[]> | null>(null);

function useProvided<T>(context: Context<T | null>): T {
  const value = use(context);
  if (value === null) throw new Error('expected a SessionScope above this component');
  return value;
}

export function useSession<T>(select: (state: SessionState) => T): T {
  return useStore(useProvided(SessionContext), select);
}

/** For components that are only shown once there is a result. */
export function useExplored(): Explored {
  const explored = useSession((state) => state.explored);
  if (!explored) throw new Error('expected a result before this component is shown');
  return explored;
}

export const useRun = (): Job<ShownRun> => useProvided(RunContext);
export const useRanking = (): Job<RankedFactor[]> => useProvided(RankingContext);

/** A job's key: the named settings, so that it reruns only when one of them changes. */
export function keyOf({ canonical }: CheckedInput, keys: readonly FieldKey[]): string {
  return keys.map((key) => canonical[key]).join('&');
}

export function allBut(...ignored: FieldKey[]): FieldKey[] {
  return FIELD_KEYS.filter((key) => !ignored.includes(key));
}

/** Work that is not needed for the headline waits this long, in case the slider moves again. */
export const SETTLE_MILLISECONDS = 30;

const LONG_RUN_SECONDS = 0.2;

export async function showRun(
  settings: Settings,
  file: SampleFile | null,
  { signal, permit, onProgress }: JobControls<ShownRun>,
): Promise<ShownRun> {
  const options = { signal, priority: Priority.run };
  const { seconds } = await bulkPool.call('runCost', [settings, file !== null], options);
  // Dropping a long run costs a worker, so it waits until the slider has really stopped.
  if (seconds > LONG_RUN_SECONDS)
    await new Promise((resolve) => setTimeout(resolve, 10 * SETTLE_MILLISECONDS));
  await permit(seconds, 'This run');
  return {
    ...(await performRun(bulkPool, settings, file, { ...options, onProgress })),
    settings,
    fromFile: file !== null,
  };
}

function useRunJob(input: CheckedInput | undefined): Job<ShownRun> {
  return useJob<ShownRun>(
    input?.settings.factor ? `${keyOf(input, allBut('trials'))} ${input.file?.id}` : null,
    async (controls) => {
      if (!input) throw new Error('expected an input');
      if (input.fileSummary?.ok === false) throw new Unavailable(input.fileSummary.reason);
      return showRun(input.settings, input.file, controls);
    },
    SETTLE_MILLISECONDS,
  );
}

function useRankingJob(input: CheckedInput | undefined): Job<RankedFactor[]> {
  return useJob(
    input ? keyOf(input, ['f', 'q', 'noise', 'sigma', 'eta', 'truncate']) : null,
    async ({ signal }) =>
      input ? bulkPool.call('ranking', [input.settings], { signal, priority: Priority.run }) : [],
    SETTLE_MILLISECONDS,
  );
}

/** A `paused` scope starts no work, and cancels what it had started. */
export function SessionScope({
  session,
  paused = false,
  children,
}: {
  session: Session;
  paused?: boolean;
  children: ReactNode;
}): ReactElement {
  const input = useStore(session, (state) => (paused ? undefined : state.explored?.input));
  const run = useRunJob(input);
  const ranking = useRankingJob(input);
  return (
    <SessionContext value={session}>
      <RunContext value={run}>
        <RankingContext value={ranking}>{children}</RankingContext>
      </RunContext>
    </SessionContext>
  );
}
