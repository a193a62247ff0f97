/** A run's samples as files: data, or a script that checks the result. */
import type { Run } from '../experiment/run';
import { deliveries, oracleFor, type GivenSamples } from '../experiment/samples';
import { LIMITS, modelFor } from '../experiment/settings';
import { Unavailable } from '../support/problems';
import type { Resolved } from './fields';
import { formatLink } from './link';
import { polynomialText } from './polynomial-text';
import { samplesAsCsv, samplesAsJson, type SampleSet } from './samples/write';
import { checkOf } from './scripts/check';
import { gpScript } from './scripts/gp';
import { sageScript } from './scripts/sage';

export type SampleFormat = 'json' | 'csv';
export type ScriptFormat = 'gp' | 'sage';

/** After pairing, the set holds both oracle answers of each pair, so that opening it pairs them again. */
export function sampleSetOf(
  { settings, integers, canonical }: Resolved,
  given: GivenSamples,
  withSecret: boolean,
): SampleSet {
  const { q, factor } = settings;
  const rows = settings.samples * (factor ? modelFor(settings).errors : 1);
  const bytes = rows * (2 * (integers.length - 1) * (String(q).length + 1) + 30);
  if (rows > LIMITS.samples || bytes > LIMITS.fileBytes) {
    throw new Unavailable('These samples would make a file too large to open again. Export fewer.');
  }
  const { n, a, noise, sigma, eta, truncate, attack, threshold, batch, route } = canonical;
  return {
    f: polynomialText(integers, 'code'),
    q,
    settings: formatLink({ n, a, noise, sigma, eta, truncate, attack, threshold, batch, route }).slice(1),
    samples: [...deliveries(settings, given)].flatMap(({ answers }) => answers),
    secret: withSecret && !given ? oracleFor(settings).secret : null,
  };
}

export function exportSamples(
  resolved: Resolved,
  given: GivenSamples,
  format: SampleFormat,
  withSecret: boolean,
): string {
  return (format === 'json' ? samplesAsJson : samplesAsCsv)(sampleSetOf(resolved, given, withSecret));
}

export function exportScript(
  resolved: Resolved,
  given: GivenSamples,
  run: Run,
  format: ScriptFormat,
  withSecret: boolean,
): string {
  return (format === 'gp' ? gpScript : sageScript)(
    checkOf(resolved.settings, run, sampleSetOf(resolved, given, withSecret)),
  );
}
