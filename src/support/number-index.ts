const TWO_32 = 2 ** 32;

/**
 * Numbers distinct integers below 2^53 in order of arrival. Map boxes such keys, and takes about
 * five times the memory for the millions that pairing and sparse laws hold.
 */
export class NumberIndex {
  size = 0;
  private keys = new Float64Array(16);
  /** Open addressing, at most half full: 0 is empty, otherwise position + 1. */
  private slots = new Int32Array(32);

  static of(keys: Iterable<number>): NumberIndex {
    const index = new NumberIndex();
    for (const key of keys) index.add(key);
    return index;
  }

  /** The key's position, or -1. */
  find(key: number): number {
    return this.slots[this.slotOf(key)] - 1;
  }

  /** The key's position, which is the old `size` for a new key. */
  add(key: number): number {
    const slot = this.slotOf(key);
    if (this.slots[slot] !== 0) return this.slots[slot] - 1;
    this.keys[this.size++] = key;
    this.slots[slot] = this.size;
    if (this.size === this.keys.length) this.grow();
    return this.size - 1;
  }

  /** The keys in order of arrival, as a view. */
  list(): Float64Array {
    return this.keys.subarray(0, this.size);
  }

  private slotOf(key: number): number {
    const { keys, slots } = this;
    const mask = slots.length - 1;
    const hash = Math.imul((key | 0) ^ Math.imul(key / TWO_32, 0x85ebca6b), 0x9e3779b1);
    let slot = hash >>> Math.clz32(mask);
    while (slots[slot] !== 0 && keys[slots[slot] - 1] !== key) slot = (slot + 1) & mask;
    return slot;
  }

  private grow(): void {
    this.keys = doubled(this.keys);
    this.slots = new Int32Array(2 * this.keys.length);
    for (let i = 0; i < this.size; i++) this.slots[this.slotOf(this.keys[i])] = i + 1;
  }
}

/** A copy with twice the room. */
export function doubled(values: Float64Array): Float64Array<ArrayBuffer> {
  const larger = new Float64Array(2 * values.length);
  larger.set(values);
  return larger;
}
