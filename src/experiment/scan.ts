/** The factors of a ring, ranked by how much each leaks. */
import { findFactors, type Factor } from '../algebra/factors';
import type { Poly } from '../algebra/polynomial';
import { modelOf } from '../plwe/model';
import { leastBits, orderOrOne, projectionKey, projectionOf } from '../plwe/projection';
import type { Noise } from '../probability/noise';
import { memoize } from '../support/memo';
import { orNull } from '../support/problems';
import { samplesNeeded } from './analysis';

export interface RankedFactor extends Factor {
  /** |Σ|; null when it is too large to list or was not reached. */
  readonly setSize: number | null;
  readonly sigmaBar: number;
  readonly bitsPerSample: number;
  /** False when `bitsPerSample` is only a lower bound. */
  readonly exact: boolean;
}

const ringKey = (f: Poly, q: number): string => `${q} ${f.join()}`;

export const factorsOf = memoize(4, ringKey, findFactors);

/** Exact laws are computed, lowest order first, until about this many nanoseconds are spoken for. */
const RANKING_BUDGET = 3e9;

/** Rough nanoseconds for one exact law and its Σ. */
export function lawCost(q: number, terms: number): number {
  if (q <= 2 ** 21) return q * (400 + 2 * terms);
  return (q <= 2 ** 25 ? 15 * q : 0) + (terms > 24 ? 1e5 : Math.min(3e8, 1e3 * 20 ** terms));
}

/**
 * Factors are ranked by which of these sample counts they fall to. Within a tier the lowest degree comes
 * first, since each sample in R_{q,0} costs q^(n−1) calls, then the most bits, the lowest order and the lowest a.
 * A link that names no factor relies on this order.
 */
const TIERS = [20, 1000, 1e6];

function rank(f: Poly, q: number, noise: Noise): RankedFactor[] {
  const N = f.length - 1;
  const findings = new Map<string, Omit<RankedFactor, keyof Factor>>();
  let spent = 0;
  const byOrder = factorsOf(f, q).toSorted((x, y) => orderOrOne(x) - orderOrOne(y) || x.n - y.n || x.a - y.a);
  const ranked = byOrder.map((factor) => {
    const key = projectionKey(N, factor);
    let finding = findings.get(key);
    if (!finding) {
      const projection = projectionOf(q, N, factor, noise, 1);
      const model = spent < RANKING_BUDGET ? modelOf({ q, N, factor, noise, window: null, errors: 1 }) : null;
      spent += lawCost(q, projection.terms.length);
      finding = {
        setSize: model && orNull(() => model.region('set').size),
        sigmaBar: projection.sigmaBar,
        bitsPerSample: model?.bits() ?? leastBits(projection),
        exact: Boolean(model?.exactLaw()),
      };
      findings.set(key, finding);
    }
    return { ...factor, ...finding };
  });
  // Rounding makes ties of equal laws, so that every browser picks the same factor.
  const level = ({ bitsPerSample }: RankedFactor): number => Math.round(bitsPerSample * 1e7);
  const tier = ({ bitsPerSample }: RankedFactor): number =>
    TIERS.filter((most) => samplesNeeded(q, bitsPerSample) > most).length;
  return ranked.toSorted((x, y) => tier(x) - tier(y) || x.n - y.n || level(y) - level(x));
}

/** The weakest first. */
export const rankFactors = memoize(
  4,
  (f: Poly, q: number, noise: Noise) => `${JSON.stringify(noise)} ${ringKey(f, q)}`,
  rank,
);
