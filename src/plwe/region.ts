/** A region is the set of residues that an attack accepts as a plausible error: Σ or I. */
import { lazy } from '../support/memo';

export type RegionKind = 'set' | 'interval';

export interface Region {
  readonly kind: RegionKind;
  readonly q: number;
  readonly size: number;
  readonly has: (x: number) => boolean;
  /** The members in increasing order. */
  readonly members: () => Float64Array;
  /** One bit for each residue. Only for q up to BITSET_LIMIT. */
  readonly bits: () => Int32Array;
}

export const BITSET_LIMIT = 2 ** 24;

export function emptyBits(q: number): Int32Array {
  return new Int32Array((q + 31) >>> 5);
}

export function bitsOf(members: Float64Array, q: number): Int32Array {
  const bits = emptyBits(q);
  for (const x of members) bits[x >>> 5] |= 1 << x;
  return bits;
}

/** I = [−q/4, q/4), which for odd q is the integers within ±⌊q/4⌋. */
export function intervalOf(q: number): Region {
  const reach = Math.floor(q / 4);
  const size = 2 * reach + 1;
  const members = lazy(() => new Float64Array(size).map((_, i) => (i <= reach ? i : q - size + i)));
  const has = (x: number): boolean => x <= reach || x >= q - reach;
  return { kind: 'interval', q, size, has, members, bits: lazy(() => bitsOf(members(), q)) };
}
