/** The numbers that describe an instance and an attack on it, before any sample is drawn. */
import type { Odds, PaperBound } from '../attacks/attack';
import { paperSetSize } from '../attacks/paper-bounds';
import type { LawMethod } from '../plwe/error-law';
import { distributionRatio, ratioCurve } from '../probability/ratio-curve';
import { orNull } from '../support/problems';
import { attackOf, modelFor, type Settings } from './settings';

/** docs/command-line.md describes each field. */
export interface Analysis {
  n: number;
  a: number;
  setSize: number | null;
  sigmaBar: number;
  ratio: number;
  ratioCurve: number;
  paperSetSize: number | null;
  paperPosterior: number | null;
  inSet: number | null;
  inInterval: number;
  bitsPerSample: number;
  law: LawMethod;
}

export function analyse(settings: Settings): Analysis {
  const model = modelFor(settings);
  const { sigmaBar } = model.projection;
  const ratio = distributionRatio(model.q, sigmaBar);
  return {
    n: model.factor.n,
    a: model.factor.a,
    setSize: orNull(() => model.region('set').size),
    sigmaBar,
    ratio,
    ratioCurve: ratioCurve(ratio),
    paperSetSize: paperSetSize(model),
    paperPosterior: boundFor(settings)?.posterior ?? null,
    inSet: orNull(() => model.chance('set')),
    inInterval: model.chance('interval'),
    bitsPerSample: model.bits(),
    law: model.law().method,
  };
}

export function predict(settings: Settings): Odds {
  return attackOf(settings).predict(modelFor(settings), settings);
}

/** Null for an attack that is not the paper's. */
export function boundFor(settings: Settings): PaperBound | null {
  return attackOf(settings).bound?.(modelFor(settings), settings) ?? null;
}

export interface OddsPoint {
  predicted: Odds | null;
  bound: PaperBound | null;
}

/** The odds at each of several sample counts. */
export function oddsAt(settings: Settings, sizes: readonly number[]): OddsPoint[] {
  return sizes.map((samples) => ({
    predicted: orNull(() => predict({ ...settings, samples })),
    bound: orNull(() => boundFor({ ...settings, samples })),
  }));
}

/** Roughly the fewest samples with which any attack can succeed: log₂ q over the bits that each leaks. */
export function samplesNeeded(q: number, bitsPerSample: number): number {
  return Math.log2(q) / bitsPerSample;
}
