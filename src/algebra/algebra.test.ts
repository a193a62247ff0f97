import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import elements from '../../test/reference/appendix-elements.json';
import rings from '../../test/reference/factors.json';
import { preset } from '../../test/support/instances';
import { parsePolynomial } from '../formats/polynomial';
import { Purpose, Random } from '../probability/random';
import { range } from '../support/ranges';
import {
  binomialOf,
  chineseRemainder,
  fieldInverse,
  fieldProduct,
  inSubring,
  traceOf,
  valueAtRoot,
} from './extension';
import { findFactors } from './factors';
import { evenTransform } from './fourier';
import { reduceIntegers } from './integer-polynomial';
import { multiply } from './multiply';
import { divide, poly, resized } from './polynomial';
import { isPrime, neighbouringPrime, orderOf, primeFactors } from './primes';
import { addMod, invMod, mulMod, powMod } from './residues';
import { createRing, ringMultiplier, ringPower } from './ring';
import { rootsOf } from './roots';

/** Primes on both sides of each change of method. */
const PRIMES = [
  3,
  17,
  4099,
  65521,
  65537,
  67108859,
  67108879,
  2147483647,
  2147483659,
  4294967291,
  4294967311,
  68719476731,
  68719476767,
  281474976710597,
  281474976710677,
  2 ** 50 - 27,
];
const prime = fc.constantFrom(...PRIMES);
const residue = (q) =>
  fc.oneof(fc.integer({ min: 0, max: q - 1 }), fc.constantFrom(0, 1, q - 1, (q - 1) / 2, (q + 1) / 2));
const read = (text, q) => reduceIntegers(parsePolynomial(text).coefficients, q);

function bigProduct(x, y, q) {
  const sums = Array.from({ length: x.length + y.length - 1 }, () => 0n);
  x.forEach((a, i) => y.forEach((b, j) => (sums[i + j] += BigInt(a) * BigInt(b))));
  return sums.map((total) => Number(total % BigInt(q)));
}

describe('residues', () => {
  it('multiplies and inverts as BigInt does, for every size of modulus', () => {
    const operands = prime.chain((q) => fc.tuple(fc.constant(q), residue(q), residue(q)));
    fc.assert(
      fc.property(operands, ([q, a, b]) => {
        expect(mulMod(a, b, q)).toBe(Number((BigInt(a) * BigInt(b)) % BigInt(q)));
        expect(a === 0 ? 1 : mulMod(a, invMod(a, q), q)).toBe(1);
      }),
      { numRuns: 20_000 },
    );
  });
});

describe('primes', () => {
  it('agrees with trial division', () => {
    const byDivision = (m) => m > 1 && range(Math.floor(Math.sqrt(m)) + 1).every((d) => d < 2 || m % d !== 0);
    expect(range(5000).filter(isPrime)).toEqual(range(5000).filter(byDivision));
  });

  it('is not fooled by strong pseudoprimes', () => {
    expect([3215031751, 2152302898747, 3474749660383, 341550071728321].filter(isPrime)).toEqual([]);
    expect(PRIMES.every(isPrime)).toBe(true);
  });

  it('factors squares and products of large primes', () => {
    expect(primeFactors(33554393 ** 2)).toEqual([33554393]);
    expect(primeFactors(33554393 * 33554383)).toEqual([33554383, 33554393]);
  });

  it('finds no neighbour outside the limits', () => {
    expect([neighbouringPrime(3, -1), neighbouringPrime(2 ** 50 - 27, 1), neighbouringPrime(0, 1)]).toEqual([
      null,
      null,
      3,
    ]);
  });

  it('gives the least exponent as the order', () => {
    for (let a = 1; a < 61; a++)
      expect(orderOf(a, 61)).toBe(range(61).find((k) => k > 0 && powMod(a, k, 61) === 1));
  });
});

