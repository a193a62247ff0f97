/** Input that cannot be read. `at` is the offset of the fault in the text, where one is known. */
export class InputError extends Error {
  readonly at: number | null;

  constructor(message: string, at: number | null = null) {
    super(message);
    this.at = at;
  }
}

/** A valid request that does not apply or is past a work limit. The message is shown to the user. */
export class Unavailable extends Error {}

/** An expected failure as a plain value, since thrown errors lose their class between threads. */
export type Attempt<T> = { ok: true; value: T } | { ok: false; reason: string };

/** An expected failure as a value. Any other error is thrown again. */
export function failureOf(error: unknown): Attempt<never> {
  if (error instanceof Unavailable || error instanceof InputError)
    return { ok: false, reason: error.message };
  throw error;
}

export function attempt<T>(compute: () => T): Attempt<T> {
  try {
    return { ok: true, value: compute() };
  } catch (error) {
    return failureOf(error);
  }
}

export function orNull<T>(compute: () => T): T | null {
  const result = attempt(compute);
  return result.ok ? result.value : null;
}
