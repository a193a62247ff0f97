/**
 * The sieve of the full residue attack, in F_{q^n}. A candidate for s(α) is named by the error x that it
 * implies on a pivot sample; on another sample it then implies c + t·x, with t = u/u_pivot and
 * c = v − t·v_pivot. The first coordinate of that on the next sample is linear in the coordinates of x,
 * so it is built up one coordinate at a time, and the last is filtered as in the list sieve.
 */
import { fieldInverse, fieldProduct } from '../../algebra/extension';
import type { Factor } from '../../algebra/factors';
import type { Poly } from '../../algebra/polynomial';
import { addMod, mulMod, subMod } from '../../algebra/residues';
import type { Pairs } from '../../plwe/pairs';
import type { Region } from '../../plwe/region';
import { filterFor } from './region-filter';

/** Told of each candidate that outlives the pivot, with its life. The error's array is reused. Returns true to stop. */
export type CandidateVisitor = (error: Poly, life: number) => boolean;

export interface ResidueSearch {
  /** The first sample that does not keep every candidate, or the number of samples. */
  readonly pivot: number;
  /** Whether that sample has u ≠ 0. If not, it keeps no candidate. */
  readonly solvable: boolean;
  /** The s(α) that has this error on the pivot sample. */
  candidate(error: Poly): Poly;
  forEachSurvivor(visit: CandidateVisitor, onProgress?: (fraction: number) => void): void;
}

export function residueSearch(sets: readonly Region[], factor: Factor, pairs: Pairs): ResidueSearch {
  const { q } = sets[0];
  const { n, a } = factor;
  const at = (values: Float64Array, i: number): Poly => values.subarray(i * n, (i + 1) * n);
  const isZero = (i: number): boolean => at(pairs.u, i).every((x) => x === 0);
  const minus = (x: Poly, y: Poly): Poly => x.map((value, k) => subMod(value, y[k], q));

  let pivot = 0;
  while (pivot < pairs.count && isZero(pivot) && at(pairs.v, pivot).every((x, k) => sets[k].has(x))) pivot++;
  const solvable = pivot < pairs.count && !isZero(pivot);
  const inverse = solvable ? fieldInverse(at(pairs.u, pivot), factor, q) : new Float64Array(n);

  /** For each sample, c and the entries of multiplication by t: row k, column j is `t[n + k − j]`. */
  const maps: { c: Poly; t: Poly }[] = [];
  function mapOf(i: number): { c: Poly; t: Poly } {
    if (!maps[i]) {
      const t = fieldProduct(at(pairs.u, i), inverse, factor, q);
      const c = minus(at(pairs.v, i), fieldProduct(t, at(pairs.v, pivot), factor, q));
      maps[i] = { c, t: Float64Array.of(...t.map((x) => mulMod(x, a, q)), ...t) };
    }
    return maps[i];
  }

  function lifeOf(error: Poly): number {
    for (let i = pivot + 1; i < pairs.count; i++) {
      const { c, t } = mapOf(i);
      for (let k = n - 1; k >= 0; k--) {
        let value = c[k];
        for (let j = 0; j < n; j++) value = addMod(value, mulMod(t[n + k - j], error[j], q), q);
        if (!sets[k].has(value)) return i;
      }
    }
    return pairs.count;
  }

  function forEachSurvivor(visit: CandidateVisitor, onProgress?: (fraction: number) => void): void {
    if (!solvable || pivot + 1 === pairs.count) return;
    const { c, t } = mapOf(pivot + 1);
    const filter = filterFor(sets[0]);
    const members = sets.map((set) => set.members());
    const error = new Float64Array(n);
    const kept = new Float64Array(members[n - 1].length);
    function extend(j: number, partial: number): boolean {
      if (j === n - 1) {
        for (let i = 0, count = filter(members[j], kept.length, partial, t[1], kept); i < count; i++) {
          error[j] = kept[i];
          const life = lifeOf(error);
          if (life > pivot + 1 && visit(error, life)) return true;
        }
        return false;
      }
      for (let i = 0; i < members[j].length; i++) {
        error[j] = members[j][i];
        if (extend(j + 1, addMod(partial, mulMod(t[n - j], error[j], q), q))) return true;
        if (j === 0) onProgress?.(i / members[0].length);
      }
      return false;
    }
    extend(0, c[0]);
  }

  const candidate = (error: Poly): Poly => fieldProduct(minus(at(pairs.v, pivot), error), inverse, factor, q);
  return { pivot, solvable, candidate, forEachSurvivor };
}
