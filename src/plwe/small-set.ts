/** Σ = { Σ_i x_i·a^i mod q : |x_i| ≤ ⌊2σ√k_i⌋ }, as a set. */
import { addMod, mod, mulMod } from '../algebra/residues';
import { lazy } from '../support/memo';
import { NumberIndex } from '../support/number-index';
import { Unavailable } from '../support/problems';
import { whole } from '../support/words';
import type { Projection, Term } from './projection';
import { BITSET_LIMIT, bitsOf, emptyBits, type Region } from './region';

const LIST_LIMIT = 2 ** 21;

export function smallSetOf({ q, terms }: Projection): Region {
  const moving = terms.filter(({ bound }) => bound > 0);
  return q <= BITSET_LIMIT ? denseSet(moving, q) : sparseSet(moving, q);
}

/**
 * Shifts that take a set S to S + {0, …, 2·bound}·weight when each is applied as S ← S ∪ (S + shift).
 * They double, so a wide block needs few.
 */
function* shiftsOf({ weight, bound }: Term, q: number): Generator<number> {
  const width = Math.min(q, 2 * bound + 1);
  for (let covered = 1; covered < width; covered *= 2) {
    yield mulMod(weight, Math.min(covered, width - covered), q);
  }
}

/** The member at which every x_i is at its lowest. */
function cornerOf(terms: Term[], q: number): number {
  return terms.reduce((total, { weight, bound }) => addMod(total, mulMod(weight, mod(-bound, q), q), q), 0);
}

function denseSet(terms: Term[], q: number): Region {
  const bits = bitsOf(Float64Array.of(cornerOf(terms, q)), q);
  const before = emptyBits(q);
  let size = 1;
  for (const term of terms) {
    if (size === q) break;
    for (const shift of shiftsOf(term, q)) {
      before.set(bits);
      addRotated(bits, before, shift, q);
    }
    size = countBits(bits);
  }
  const members = lazy(() => {
    const list = new Float64Array(size);
    for (let word = 0, found = 0; word < bits.length; word++) {
      for (let rest = bits[word]; rest !== 0; rest &= rest - 1)
        list[found++] = 32 * word + 31 - Math.clz32(rest & -rest);
    }
    return list;
  });
  return { kind: 'set', q, size, members, bits: () => bits, has: (x) => ((bits[x >>> 5] >>> x) & 1) === 1 };
}

/** target ∪= source + shift, on a circle of q bits. */
function addRotated(target: Int32Array, source: Int32Array, shift: number, q: number): void {
  for (const offset of [shift, shift - q]) {
    const words = offset >> 5;
    const places = offset & 31;
    const end = Math.min(source.length, target.length - words);
    for (let i = Math.max(0, -words - 1); i < end; i++) {
      const word = source[i];
      if (word === 0) continue;
      if (i + words >= 0) target[i + words] |= word << places;
      if (places > 0 && i + words + 1 < target.length) target[i + words + 1] |= word >>> (32 - places);
    }
  }
  target[target.length - 1] &= (1 << q) - 1;
}

function countBits(bits: Int32Array): number {
  let count = 0;
  for (let i = 0; i < bits.length; i++) {
    const pairs = bits[i] - ((bits[i] >>> 1) & 0x55555555);
    const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
    count += Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
  }
  return count;
}

/** With more distinct weights than this, listing Σ or convolving sparsely is not worth trying. */
export function isHopelesslyWide(terms: readonly Term[]): boolean {
  return terms.length > 24;
}

function sparseSet(terms: Term[], q: number): Region {
  const tooLarge = new Unavailable(
    `The set Σ is too large to list: the limit is ${whole(LIST_LIMIT)} residues.`,
  );
  if (isHopelesslyWide(terms)) throw tooLarge;
  const index = NumberIndex.of([cornerOf(terms, q)]);
  for (const term of terms) {
    for (const shift of shiftsOf(term, q)) {
      for (const x of index.list()) {
        if (index.add(addMod(x, shift, q)) >= LIST_LIMIT - 1) throw tooLarge;
      }
    }
  }
  const members = lazy(() => index.list().toSorted());
  const has = (x: number): boolean => index.find(x) >= 0;
  return { kind: 'set', q, size: index.size, members, has, bits: lazy(() => bitsOf(members(), q)) };
}
