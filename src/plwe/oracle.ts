/**
 * The oracle: real ring samples (A, A·s + e), or uniform pairs, from a seed. Every call has random
 * streams of its own, so a search can look at A alone and still fetch that same call's B afterwards.
 * Links keep their samples only while the order of the draws here stays as it is.
 */
import { coordinateAtRoot } from '../algebra/extension';
import type { Poly } from '../algebra/polynomial';
import { addMod, dotMod, mod, powersOf, subMod } from '../algebra/residues';
import { ringMultiplier, type Ring } from '../algebra/ring';
import { samplerOf } from '../probability/distribution';
import { coefficientLaw, type Noise } from '../probability/noise';
import { Purpose, Random } from '../probability/random';
import { lazy } from '../support/memo';
import type { Factor } from '../algebra/factors';

export const SOURCES = ['plwe', 'uniform'] as const;
export type Source = (typeof SOURCES)[number];

export interface Sample {
  readonly a: Poly;
  readonly b: Poly;
}

export interface OracleSettings {
  readonly ring: Ring;
  readonly noise: Noise;
  readonly source: Source;
  readonly seed: number;
  /** For projection truncation: errors are redrawn until their projection at this factor is accepted. */
  readonly filter: { factor: Factor; accepts: (projected: number) => boolean } | null;
}

/** An endless sequence of calls, numbered from 0. */
export interface Calls {
  /** The call's sample. With `intoSubring`, A is moved into R_{q,0} before B is made. */
  answer(call: number, intoSubring?: boolean): Sample;
  /** Starts to draw the call's A. */
  open(call: number): void;
  /** Draws the coefficients behind coordinate k of A(α) and returns it. Ask for k = 1, 2, … in turn. */
  coordinate(k: number): number;
}

export interface Oracle {
  readonly secret: Poly | null;
  /** Independent sequences for each lane. With no factor, A is drawn with no regard to any root. */
  calls(factor: Factor | null, lane?: number): Calls;
}

const NO_ROOT: Factor = { n: 1, a: 0, order: null };

export function createOracle({ ring, noise, source, seed, filter }: OracleSettings): Oracle {
  const { q, N } = ring;
  const secret = source === 'plwe' ? new Random(seed, Purpose.secret).residues(N, q) : null;
  const timesSecret = secret && lazy(() => ringMultiplier(ring, secret));
  const drawCoefficients = samplerOf(coefficientLaw(noise));

  function drawError(random: Random): Poly {
    const e = new Float64Array(N);
    do {
      drawCoefficients(random, e);
      for (let i = 0; i < N; i++) e[i] = mod(e[i], q);
    } while (filter && !filter.accepts(coordinateAtRoot(e, 0, filter.factor, q)));
    return e;
  }

  function calls(factor: Factor | null, lane: number = 0): Calls {
    const { n, a: root } = factor ?? NO_ROOT;
    const publicRandom = new Random(seed, Purpose.publicElement, lane);
    const errorRandom = new Random(seed, Purpose.error, lane);
    const weights = powersOf(root, Math.ceil(N / n), q);
    /** The coefficients A_k, A_{k+n}, … that were drawn last. */
    const drawn = new Float64Array(weights.length);
    const counts = new Int32Array(n).map((_, k) => Math.ceil((N - k) / n));

    function coordinate(k: number): number {
      publicRandom.fill(drawn, counts[k], q);
      return dotMod(drawn, 0, 1, weights, counts[k], q);
    }

    function answer(call: number, intoSubring: boolean = false): Sample {
      const a = new Float64Array(N);
      publicRandom.seek(call);
      for (let turn = 1; turn <= n; turn++) {
        const k = turn % n;
        publicRandom.fill(drawn, counts[k], q);
        // A_k has weight 1 in coordinate k, so cancelling the coordinate there leaves A uniform on R_{q,0}.
        if (intoSubring && k > 0) drawn[0] = subMod(drawn[0], dotMod(drawn, 0, 1, weights, counts[k], q), q);
        for (let j = 0; j < counts[k]; j++) a[k + n * j] = drawn[j];
      }
      errorRandom.seek(call);
      if (!timesSecret) return { a, b: errorRandom.residues(N, q) };
      const b = timesSecret()(a);
      const e = drawError(errorRandom);
      for (let i = 0; i < N; i++) b[i] = addMod(b[i], e[i], q);
      return { a, b };
    }

    return { answer, coordinate, open: (call) => void publicRandom.seek(call) };
  }

  return { secret, calls };
}
