import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { preset } from '../../test/support/instances';
import * as printed from '../../test/support/printed';
import { findFactors } from '../algebra/factors';
import { poly } from '../algebra/polynomial';
import { mulMod } from '../algebra/residues';
import { modelFor } from '../experiment/settings';
import { modelOf } from '../plwe/model';
import { emptyPairs, pairDrawer, slicePairs } from '../plwe/pairs';
import { intervalOf } from '../plwe/region';
import { distributionRatio, ratioExcess } from '../probability/ratio-curve';
import { range, sum } from '../support/ranges';
import { saysPlwe } from './attack';
import { bestThreshold } from './best-guess';
import { criticalValue } from './chi-square';
import { harmonicScreen } from './kernels/harmonic-screen';
import { counterLength, streamCounter, TABLE_MODULUS, tableCounter } from './kernels/interval-counts';
import { logEvidence, logRatioTable, scorerFor } from './kernels/likelihood-scores';
import { listSieve } from './kernels/list-sieve';
import { maskSieve } from './kernels/mask-sieve';
import { ATTACK_IDS, ATTACKS } from './table';

const P0 = 0.9544997361036416;
const ringsOf = (primes) =>
  primes.flatMap((q) =>
    findFactors(poly(0, q - 1, ...range(11).fill(0), 1), q).map((factor) => ({ q, factor })),
  );

function drawn(model, source, count, seed, zeros = [], width = 1) {
  const pairs = emptyPairs(count, width);
  pairDrawer(model, source, seed, pairs)(0);
  for (const { at, v } of zeros.filter((zero) => zero.at < count)) {
    pairs.u.fill(0, at * width, (at + 1) * width);
    pairs.v.fill(v % model.q, at * width, (at + 1) * width);
  }
  return pairs;
}

const zeroSamples = fc.array(fc.record({ at: fc.nat(5), v: fc.oneof(fc.nat(1), fc.nat(1e6)) }), {
  maxLength: 4,
});

const caseOf = (rings, mostSamples = 40) =>
  fc
    .record({
      ring: fc.constantFrom(...rings),
      N: fc.integer({ min: 5, max: 13 }),
      sigma: fc.constantFrom(0.2, 0.4, 0.7, 1.5, 4),
      clipped: fc.boolean(),
      source: fc.constantFrom('plwe', 'uniform'),
      samples: fc.integer({ min: 1, max: mostSamples }),
      batch: fc.integer({ min: 1, max: 8 }),
      seed: fc.nat(),
      zeros: zeroSamples,
    })
    .map(({ ring: { q, factor }, N, sigma, clipped, source, samples, batch, seed, zeros }) => {
      const model = modelOf({
        q,
        N,
        factor,
        noise: { kind: 'gaussian', sigma, clipped },
        window: null,
        errors: 1,
      });
      const plan = { samples, batch, threshold: 'paper' };
      const pairsFor = (id) =>
        drawn(model, source, samples, seed, zeros, ATTACKS[id].ordinarySamples ? factor.n : 1);
      const pairs = pairsFor('small-set');
      return {
        model,
        plan,
        pairsFor,
        instance: { q, N, sigma, ...factor },
        rows: range(samples).map((i) => ({ value: pairs.u[i], trace: (pairs.v[i] * factor.n) % q })),
        run: (id) => ATTACKS[id].run(model, plan, pairsFor(id), { secret: null }),
      };
    });

const anyCase = caseOf(ringsOf([3, 5, 7, 13, 31, 37, 101, 103, 211, 409]));
const regionTest = (id, instance) => {
  const set = printed.smallSetOf(instance);
  return (x) => (id.includes('set') ? set.has(x) : printed.inInterval(x, instance.q));
};
const runs = { numRuns: 300 };

describe('the printed algorithms, against their plain loops', () => {
  it.each(['small-set', 'small-values'])('%s keeps the same guesses after every sample', (id) => {
    fc.assert(
      fc.property(anyCase, ({ instance, rows, run }) => {
        const { verdict, guess, picture } = run(id);
        const inRegion = regionTest(id, instance);
        const expected = printed.sieve(instance, rows, inRegion);
        expect([verdict, guess]).toEqual([
          expected.verdict,
          expected.verdict === 'plwe' ? expected.survivors[0] : null,
        ]);
        for (let used = 0; used <= rows.length; used++) {
          const { survivors } = printed.sieve(instance, rows.slice(0, used), inRegion);
          expect([...picture.guesses].filter((_, i) => picture.lives[i] >= used)).toEqual(survivors);
          expect(picture.alive[Math.min(used, picture.alive.length - 1)]).toBe(survivors.length);
        }
      }),
      runs,
    );
  });

  it.each(['extended-small-set', 'extended-small-values'])('%s reaches the same C, T and verdict', (id) => {
    fc.assert(
      fc.property(anyCase, ({ instance, rows, run, plan, model }) => {
        const pass = (model.noise.clipped ? 1 : P0) ** (id.includes('set') ? (instance.order ?? 1) : 1);
        const { verdict, picture } = run(id);
        expect({ verdict, C: sum(picture.passed), T: picture.threshold }).toEqual(
          printed.extended(instance, rows, regionTest(id, instance), plan.batch, pass),
        );
      }),
      runs,
    );
  });

  it('unbounded-small-values reaches the same C, T and verdict', () => {
    fc.assert(
      fc.property(anyCase, ({ instance, rows, run, model }) => {
        const delta = ratioExcess(distributionRatio(instance.q, model.projection.sigmaBar));
        // Where M/2q is whole, a δ below rounding error decides the ceiling, and the plain formula loses it.
        fc.pre(rows.length % (2 * instance.q) !== 0);
        const { verdict, picture } = run('unbounded-small-values');
        const base = rows.length * picture.perSample;
        expect({
          verdict,
          C: base + (picture.jumps.at(-1)?.excess ?? 0),
          T: base + picture.thresholdExcess,
        }).toEqual(printed.unbounded(instance, rows, delta));
      }),
      runs,
    );
  });
});