describe('polynomials', () => {
  it('multiplies and reduces as BigInt and long division do', () => {
    fc.assert(
      fc.property(prime, fc.integer({ min: 2, max: 90 }), fc.nat(), (q, N, seed) => {
        const random = new Random(seed, Purpose.estimate);
        const [x, y, f] = [random.residues(N, q), random.residues(N, q), poly(...random.residues(N, q), 1)];
        const product = bigProduct(x, y, q);
        expect([...multiply(x, y, q)]).toEqual(product);
        expect(ringMultiplier(createRing(f, q), y)(x)).toEqual(
          resized(divide(poly(...product), f, q).remainder, N),
        );
      }),
    );
  });

  it.each(PRIMES)('stays exact at degree 4096 with the worst limbs, modulo %d', (q) => {
    for (const value of [(q - 1) / 2, 0x7fff7fff7fff % q, 0x800080008000 % q]) {
      const x = new Float64Array(4097).fill(value);
      const square = mulMod(value, value, q);
      expect([...multiply(x, x, q)]).toEqual(
        range(8193).map((i) => mulMod(square, (Math.min(i, 8192 - i) + 1) % q, q)),
      );
    }
  });

  it('finds the roots that were planted', () => {
    const planted = prime.chain((q) =>
      fc.tuple(fc.constant(q), fc.array(residue(q), { minLength: 1, maxLength: 40 })),
    );
    fc.assert(
      fc.property(planted, ([q, roots]) => {
        const p = roots.reduce((product, root) => multiply(product, poly((q - root) % q, 1), q), poly(1));
        expect(rootsOf(p, q)).toEqual([...new Set(roots)].toSorted((x, y) => x - y));
      }),
    );
  });

  it('finds every root of a binomial', () => {
    fc.assert(
      fc.property(
        fc.constantFrom(3, 7, 17, 37, 97, 109),
        fc.integer({ min: 2, max: 72 }),
        fc.nat(),
        (q, n, a) => {
          expect(rootsOf(binomialOf({ n, a: a % q }, q), q)).toEqual(
            range(q).filter((x) => powMod(x, n, q) === a % q),
          );
        },
      ),
      { numRuns: 1000 },
    );
  });

  it('transforms an even function as the defining sum does', () => {
    const half = Float64Array.from(range(51), (x) => Math.sin(x * x));
    const sums = range(51).map((t) =>
      range(101).reduce(
        (total, x) => total + half[Math.min(x, 101 - x)] * Math.cos((2 * Math.PI * t * x) / 101),
        0,
      ),
    );
    evenTransform(half, 101).forEach((value, t) => expect(value).toBeCloseTo(sums[t], 11));
  });
});

describe('the factor scan', () => {
  it.each(rings)('gives PARI’s factors for $name', ({ f, q, factors }) => {
    expect(findFactors(read(f, q), q)).toEqual(factors);
  });

  it('finds exactly the binomials that divide f and have no smaller factor', () => {
    const monic = (q, degree) =>
      range(q ** degree).map((index) => poly(...range(degree).map((i) => Math.floor(index / q ** i) % q), 1));
    const divides = (g, p, q) => divide(p, g, q).remainder.length === 0;
    const binomials = fc.array(fc.record({ n: fc.integer({ min: 1, max: 4 }), a: fc.nat(12) }), {
      minLength: 2,
      maxLength: 3,
    });
    fc.assert(
      fc.property(fc.constantFrom(3, 5, 7, 13), binomials, (q, parts) => {
        const f = parts.reduce(
          (product, { n, a }) => multiply(product, binomialOf({ n, a: a % q }, q), q),
          poly(1),
        );
        const expected = range(f.length - 2)
          .flatMap((i) => range(q).map((a) => ({ n: i + 1, a })))
          .filter((factor) => divides(binomialOf(factor, q), f, q))
          .filter((factor) =>
            range(Math.min(4, factor.n - 1)).every(
              (d) => !monic(q, d + 1).some((g) => divides(g, binomialOf(factor, q), q)),
            ),
          );
        expect(findFactors(f, q).map(({ n, a }) => ({ n, a }))).toEqual(expected);
      }),
      { numRuns: 40 },
    );
  });
});

describe('extension fields', () => {
  const factor = { n: 4, a: 733 };

  it.each(elements)(
    'puts the appendix’s element with value $valueAtRoot in R_{q,0}',
    ({ element, valueAtRoot: expected }) => {
      expect([...valueAtRoot(read(element, 4133), factor, 4133)]).toEqual(expected);
      expect(inSubring(read(element, 4133), factor, 4133)).toBe(true);
      expect(inSubring(read(`${element} + x^3`, 4133), factor, 4133)).toBe(false);
    },
  );

  it('inverts, and gives the trace as the sum of the conjugates', () => {
    const field = createRing(binomialOf(factor, 4133), 4133);
    fc.assert(
      fc.property(
        fc.array(fc.integer({ min: 1, max: 4132 }), { minLength: 4, maxLength: 4 }),
        (coordinates) => {
          const x = poly(...coordinates);
          expect([...fieldProduct(x, fieldInverse(x, factor, 4133), factor, 4133)]).toEqual([1, 0, 0, 0]);
          const conjugates = range(4).map((k) => ringPower(field, x, 4133 ** k));
          const total = conjugates.reduce((sum, y) => sum.map((value, i) => addMod(value, y[i], 4133)));
          expect([...total]).toEqual([traceOf(x[0], factor, 4133), 0, 0, 0]);
        },
      ),
    );
  });

  it('rebuilds an element from its values at every factor', () => {
    const { f, q } = preset('whole-secret');
    const s = new Random(1, Purpose.secret).residues(16, q);
    expect(
      chineseRemainder(
        f,
        q,
        findFactors(f, q).map((part) => ({ factor: part, value: valueAtRoot(s, part, q) })),
      ),
    ).toEqual(s);
  });
});
