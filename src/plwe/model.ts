/** An instance as the attacks see it: its regions and its error law, each computed once and only on demand. */
import type { Factor } from '../algebra/factors';
import { centred, dotMod, mod, powersOf, subMod } from '../algebra/residues';
import { probabilityOf, samplerOf, type Sampler } from '../probability/distribution';
import { coefficientLaw, type Noise } from '../probability/noise';
import type { Random } from '../probability/random';
import { lazy, memoize } from '../support/memo';
import { attempt, Unavailable } from '../support/problems';
import {
  bitsOfLaw,
  conditionedLaw,
  differenceLaw,
  estimatedLaw,
  exactLaw,
  massOn,
  QUICK_FOURIER,
  type ErrorLaw,
} from './error-law';
import { leastBits, projectionOf, type Projection } from './projection';
import { intervalOf, type Region, type RegionKind } from './region';
import { smallSetOf } from './small-set';

export interface Instance {
  readonly q: number;
  readonly N: number;
  readonly factor: Factor;
  readonly noise: Noise;
  /** Each error is redrawn until π(e) is in Σ (`set`) or within ±2σ̄ (`interval`). */
  readonly window: RegionKind | null;
  /** How many oracle errors are in one sample: 2 after pairing. */
  readonly errors: 1 | 2;
}

export interface Model extends Instance {
  readonly projection: Projection;
  /** Throws Unavailable when Σ is too large to list. */
  readonly region: (kind: RegionKind) => Region;
  /** Null when no exact method is affordable. */
  readonly exactLaw: () => ErrorLaw | null;
  readonly law: () => ErrorLaw;
  /** P(Σ) or P(I). */
  readonly chance: (kind: RegionKind) => number;
  /** Exact, or a lower bound when the law is an estimate. */
  readonly bits: () => number;
  /** Whether the oracle keeps an error with this projection. */
  readonly accepts: () => (projected: number) => boolean;
  /** The share of drawn errors that the oracle keeps. */
  readonly acceptance: () => number;
  /** Draws π(e) for trials. */
  readonly sampler: () => Sampler;
}

/** The most coefficients that one estimated draw may cost, redraws included. */
const DRAW_COST_LIMIT = 2 ** 15;

function buildModel(instance: Instance): Model {
  const { q, N, factor, noise, window, errors } = instance;
  const projection = projectionOf(q, N, factor, noise, errors);
  const interval = intervalOf(q);
  const set = lazy(() => attempt(() => smallSetOf(projection)));
  const untruncated = (): Model => modelOf({ ...instance, window: null, errors: 1 });

  const region = (kind: RegionKind): Region => {
    if (kind === 'interval') return interval;
    const listed = set();
    if (!listed.ok) throw new Unavailable(listed.reason);
    return listed.value;
  };

  const accepts = lazy((): ((x: number) => boolean) => {
    if (window === null) return () => true;
    if (window === 'set') return untruncated().region('set').has;
    const reach = 2 * untruncated().projection.sigmaBar + 1e-9;
    return (x) => Math.abs(centred(x, q)) <= reach;
  });

  const acceptance = lazy(() => {
    if (window === null) return 1;
    if (window === 'set') return untruncated().chance('set');
    const whole = untruncated().law();
    return whole.method === 'flat' ? 1 : probabilityOf(whole, accepts());
  });

  const exact = lazy(() => {
    if (window === null) return exactLaw(projection);
    const whole = untruncated().exactLaw();
    const single =
      whole && conditionedLaw(whole, accepts(), window === 'set' ? untruncated().region('set') : null);
    return single && errors === 2 ? differenceLaw(single, q) : single;
  });

  const coefficientwise = lazy((): Sampler => {
    if ((errors * N) / factor.n / acceptance() > DRAW_COST_LIMIT)
      throw new Unavailable('Too few errors pass the projection truncation to estimate their law.');
    return directSampler(instance, accepts());
  });

  const law = lazy(() => exact() ?? estimatedLaw(coefficientwise()));
  const chances = {
    set: lazy(() => massOn(law(), region('set'))),
    interval: lazy(() => massOn(law(), interval)),
  };

  return {
    ...instance,
    projection,
    region,
    accepts,
    acceptance,
    law,
    exactLaw: exact,
    chance: (kind) => chances[kind](),
    bits: lazy(() => {
      const known = exact();
      return known ? bitsOfLaw(known, q) : leastBits(projection);
    }),
    sampler: lazy(() => {
      const known = exact();
      if (!known) return coefficientwise();
      return known.method === 'flat' ? (random, out) => random.fill(out, out.length, q) : samplerOf(known);
    }),
  };
}

/** Draws π(e) from its K coefficients. */
function directSampler({ q, N, factor, noise, errors }: Instance, accepts: (x: number) => boolean): Sampler {
  const drawCoefficients = samplerOf(coefficientLaw(noise));
  const weights = powersOf(factor.a, Math.ceil(N / factor.n), q);
  const e = new Float64Array(weights.length);
  function single(random: Random): number {
    for (;;) {
      drawCoefficients(random, e);
      for (let j = 0; j < e.length; j++) e[j] = mod(e[j], q);
      const projected = dotMod(e, 0, 1, weights, e.length, q);
      if (accepts(projected)) return projected;
    }
  }
  return (random, out) => {
    for (let i = 0; i < out.length; i++)
      out[i] = errors === 1 ? single(random) : subMod(single(random), single(random), q);
  };
}

export function instanceKey({ q, N, factor, noise, window, errors }: Instance): string {
  return [q, N, factor.n, factor.a, noise.kind, noise.sigma, noise.clipped, window, errors].join();
}

const smallModels = memoize(32, instanceKey, buildModel);
const largeModels = memoize(4, instanceKey, buildModel);

export function modelOf({ q, N, factor, noise, window, errors }: Instance): Model {
  // A model of a large modulus can hold tens of megabytes.
  return (q <= QUICK_FOURIER ? smallModels : largeModels)({ q, N, factor, noise, window, errors });
}

/** One model for each coordinate of e(α). Coordinate 0 is the projection itself. */
export function coordinateModels(model: Model): Model[] {
  const { N, factor } = model;
  const others = Array.from({ length: factor.n - 1 }, (_, i) => factor.n * Math.ceil((N - 1 - i) / factor.n));
  return [model, ...others.map((length) => modelOf({ ...model, N: length, window: null }))];
}