describe('the added attacks, against their definitions', () => {
  it('best-guess finds the highest count', () => {
    fc.assert(
      fc.property(anyCase, ({ instance, rows, run, model }) => {
        const counts = printed.countsByGuess(instance, rows);
        const { verdict, picture } = run('best-guess');
        expect([picture.frames.at(-1).statistic, counts[picture.frames.at(-1).leader]]).toEqual([
          Math.max(...counts),
          Math.max(...counts),
        ]);
        expect(verdict === 'plwe').toBe(Math.max(...counts) >= bestThreshold(model, rows.length));
      }),
    );
  });

  it('likelihood finds the likelihood ratio', () => {
    fc.assert(
      fc.property(anyCase, ({ instance, rows, run, model: { noise } }) => {
        const law = printed.lawOf(
          instance,
          (e) => Math.exp((-e * e) / (2 * noise.sigma ** 2)),
          noise.clipped ? Math.floor(2 * noise.sigma) : 40,
        );
        const expected = printed.logLikelihoodRatio(instance, rows, law);
        // The product drops masses below 1e-12, which only shows where the ratio is nil anyway.
        expect(Math.max(-9, run('likelihood').picture.frames.at(-1).statistic)).toBeCloseTo(
          Math.max(-9, expected),
          3,
        );
      }),
    );
  });

  it('chi-square finds the largest G', () => {
    fc.assert(
      fc.property(caseOf(ringsOf([5, 13, 37, 101]), 20), ({ instance, rows, run }) => {
        const G = printed.largestG(instance, rows);
        const { verdict, picture } = run('chi-square');
        expect(picture.frames.at(-1).statistic).toBeCloseTo(G, 9);
        expect(verdict === 'plwe').toBe(G > criticalValue(instance.q, rows.length));
      }),
    );
  });

  it('full-residue keeps what a search of the whole field keeps', () => {
    fc.assert(
      fc.property(
        caseOf(
          ringsOf([5, 7, 13, 31]).filter(({ q, factor }) => q ** factor.n < 30_000),
          6,
        ),
        ({ instance, pairsFor, run }) => {
          const { u, v, count, width } = pairsFor('full-residue');
          const rows = range(count).map((i) => ({
            u: [...u.subarray(i * width, (i + 1) * width)],
            v: [...v.subarray(i * width, (i + 1) * width)],
          }));
          const survivors = printed.residueSurvivors(instance, rows);
          const { residue, picture } = run('full-residue');
          expect([picture.alive.at(-1), residue]).toEqual([
            survivors.length,
            survivors.length === 1 ? survivors[0] : undefined,
          ]);
        },
      ),
      runs,
    );
  });
});

