/** Recovery of the whole secret, tried whenever the full residue attack runs on a ring that splits completely. */
import { factorText, type Factor } from '../algebra/factors';
import { subtract, type Poly } from '../algebra/polynomial';
import { centred } from '../algebra/residues';
import { createRing, ringProduct } from '../algebra/ring';
import {
  assembleSecret,
  MOST_WINDOWS,
  recoverResidue,
  recoveryCost,
  splitsCompletely,
  windowLength,
} from '../attacks/whole-secret';
import type { Model } from '../plwe/model';
import type { Sample } from '../plwe/oracle';
import { emptyPairs, storeSample } from '../plwe/pairs';
import { orNull } from '../support/problems';
import { counted } from '../support/words';
import { deliveries, type GivenSamples } from './samples';
import { factorsOf } from './scan';
import { modelFor, type Settings } from './settings';
import { ASK_SECONDS } from './work';

export interface SecretRecovery {
  /** s at each factor that was attacked; null where no single candidate was left. */
  parts: (Pick<Factor, 'n' | 'a'> & { residue: number[] | null })[];
  /** The coefficients of s, constant term first. */
  secret: number[] | null;
  /** Whether that is the true s; null when no truth is known. */
  matches: boolean | null;
  /** The largest coefficient of B − A·s over the samples used: small for the right s. */
  largestError: number | null;
  /** Why there is no secret. */
  obstacle: string | null;
}

export function recoverSecret(
  settings: Settings,
  given: GivenSamples,
  truth: Poly | null,
): SecretRecovery | null {
  const { f, q } = settings;
  const factors = factorsOf(f, q);
  if (!splitsCompletely(f.length - 1, factors)) return null;
  const count = given?.length ?? settings.samples;
  const failed = (obstacle: string, parts: SecretRecovery['parts'] = []): SecretRecovery => ({
    parts,
    secret: null,
    matches: null,
    largestError: null,
    obstacle,
  });

  const models: Model[] = [];
  let [cost, longest] = [0, 0];
  for (const factor of factors) {
    const model = modelFor({
      ...settings,
      factor,
      truncate: settings.truncate === 'projection' ? 'none' : settings.truncate,
    });
    const length = orNull(() => windowLength(model)) ?? Infinity;
    if (length === Infinity)
      return failed(`The factor ${factorText(factor)} does not fall: its small sets rule nothing out.`);
    cost += recoveryCost(model, count);
    if (cost > ASK_SECONDS * 1e9) return failed('Some factors leave too many candidates to try them all.');
    longest = Math.max(longest, length);
    models.push(model);
  }
  if (longest > count) return failed(`The hardest factor needs ${counted(longest, 'sample')}.`);

  const used = Math.min(count, longest + MOST_WINDOWS);
  const drawn = deliveries({ ...settings, samples: used }, given && given.slice(0, used));
  const samples: Sample[] = Array.from(drawn, ({ answers }) => answers[0]);
  const parts = models.map((model) => {
    const pairs = emptyPairs(used, model.factor.n);
    samples.forEach((sample, i) => storeSample(pairs, i, sample, model.factor, q));
    return { n: model.factor.n, a: model.factor.a, residue: recoverResidue(model, pairs) };
  });
  const found = parts.flatMap(({ residue }, i) => (residue ? [{ factor: factors[i], residue }] : []));
  if (found.length < parts.length) {
    return failed(
      `No candidate survives at ${parts.length - found.length} of the ${parts.length} factors.`,
      parts,
    );
  }

  const ring = createRing(f, q);
  const secret = assembleSecret(ring, found);
  let largestError = 0;
  for (const { a, b } of samples) {
    for (const e of subtract(b, ringProduct(ring, a, secret), q))
      largestError = Math.max(largestError, Math.abs(centred(e, q)));
  }
  const matches = truth && truth.every((coefficient, i) => coefficient === secret[i]);
  return { parts, secret: [...secret], matches, largestError, obstacle: null };
}
