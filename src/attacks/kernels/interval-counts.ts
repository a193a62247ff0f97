/**
 * Counts, for every guess, the residuals that lie in I, 32 guesses to a machine word.
 *
 * A sample's hits are a row of bits. Fifteen rows are added at a time into 4-bit counters, eight to a word,
 * before any counter can overflow. For u ≠ 0 the residual is −u·(g − v/u), so the row is that of (u, 0)
 * rotated by v/u. Where many samples share few u, those rows are kept, each twice over so that a rotation is
 * a slice; I = −I lets u and −u share one.
 */
import { invMod, mulMod } from '../../algebra/residues';
import type { Pairs } from '../../plwe/pairs';
import { intervalOf } from '../../plwe/region';
import { memoize } from '../../support/memo';
import { fillIntervalRow } from './interval-row';

/** Adds samples `from` to `to` to `counts`, which has `counterLength(q)` entries. */
export type Counter = (pairs: Pairs, from: number, to: number, counts: Int32Array) => void;

/** The table takes q²/8 bytes. */
export const TABLE_MODULUS = 2 ** 14;
const GROUP = 15;

export function counterLength(q: number): number {
  return (q + 31) & ~31;
}

const rowTable = memoize(
  1,
  (q: number) => q,
  (q: number) => {
    const stride = (q >> 4) + 4;
    return {
      stride,
      rows: new Int32Array(((q + 3) >> 1) * stride).fill(-1, 0, stride),
      inverses: new Int32Array(q),
    };
  },
);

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

/** Adds rows in groups. `place` makes a sample's row ready in `rows`, and returns the bit at which it starts. */
function groupedCounter(rows: Int32Array, place: (u: number, v: number, slot: number) => number): Counter {
  const starts = new Int32Array(GROUP);
  return ({ u, v }, from, to, counts) => {
    for (let first = from; first < to; first += GROUP) {
      const size = Math.min(GROUP, to - first);
      for (let slot = 0; slot < size; slot++) starts[slot] = place(u[first + slot], v[first + slot], slot);
      addGroup(rows, starts, size, counts);
    }
  };
}

/** Makes each row afresh. */
export function streamCounter(q: number): Counter {
  const stride = (q >> 5) + 2;
  const rows = new Int32Array(GROUP * stride);
  return groupedCounter(rows, (u, v, slot) => {
    fillIntervalRow(rows.subarray(slot * stride, (slot + 1) * stride), u, v, q);
    return 32 * slot * stride;
  });
}

export function tableCounter(q: number): Counter {
  const { rows, stride, inverses } = rowTable(q);
  const { has } = intervalOf(q);
  return groupedCounter(rows, (u, v) => {
    // Row 0 is all ones, and the spare row after the last is all zeros.
    if (u === 0) return has(v) ? 0 : 32 * (rows.length - stride);
    const row = Math.min(u, q - u) | 0;
    // Rows are filled on first use, and a known inverse marks them.
    if (inverses[row] === 0) {
      inverses[row] = invMod(row, q);
      inverses[q - row] = q - inverses[row];
      fillIntervalRow(rows.subarray(row * stride, (row + 1) * stride), row, 0, q);
    }
    return 32 * row * stride + q - mulMod(v, inverses[u], q);
  });
}
