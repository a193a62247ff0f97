/**
 * Counts, for every guess, the residuals that lie in I.
 *
 * For u ≠ 0 the residual is −u·(g − v/u), so a sample's hits are row u of one table of bits, rotated by
 * v/u. Rows are stored twice over, so that a rotation is a slice, and I = −I lets u and −u share a row.
 * Fifteen rows are added at a time into 4-bit counters, eight to a word, before any counter can overflow.
 */
import { invMod, mulMod } from '../../algebra/residues';
import type { Pairs } from '../../plwe/pairs';
import { intervalOf } from '../../plwe/region';
import { memoize } from '../../support/memo';

/** Adds samples `from` to `to` to `counts`, which has `counterLength(q)` entries. */
export type Counter = (pairs: Pairs, from: number, to: number, counts: Int32Array) => void;

/** The table takes q²/8 bytes. */
export const TABLE_MODULUS = 2 ** 14;
const GROUP = 15;

export function counterLength(q: number): number {
  return (q + 31) & ~31;
}

export function plainCounter(q: number): Counter {
  const reach = q >> 2;
  return ({ u, v }, from, to, counts) => {
    for (let i = from; i < to; i++) {
      const step = u[i] | 0;
      for (let g = 0, shifted = ((v[i] + reach) % q) | 0; g < q; g++) {
        counts[g] += (shifted - 2 * reach - 1) >>> 31;
        shifted -= step;
        shifted += q & (shifted >> 31);
      }
    }
  };
}

const rowTable = memoize(
  1,
  (q: number) => q,
  (q: number) => {
    const stride = (q >> 4) + 4;
    return { stride, rows: new Int32Array(((q + 1) >> 1) * stride), inverses: new Int32Array(q) };
  },
);

function fillRow(rows: Int32Array, start: number, stride: number, u: number, q: number): void {
  const reach = q >> 2;
  for (let word = 0, shifted = reach; word < stride; word++) {
    let bits = 0;
    for (let bit = 0; bit < 32; bit++) {
      bits |= ((shifted - 2 * reach - 1) >>> 31) << bit;
      shifted -= u;
      shifted += q & (shifted >> 31);
    }
    rows[start + word] = bits;
  }
}

function addGroup(rows: Int32Array, starts: Int32Array, size: number, counts: Int32Array): void {
  for (let word = 0, g = 0; g < counts.length; word++) {
    let lane0 = 0;
    let lane1 = 0;
    let lane2 = 0;
    let lane3 = 0;
    for (let i = 0; i < size; i++) {
      const start = starts[i];
      const at = (start >>> 5) + word;
      const bits = (rows[at] >>> start) | ((rows[at + 1] << 1) << ~start);
      lane0 = (lane0 + (bits & 0x11111111)) | 0;
      lane1 = (lane1 + ((bits >>> 1) & 0x11111111)) | 0;
      lane2 = (lane2 + ((bits >>> 2) & 0x11111111)) | 0;
      lane3 = (lane3 + ((bits >>> 3) & 0x11111111)) | 0;
    }
    for (let shift = 0; shift < 32; shift += 4, g += 4) {
      counts[g] += (lane0 >>> shift) & 15;
      counts[g + 1] += (lane1 >>> shift) & 15;
      counts[g + 2] += (lane2 >>> shift) & 15;
      counts[g + 3] += (lane3 >>> shift) & 15;
    }
  }
}

export function tableCounter(q: number): Counter {
  const { rows, stride, inverses } = rowTable(q);
  const { has } = intervalOf(q);
  const starts = new Int32Array(GROUP);
  return ({ u, v }, from, to, counts) => {
    let size = 0;
    for (let i = from; i < to; i++) {
      if (u[i] === 0) {
        if (has(v[i])) for (let g = 0; g < q; g++) counts[g]++;
        continue;
      }
      const row = Math.min(u[i], q - u[i]) | 0;
      // Rows are filled on first use, and a known inverse marks them.
      if (inverses[row] === 0) {
        inverses[row] = invMod(row, q);
        inverses[q - row] = q - inverses[row];
        fillRow(rows, row * stride, stride, row, q);
      }
      starts[size++] = 32 * row * stride + q - mulMod(v[i], inverses[u[i]], q);
      if (size < GROUP) continue;
      addGroup(rows, starts, size, counts);
      size = 0;
    }
    if (size > 0) addGroup(rows, starts, size, counts);
  };
}
