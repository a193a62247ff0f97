/**
 * An addition. Each coordinate k of e(α) lies in a small set Σ_k of its own, so one ordinary sample leaves
 * Π|Σ_k| candidates for all of s(α), and further samples sieve them. No sample needs to be in R_{q,0}.
 */
import { fieldProduct, traceOf } from '../algebra/extension';
import type { Poly } from '../algebra/polynomial';
import { subMod } from '../algebra/residues';
import { coordinateModels, type Model } from '../plwe/model';
import type { Pairs } from '../plwe/pairs';
import type { Region } from '../plwe/region';
import { Unavailable } from '../support/problems';
import { figure } from '../support/words';
import type { Attack, Outcome, RunContext } from './attack';
import { residueSearch } from './kernels/residue-sieve';
import { upToLastChange } from './pictures';
import { lifeTester, sieveOdds, sieveVerdict, sieveWeakness, type SieveChances } from './sieving';

const PICTURE_CELLS = 400;

const product = (values: number[]): number => values.reduce((total, value) => total * value, 1);

function setsOf(model: Model): Region[] {
  return coordinateModels(model).map((coordinate) => coordinate.region('set'));
}

export function residueChances(model: Model): SieveChances {
  const guesses = model.q ** model.factor.n;
  if (guesses > 1e300)
    throw new Unavailable('The full residue attack would have over 10³⁰⁰ values of s(α) to tell apart.');
  return {
    guesses,
    truePasses: product(coordinateModels(model).map((coordinate) => coordinate.chance('set'))),
    otherPasses: product(setsOf(model).map(({ size }) => size / model.q)),
  };
}

export function residueCost(model: Model, samples: number): number {
  const { q, factor } = model;
  const sets = setsOf(model);
  const { otherPasses } = residueChances(model);
  if (otherPasses === 1) return 100;
  const checks = (sets[0].size / q) * Math.min(samples, 1 / (1 - otherPasses));
  const perCandidate = (q > 2 ** 24 ? 25 : 2.5) + 20 * factor.n * checks;
  return product(sets.map(({ size }) => size)) * perCandidate + 1500 * samples * factor.n;
}

export function runFullResidue(model: Model, pairs: Pairs, { secret, onProgress }: RunContext): Outcome {
  const { q, factor } = model;
  const sets = setsOf(model);
  const search = residueSearch(sets, factor, pairs);
  const pivot = sets.every(({ size }) => size === q) ? pairs.count : search.pivot;
  const solved = pivot < pairs.count && search.solvable;
  const cellOf = (k: number, x: number): number => {
    const centredRank = (rankIn(sets[k].members(), x) + (sets[k].size - 1) / 2) % sets[k].size;
    return Math.floor((centredRank * Math.min(PICTURE_CELLS, sets[k].size)) / sets[k].size);
  };
  const lives = sets.map(({ size }) =>
    new Int32Array(Math.min(PICTURE_CELLS, size)).fill(solved ? pivot + 1 : pivot),
  );
  const dying = new Float64Array(pairs.count + 1);
  // When Σ_k = {0} for every k, the pivot's one candidate has error 0.
  let survivor: Poly = new Float64Array(factor.n);
  if (solved) {
    search.forEachSurvivor((error, life) => {
      dying[life]++;
      if (life === pairs.count) survivor = error.slice();
      error.forEach((x, k) => {
        const cell = cellOf(k, x);
        lives[k][cell] = Math.max(lives[k][cell], life);
      });
      return false;
    }, onProgress);
  }
  const alive = Array.from(dying, () => 0);
  for (let i = pairs.count; i > pivot + 1; i--) alive[i] = dying[i] + (alive[i + 1] ?? 0);
  if (solved) alive[pivot + 1] = product(sets.map(({ size }) => size));
  alive.fill(q ** factor.n, 0, pivot + 1);

  const verdict = sieveVerdict(alive[pairs.count]);
  const residue = verdict === 'plwe' ? [...search.candidate(survivor)] : undefined;
  const trueError = secret && solved ? errorOn(pairs, pivot, secret, model) : null;
  const coordinates = sets.map((set, k) => ({
    size: set.size,
    lives: lives[k],
    truth: trueError && set.has(trueError[k]) ? cellOf(k, trueError[k]) : null,
  }));
  return {
    verdict,
    guess: residue ? traceOf(residue[0], factor, q) : null,
    residue,
    picture: { kind: 'residue', alive: upToLastChange(alive), coordinates },
  };
}

function errorOn({ u, v, width }: Pairs, i: number, secret: Poly, { factor, q }: Model): Poly {
  const masked = fieldProduct(u.subarray(i * width, (i + 1) * width), secret, factor, q);
  return masked.map((x, k) => subMod(v[i * width + k], x, q));
}

function rankIn(sorted: Float64Array, x: number): number {
  let low = 0;
  for (let high = sorted.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < x) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const fullResidue: Attack = {
  name: 'full residue attack',
  rule: 'Try every small error on one ordinary sample, solve for all of s(α), and keep what the other samples allow.',
  algorithms: null,
  region: 'set',
  ordinarySamples: true,
  predictionMethod:
    'As for the small set attack, with all qⁿ values of s(α) as guesses and every coordinate of the error in its own set.',
  predict: (model, { samples }) => sieveOdds(residueChances(model), samples),
  weakness(model, { samples }, odds) {
    const chances = residueChances(model);
    return chances.otherPasses < 1 && chances.truePasses < 0.5
      ? `Only ${figure(100 * chances.truePasses, 2)}% of errors have every coordinate in its small set, so the true candidate is soon lost.`
      : sieveWeakness(chances, samples, odds, 'Σ');
  },
  trialCost: (model, { samples }) => residueCost(model, samples),
  tester(model, _plan, sizes) {
    const sets = setsOf(model);
    if (sets.every(({ size }) => size === model.q)) return (_pairs, says) => void says.fill(1);
    return lifeTester((pairs) => {
      const search = residueSearch(sets, model.factor, pairs);
      let longest = search.solvable ? search.pivot + 1 : search.pivot;
      search.forEachSurvivor((_, life) => (longest = Math.max(longest, life)) === pairs.count);
      return longest;
    }, sizes);
  },
  run: (model, _plan, pairs, context) => runFullResidue(model, pairs, context),
};
