/** Measured success. Trial i has a random stream of its own, so the tally does not depend on how trials are shared out. */
import { SOURCES } from '../plwe/oracle';
import { emptyPairs, pairDrawer } from '../plwe/pairs';
import { wilsonInterval } from '../probability/binomial';
import { attackOf, modelFor, widthOf, type Settings } from './settings';

/** Right answers on each source, at each sample count. */
export interface Tally {
  trials: number;
  plwe: number[];
  uniform: number[];
}

export function emptyTally(sizes: readonly number[]): Tally {
  return { trials: 0, plwe: sizes.map(() => 0), uniform: sizes.map(() => 0) };
}

export function addTallies(x: Tally, y: Tally): Tally {
  return {
    trials: x.trials + y.trials,
    plwe: x.plwe.map((right, i) => right + y.plwe[i]),
    uniform: x.uniform.map((right, i) => right + y.uniform[i]),
  };
}

/** Runs trials `from` to `to` on both sources. `sizes` is increasing. */
export function runTrials(settings: Settings, sizes: readonly number[], from: number, to: number): Tally {
  const model = modelFor(settings);
  const test = attackOf(settings).tester(model, settings, sizes);
  const pairs = emptyPairs(sizes[sizes.length - 1], widthOf(settings));
  const says = new Uint8Array(sizes.length);
  const tally = { ...emptyTally(sizes), trials: to - from };
  for (const source of SOURCES) {
    const draw = pairDrawer(model, source, settings.seed, pairs);
    const right = tally[source];
    const rightAnswer = source === 'plwe' ? 1 : 0;
    for (let trial = from; trial < to; trial++) {
      draw(trial);
      test(pairs, says);
      for (let i = 0; i < says.length; i++) if (says[i] === rightAnswer) right[i]++;
    }
  }
  return tally;
}

export interface Measurement {
  plwe: number;
  uniform: number;
  overall: number;
  trials: number;
  /** Wilson's 95% intervals. The overall one pools both sources, which errs on the wide side. */
  intervals: Record<'plwe' | 'uniform' | 'overall', [number, number]>;
}

export function measurementAt({ trials, plwe, uniform }: Tally, index: number): Measurement {
  const both = plwe[index] + uniform[index];
  return {
    plwe: plwe[index] / trials,
    uniform: uniform[index] / trials,
    overall: both / (2 * trials),
    trials,
    intervals: {
      plwe: wilsonInterval(plwe[index], trials),
      uniform: wilsonInterval(uniform[index], trials),
      overall: wilsonInterval(both, 2 * trials),
    },
  };
}
