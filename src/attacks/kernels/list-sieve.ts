/**
 * A sieve whose cost follows the region's size, not q. On a pivot sample with u ≠ 0, guesses and
 * residuals correspond one to one, so the guesses that pass it are those whose residual x is a member.
 * On any other sample that guess has the residual c + t·x, with t = u/u_pivot and c = v − t·v_pivot.
 */
import { invMod, mulMod, subMod } from '../../algebra/residues';
import type { Pairs } from '../../plwe/pairs';
import type { Region } from '../../plwe/region';
import { lazy } from '../../support/memo';
import { filterFor } from './region-filter';
import { firstFailure, firstTelling, guessSolver, uniformSweep, type Sieve, type Sweep } from './sieve';

export function listSieve(region: Region): Sieve {
  const { q } = region;
  const filter = lazy(() => filterFor(region));
  const scratch = lazy(() => new Float64Array(region.size));

  function longestLife(pairs: Pairs, from: number, to: number): number {
    const { u, v } = pairs;
    const pivot = firstTelling(region, pairs, from, to);
    if (pivot === to || u[pivot] === 0) return pivot - from;
    const inverse = invMod(u[pivot], q);
    const kept = scratch();
    const keep = filter();
    let list = region.members();
    let count = region.size;
    for (let i = pivot + 1; i < to; i++) {
      const t = mulMod(u[i], inverse, q);
      count = keep(list, count, subMod(v[i], mulMod(t, v[pivot], q), q), t, kept);
      if (count === 0) return i - from;
      list = kept;
    }
    return to - from;
  }

  function sweep(pairs: Pairs): Sweep {
    const pivot = firstTelling(region, pairs, 0, pairs.count);
    if (pivot === pairs.count || pairs.u[pivot] === 0) return uniformSweep(q, pivot, pairs.count);
    const guesses = region.members().map(guessSolver(pairs, pivot, q));
    const lives = new Int32Array(guesses.length).map((_, i) =>
      firstFailure(region, pairs, guesses[i], pivot + 1, pairs.count),
    );
    return { depth: pivot + 1, exhaustive: true, capped: false, guesses, lives };
  }

  return { longestLife, sweep };
}