describe('the fast paths', () => {
  it.each(ATTACK_IDS)('one %s trial answers for every smaller M as a run does', (id) => {
    const cases = id === 'full-residue' ? caseOf(ringsOf([5, 7, 13])) : caseOf(ringsOf([3, 13, 37, 101]));
    fc.assert(
      fc.property(cases, ({ model, plan, pairsFor }) => {
        const sizes = [...new Set([1, 2, 3, 7, 16, 31, plan.samples].filter((size) => size <= plan.samples))];
        const says = new Uint8Array(sizes.length);
        ATTACKS[id].tester(model, plan, sizes)(pairsFor(id), says);
        const verdicts = sizes.map(
          (samples) =>
            ATTACKS[id].run(model, { ...plan, samples }, slicePairs(pairsFor(id), 0, samples), {
              secret: null,
            }).verdict,
        );
        expect([...says]).toEqual(verdicts.map((verdict) => Number(saysPlwe(verdict))));
      }),
      { numRuns: 60 },
    );
  });

  const rootModel = (q, sigma) =>
    modelOf({
      q,
      N: 16,
      factor: { n: 1, a: 1, order: 1 },
      noise: { kind: 'gaussian', sigma, clipped: false },
      window: null,
      errors: 1,
    });

  it('the mask sieve keeps the guesses that the printed loop keeps, in any number of parts', () => {
    const shape = fc.record({
      q: fc.constantFrom(8191, 40009, 262147, 300007),
      count: fc.integer({ min: 6, max: 40 }),
      parts: fc.integer({ min: 1, max: 5 }),
    });
    fc.assert(
      fc.property(
        shape,
        fc.constantFrom('plwe', 'uniform'),
        fc.nat(),
        zeroSamples,
        ({ q, count, parts }, source, seed, zeros) => {
          const pairs = drawn(rootModel(q, 300), source, count, seed, zeros);
          const rows = range(count).map((i) => ({ value: pairs.u[i], trace: pairs.v[i] }));
          const expected = printed.sieve({ q, n: 1 }, rows, (x) => printed.inInterval(x, q));
          fc.pre(expected.survivors.length < 10_000);
          const sieve = maskSieve(intervalOf(q));
          const sweeps = range(parts).map((part) => sieve.sweep(pairs, part, parts));
          const kept = sweeps.flatMap(({ guesses, lives }) =>
            [...guesses].filter((_, i) => lives[i] === count),
          );
          expect(kept.toSorted((x, y) => x - y)).toEqual(expected.survivors);
          expect(sieve.longestLife(pairs, 1, count)).toBe(
            listSieve(intervalOf(q)).longestLife(pairs, 1, count),
          );
          const outcome = ATTACKS['small-values'].run(rootModel(q, 300), {}, pairs, { secret: null, sweeps });
          expect([outcome.verdict, outcome.picture.alive.at(-1)]).toEqual([
            expected.verdict,
            expected.survivors.length,
          ]);
        },
      ),
      { numRuns: 60 },
    );
  });

  it.each([32749, 32771, 16777213, 16777259, 2 ** 50 - 27])(
    'the small set trial agrees with the run on each side of a change of kernel, modulo %d',
    (q) => {
      const model = rootModel(q, 40);
      for (const seed of range(60)) {
        const pairs = drawn(model, seed % 3 ? 'plwe' : 'uniform', 30, seed);
        const { lives } = listSieve(model.region('set')).sweep(pairs, 0, 1);
        expect(listSieve(model.region('set')).longestLife(pairs, 0, 30)).toBe(Math.max(...lives));
      }
    },
  );

  it.each([16381, 16411, 262147])(
    'best-guess counts every guess as the printed loop does, modulo %d',
    (q) => {
      const pairs = drawn(rootModel(q, 900), 'plwe', 33, q, [
        { at: 2, v: 1 },
        { at: 4, v: q >> 1 },
      ]);
      pairs.u.set([1, q - 1, (q + 1) / 2], 6);
      const expected = printed.countsByGuess(
        { q, n: 1 },
        range(33).map((i) => ({ value: pairs.u[i], trace: pairs.v[i] })),
      );
      for (const counter of q <= TABLE_MODULUS ? [streamCounter, tableCounter] : [streamCounter]) {
        const counts = new Int32Array(counterLength(q));
        counter(q)(pairs, 0, 33, counts);
        expect(counts.subarray(0, q).join()).toBe(expected.join());
      }
    },
  );

  it('the mask sieve keeps a guess whose residuals sit on the very edge of I', () => {
    for (const q of [16777259, 67108879]) {
      const pairs = drawn(rootModel(q, 1), 'uniform', 60, q);
      const edge = Math.floor(q / 4);
      pairs.u.forEach((u, i) => (pairs.v[i] = (mulMod(u, 12345, q) + (i % 3 === 0 ? edge : q - edge)) % q));
      expect(ATTACKS['small-values'].run(rootModel(q, 1), {}, pairs, { secret: null }).guess).toBe(12345);
    }
  });

  it.each([13, 18, 30, 64, 90])(
    'the harmonic screen never contradicts the exact likelihood, at σ = %d',
    (sigma) => {
      const model = modelFor(preset('unbounded-1', { sigma }));
      const screen = harmonicScreen(logRatioTable(model.law(), 3329), 3329, 300, 1e-9);
      const answers = range(40).flatMap((seed) => {
        const pairs = drawn(model, seed % 2 ? 'plwe' : 'uniform', 300, seed, [{ at: seed % 7, v: seed }]);
        const [screened, exact] = [screen(pairs), scorerFor(model.law(), 3329)(pairs)];
        return [10, 120, 300].map((samples) => [
          screened(samples),
          logEvidence(exact(samples).scores, 3329) > 1e-9,
        ]);
      });
      expect(answers.filter(([screened, exact]) => screened !== null && screened !== exact)).toEqual([]);
      expect(answers.filter(([screened]) => screened === null).length).toBeLessThan(30);
    },
  );
});
