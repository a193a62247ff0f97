/**
 * One sample's row of bits: bit g is set when v − u·g is in I. For q up to 2^24.
 *
 * The 32 bits of a word depend only on the residual r of its first guess: bit j is set when r lies on an arc
 * of |I| residues that starts at j·u. The 64 ends of those arcs cut the circle into pieces with one word each,
 * so a word is found by looking r up among the ends.
 */

const ENDS = 64;
const GUIDE_BITS = 8;

/** Each end is its position times 32, plus the bit that it toggles. A last entry stops every search. */
const ends = new Int32Array(ENDS + 1);
const words = new Int32Array(ENDS + 1);
const guide = new Uint8Array(1 << GUIDE_BITS);

export function fillIntervalRow(row: Int32Array, u: number, v: number, q: number): void {
  const reach = q >> 2;
  const size = 2 * reach + 1;
  let stride = 0;
  words[0] = 0;
  for (let bit = 0; bit < 32; bit++, stride = ((stride + u) % q) | 0) {
    const wraps = stride + size >= q;
    ends[2 * bit] = (stride << 5) | bit;
    ends[2 * bit + 1] = ((stride + size - (wraps ? q : 0)) << 5) | bit;
    if (wraps) words[0] |= 1 << bit;
  }
  ends[ENDS] = 2 ** 30 - 1;
  ends.sort();
  for (let i = 0; i < ENDS; i++) words[i + 1] = words[i] ^ (1 << ends[i]);

  const shift = Math.max(0, 32 - Math.clz32(q) - GUIDE_BITS);
  for (let cell = 0, passed = 0; cell < guide.length; cell++) {
    while (ends[passed] >> 5 < cell << shift) passed++;
    guide[cell] = passed;
  }
  for (let word = 0, r = ((v + reach) % q) | 0; word < row.length; word++) {
    let passed = guide[r >> shift];
    while (ends[passed] >> 5 <= r) passed++;
    row[word] = words[passed];
    r -= stride;
    r += q & (r >> 31);
  }
}
