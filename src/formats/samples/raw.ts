/** A sample file after reading, before it is fitted to a ring. */
import { LIMITS } from '../../experiment/settings';
import { InputError } from '../../support/problems';
import { whole } from '../../support/words';
import type { Integer } from '../cells';

export interface RawSample {
  /** Where it stands, for messages: "Row 7" or "Sample 3". */
  readonly place: string;
  readonly a: readonly Integer[];
  readonly b: readonly Integer[];
}

export interface RawFile {
  /** `table` rows have a fixed length; lists and polynomials may leave out leading zeros. */
  readonly shape: 'table' | 'lists' | 'polynomials';
  readonly samples: readonly RawSample[];
  /** What the file says of itself: `f`, `q`, and the `settings` that an export records as a link. */
  readonly header: { f?: string; q?: string; settings?: string };
  readonly notes: readonly string[];
}

export function tooManySamples(): InputError {
  return new InputError(`The file has more than ${whole(LIMITS.samples)} samples, the limit.`);
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** Runs `read`, and puts a place in front of its complaint. */
export function placed<T>(place: () => string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${place()}: ${error.message.replace(/\.$/, '')}.`);
  }
}
