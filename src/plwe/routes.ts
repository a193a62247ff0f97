/** The ways of getting samples whose A lies in R_{q,0}, from the oracle or from a list. */
import { inSubring, valueAtRoot } from '../algebra/extension';
import type { Factor } from '../algebra/factors';
import { resized, subtract } from '../algebra/polynomial';
import { doubled, NumberIndex } from '../support/number-index';
import type { Oracle, Sample } from './oracle';

export const ROUTES = ['direct', 'rejection', 'pairing'] as const;
export type Route = (typeof ROUTES)[number];

/** One sample for the attack, made of one oracle answer or of the difference of two. */
export interface Delivery {
  readonly answers: readonly Sample[];
  /** The number of each answer's call, or its place in a list, by which it can be fetched again. */
  readonly origins: readonly number[];
  /** The oracle calls spent since the previous delivery. */
  readonly calls: number;
}

/** Told of the running number of calls now and then, so that a long search can show progress. */
export type CallWatcher = (calls: number) => void;
const WATCH_EVERY = 2 ** 18;

export function sampleOf([first, second]: readonly Sample[], q: number): Sample {
  if (!second) return first;
  const N = first.a.length;
  return { a: resized(subtract(first.a, second.a, q), N), b: resized(subtract(first.b, second.b, q), N) };
}

export function* ordinarySamples(oracle: Oracle, count: number): Generator<Delivery> {
  const calls = oracle.calls(null);
  for (let i = 0; i < count; i++) yield { answers: [calls.answer(i)], origins: [i], calls: 1 };
}

export function* directSamples(oracle: Oracle, factor: Factor, count: number): Generator<Delivery> {
  const calls = oracle.calls(factor);
  for (let i = 0; i < count; i++) yield { answers: [calls.answer(i, true)], origins: [i], calls: 0 };
}

/**
 * The paper's algorithm 7: call the oracle until A is in R_{q,0}. A call is dropped at the first
 * non-zero coordinate of A(α), before the rest of it is drawn. Each search has a lane of its own.
 */
export function rejectionSearch(
  oracle: Oracle,
  factor: Factor,
  search: number,
  watch?: CallWatcher,
): Delivery {
  const calls = oracle.calls(factor, search + 1);
  for (let call = 0; ; call++) {
    calls.open(call);
    let k = 1;
    while (k < factor.n && calls.coordinate(k) === 0) k++;
    if (k === factor.n) return { answers: [calls.answer(call)], origins: [call], calls: call + 1 };
    if ((call & (WATCH_EVERY - 1)) === 0) watch?.(call);
  }
}

export function* rejectionSamples(
  oracle: Oracle,
  factor: Factor,
  count: number,
  watch?: CallWatcher,
): Generator<Delivery> {
  let spent = 0;
  const watchTotal: CallWatcher = (calls) => watch?.(spent + calls);
  for (let search = 0; search < count; search++) {
    const delivery = rejectionSearch(oracle, factor, search, watchTotal);
    spent += delivery.calls;
    yield delivery;
  }
}

/** Pairs calls whose A(α) agree outside the constant coordinate, each call at most once. Needs q^(n−1) < 2^53. */
export function* pairedSamples(
  oracle: Oracle,
  factor: Factor,
  q: number,
  count: number,
  watch?: CallWatcher,
): Generator<Delivery> {
  const calls = oracle.calls(factor);
  const keys = new NumberIndex();
  /** For each key, the number of the call that waits for a partner, plus one. */
  let waiting = new Float64Array(16);
  for (let call = 0, delivered = 0, spent = 0; delivered < count; call++) {
    calls.open(call);
    let key = 0;
    for (let k = 1; k < factor.n; k++) key = key * q + calls.coordinate(k);
    const at = keys.add(key);
    if (at === waiting.length) waiting = doubled(waiting);
    const partner = waiting[at] - 1;
    waiting[at] = partner < 0 ? call + 1 : 0;
    if ((call & (WATCH_EVERY - 1)) === 0) watch?.(call);
    if (partner < 0) continue;
    yield {
      answers: [calls.answer(partner), calls.answer(call)],
      origins: [partner, call],
      calls: call + 1 - spent,
    };
    spent = call + 1;
    delivered++;
  }
}

export function expectedRejectionCalls(q: number, n: number, count: number): number {
  return count * q ** (n - 1);
}

/** The c at which c calls into Q classes leave `count` pairs on average. It is about √(2·count·Q) for large Q. */
export function expectedPairingCalls(q: number, n: number, count: number): number {
  const classes = q ** (n - 1);
  let calls = Math.sqrt(2 * count * classes);
  if (classes > 1e6 * count) return calls;
  calls += 2 * count;
  for (let step = 0; step < 20; step++) {
    const decay = Math.expm1((-2 * calls) / classes);
    calls += (calls + (classes / 2) * decay - 2 * count) / decay;
  }
  return calls;
}

function listed(samples: readonly Sample[], origins: number[]): Delivery {
  return { answers: origins.map((i) => samples[i]), origins, calls: 0 };
}

/** The samples of a list that lie in R_{q,0}; with no factor, all of them. */
export function listedSamples(samples: readonly Sample[], factor: Factor | null, q: number): Delivery[] {
  return samples.flatMap(({ a }, i) => (!factor || inSubring(a, factor, q) ? [listed(samples, [i])] : []));
}

export function listedPairs(samples: readonly Sample[], factor: Factor, q: number): Delivery[] {
  const waiting = new Map<string, number>();
  return samples.flatMap(({ a }, i) => {
    const key = valueAtRoot(a, factor, q).subarray(1).join();
    const partner = waiting.get(key);
    if (partner === undefined) waiting.set(key, i);
    else waiting.delete(key);
    return partner === undefined ? [] : [listed(samples, [partner, i])];
  });
}
