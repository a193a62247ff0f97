/** What the small set and small values attacks share: they keep each guess whose residuals all lie in a region A. */
import { traceOf } from '../algebra/extension';
import { logNoneOf } from '../probability/binomial';
import type { Model } from '../plwe/model';
import type { Pairs } from '../plwe/pairs';
import type { Region, RegionKind } from '../plwe/region';
import { counted, figure, percent } from '../support/words';
import type { Attack, Odds, Outcome, Tester, Verdict } from './attack';
import { listSieve } from './kernels/list-sieve';
import { maskSieve } from './kernels/mask-sieve';
import { firstFailure, LISTED_GUESSES, type Sieve, type Sweep } from './kernels/sieve';
import { bothInInterval } from './mirror';
import { sieveBound } from './paper-bounds';
import { upToLastChange, type SievePicture } from './pictures';

const MASK_MODULUS = 2 ** 18;

function usesMasks({ kind, q }: Region): boolean {
  return kind === 'interval' && q > MASK_MODULUS;
}

export function sieveFor(region: Region): Sieve {
  return usesMasks(region) ? maskSieve(region) : listSieve(region);
}

/** Rough nanoseconds to sieve `samples` samples, where the mask sieve may stop at `enough` survivors. */
export function sieveCost(region: Region, samples: number, enough: number = 2): number {
  const { q, size } = region;
  if (usesMasks(region)) return 5e5 + 0.2 * Math.min(q, 2 ** samples * enough);
  if (size === q) return 20;
  return 200 + (q > 2 ** 24 ? 25 : 2.5) * size * Math.min(samples, q / (q - size)) + 30 * samples;
}

export function sieveVerdict(survivors: number): Verdict {
  if (survivors === 0) return 'not-plwe';
  return survivors === 1 ? 'plwe' : 'not-enough-samples';
}

export interface SieveChances {
  /** How many guesses there are. */
  guesses: number;
  /** The chance that the true guess passes one sample. */
  truePasses: number;
  /** The same for any other guess. */
  otherPasses: number;
  /** The chance that both guesses of a mirror pair pass, where that is modelled. */
  mirrorPasses?: number;
}

export function chancesOf(model: Model, kind: RegionKind): SieveChances {
  return {
    guesses: model.q,
    truePasses: model.chance(kind),
    otherPasses: model.region(kind).size / model.q,
    mirrorPasses: kind === 'interval' ? bothInInterval(model) : undefined,
  };
}

/** The logs of the chances that no guess is left, taking the wrong guesses, or their mirror pairs, as independent. */
export function logEmptyChances(
  { guesses, truePasses, otherPasses, mirrorPasses }: SieveChances,
  samples: number,
): Odds {
  const other = otherPasses ** samples;
  const noWrongGuess =
    mirrorPasses === undefined
      ? logNoneOf(guesses - 1, other)
      : logNoneOf((guesses - 1) / 2, Math.min(1, 2 * other - mirrorPasses ** samples));
  return {
    plwe: logNoneOf(1, truePasses ** samples) + noWrongGuess,
    uniform: logNoneOf(guesses, other),
  };
}

export function sieveOdds(chances: SieveChances, samples: number): Odds {
  const empty = logEmptyChances(chances, samples);
  return { plwe: 0 - Math.expm1(empty.plwe), uniform: Math.exp(empty.uniform) };
}

export function sieveWeakness(
  chances: SieveChances,
  samples: number,
  odds: Odds,
  regionName: string,
): string {
  const { guesses, truePasses, otherPasses } = chances;
  if (otherPasses === 1) return `${regionName} holds every residue, so no guess is ever ruled out.`;
  if (truePasses < otherPasses + 0.02) {
    return `The error lands in ${regionName} ${percent(truePasses)} of the time and a uniform value ${percent(otherPasses)}, so the true guess does not stand out.`;
  }
  if (odds.uniform < odds.plwe) {
    return `Too few samples: on average ${figure(guesses * otherPasses ** samples, 2)} wrong guesses survive by luck, even on uniform samples.`;
  }
  return `One stray error kills the true guess. Each error lands in ${regionName} ${percent(truePasses)} of the time, so the guess outlives ${counted(samples, 'sample')} in ${percent(truePasses ** samples)} of runs.`;
}

/** One longest life answers for every sample count. */
export function lifeTester(longestLife: (pairs: Pairs) => number, sizes: readonly number[]): Tester {
  return (pairs, says) => {
    const life = longestLife(pairs);
    for (let i = 0; i < sizes.length; i++) says[i] = life >= sizes[i] ? 1 : 0;
  };
}

