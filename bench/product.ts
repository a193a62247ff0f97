/** Runs one job on the product's own pool, in a process of its own so that the peak memory is that job's. */
import { createThreadPool } from '../src/cli/threads';
import { settingsFrom } from '../src/formats/fields';
import type { Fields } from '../src/formats/link';
import { sum } from '../src/support/ranges';
import { measure, performRun } from '../src/workers/jobs';
import { median, timed } from './timing';

export interface ProductJob {
  kind: 'run' | 'trials';
  fields: Fields;
  workers: number;
}

export interface ProductResult {
  /** The median once warm, and the first time, which includes starting the workers. */
  seconds: number;
  coldSeconds: number;
  megabytes: number;
  /** A run's guess, or null. */
  guess: number | null;
}

const REPEATS = 7;

const { kind, fields, workers } = JSON.parse(process.argv[2]) as ProductJob;
const settings = settingsFrom(fields);
const pool = createThreadPool(workers);
let guess: number | null = null;

async function job(): Promise<void> {
  const sizes = [settings.samples];
  if (kind === 'run') guess = (await performRun(pool, settings, null)).guess;
  else await measure(pool, settings, sizes, await pool.call('trialSeconds', [settings, sizes]));
}

const coldSeconds = await timed(job);
// Read now: repeats would add their garbage to the peak.
const megabytes = process.resourceUsage().maxRSS / 1024;
const times: number[] = [];
// A short job is repeated for longer, since its first repeats still run unoptimised code.
while (times.length < REPEATS || sum(times) < 1) times.push(await timed(job));
pool.close();
process.stdout.write(
  JSON.stringify({ seconds: median(times), coldSeconds, megabytes, guess } satisfies ProductResult),
);
