import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { preset, settingsOf } from '../../test/support/instances';
import { findFactors } from '../algebra/factors';
import { reduceIntegers } from '../algebra/integer-polynomial';
import { irreducibilityOverZ } from '../algebra/irreducibility';
import { isPrime, primeFactors } from '../algebra/primes';
import { ATTACK_IDS } from '../attacks/table';
import { parsePolynomial } from '../formats/polynomial';
import { attempt } from '../support/problems';
import { range, sum } from '../support/ranges';
import { scanModuli } from './moduli';
import { noisePicture, spectrumPicture } from './noise-picture';
import { overviewOf } from './overview';
import { PRESETS } from './presets';
import { runAttack } from './run';
import { oracleFor } from './samples';
import { rankFactors } from './scan';
import { noiseOf } from './settings';
import { runTrials } from './trials';
import { makeWeakRing } from './weak-ring';
import { runSeconds, trialSeconds } from './work';
import { workedSample } from './worked-sample';

describe('presets', () => {
  it.each(['trace-1', 'trace-2', 'appendix', 'toy', 'whole-secret', 'elos-1', 'elos-2'])(
    '%s opens solved',
    (id) => {
      const { verdict, guess, truth } = runAttack(preset(id), null);
      expect([overviewOf(preset(id)).headline.tone, verdict, guess]).toEqual(['falls', 'plwe', truth]);
    },
  );

  it('of real schemes resist at their weakest factor', () => {
    const deployed = PRESETS.filter(({ group }) => group.includes('real'));
    expect(deployed.map(({ id }) => overviewOf(preset(id, { n: '', a: '' })).headline.tone)).toEqual(
      range(5).map(() => 'resists'),
    );
  });
});

describe('a run', () => {
  it('pairs real oracle calls on the appendix ring', () => {
    expect(runAttack(preset('appendix'), null).oracleCalls).toBeGreaterThan(1e6);
  });

  it('recovers the whole secret when every factor falls', () => {
    const { wholeSecret } = runAttack(preset('whole-secret'), null);
    expect(wholeSecret).toMatchObject({
      secret: [...oracleFor(preset('whole-secret')).secret],
      matches: true,
    });
    expect(runAttack(preset('whole-secret', { source: 'uniform' }), null).wholeSecret.secret).toBeNull();
    expect(runAttack(preset('ml-kem', { attack: 'full-residue' }), null).wholeSecret.obstacle).toContain(
      'does not fall',
    );
  });

  it('works one sample through to the true error', () => {
    const settings = preset('trace-1');
    const { truth, origins } = runAttack(settings, null);
    const { hidden, residual } = workedSample(settings, null, 1, [origins[1]], truth);
    const projected = range(8).reduce(
      (total, j) => total + BigInt(hidden.error[3 * j]) * 2018n ** BigInt(j),
      0n,
    );
    expect((projected - BigInt(residual)) % 4099n).toBe(0n);
  });

  it('gives a result or a reason for any settings, and never a NaN', () => {
    const links = fc.record({
      ring: fc.constantFrom(
        ['x^2 + x', 3],
        ['x^8 + x + 17', 17],
        ['x^6 - 1', 7],
        ['x^12 - 1', 13],
        ['x^8 - 1', 1013],
        ['x^6 - 1', 2 ** 50 - 27],
        ['x^4 - 16', 1000003],
        ['x^2 + 1', 7],
      ),
      attack: fc.constantFrom(...ATTACK_IDS),
      sigma: fc.constantFrom(0.01, 0.3, 1, 9, 700),
      noise: fc.constantFrom('gaussian', 'binomial'),
      truncate: fc.constantFrom('none', 'coefficients', 'projection'),
      route: fc.constantFrom('direct', 'rejection', 'pairing'),
      threshold: fc.constantFrom('paper', 'tuned'),
      samples: fc.constantFrom(1, 2, 7, 150),
      pick: fc.nat(),
    });
    fc.assert(
      fc.property(links, ({ ring: [f, q], pick, ...link }) => {
        const base = settingsOf({ f, q, trials: 2, ...link });
        const factors = findFactors(base.f, q);
        const settings = { ...base, factor: factors[pick % factors.length] ?? null };
        const results = [
          overviewOf(settings),
          attempt(() => runSeconds(settings, false) < 0.2 && runAttack(settings, null).verdict),
          attempt(
            () =>
              trialSeconds(settings, [settings.samples]) < 0.2 &&
              runTrials(settings, [settings.samples], 0, 2),
          ),
        ];
        expect(JSON.stringify(results, (_, value) => (Number.isNaN(value) ? 'NaN' : value))).not.toMatch(
          /NaN|undefined|Infinity/,
        );
      }),
      { numRuns: 250 },
    );
  });
});