function merged(sweeps: readonly Sweep[]): Sweep {
  // An exhaustive sweep is the whole answer, whichever part was asked for.
  if (sweeps.length === 1 || sweeps[0].exhaustive) return sweeps[0];
  const depth = Math.max(...sweeps.map((sweep) => sweep.depth));
  const kept = (pick: (sweep: Sweep) => Float64Array | Int32Array): number[] =>
    sweeps.flatMap((sweep) => [...pick(sweep)].filter((_, i) => sweep.lives[i] >= depth));
  return {
    depth,
    exhaustive: false,
    capped: sweeps.some(({ capped }) => capped),
    guesses: Float64Array.from(kept(({ guesses }) => guesses)),
    lives: Int32Array.from(kept(({ lives }) => lives)),
  };
}

function aliveCounts(sweep: Sweep, q: number, samples: number): (number | null)[] {
  const dying = new Float64Array(samples + 1);
  for (const life of sweep.lives) dying[life]++;
  let left = sweep.capped && sweep.exhaustive ? q : sweep.lives.length;
  return Array.from(dying, (deaths, i) => {
    if (i < sweep.depth) return sweep.exhaustive || i === 0 ? q : null;
    left -= deaths;
    return left + deaths;
  });
}

/** All q guesses when they fit on the page; otherwise those left after the fewest samples that make them fit. */
function cellsOf(
  model: Model,
  sweep: Sweep,
  alive: (number | null)[],
): Pick<SievePicture, 'depth' | 'guesses' | 'lives'> {
  const { q, factor } = model;
  if (q <= LISTED_GUESSES) {
    const lives = new Int32Array(q).fill(sweep.depth - 1);
    sweep.guesses.forEach((guess, i) => (lives[traceOf(guess, factor, q)] = sweep.lives[i]));
    return { depth: 0, guesses: new Float64Array(q).map((_, trace) => trace), lives };
  }
  const fitting = alive.findIndex((count) => count !== null && count <= LISTED_GUESSES);
  const depth = fitting < 0 ? alive.length - 1 : fitting;
  const cells: [number, number][] = [];
  for (let i = 0; i < sweep.lives.length && cells.length < LISTED_GUESSES; i++) {
    if (sweep.lives[i] >= depth) cells.push([traceOf(sweep.guesses[i], factor, q), sweep.lives[i]]);
  }
  cells.sort(([x], [y]) => x - y);
  return {
    depth,
    guesses: Float64Array.from(cells, ([trace]) => trace),
    lives: Int32Array.from(cells, ([, life]) => life),
  };
}

function outcomeOf(model: Model, region: Region, pairs: Pairs, sweep: Sweep, truth: number | null): Outcome {
  const alive = aliveCounts(sweep, model.q, pairs.count);
  const verdict = sieveVerdict(alive[pairs.count] ?? 0);
  const survivor = sweep.guesses[sweep.lives.indexOf(pairs.count)];
  return {
    verdict,
    guess: verdict === 'plwe' ? traceOf(survivor, model.factor, model.q) : null,
    picture: {
      kind: 'sieve',
      alive: upToLastChange(alive),
      capped: sweep.capped && !sweep.exhaustive,
      ...cellsOf(model, sweep, alive),
      truthLife: truth === null ? null : firstFailure(region, pairs, truth, 0, pairs.count),
      keptShare: region.size / model.q,
    },
  };
}

export const REGION_NAMES: Record<RegionKind, string> = { set: 'Σ', interval: 'I' };

/** Parts of about 30 ms. The count depends on the instance alone, so results do not depend on the threads. */
function partsOf(region: Region, samples: number): number {
  if (!usesMasks(region) || region.q > 2 ** samples * LISTED_GUESSES) return 1;
  return Math.min(4096, Math.ceil(region.q / 2 ** 28));
}

export function sieveAttack(kind: RegionKind): Omit<Attack, 'name' | 'rule' | 'algorithms'> {
  return {
    region: kind,
    predictionMethod: 'The chance that any guess passes every sample.',
    predict: (model, { samples }) => sieveOdds(chancesOf(model, kind), samples),
    bound: (model, { samples }) => sieveBound(model, kind, samples),
    weakness: (model, { samples }, odds) =>
      sieveWeakness(chancesOf(model, kind), samples, odds, REGION_NAMES[kind]),
    trialCost: (model, { samples }) => sieveCost(model.region(kind), samples),
    runCost: (model, { samples }) =>
      (usesMasks(model.region(kind)) ? 1 : 8) * sieveCost(model.region(kind), samples, LISTED_GUESSES),
    tester(model, _plan, sizes) {
      const sieve = sieveFor(model.region(kind));
      return lifeTester((pairs) => sieve.longestLife(pairs, 0, pairs.count), sizes);
    },
    run(model, _plan, pairs, { secret, sweeps }) {
      const region = model.region(kind);
      const sweep = sweeps ? merged(sweeps) : sieveFor(region).sweep(pairs, 0, 1);
      return outcomeOf(model, region, pairs, sweep, secret?.[0] ?? null);
    },
    split: {
      parts: (model, { samples }) => partsOf(model.region(kind), samples),
      sweep: (model, pairs, part, parts) => sieveFor(model.region(kind)).sweep(pairs, part, parts),
    },
  };
}
