/**
 * The projected error π(e) = Σ_{j<K} e_{nj}·a^j, with K = ⌈N/n⌉. A block is the set of j that share
 * one non-zero weight a^j.
 */
import type { Factor } from '../algebra/factors';
import { centred, powersOf } from '../algebra/residues';
import { twoSigmaBound, type Noise } from '../probability/noise';
import { sum } from '../support/ranges';

/** The blocks of weights w and −w, which the noise's symmetry lets us treat as one. */
export interface Term {
  /** |w|, in (0, q/2). */
  readonly weight: number;
  /** How many error coefficients carry this weight. */
  readonly size: number;
  /** The sum of the blocks' bounds ⌊2σ√k⌋. */
  readonly bound: number;
}

export interface Projection {
  readonly q: number;
  readonly noise: Noise;
  readonly blockSizes: readonly number[];
  readonly terms: readonly Term[];
  /** σ̄, the deviation of π(e) over the integers with centred weights. */
  readonly sigmaBar: number;
}

/** r, where a = 0 counts as 1. */
export function orderOrOne(factor: Factor): number {
  return factor.order ?? 1;
}

/** `errors` is 2 for a difference of two samples, which doubles every block. */
export function projectionOf(q: number, N: number, factor: Factor, noise: Noise, errors: number): Projection {
  const K = factor.a === 0 ? 1 : Math.ceil(N / factor.n);
  const r = orderOrOne(factor);
  const blockSizes: number[] = [];
  const merged = new Map<number, Term>();
  powersOf(factor.a, Math.min(r, K), q).forEach((power, i) => {
    const size = errors * Math.ceil((K - i) / r);
    const weight = Math.abs(centred(power, q));
    const twin = merged.get(weight) ?? { size: 0, bound: 0 };
    merged.set(weight, {
      weight,
      size: twin.size + size,
      bound: twin.bound + twoSigmaBound(noise.sigma, size),
    });
    blockSizes.push(size);
  });
  const terms = [...merged.values()];
  const sigmaBar = noise.sigma * Math.sqrt(sum(terms.map(({ weight, size }) => size * weight * weight)));
  return { q, noise, blockSizes, terms, sigmaBar };
}

/**
 * Factors with equal keys have the same terms, hence the same Σ and law. When the weights run through
 * the whole group ±⟨a⟩ evenly, only its order matters: the hundreds of factors of a cyclotomic ring share one key.
 */
export function projectionKey(N: number, factor: Factor): string {
  const K = Math.ceil(N / factor.n);
  const r = orderOrOne(factor);
  const coversGroup = factor.a !== 0 && K % (r % 2 === 0 ? r / 2 : r) === 0;
  return coversGroup ? `${K} order ${r}` : `${K} root ${factor.a}`;
}

/** A lower bound on the bits per sample: no integer law of variance V has entropy above ½·log₂(2πe(V + 1/12)). */
export function leastBits({ q, noise, terms, sigmaBar }: Projection): number {
  const entropy = (variance: number): number => Math.log2(2 * Math.PI * Math.E * (variance + 1 / 12)) / 2;
  const termwise = sum(terms.map(({ size }) => entropy(size * noise.sigma ** 2)));
  return Math.max(0, Math.log2(q) - Math.min(termwise, entropy(sigmaBar ** 2)));
}
