/**
 * The small values sieve for a large q, 32 guesses to a machine word.
 *
 * Number the guesses that pass a pivot sample by x in [0, |I|), and write x = row·ROW + column. Another
 * sample then passes when (base + t·column) mod q < |I|, where the base depends on the row alone. Round
 * both terms down to one of CELLS equal arcs. The true sum lies less than two arcs above the rounded one,
 * so a passing guess has a rounded sum in −1, …, CELLS/2. One bit mask over the columns for each arc of
 * the base therefore never drops a passing guess, and the few that all masks keep are checked exactly.
 */
import { addMod, invMod, mod, mulMod, subMod } from '../../algebra/residues';
import type { Pairs } from '../../plwe/pairs';
import type { Region } from '../../plwe/region';
import {
  firstFailure,
  firstTelling,
  guessSolver,
  LISTED_GUESSES,
  uniformSweep,
  type Sieve,
  type Sweep,
} from './sieve';

const CELLS = 128;
const WORDS = 128;
const ROW = 32 * WORDS;
const TABLE = CELLS * WORDS;
/** Masks that every word meets. After ten, a word is rarely non-zero, so the branch predicts well. */
const UNROLLED = 10;
const MOST_MASKS = 28;

/** Returns true to stop the sweep. */
type Visitor = (guess: number, life: number) => boolean;

function fillMasks(table: Int32Array, t: number, q: number): void {
  const columns = new Int32Array(TABLE);
  for (let column = 0, y = 0; column < ROW; column++, y = addMod(y, t, q)) {
    columns[(Math.floor((y / q) * CELLS) & (CELLS - 1)) * WORDS + (column >>> 5)] |= 1 << column;
  }
  const arc = (cell: number): number => (cell & (CELLS - 1)) * WORDS;
  for (let word = 0; word < WORDS; word++) {
    let mask = 0;
    for (let cell = -1; cell <= CELLS / 2; cell++) mask |= columns[arc(cell) + word];
    for (let base = 0; base < CELLS; base++) {
      table[base * WORDS + word] = mask;
      mask ^= columns[arc(CELLS / 2 - base) + word] ^ columns[arc(-2 - base) + word];
    }
  }
}

/** Lists the non-zero words of a row as (word, bits), and returns the length of that list. */
function scanRow(masks: Int32Array, at: Int32Array, hits: Int32Array): number {
  const m0 = at[0];
  const m1 = at[1];
  const m2 = at[2];
  const m3 = at[3];
  const m4 = at[4];
  const m5 = at[5];
  const m6 = at[6];
  const m7 = at[7];
  const m8 = at[8];
  const m9 = at[9];
  let found = 0;
  for (let w = 0; w < WORDS; w++) {
    let bits = masks[m0 + w] & masks[m1 + w] & masks[m2 + w] & masks[m3 + w] & masks[m4 + w];
    bits &= masks[m5 + w] & masks[m6 + w] & masks[m7 + w] & masks[m8 + w] & masks[m9 + w];
    if (bits === 0) continue;
    for (let i = UNROLLED; i < at.length && bits !== 0; i++) bits &= masks[at[i] + w];
    hits[found] = w;
    hits[found + 1] = bits;
    if (bits !== 0) found += 2;
  }
  return found;
}

export function maskSieve(region: Region): Sieve {
  const { q, size } = region;
  const reach = (size - 1) / 2;
  const rows = Math.ceil(size / ROW);

  /** Visits, at least, every guess in these rows that passes the samples from `pivot` up to `filterTo`. */
  function visitRows(
    pairs: Pairs,
    pivot: number,
    filterTo: number,
    to: number,
    [firstRow, endRow]: [number, number],
    visit: Visitor,
  ): void {
    const used = Math.min(MOST_MASKS, filterTo - pivot - 1);
    const slots = Math.max(UNROLLED, used);
    const masks = new Int32Array(slots * TABLE).fill(-1);
    const bases = new Float64Array(slots);
    const steps = new Float64Array(slots);
    const inverse = invMod(pairs.u[pivot], q);
    for (let j = 0; j < used; j++) {
      const t = mulMod(pairs.u[pivot + 1 + j], inverse, q);
      const atZero = subMod(pairs.v[pivot + 1 + j], mulMod(t, addMod(pairs.v[pivot], reach, q), q), q);
      steps[j] = mulMod(t, ROW % q, q);
      bases[j] = addMod(addMod(atZero, reach, q), mulMod(steps[j], firstRow % q, q), q);
      fillMasks(masks.subarray(j * TABLE, (j + 1) * TABLE), t, q);
    }
    const solve = guessSolver(pairs, pivot, q);
    const at = new Int32Array(slots);
    const hits = new Int32Array(2 * WORDS + 2);
    const cellsPerResidue = CELLS / q;
    for (let row = firstRow; row < endRow; row++) {
      for (let j = 0; j < slots; j++) {
        at[j] = j * TABLE + ((bases[j] * cellsPerResidue) & (CELLS - 1)) * WORDS;
        bases[j] = addMod(bases[j], steps[j], q);
      }
      for (let hit = 0, found = scanRow(masks, at, hits); hit < found; hit += 2) {
        for (let bits = hits[hit + 1]; bits !== 0; bits &= bits - 1) {
          const x = row * ROW + 32 * hits[hit] + 31 - Math.clz32(bits & -bits);
          if (x >= size) return;
          const guess = solve(mod(x - reach, q));
          if (visit(guess, firstFailure(region, pairs, guess, pivot + 1, to))) return;
        }
      }
    }
  }

  /** How many samples leave about this many guesses. */
  const samplesToLeave = (guesses: number): number => Math.max(1, Math.ceil(Math.log2(q / guesses)));

  function longestLife(pairs: Pairs, from: number, to: number): number {
    const pivot = firstTelling(region, pairs, from, to);
    if (pivot === to || pairs.u[pivot] === 0) return pivot - from;
    let best = pivot + 1;
    for (let depth = samplesToLeave(64); ; depth = Math.max(1, depth - 8)) {
      const filterTo = Math.min(to, pivot + depth);
      visitRows(pairs, pivot, filterTo, to, [0, rows], (_, life) => (best = Math.max(best, life)) === to);
      // Only a guess that passes the filter is sure to have been seen.
      if (best >= filterTo) return best - from;
    }
  }

  function sweep(pairs: Pairs, part: number, parts: number): Sweep {
    const { count } = pairs;
    const pivot = firstTelling(region, pairs, 0, count);
    if (pivot === count || pairs.u[pivot] === 0) return uniformSweep(q, pivot, count);
    let depth = Math.min(count, pivot + samplesToLeave(LISTED_GUESSES / 4));
    let found: { guess: number; life: number }[] = [];
    const share: [number, number] = [
      Math.floor((rows * part) / parts),
      Math.floor((rows * (part + 1)) / parts),
    ];
    const deepEnough = ({ life }: { life: number }): boolean => life >= depth;
    visitRows(pairs, pivot, depth, count, share, (guess, life) => {
      if (life >= depth) found.push({ guess, life });
      while (found.length > LISTED_GUESSES && depth < count) {
        depth++;
        found = found.filter(deepEnough);
      }
      return found.length > LISTED_GUESSES;
    });
    return {
      depth,
      exhaustive: false,
      capped: found.length > LISTED_GUESSES,
      guesses: Float64Array.from(found, ({ guess }) => guess),
      lives: Int32Array.from(found, ({ life }) => life),
    };
  }

  return { longestLife, sweep };
}
