/** A set of seeded sample files, some PLWE and some uniform, with the answer key kept apart. */
import { strToU8, zipSync } from 'fflate';
import { traceOf, valueAtRoot } from '../algebra/extension';
import { oracleFor } from '../experiment/samples';
import { LIMITS } from '../experiment/settings';
import { REPORT_SECONDS, requireWithin, samplingSeconds } from '../experiment/work';
import { exportSamples } from '../formats/exports';
import type { Resolved } from '../formats/fields';
import { Unavailable } from '../support/problems';
import { range } from '../support/ranges';
import { hiddenDraw } from './hidden-draw';

export interface Homework {
  /** A zip of the files for the students. */
  archive: Uint8Array;
  /** CSV, for the lecturer alone. */
  key: string;
}

export function makeHomework(resolved: Resolved, count: number): Homework {
  const { factor, q } = resolved.settings;
  requireWithin(count * samplingSeconds(resolved.settings), REPORT_SECONDS, 'Making these files');
  const files: Record<string, Uint8Array> = {};
  let bytes = 0;
  const rows = range(count).map((index) => {
    const settings = { ...resolved.settings, ...hiddenDraw(resolved.settings.seed, index) };
    const name = `samples-${String(index + 1).padStart(String(count).length, '0')}.json`;
    files[name] = strToU8(exportSamples({ ...resolved, settings }, null, 'json', false));
    if ((bytes += files[name].length) > 2 * LIMITS.fileBytes)
      throw new Unavailable('These files are too large together. Use fewer files or samples.');
    const { secret } = oracleFor(settings);
    const residue = factor && secret && valueAtRoot(secret, factor, q);
    return [
      name,
      settings.source,
      residue ? traceOf(residue[0], factor, q) : '',
      residue?.join(' ') ?? '',
      settings.seed,
    ].join();
  });
  // A fixed date makes the same settings give the same archive.
  const archive = zipSync(files, { level: 3, mtime: new Date(2000, 0, 1) });
  return { archive, key: ['file,source,trace of s(alpha),s(alpha),seed', ...rows, ''].join('\n') };
}
