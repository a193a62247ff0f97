/** The parts that controls are made of. Each shows what was typed, and beneath it what is wrong with that. */
import { useId, type ReactElement, type ReactNode } from 'react';
import { DEFAULT_FIELDS } from '../../formats/defaults';
import type { FieldError } from '../../formats/faults';
import type { FieldKey } from '../../formats/link';
import type { TermId } from '../../teaching/glossary';
import { Term } from '../common/Term';
import { useSession } from '../state/SessionScope';

interface FieldState {
  text: string;
  error: FieldError | undefined;
  set: (text: string) => void;
  /** For the input element. */
  attributes: { id: string; name: string; 'aria-invalid': boolean; 'aria-describedby': string | undefined };
}

export function useField(key: FieldKey): FieldState {
  const id = useId();
  const text = useSession(({ fields }) => fields[key] ?? DEFAULT_FIELDS[key]);
  const error = useSession(({ explored }) => explored?.input.errors[key]);
  const edit = useSession((state) => state.edit);
  return {
    text,
    error,
    set: (value) => edit({ [key]: value }),
    attributes: { id, name: key, 'aria-invalid': Boolean(error), 'aria-describedby': error && `${id}-error` },
  };
}

const CONTEXT_CHARACTERS = 14;

function Excerpt({ text, at }: { text: string; at: number }): ReactElement {
  const [start, end] = [Math.max(0, at - CONTEXT_CHARACTERS), at + CONTEXT_CHARACTERS];
  const [faulty = ' '] = text.slice(at, at + 2);
  return (
    <code className="excerpt">
      {start > 0 && '…'}
      {text.slice(start, at)}
      <mark>{faulty}</mark>
      {text.slice(at + faulty.length, end)}
      {end < text.length && '…'}
    </code>
  );
}

interface FieldProps {
  field: FieldState;
  label: string;
  term: TermId;
  /** Beside the label. */
  aside?: ReactNode;
  /** Shows where in the text the fault is. */
  points?: boolean;
  children?: ReactNode;
}

export function Field({
  field: { attributes, error, text, set },
  label,
  term,
  aside,
  points,
  children,
}: FieldProps): ReactElement {
  return (
    <div className={`field field-${attributes.name}`}>
      <div className="field-head">
        <label htmlFor={attributes.id}>{label}</label>
        <Term id={term} />
        {aside}
      </div>
      {children}
      {error && (
        <div className="field-error" id={attributes['aria-describedby']} role="alert">
          {error.message}
          {points && error.at !== null && <Excerpt text={text} at={error.at} />}
          {error.offers.length > 0 && (
            <span className="buttons">
              {error.offers.map((offer) => (
                <button key={offer.label} type="button" onClick={() => set(offer.text)}>
                  {offer.label}
                </button>
              ))}
            </span>
          )}
        </div>
      )}
    </div>
  );
}

export const PLAIN_TEXT = {
  autoComplete: 'off',
  autoCapitalize: 'off',
  autoCorrect: 'off',
  spellCheck: false,
} as const;

export function TextInput({ field }: { field: FieldState }): ReactElement {
  return (
    <input
      type="text"
      {...PLAIN_TEXT}
      {...field.attributes}
      value={field.text}
      onChange={(event) => field.set(event.target.value)}
    />
  );
}

export function TextField({
  name,
  label,
  term,
}: {
  name: FieldKey;
  label: string;
  term: TermId;
}): ReactElement {
  const field = useField(name);
  return <Field field={field} label={label} term={term} aside={<TextInput field={field} />} />;
}

interface ChoiceProps {
  name: FieldKey;
  label: string;
  term: TermId;
  /** <option> elements. */
  children: ReactNode;
}

export function ChoiceField({ name, label, term, children }: ChoiceProps): ReactElement {
  const field = useField(name);
  return (
    <Field field={field} label={label} term={term}>
      <select
        {...field.attributes}
        value={field.error ? '' : field.text.trim().toLowerCase()}
        onChange={(event) => field.set(event.target.value)}
      >
        {field.error && (
          <option value="" disabled>
            Choose…
          </option>
        )}
        {children}
      </select>
    </Field>
  );
}
