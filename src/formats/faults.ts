/** What is wrong with the text of a setting. */
import { FIELD_KEYS, type FieldKey } from './link';

export interface FieldError {
  message: string;
  /** The offset of the fault in the field's text. */
  at: number | null;
  /** Texts that would mend the field. */
  offers: { label: string; text: string }[];
}

export type FieldErrors = Partial<Record<FieldKey, FieldError>>;

/** The first fault as one sentence that names its key, or null. */
export function firstFault(errors: FieldErrors): string | null {
  for (const key of FIELD_KEYS) {
    const error = errors[key];
    if (error)
      return `${key}: ${error.message}${key === 'f' && error.at !== null ? ` (at character ${error.at + 1})` : ''}`;
  }
  return null;
}
