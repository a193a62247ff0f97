/** A single run: real ring samples, projected and attacked. */
import { traceOf, valueAtRoot } from '../algebra/extension';
import type { Verdict } from '../attacks/attack';
import type { Sweep } from '../attacks/kernels/sieve';
import type { Picture } from '../attacks/pictures';
import { emptyPairs, storeSample, type Pairs } from '../plwe/pairs';
import { sampleOf } from '../plwe/routes';
import { Unavailable } from '../support/problems';
import { sum } from '../support/ranges';
import { counted } from '../support/words';
import { deliveries, oracleFor, usableSamples, type GivenSamples, type Progress } from './samples';
import { recoverSecret, type SecretRecovery } from './secret';
import { attackOf, modelFor, routeOf, widthOf, type Settings } from './settings';

export interface Draw {
  readonly pairs: Pairs;
  /** Where each sample came from: one number each, or two after pairing. */
  readonly origins: Float64Array;
  /** The oracle calls that each sample cost. */
  readonly calls: Float64Array;
}

export interface Run {
  verdict: Verdict;
  /** The attack's Tr(s(α)), and the true one. */
  guess: number | null;
  truth: number | null;
  /** The attack's s(α), and the true one. */
  residue: number[] | null;
  trueResidue: number[] | null;
  oracleCalls: number | null;
  samples: number;
  origins: Float64Array;
  picture: Picture;
  wholeSecret: SecretRecovery | null;
}

export function drawPairs(settings: Settings, given: GivenSamples, onProgress?: Progress): Draw {
  const { factor, q, errors } = modelFor(settings);
  const count = given ? usableSamples(settings, given).length : settings.samples;
  if (given && count === 0) {
    throw new Unavailable(
      errors === 2
        ? `No two of the file’s ${counted(given.length, 'sample')} pair up into R_{q,0}. The full residue attack needs no pairing.`
        : `None of the file’s ${counted(given.length, 'sample')} lies in R_{q,0}. Use the full residue attack, or the pairing route.`,
    );
  }
  const draw = {
    pairs: emptyPairs(count, widthOf(settings)),
    origins: new Float64Array(count * errors),
    calls: new Float64Array(count),
  };
  let index = 0;
  for (const { answers, origins, calls } of deliveries(settings, given, onProgress)) {
    storeSample(draw.pairs, index, sampleOf(answers, q), factor, q);
    draw.origins.set(origins, index * errors);
    draw.calls[index++] = calls;
  }
  return draw;
}

export function sweepPart(settings: Settings, pairs: Pairs, part: number, parts: number): Sweep {
  const { split } = attackOf(settings);
  if (!split) throw new RangeError(`expected an attack that splits, got ${settings.attack}`);
  return split.sweep(modelFor(settings), pairs, part, parts);
}

export function runAttack(
  settings: Settings,
  given: GivenSamples,
  { pairs, origins, calls }: Draw = drawPairs(settings, given),
  sweeps?: readonly Sweep[],
  onProgress?: Progress,
): Run {
  const model = modelFor(settings);
  const attack = attackOf(settings);
  const wholeSecret = given ? null : oracleFor(settings).secret;
  const secret = wholeSecret && valueAtRoot(wholeSecret, model.factor, model.q);
  const outcome = attack.run(model, { ...settings, samples: pairs.count }, pairs, {
    secret,
    sweeps,
    onProgress,
  });
  const simulated = (routeOf(settings) ?? settings.route) === 'direct' && !attack.ordinarySamples;
  return {
    verdict: outcome.verdict,
    guess: outcome.guess,
    truth: secret && traceOf(secret[0], model.factor, model.q),
    residue: outcome.residue ?? null,
    trueResidue: secret && [...secret],
    oracleCalls: given || simulated ? null : sum(calls),
    samples: pairs.count,
    origins,
    picture: outcome.picture,
    wholeSecret: attack.ordinarySamples ? recoverSecret(settings, given, wholeSecret) : null,
  };
}
