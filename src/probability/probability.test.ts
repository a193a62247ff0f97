import binomialCdf from '@stdlib/stats-base-dists-binomial-cdf';
import erf from '@stdlib/math-base-special-erf';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { range, sum } from '../support/ranges';
import { binomialMass, binomialTails, wilsonInterval } from './binomial';
import { samplerOf } from './distribution';
import { chiSquareTail, criticalG, EXACT_SAMPLE_LIMIT, exactCriticalG, gTerm } from './g-test';
import { coefficientLaw, sumLaw, twoSigmaBound } from './noise';
import { Purpose, Random } from './random';
import { ratioCurve, ratioExcess } from './ratio-curve';

function fitsWell(counts, chances) {
  const total = sum(counts);
  const cells = range(counts.length).filter((i) => total * chances[i] > 5);
  return (
    chiSquareTail(
      sum(cells.map((i) => (counts[i] - total * chances[i]) ** 2 / (total * chances[i]))),
      cells.length - 1,
    ) > 0.001
  );
}

describe('the generator', () => {
  it('matches the published xoshiro128** vector', () => {
    const random = new Random(0, Purpose.secret);
    random.state.set([1, 2, 3, 4]);
    expect(range(6).map(() => random.below(2 ** 32))).toEqual([
      11520, 0, 5927040, 70819200, 2031721883, 1637235492,
    ]);
  });

  it.each([17, 3 * 2 ** 30, 3 * 2 ** 48])(
    'is uniform below %d, along a stream and across streams',
    (bound) => {
      const random = new Random(7, Purpose.error);
      const cell = () => Math.floor((random.below(bound) * 17) / bound);
      for (const start of [() => {}, (i) => random.seek(i)]) {
        const counts = range(17 * 17).map(() => 0);
        for (let i = 0; i < 200_000; i++) {
          start(i);
          counts[17 * cell() + cell()]++;
        }
        expect(
          fitsWell(
            counts,
            counts.map(() => 1 / 289),
          ),
        ).toBe(true);
      }
    },
  );

  it('gives other numbers for another seed, purpose, lane or index', () => {
    const streams = [
      [1, 1, 0, 0],
      [2, 1, 0, 0],
      [1 + 2 ** 32, 1, 0, 0],
      [1, 2, 0, 0],
      [1, 1, 1, 0],
      [1, 1, 0, 1],
      [1, 1, 0, 2 ** 32],
    ];
    expect(
      new Set(
        streams.map(([seed, purpose, lane, index]) =>
          new Random(seed, purpose, lane).seek(index).below(2 ** 32),
        ),
      ).size,
    ).toBe(7);
  });
});

describe('noise', () => {
  it('has the laws of its definitions', () => {
    expect(
      [...coefficientLaw({ kind: 'binomial', sigma: 1, clipped: false }).mass].map(
        (p) => Math.round(16e9 * p) / 1e9,
      ),
    ).toEqual([1, 4, 6, 4, 1]);
    const { values, mass } = coefficientLaw({ kind: 'gaussian', sigma: 0.7, clipped: true });
    expect([...values]).toEqual([-1, 0, 1]);
    expect(mass[0] / mass[1]).toBeCloseTo(Math.exp(-1 / 0.98), 14);
  });

  it('keeps a bound that is exactly whole', () => {
    expect([twoSigmaBound(Math.sqrt(1.5), 6), twoSigmaBound(0.35, 100), twoSigmaBound(0.7, 2)]).toEqual([
      6, 7, 1,
    ]);
  });

  it('draws from its law', () => {
    const law = coefficientLaw({ kind: 'gaussian', sigma: 2.5, clipped: false });
    const [draw, random, counts] = [samplerOf(law), new Random(3, Purpose.error), [...law.mass].fill(0)];
    const draws = new Float64Array(500_000);
    draw(random, draws);
    for (const x of draws) counts[x - law.values[0]]++;
    expect(fitsWell(counts, law.mass)).toBe(true);
  });

  it('sums binomials to a binomial', () => {
    const { values, mass } = sumLaw(coefficientLaw({ kind: 'binomial', sigma: 1, clipped: false }), 1, 37);
    values.forEach((x, i) => expect(mass[i]).toBeCloseTo(binomialMass(74 + x, 148, 0.5), 12));
  });
});

describe('binomial tails', () => {
  it('agree with the incomplete beta function', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 3000 }), fc.nat(1000), fc.nat(1000), (n, thousandths, place) => {
        const k = Math.round((n * place) / 1000);
        expect(binomialTails(k, n, thousandths / 1000).below).toBeCloseTo(
          binomialCdf(k - 1, n, thousandths / 1000),
          9,
        );
      }),
    );
  });

  it('keep their precision far out', () => {
    expect(binomialTails(199, 200, 0.5).atLeast / (201 * 2 ** -200)).toBeCloseTo(1, 10);
  });

  it('give Wilson’s published interval', () => {
    expect(wilsonInterval(81, 263).map((x) => x.toFixed(4))).toEqual(['0.2553', '0.3662']);
  });
});

describe('the ratio curve', () => {
  it.each([0.3, 1, 2, 2.999, 3, 5, 20])('equals the paper’s erf sum at ρ = %d', (rho) => {
    const printed =
      erf(rho / 4) + sum(range(200).map((j) => erf(rho * (5 / 4 + j)) - erf(rho * (3 / 4 + j))));
    expect(ratioCurve(rho)).toBeCloseTo(printed, 13);
  });

  it('keeps δ positive where the erf sum cancels', () => {
    expect(ratioExcess(0.2) / ((2 / Math.PI) * Math.exp(-((5 * Math.PI) ** 2)))).toBeCloseTo(1, 10);
  });
});

describe('the critical value of G', () => {
  it.each([5, 12, 40, 129, 200])('holds its level against full enumeration, with %d samples', (samples) => {
    const shares = [0.4, 0.3, 0.3];
    const critical = criticalG(shares, samples, 1e-4);
    let tail = 0;
    for (let i = 0; i <= samples; i++) {
      for (let j = 0; i + j <= samples; j++) {
        const G = sum([i, j, samples - i - j].map((count, bin) => gTerm(count, samples * shares[bin])));
        if (G > critical) tail += binomialMass(i, samples, 0.4) * binomialMass(j, samples - i, 0.5);
      }
    }
    expect(tail).toBeLessThanOrEqual(1e-4);
    expect(tail).toBeGreaterThanOrEqual(samples < 40 ? 0 : 5e-5);
  });

  it.each([1e-4, 2.4e-6, 5e-9])('does not drop where the approximation takes over, at level %d', (level) => {
    const shares = range(16).map(() => 1 / 16);
    // The exact method rounds each of 16 terms up, by half a grid step on average.
    const exact = exactCriticalG(shares, EXACT_SAMPLE_LIMIT + 1, level);
    expect(criticalG(shares, EXACT_SAMPLE_LIMIT + 1, level)).toBeGreaterThan(exact * (1 - (8 * 1.4) / 320));
  });
});
