/** Reads the page's or the command line's input into one checked instance. */
import { PRESETS } from '../experiment/presets';
import { parseModulus, resolveFields, type Resolved } from '../formats/fields';
import type { Fields } from '../formats/link';
import { parseRingPolynomial } from '../formats/polynomial';
import { polynomialText } from '../formats/polynomial-text';
import { checkSameRing, summariseFile, type FileSummary } from '../formats/samples/adopt';
import { lazy } from '../support/memo';
import { InputError, type Attempt } from '../support/problems';
import { rawFileOf, samplesOf, type SampleFile } from './sample-source';

export interface CheckedInput extends Resolved {
  /** What was understood of f, as TeX with a long middle elided. */
  tex: string;
  /** The id of the preset that has this ring, however its other settings have been moved. */
  preset: string | null;
  file: SampleFile | null;
  /** Null with no file. A file that does not fit the ring is a failure here, and leaves the rest usable. */
  fileSummary: Attempt<FileSummary> | null;
}

const TYPESET_TERMS = 7;

const presetRings = lazy(() =>
  PRESETS.map(({ id, fields }) => ({
    id,
    q: parseModulus(fields.q),
    f: parseRingPolynomial(fields.f).coefficients,
  })),
);

function presetWith({ settings, integers }: Resolved): string | null {
  const same = presetRings().find(
    ({ q, f }) => q === settings.q && f.length === integers.length && f.every((c, i) => c === integers[i]),
  );
  return same?.id ?? null;
}

export async function checkInput(
  fields: Fields,
  fallback: Fields,
  file: SampleFile | null,
): Promise<CheckedInput> {
  const resolved = resolveFields(fields, fallback);
  const input = {
    ...resolved,
    tex: polynomialText(resolved.integers, 'tex', TYPESET_TERMS),
    preset: presetWith(resolved),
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
