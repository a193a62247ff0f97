/** The innermost loop of the sieves: which x of a list put c + t·x in a region. Each version compacts without branching. */
import { addMod, mulMod } from '../../algebra/residues';
import { BITSET_LIMIT, type Region } from '../../plwe/region';
import { memoize } from '../../support/memo';

/** Keeps in `kept` the x for which c + t·x is in the region, and returns how many. `kept` may be `list`. */
type Filter = (list: Float64Array, count: number, c: number, t: number, kept: Float64Array) => number;

const SMALL_MODULUS = 2 ** 15;

/**
 * Shoup's product: with t′ = ⌊2^15·t/q⌋, the quotient (x·t′) >> 15 is at most one too small. That leaves
 * c + t·x below 3q, so the table is repeated three times and no reduction is needed.
 */
function filterSmall(
  table: Uint8Array,
  q: number,
  list: Float64Array,
  count: number,
  c: number,
  t: number,
  kept: Float64Array,
): number {
  const scaled = ((t * SMALL_MODULUS) / q) | 0;
  let left = 0;
  for (let i = 0; i < count; i++) {
    const x = list[i];
    const whole = x | 0;
    kept[left] = x;
    left = (left + table[(c + Math.imul(whole, t) - Math.imul(Math.imul(whole, scaled) >> 15, q)) | 0]) | 0;
  }
  return left;
}

function filterByBits(
  bits: Int32Array,
  q: number,
  list: Float64Array,
  count: number,
  c: number,
  t: number,
  kept: Float64Array,
): number {
  const reciprocal = 1 / q;
  // The half keeps the quotient clear of whole numbers, so truncating it is exact below 2^48.
  const offset = c + 0.5;
  let left = 0;
  for (let i = 0; i < count; i++) {
    const x = list[i];
    const value = offset + t * x;
    const r = (value - ((value * reciprocal) | 0) * q) | 0;
    kept[left] = x;
    left += (bits[r >>> 5] >>> r) & 1;
  }
  return left;
}

function createFilter(region: Region): Filter {
  const { q, has } = region;
  if (q < SMALL_MODULUS) {
    const table = new Uint8Array(3 * q);
    for (const x of region.members()) table[x] = table[x + q] = table[x + 2 * q] = 1;
    return (list, count, c, t, kept) => filterSmall(table, q | 0, list, count, c | 0, t | 0, kept);
  }
  if (q <= BITSET_LIMIT) {
    const bits = region.bits();
    return (list, count, c, t, kept) => filterByBits(bits, q, list, count, c, t, kept);
  }
  return (list, count, c, t, kept) => {
    let left = 0;
    for (let i = 0; i < count; i++) if (has(addMod(c, mulMod(t, list[i], q), q))) kept[left++] = list[i];
    return left;
  };
}

export const filterFor = memoize(2, (region: Region) => region, createFilter);
