/** What every attack provides. A guess g stands for π(s); its residual on a sample is v − u·g. */
import type { Model } from '../plwe/model';
import type { Pairs } from '../plwe/pairs';
import type { RegionKind } from '../plwe/region';
import type { Sweep } from './kernels/sieve';
import type { Picture } from './pictures';

export const THRESHOLDS = ['paper', 'tuned'] as const;
export type ThresholdRule = (typeof THRESHOLDS)[number];

export type Verdict = 'plwe' | 'not-plwe' | 'not-enough-samples' | 'uniform';

/** The paper's event E. */
export function saysPlwe(verdict: Verdict): boolean {
  return verdict === 'plwe' || verdict === 'not-enough-samples';
}

export interface Plan {
  /** M. */
  readonly samples: number;
  /** M₀. */
  readonly batch: number;
  readonly threshold: ThresholdRule;
}

/** The chance of the right answer on each source. */
export interface Odds {
  readonly plwe: number;
  readonly uniform: number;
}

export function overall({ plwe, uniform }: Odds): number {
  return (plwe + uniform) / 2;
}

export interface Hypothesis {
  /** The condition in symbols. */
  readonly condition: string;
  /** Its two sides for this instance. */
  readonly figures: string;
  readonly holds: boolean;
}

/** The paper's lower bounds. They are null where it gives none or a hypothesis fails. */
export interface PaperBound {
  readonly hypotheses: readonly Hypothesis[];
  readonly plwe: number | null;
  readonly uniform: number | null;
  readonly overall: number | null;
  /** P(PLWE | the attack says PLWE). */
  readonly posterior: number | null;
}

export interface Outcome {
  readonly verdict: Verdict;
  /** Tr(s(α)), when the attack names one value. */
  readonly guess: number | null;
  /** s(α), when the attack recovers all of it. */
  readonly residue?: number[];
  readonly picture: Picture;
}

export interface RunContext {
  /** The true s(α), for the picture only: no verdict reads it. */
  readonly secret: Float64Array | null;
  /** The parts of a long sweep, when they were run beforehand on several threads. */
  readonly sweeps?: readonly Sweep[];
  readonly onProgress?: (fraction: number) => void;
}

/** Sets `says[i]` to 1 if the attack says PLWE on the first `sizes[i]` pairs, and to 0 if not. */
export type Tester = (pairs: Pairs, says: Uint8Array) => void;

export interface Attack {
  readonly name: string;
  /** The rule in one sentence. */
  readonly rule: string;
  /** The paper's algorithm numbers over F_q and over an extension; null for an addition. */
  readonly algorithms: readonly [number, number] | null;
  /** The region that it tests, and that projection truncation follows. */
  readonly region: RegionKind;
  /** Splits its samples into batches of M₀. */
  readonly batched?: true;
  /** Works on all of A(α) and B(α), so it needs no R_{q,0}. */
  readonly ordinarySamples?: true;
  /** More samples never lower its predicted success. */
  readonly steady?: true;
  /** How `predict` works, in a sentence. */
  readonly predictionMethod: string;
  predict(model: Model, plan: Plan): Odds;
  bound?(model: Model, plan: Plan): PaperBound;
  /** Why the predicted success is poor, in a sentence. */
  weakness(model: Model, plan: Plan, odds: Odds): string;
  /** Rough nanoseconds for one trial that answers at `sizes` sample counts. Throws Unavailable past a hard limit. */
  trialCost(model: Model, plan: Plan, sizes: number): number;
  /** The same for `run`, where that differs by much. */
  runCost?(model: Model, plan: Plan): number;
  /** `sizes` is increasing. */
  tester(model: Model, plan: Plan, sizes: readonly number[]): Tester;
  run(model: Model, plan: Plan, pairs: Pairs, context: RunContext): Outcome;
  /** For an attack whose run can be split: how many parts, and one part's sweep. */
  readonly split?: {
    parts(model: Model, plan: Plan): number;
    sweep(model: Model, pairs: Pairs, part: number, parts: number): Sweep;
  };
}