describe('the ranking', () => {
  it('puts the leakiest factor first, whatever its degree', () => {
    const settings = preset('appendix');
    expect(rankFactors(settings.f, 4133, noiseOf(settings)).map(({ a, setSize }) => [a, setSize])).toEqual([
      [733, 289],
      [2606, 4133],
      [833, 4133],
    ]);
  });
});

describe('the noise picture', () => {
  it.each(['trace-1', 'toy', 'unbounded-1', 'elos-1'])('holds all the mass, for %s', (id) => {
    const { bins, binWidth } = noisePicture(preset(id));
    expect((sum(bins.map(({ exact }) => exact)) * binWidth) / preset(id).q).toBeCloseTo(1, 1);
  });

  it('shows the comb’s spectrum although the lowest frequency is nil', () => {
    const { points } = spectrumPicture(preset('trace-1'));
    expect(Math.max(...points.map(({ size }) => size))).toBeGreaterThan(0.9);
  });
});

describe('making a weak ring', () => {
  it('gives a prime of the size asked, the factor, and a proof of irreducibility', () => {
    const orders = fc.record({
      N: fc.integer({ min: 7, max: 300 }),
      bits: fc.integer({ min: 14, max: 50 }),
      n: fc.constantFrom(1, 2, 3, 4, 6),
      extra: fc.integer({ min: 1, max: 2 }),
      seed: fc.nat(),
    });
    fc.assert(
      fc.property(orders, ({ extra, ...order }) => {
        const { f, q, factor } = makeWeakRing({ ...order, order: order.n * extra });
        expect([isPrime(q), q.toString(2).length, f.length - 1, factor.n]).toEqual([
          true,
          order.bits,
          order.N,
          order.n,
        ]);
        expect(findFactors(reduceIntegers(f, q), q)).toContainEqual({ ...factor, order: order.n * extra });
        expect(irreducibilityOverZ(f).status).toBe('proved');
      }),
      { numRuns: 25 },
    );
  });

  it.each([
    [{ n: 3, order: 4 }, /3 does not divide 4/],
    [{ n: 4, order: 2 }, /4 divides the order/],
    [{ n: 16 }, /from 1 to 15/],
    [{ bits: 4, order: 7 }, /No prime of 4 bits/],
    [{ bits: 4, order: 70 }, /divides q − 1/],
  ])('explains why %o is impossible', (changes, reason) => {
    expect(() => makeWeakRing({ N: 16, bits: 12, n: 1, order: 2, seed: 1, ...changes })).toThrow(reason);
  });
});

describe('trying other moduli', () => {
  it('finds the primes that divide f(1) or f(−1)', () => {
    const { coefficients } = parsePolynomial('x^64 + 5x + 1000');
    const { primes, weak } = scanModuli(
      coefficients,
      { kind: 'gaussian', sigma: 1, clipped: false },
      60,
      600,
    );
    expect(primes).toBe(92);
    expect(weak.map(({ q }) => q)).toEqual(
      [...primeFactors(996), ...primeFactors(1006)].filter((q) => q > 60),
    );
  });
});
