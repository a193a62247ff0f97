/**
 * Seeded randomness: xoshiro128** (Blackman and Vigna), with one stream for each (seed, purpose,
 * lane, index). Links keep their samples only while every bit of this file's output stays as it is,
 * which is why it is not a dependency. It is no cryptographic generator.
 */

export const Purpose = {
  secret: 1,
  publicElement: 2,
  error: 3,
  plweTrial: 4,
  uniformTrial: 5,
  estimate: 6,
  ringBuilder: 7,
  challenge: 8,
} as const;
export type Purpose = (typeof Purpose)[keyof typeof Purpose];

const TWO_32 = 2 ** 32;
const TWO_53 = 2 ** 53;

/** MurmurHash3's finaliser, a bijection on 32-bit words. */
function mix(word: number): number {
  let x = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return x ^ (x >>> 16);
}

export class Random {
  readonly state = new Int32Array(4);
  private readonly key: Int32Array;
  private readonly words = new Float64Array(2);

  constructor(seed: number, purpose: Purpose, lane: number = 0) {
    const key = Int32Array.of(seed, seed / TWO_32, purpose, lane);
    for (let round = 0; round < 12; round++) key[round & 3] += mix(key[(round + 3) & 3] + round);
    this.key = key;
    this.seek(0);
  }

  /** Moves to the start of stream `index`. Distinct indices give distinct states. */
  seek(index: number): this {
    const { key, state } = this;
    const first = mix(key[0] ^ index);
    const second = mix((key[1] + first) ^ (index / TWO_32));
    state[0] = mix(key[2] + second) ^ first;
    state[1] = second;
    state[2] = mix(key[3] ^ second ^ (first << 1));
    state[3] = mix(key[0] + second + first);
    return this;
  }

  /**
   * Writes `count` values, exactly uniform on the integers in [0, bound), for a bound up to 2^50.
   * The generator's step is spelled out here so that its state stays in registers.
   */
  fill(out: Float64Array, count: number, bound: number): void {
    if (bound > TWO_32) return this.fillWide(out, count, bound);
    const { state } = this;
    // Each value owns an equal share of the words. The half makes the product floor as the quotient would.
    const perShare = 1 / Math.floor(TWO_32 / bound);
    let s0 = state[0];
    let s1 = state[1];
    let s2 = state[2];
    let s3 = state[3];
    for (let i = 0; i < count;) {
      const scrambled = Math.imul(s1, 5);
      const word = Math.imul((scrambled << 7) | (scrambled >>> 25), 9) >>> 0;
      const shifted = s1 << 9;
      s2 ^= s0;
      s3 ^= s1;
      s1 ^= s2;
      s0 ^= s3;
      s2 ^= shifted;
      s3 = (s3 << 11) | (s3 >>> 21);
      const value = Math.floor((word + 0.5) * perShare);
      if (value < bound) out[i++] = value;
    }
    state[0] = s0;
    state[1] = s1;
    state[2] = s2;
    state[3] = s3;
  }

  private fillWide(out: Float64Array, count: number, bound: number): void {
    const { words } = this;
    const limit = TWO_53 - (TWO_53 % bound);
    for (let i = 0; i < count;) {
      this.fill(words, 2, TWO_32);
      const value = words[0] * 2 ** 21 + Math.floor(words[1] / 2048);
      if (value < limit) out[i++] = value % bound;
    }
  }

  below(bound: number): number {
    this.fill(this.words, 1, bound);
    return this.words[0];
  }

  residues(count: number, q: number): Float64Array {
    const values = new Float64Array(count);
    this.fill(values, count, q);
    return values;
  }
}
