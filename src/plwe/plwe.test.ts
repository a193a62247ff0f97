import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { preset } from '../../test/support/instances';
import * as printed from '../../test/support/printed';
import { coordinateAtRoot, inSubring } from '../algebra/extension';
import { divide, resized, subtract } from '../algebra/polynomial';
import { multiply } from '../algebra/multiply';
import { elementOfOrder, orderOf } from '../algebra/primes';
import { centred } from '../algebra/residues';
import { deliveries, oracleFor, recall } from '../experiment/samples';
import { modelFor } from '../experiment/settings';
import { range, sum } from '../support/ranges';
import { bitsOfLaw } from './error-law';
import { isProvablyFlat, largestCoefficient, lawWithSpectrum, projectedSpectrum } from './fourier-law';
import { modelOf } from './model';
import { leastBits, projectionKey } from './projection';
import { expectedPairingCalls, rejectionSearch, sampleOf } from './routes';
import { sparseLaw } from './sparse-law';

const gaussian = (sigma, clipped = false) => ({ kind: 'gaussian', sigma, clipped });
const model = (q, N, n, a, noise, rest = {}) =>
  modelOf({
    q,
    N,
    factor: { n, a, order: a ? orderOf(a, q) : null },
    noise,
    window: null,
    errors: 1,
    ...rest,
  });
const massAt = (law, q) =>
  law.method === 'flat'
    ? () => 1 / q
    : (
        (table) => (x) =>
          table.get(x) ?? 0
      )(new Map([...law.values].map((x, i) => [x, law.mass[i]])));
const errorOf = ({ a, b }, secret, { f, q }) =>
  resized(subtract(b, divide(multiply(a, secret, q), f, q).remainder, q), f.length - 1);

const smallInstance = fc
  .record({
    q: fc.constantFrom(3, 17, 31, 97, 101, 257, 1009),
    N: fc.integer({ min: 4, max: 14 }),
    n: fc.integer({ min: 1, max: 3 }),
    a: fc.nat(2000),
    sigma: fc.constantFrom(0.2, 0.5, 0.7, 1.3, 2.5),
    errors: fc.constantFrom(1, 2),
    clipped: fc.boolean(),
  })
  .map((instance) => ({ ...instance, a: instance.a % instance.q }));

describe('Σ and the exact law', () => {
  it('match their definitions on small instances', () => {
    fc.assert(
      fc.property(smallInstance, (instance) => {
        const { q, N, n, a, sigma, errors, clipped } = instance;
        const found = model(q, N, n, a, gaussian(sigma, clipped), { errors });
        expect([...found.region('set').members()]).toEqual(
          [...printed.smallSetOf(instance)].toSorted((x, y) => x - y),
        );
        const law = printed.lawOf(
          instance,
          (e) => Math.exp((-e * e) / (2 * sigma * sigma)),
          clipped ? Math.floor(2 * sigma) : 25,
        );
        const mass = massAt(found.law(), q);
        expect(Math.max(...law.map((p, x) => Math.abs(p - mass(x))))).toBeLessThan(1e-11);
        expect(leastBits(found.projection)).toBeLessThanOrEqual(found.bits() + 1e-9);
      }),
    );
  });

  it('lists Σ for a modulus too large for a bit set', () => {
    const [q, a] = [67108879, elementOfOrder(6, 67108879)];
    const expected = [...printed.smallSetOf({ q, N: 20, n: 1, a, sigma: 1.5 })].toSorted((x, y) => x - y);
    expect([...model(q, 20, 1, a, gaussian(1.5)).region('set').members()]).toEqual(expected);
  });

  it('is the same by transform and by sparse convolution, above 2^20', () => {
    const q = 1048609;
    const { projection } = model(q, 30, 1, elementOfOrder(3, q), gaussian(2));
    const [dense, sparse] = [lawWithSpectrum(projectedSpectrum(projection), q), sparseLaw(projection, 1e8)];
    expect(bitsOfLaw(dense, q)).toBeCloseTo(bitsOfLaw(sparse, q), 8);
    expect(isProvablyFlat(projection)).toBe(false);
  });

  it('is proved flat only when the transform agrees', () => {
    const q = 40961;
    const proofs = [2, 4, 5, 8, 16, 32, 64, 40960].flatMap((order) =>
      [0.3, 0.6, 1, 2, 4, 9].flatMap((sigma) =>
        [64, 70].map((N) => {
          const { projection } = model(q, N, 1, elementOfOrder(order, q), gaussian(sigma));
          return [isProvablyFlat(projection), largestCoefficient(projectedSpectrum(projection)) < 1e-14];
        }),
      ),
    );
    expect(proofs.filter(([proved, flat]) => proved && !flat)).toEqual([]);
    expect(proofs.filter(([proved]) => proved).length).toBeGreaterThan(
      0.9 * proofs.filter(([, flat]) => flat).length,
    );
  });

  it('keeps the size of a very faint leak', () => {
    const { projection, bits } = model(3329, 256, 1, 1, gaussian(200));
    const firstCoefficient = Math.exp(-2 * ((Math.PI * projection.sigmaBar) / 3329) ** 2);
    expect(bits() / (firstCoefficient ** 2 / Math.LN2)).toBeCloseTo(1, 4);
  });

  it('names its method', () => {
    const generic = preset('elos-2', { a: 3802844356 });
    const methods = [preset('trace-1'), preset('elos-1'), preset('ml-dsa'), generic].map(
      (settings) => modelFor(settings).law().method,
    );
    expect(methods).toEqual(['fourier', 'convolution', 'flat', 'estimate']);
    expect(modelFor(generic).chance('interval')).toBeCloseTo(0.5, 1);
  });

  it('shares a key only between factors with the same terms', () => {
    for (const N of [4, 6, 9, 12, 18]) {
      const terms = new Map();
      for (const a of range(37)) {
        const { factor, projection } = model(37, N, 1, a, gaussian(0.9));
        const sorted = projection.terms.toSorted((x, y) => x.weight - y.weight);
        expect(sorted).toEqual(terms.get(projectionKey(N, factor)) ?? sorted);
        terms.set(projectionKey(N, factor), sorted);
      }
    }
  });
});

