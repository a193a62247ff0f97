/** One sample followed step by step, from its coefficients to the residual of a guess. */
import { traceOf, valueAtRoot } from '../algebra/extension';
import { resized, subtract } from '../algebra/polynomial';
import { centred, invMod, mulMod, subMod } from '../algebra/residues';
import { createRing, ringProduct } from '../algebra/ring';
import { sampleOf } from '../plwe/routes';
import { orNull } from '../support/problems';
import { oracleFor, recall, type GivenSamples } from './samples';
import { modelFor, type Settings } from './settings';

export interface WorkedSample {
  a: number[];
  b: number[];
  /** s, A·s and the centred error, when they are known. */
  hidden: { secret: number[]; product: number[]; error: number[] } | null;
  aAtRoot: number[];
  bAtRoot: number[];
  /** The guess as a trace, and as the g = π(s) that the residual uses. */
  trace: number;
  g: number;
  /** v − u·g, centred. Null when A is outside R_{q,0}, where it has no meaning. */
  residual: number | null;
  inSet: boolean | null;
  inInterval: boolean;
}

export function workedSample(
  settings: Settings,
  given: GivenSamples,
  index: number,
  origins: readonly number[],
  trace: number,
): WorkedSample {
  const model = modelFor(settings);
  const { q, factor, N } = model;
  const { a, b } = sampleOf(recall(settings, given, index, origins), q);
  const secret = given ? null : oracleFor(settings).secret;
  const product = secret && ringProduct(createRing(settings.f, q), a, secret);
  const [aAtRoot, bAtRoot] = [a, b].map((p) => [...valueAtRoot(p, factor, q)]);
  const g = mulMod(trace % q, invMod(factor.n % q, q), q);
  const residual = subMod(bAtRoot[0], mulMod(aAtRoot[0], g, q), q);
  const error = product && Array.from(resized(subtract(b, product, q), N), (e) => centred(e, q));
  return {
    a: [...a],
    b: [...b],
    hidden: secret && product && error && { secret: [...secret], product: [...product], error },
    aAtRoot,
    bAtRoot,
    trace: traceOf(g, factor, q),
    g,
    residual: aAtRoot.slice(1).every((x) => x === 0) ? centred(residual, q) : null,
    inSet: orNull(() => model.region('set').has(residual)),
    inInterval: model.region('interval').has(residual),
  };
}
