/** Everything that decides an experiment, already checked. docs/links.md describes each setting. */
import type { Factor } from '../algebra/factors';
import type { Poly } from '../algebra/polynomial';
import type { Attack, ThresholdRule } from '../attacks/attack';
import { ATTACKS, type AttackId } from '../attacks/table';
import { modelOf, type Model } from '../plwe/model';
import type { Source } from '../plwe/oracle';
import type { Route } from '../plwe/routes';
import { binomialSigma, type Noise, type NoiseKind } from '../probability/noise';
import { Unavailable } from '../support/problems';

export const TRUNCATIONS = ['none', 'coefficients', 'projection'] as const;
export type Truncation = (typeof TRUNCATIONS)[number];

export const LIMITS = {
  degree: 4096,
  samples: 100_000,
  trials: 1_000_000,
  leastSigma: 0.01,
  sigma: 100_000,
  eta: 1024,
  linkBytes: 256 * 1024,
  fileBytes: 64 * 1024 * 1024,
} as const;

export interface NoiseSettings {
  readonly noise: NoiseKind;
  readonly sigma: number;
  readonly eta: number;
  readonly truncate: Truncation;
}

export interface Settings extends NoiseSettings {
  /** f mod q. */
  readonly f: Poly;
  readonly q: number;
  /** Null when f has no factor x^n − a. */
  readonly factor: Factor | null;
  readonly attack: AttackId;
  readonly threshold: ThresholdRule;
  readonly samples: number;
  readonly batch: number;
  readonly route: Route;
  readonly source: Source;
  readonly seed: number;
  readonly trials: number;
}

export function noiseOf({ noise, sigma, eta, truncate }: NoiseSettings): Noise {
  return {
    kind: noise,
    sigma: noise === 'binomial' ? binomialSigma(eta) : sigma,
    clipped: truncate === 'coefficients',
  };
}

export function attackOf({ attack }: Pick<Settings, 'attack'>): Attack {
  return ATTACKS[attack];
}

/** The route that is really taken: null when ordinary samples will do. */
export function routeOf(settings: Settings): Route | null {
  const needed = settings.factor !== null && settings.factor.n > 1 && !attackOf(settings).ordinarySamples;
  return needed ? settings.route : null;
}

/** How many coordinates of A(α) and B(α) the attack reads. */
export function widthOf(settings: Settings): number {
  return attackOf(settings).ordinarySamples ? (settings.factor?.n ?? 1) : 1;
}

export const NO_FACTOR = 'f has no irreducible factor xⁿ − a modulo q, so no root attack applies.';

export function modelFor(settings: Settings): Model {
  const { f, q, factor, truncate } = settings;
  if (!factor) throw new Unavailable(NO_FACTOR);
  return modelOf({
    q,
    N: f.length - 1,
    factor,
    noise: noiseOf(settings),
    window: truncate === 'projection' ? attackOf(settings).region : null,
    errors: routeOf(settings) === 'pairing' ? 2 : 1,
  });
}