describe('the oracle', () => {
  const errorsOf = (settings) =>
    [...deliveries(settings, null)].map(({ answers }) =>
      errorOf(answers[0], oracleFor(settings).secret, settings),
    );

  it('makes B = A·s + e with errors of deviation σ, and A in R_{q,0}', () => {
    const settings = preset('trace-2', { samples: 2000 });
    const errors = errorsOf(settings).flatMap((e) => Array.from(e, (x) => centred(x, 4099)));
    expect(Math.sqrt(sum(errors.map((e) => e * e)) / errors.length)).toBeCloseTo(2.5, 1.5);
    expect(
      [...deliveries(settings, null)].every(({ answers }) => inSubring(answers[0].a, settings.factor, 4099)),
    ).toBe(true);
  });

  it('truncates coefficients, or the projection to the attack’s window', () => {
    const largest = (values) => Math.max(...values.map((x) => Math.abs(centred(x, 4099))));
    expect(
      largest(errorsOf(preset('trace-2', { samples: 300, truncate: 'coefficients' })).flatMap((e) => [...e])),
    ).toBe(5);
    const inSet = (settings) =>
      errorsOf(settings).filter((e) =>
        modelFor(settings)
          .region('set')
          .has(coordinateAtRoot(e, 0, settings.factor, 4099)),
      ).length;
    expect(inSet(preset('trace-1', { samples: 900, truncate: 'projection' }))).toBe(900);
    expect(inSet(preset('trace-1', { samples: 900 }))).toBeLessThan(900);
    const narrow = preset('toy', {
      noise: 'gaussian',
      sigma: 1,
      samples: 900,
      truncate: 'projection',
      attack: 'small-values',
    });
    expect(
      Math.max(
        ...errorsOf(narrow).map((e) => Math.abs(centred(coordinateAtRoot(e, 0, narrow.factor, 31), 31))),
      ),
    ).toBe(4);
  });
});

describe('routes into R_{q,0}', () => {
  const small = (changes) => preset('toy', { f: 'x^9 - 8', q: 7, n: 3, a: 2, ...changes });

  it('rejection returns the first call whose A is in R_{q,0}, and counts every call', () => {
    const settings = small({ route: 'rejection' });
    const oracle = oracleFor(settings);
    const counts = range(3000).map((search) => {
      const { answers, calls } = rejectionSearch(oracle, settings.factor, search);
      if (search >= 50) return calls;
      const seen = range(calls).map((call) => oracle.calls(settings.factor, search + 1).answer(call));
      expect(seen.findIndex(({ a }) => inSubring(a, settings.factor, 7))).toBe(calls - 1);
      expect(answers).toEqual([seen.at(-1)]);
      return calls;
    });
    expect(Math.abs(sum(counts) / 3000 - 49)).toBeLessThan((3 * 48.5) / Math.sqrt(3000));
  });

  it('pairing uses each call once, lands in R_{q,0}, and costs what is expected', () => {
    const settings = preset('trace-1', { route: 'pairing', samples: 400 });
    const all = [...deliveries(settings, null)];
    expect(new Set(all.flatMap(({ origins }) => origins)).size).toBe(800);
    expect(all.every(({ answers }) => inSubring(sampleOf(answers, 4099).a, settings.factor, 4099))).toBe(
      true,
    );
    expect(sum(all.map(({ calls }) => calls)) / expectedPairingCalls(4099, 3, 400)).toBeCloseTo(1, 0.8);
    const crowded = [...deliveries(small({ route: 'pairing', samples: 500 }), null)];
    expect(sum(crowded.map(({ calls }) => calls)) / expectedPairingCalls(7, 3, 500)).toBeCloseTo(1, 1.5);
  });

  it.each(['direct', 'rejection', 'pairing'])(
    'recalls a sample of the %s route without searching again',
    (route) => {
      const settings = small({ route, samples: 5 });
      [...deliveries(settings, null)].forEach(({ answers, origins }, i) =>
        expect(recall(settings, null, i, origins)).toEqual(answers),
      );
    },
  );
});
