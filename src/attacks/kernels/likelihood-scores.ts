/**
 * The exact log-likelihood Σ_i log(q·P(v_i − u_i·g)) of every guess. Where the law fills most residues,
 * each sample walks one table. Where it does not, a guess dies at its first impossible residual, so the
 * guesses are solved from the law's support on a pivot sample, as in the list sieve, and then thinned.
 */
import type { Distribution } from '../../probability/distribution';
import { FOURIER_LIMIT } from '../../plwe/fourier-law';
import { residual, type Pairs } from '../../plwe/pairs';
import { NumberIndex } from '../../support/number-index';
import type { Scores } from '../scoring';
import { guessSolver } from './sieve';

/** Returns a function that scores the first `samples` pairs. Call it with increasing counts. */
export type Scorer = (pairs: Pairs) => (samples: number) => Scores;

/** log(q·P(x)) for every residue. */
export function logRatioTable({ values, mass }: Distribution, q: number): Float64Array {
  const table = new Float64Array(q).fill(-Infinity);
  values.forEach((x, i) => (table[x] = Math.log(q * mass[i])));
  return table;
}

export function fillsMostResidues(law: Distribution, q: number): boolean {
  return q <= FOURIER_LIMIT && law.values.length > 0.95 * q;
}

export function scorerFor(law: Distribution, q: number): Scorer {
  return fillsMostResidues(law, q) ? denseScorer(logRatioTable(law, q), q) : sparseScorer(law, q);
}

function addSample(scores: Float64Array, table: Float64Array, q: number, u: number, v: number): void {
  for (let g = 0, r = v; g < q; g++) {
    scores[g] += table[r];
    r -= u;
    r += q & (r >> 31);
  }
}

function denseScorer(table: Float64Array, q: number): Scorer {
  const scores = new Float64Array(q);
  return ({ u, v }) => {
    scores.fill(0);
    let used = 0;
    return (samples) => {
      for (; used < samples; used++) addSample(scores, table, q, u[used] | 0, v[used] | 0);
      return { guesses: null, scores };
    };
  };
}

function logRatioLookup(law: Distribution, q: number): (x: number) => number {
  if (q <= FOURIER_LIMIT) {
    const table = logRatioTable(law, q);
    return (x) => table[x | 0];
  }
  const index = NumberIndex.of(law.values);
  const logs = law.mass.map((p) => Math.log(q * p));
  return (x) => logs[index.find(x)] ?? -Infinity;
}

function sparseScorer(law: Distribution, q: number): Scorer {
  const logRatio = logRatioLookup(law, q);
  const guesses = new Float64Array(law.values.length);
  const scores = new Float64Array(law.values.length);
  return (pairs) => {
    let used = 0;
    /** The score that every guess shares before the pivot. */
    let shared = 0;
    let left = -1;
    return (samples) => {
      for (; used < samples && left < 0; used++) {
        if (pairs.u[used] === 0) {
          shared += logRatio(pairs.v[used]);
          continue;
        }
        const solve = guessSolver(pairs, used, q);
        for (left = 0; left < guesses.length; left++) {
          guesses[left] = solve(law.values[left]);
          scores[left] = shared + logRatio(law.values[left]);
        }
      }
      // With no pivot yet, guess 0 stands for all q.
      if (left < 0) return { guesses: Float64Array.of(0), scores: [shared + Math.log(q)] };
      for (; used < samples; used++) {
        let kept = 0;
        for (let i = 0; i < left; i++) {
          const guess = guesses[i];
          const score = scores[i] + logRatio(residual(pairs, used, guess, q));
          guesses[kept] = guess;
          scores[kept] = score;
          kept += Number(score > -Infinity);
        }
        left = kept;
      }
      return { guesses: guesses.subarray(0, left), scores: scores.subarray(0, left) };
    };
  };
}

/** log((1/q)·Σ_g exp(score)): the evidence for PLWE. */
export function logEvidence(scores: ArrayLike<number>, q: number): number {
  let best = -Infinity;
  for (let i = 0; i < scores.length; i++) if (scores[i] > best) best = scores[i];
  if (best === -Infinity) return best;
  let total = 0;
  for (let i = 0; i < scores.length; i++) if (scores[i] > best - 45) total += Math.exp(scores[i] - best);
  return best + Math.log(total / q);
}
