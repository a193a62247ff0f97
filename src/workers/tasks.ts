/** Everything that a worker can be asked to do. Rarely used code is imported on demand, to keep the first visit light. */
import type { IntegerPoly } from '../algebra/integer-polynomial';
import type { Irreducibility } from '../algebra/irreducibility';
import type { Sweep } from '../attacks/kernels/sieve';
import { oddsAt } from '../experiment/analysis';
import { bestSettings } from '../experiment/best-settings';
import { scanModuli } from '../experiment/moduli';
import { spectrumPicture } from '../experiment/noise-picture';
import { overviewOf, type Overview } from '../experiment/overview';
import { rejectionCount, routeCosts } from '../experiment/route-costs';
import { drawPairs, runAttack, sweepPart, type Draw, type Run } from '../experiment/run';
import type { Progress } from '../experiment/samples';
import { rankFactors, type RankedFactor } from '../experiment/scan';
import { noiseOf, type Settings } from '../experiment/settings';
import { runTrials } from '../experiment/trials';
import { makeWeakRing } from '../experiment/weak-ring';
import { partsOf, runSeconds, samplingSeconds, trialSeconds } from '../experiment/work';
import { workedSample, type WorkedSample } from '../experiment/worked-sample';
import type { SampleFormat, ScriptFormat } from '../formats/exports';
import type { Fields } from '../formats/link';
import { parseInteger } from '../formats/numbers';
import { polynomialText } from '../formats/polynomial-text';
import { statedFields } from '../formats/samples/adopt';
import type { ClaimRow } from '../paper/claims';
import { failureOf, type Attempt } from '../support/problems';
import type { BestPlay } from '../teaching/best-play';
import type { Homework } from '../teaching/homework';
import { checkInput, type CheckedInput } from './instance';
import { givenBy, rawFileOf, type SampleFile } from './sample-source';

export interface Explored {
  input: CheckedInput;
  overview: Overview;
}

let reportProgress: Progress = () => {};

export const TASKS = {
  async explore(fields: Fields, fallback: Fields, file: SampleFile | null): Promise<Explored> {
    const input = await checkInput(fields, fallback, file);
    return { input, overview: overviewOf(input.settings) };
  },
  statedFields: async (file: SampleFile): Promise<Fields> => statedFields(await rawFileOf(file)),
  ranking: (settings: Settings): RankedFactor[] => rankFactors(settings.f, settings.q, noiseOf(settings)),
  async irreducibility(f: IntegerPoly, factored: boolean): Promise<Irreducibility> {
    if (factored) return { status: 'disproved', reason: 'it is written as a product' };
    return (await import('../algebra/irreducibility')).irreducibilityOverZ(f);
  },
  runCost: (settings: Settings, fromFile: boolean): { seconds: number; parts: number } => ({
    seconds: runSeconds(settings, fromFile),
    parts: partsOf(settings),
  }),
  draw: async (settings: Settings, file: SampleFile | null): Promise<Draw> =>
    drawPairs(settings, await givenBy(file, settings), reportProgress),
  attack: async (settings: Settings, file: SampleFile | null, draw: Draw, sweeps?: Sweep[]): Promise<Run> =>
    runAttack(settings, await givenBy(file, settings), draw, sweeps, reportProgress),
  workedSample: async (
    settings: Settings,
    file: SampleFile | null,
    index: number,
    origins: number[],
    trace: number,
  ): Promise<WorkedSample> => workedSample(settings, await givenBy(file, settings), index, origins, trace),
  exportSamples: async (input: CheckedInput, format: SampleFormat, withSecret: boolean): Promise<string> =>
    (await import('../formats/exports')).exportSamples(
      input,
      await givenBy(input.file, input.settings),
      format,
      withSecret,
    ),
  exportScript: async (
    input: CheckedInput,
    run: Run,
    format: ScriptFormat,
    withSecret: boolean,
  ): Promise<string> =>
    (await import('../formats/exports')).exportScript(
      input,
      await givenBy(input.file, input.settings),
      run,
      format,
      withSecret,
    ),
  homework: async (input: CheckedInput, count: number): Promise<Homework> =>
    (await import('../teaching/homework')).makeHomework(input, count),
  claims: async (): Promise<ClaimRow[]> => (await import('../paper/claims')).checkClaims(),
  bestPlay: async (settings: Settings, budget: number): Promise<BestPlay | null> =>
    (await import('../teaching/best-play')).bestPlay(settings, budget),
  readInteger: (text: string): number => Number(parseInteger(text)),
  writePolynomial: (f: IntegerPoly): string => polynomialText(f),
  bestSettings,
  makeWeakRing,
  oddsAt,
  rejectionCount,
  routeCosts,
  runTrials,
  samplingSeconds,
  scanModuli,
  spectrumPicture,
  sweepPart,
  trialSeconds,
};

export type TaskName = keyof typeof TASKS;
export type TaskArguments<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>;
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

/** The object that a worker exposes through Comlink. */
export interface Engine {
  perform(name: TaskName, args: unknown[]): Promise<Attempt<unknown>>;
}

/** A worker's word on its running task. It bypasses Comlink, whose callbacks each hold a channel open. */
export interface ProgressMessage {
  progress: number;
}

const PROGRESS_MILLISECONDS = 100;

export function createEngine(post: (message: ProgressMessage) => void): Engine {
  return {
    async perform(name, args) {
      let last = Date.now();
      reportProgress = (progress) => {
        if (Date.now() - last < PROGRESS_MILLISECONDS) return;
        last = Date.now();
        post({ progress });
      };
      try {
        return { ok: true, value: await (TASKS[name] as (...values: unknown[]) => unknown)(...args) };
      } catch (error) {
        return failureOf(error);
      }
    },
  };
}
