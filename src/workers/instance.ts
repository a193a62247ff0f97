/** Reads the page's or the command line's input into one checked instance. */
import { resolveFields, type Resolved } from '../formats/fields';
import type { Fields } from '../formats/link';
import { polynomialText } from '../formats/polynomial-text';
import { checkSameRing, summariseFile, type FileSummary } from '../formats/samples/adopt';
import { InputError, type Attempt } from '../support/problems';
import { rawFileOf, samplesOf, type SampleFile } from './sample-source';

export interface CheckedInput extends Resolved {
  /** What was understood of f, as TeX with a long middle elided. */
  tex: string;
  file: SampleFile | null;
  /** Null with no file. A file that does not fit the ring is a failure here, and leaves the rest usable. */
  fileSummary: Attempt<FileSummary> | null;
}

const TYPESET_TERMS = 9;

export async function checkInput(
  fields: Fields,
  fallback: Fields,
  file: SampleFile | null,
): Promise<CheckedInput> {
  const resolved = resolveFields(fields, fallback);
  const input = {
    ...resolved,
    tex: polynomialText(resolved.integers, 'tex', TYPESET_TERMS),
    file,
    fileSummary: null,
  };
  if (!file) return input;
  try {
    const { settings } = resolved;
    const raw = await rawFileOf(file);
    checkSameRing(raw, settings);
    const summary = summariseFile(raw, await samplesOf(file, settings), settings);
    const samples = summary.usable || summary.total;
    return {
      ...input,
      settings: { ...settings, samples },
      canonical: { ...resolved.canonical, samples: String(samples) },
      fileSummary: { ok: true, value: summary },
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...input, fileSummary: { ok: false, reason: error.message } };
  }
}
