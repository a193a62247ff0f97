/** How a sample file and the settings meet. */
import { reduceIntegers } from '../../algebra/integer-polynomial';
import { attackOf, routeOf, type Settings } from '../../experiment/settings';
import type { Sample } from '../../plwe/oracle';
import { listedPairs, listedSamples } from '../../plwe/routes';
import { InputError } from '../../support/problems';
import { parseModulus } from '../fields';
import { parseLink, type Fields } from '../link';
import { parseRingPolynomial } from '../polynomial';
import { placed, type RawFile } from './raw';

/** The settings that a file states for itself. */
export function statedFields({ header: { f, q, settings } }: RawFile): Fields {
  if (f !== undefined)
    placed(
      () => 'The file’s f',
      () => parseRingPolynomial(f),
    );
  if (q !== undefined)
    placed(
      () => 'The file’s q',
      () => parseModulus(q),
    );
  return {
    ...parseLink(settings ?? '').fields,
    ...(f !== undefined && { f }),
    ...(q !== undefined && { q }),
  };
}

/** Samples read in the wrong ring would look uniform, and nothing else would tell the user. */
export function checkSameRing({ header }: RawFile, { f, q }: Settings): void {
  if (header.q !== undefined && parseModulus(header.q) !== q) {
    throw new InputError(`The file is for q = ${parseModulus(header.q)}, but q is set to ${q}.`);
  }
  if (
    header.f !== undefined &&
    reduceIntegers(parseRingPolynomial(header.f).coefficients, q).join() !== f.join()
  ) {
    throw new InputError('The file is for another f than the one that is set.');
  }
}

export interface FileSummary {
  total: number;
  /** For n > 1: how many samples lie in R_{q,0}, and how many pairing makes. */
  inSubring: number | null;
  paired: number | null;
  /** How many the chosen attack and route can use. */
  usable: number;
  notes: string[];
}

export function summariseFile(raw: RawFile, samples: readonly Sample[], settings: Settings): FileSummary {
  const { factor, q, f } = settings;
  const extension = factor && factor.n > 1 ? factor : null;
  const inSubring = extension && listedSamples(samples, extension, q).length;
  const paired = extension && listedPairs(samples, extension, q).length;
  const usable = attackOf(settings).ordinarySamples
    ? null
    : routeOf(settings) === 'pairing'
      ? paired
      : inSubring;
  const notes = [...raw.notes];
  if (raw.samples.every(({ a, b }) => Math.max(a.length, b.length) < f.length - 1)) {
    notes.push(`No polynomial in the file reaches degree ${f.length - 2}. Check that f is the right one.`);
  }
  return { total: samples.length, inSubring, paired, usable: usable ?? samples.length, notes };
}
