/** Work that spans several tasks, shared by the page and the command line. How it is shared out never changes a result. */
import type { Sweep } from '../attacks/kernels/sieve';
import { assembleReport, type Report } from '../experiment/report';
import type { Run } from '../experiment/run';
import type { Settings } from '../experiment/settings';
import { addTallies, emptyTally, measurementAt, type Measurement, type Tally } from '../experiment/trials';
import { REPORT_SECONDS, requireWithin } from '../experiment/work';
import { formatLink } from '../formats/link';
import { failureOf, Unavailable, type Attempt } from '../support/problems';
import { clamp } from '../support/ranges';
import type { CallOptions, Compute } from './pool';
import type { SampleFile } from './sample-source';
import type { Explored } from './tasks';

/** Runs `count` pieces of work, no more at once than the pool has workers, so that urgent calls get their turn. */
export async function inParallel(
  compute: Compute,
  count: number,
  work: (index: number) => Promise<void>,
): Promise<void> {
  let next = 0;
  const lane = async (): Promise<void> => {
    while (next < count) await work(next++);
  };
  // One call more than there are workers keeps the queue from running dry between replies.
  await Promise.all(Array.from({ length: compute.size + 1 }, lane));
}

export async function settled<T>(promise: Promise<T>): Promise<Attempt<T>> {
  try {
    return { ok: true, value: await promise };
  } catch (error) {
    return failureOf(error);
  }
}

export async function performRun(
  compute: Compute,
  settings: Settings,
  file: SampleFile | null,
  options: CallOptions = {},
): Promise<Run> {
  const quiet = { ...options, onProgress: undefined };
  const { parts } = await compute.call('runCost', [settings, file !== null], quiet);
  const draw = await compute.call('draw', [settings, file], options);
  if (parts === 1) return compute.call('attack', [settings, file, draw], options);
  const sweeps: Sweep[] = [];
  let done = 0;
  await inParallel(compute, parts, async (part) => {
    sweeps[part] = await compute.call('sweepPart', [settings, draw.pairs, part, parts], quiet);
    options.onProgress?.(++done / parts);
  });
  return compute.call('attack', [settings, file, draw, sweeps], quiet);
}

/** Short enough that a changed control never waits long for a worker. */
const CHUNK_SECONDS = 0.02;

export interface MeasureOptions extends CallOptions {
  /** Told of the running tally after each chunk. */
  readonly onTally?: (tally: Tally) => void;
}

/** `seconds` is the estimate for the whole measurement, and only sets the size of the chunks. */
export async function measure(
  compute: Compute,
  settings: Settings,
  sizes: number[],
  seconds: number,
  options: MeasureOptions = {},
): Promise<Tally> {
  const { trials } = settings;
  const chunk = clamp(Math.floor((trials * CHUNK_SECONDS) / seconds), 1, trials);
  let total = emptyTally(sizes);
  await inParallel(compute, Math.ceil(trials / chunk), async (index) => {
    const tally = await compute.call(
      'runTrials',
      [settings, sizes, index * chunk, Math.min(trials, (index + 1) * chunk)],
      options,
    );
    total = addTallies(total, tally);
    options.onTally?.(total);
    options.onProgress?.(total.trials / trials);
  });
  return total;
}

export interface ReportOptions extends CallOptions {
  readonly notes?: readonly string[];
  /** A part estimated to take longer is left out. */
  readonly maxSeconds?: number;
}

export async function buildReport(
  compute: Compute,
  { input, overview }: Explored,
  options: ReportOptions = {},
): Promise<Report> {
  const { settings, file, fileSummary } = input;
  const { maxSeconds = REPORT_SECONDS, notes = [] } = options;
  const quiet = { signal: options.signal, priority: options.priority };

  const run = async (): Promise<Run> => {
    requireWithin(
      (await compute.call('runCost', [settings, file !== null], quiet)).seconds,
      maxSeconds,
      'The run',
    );
    return performRun(compute, settings, file, quiet);
  };
  const measured = async (): Promise<Measurement> => {
    if (settings.trials === 0) throw new Unavailable('trials is 0, so nothing was measured.');
    const sizes = [settings.samples];
    const seconds = requireWithin(
      await compute.call('trialSeconds', [settings, sizes], quiet),
      maxSeconds,
      'The trials',
    );
    return measurementAt(await measure(compute, settings, sizes, seconds, options), 0);
  };

  const [ran, ranking, irreducibility, measurement] = await Promise.all([
    settled(run()),
    compute.call('ranking', [settings], quiet),
    compute.call('irreducibility', [input.integers, input.factored], quiet),
    settled(measured()),
  ]);
  const summary = fileSummary?.ok ? fileSummary.value : null;
  return assembleReport({
    settings,
    link: formatLink(input.canonical),
    notes: [...notes, ...(summary?.notes ?? [])],
    file: summary && { samples: summary.total, inSubring: summary.inSubring, paired: summary.paired },
    overview,
    ranking,
    irreducibility,
    run: ran,
    measured: measurement,
  });
}
