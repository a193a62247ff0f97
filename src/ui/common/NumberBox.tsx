import { useId, useState, type ReactElement } from 'react';
import { clamp } from '../../support/ranges';
import { whole } from '../../support/words';

/** A whole number in a range. What is typed stays until it is valid. */
export function NumberBox({
  label,
  value,
  low,
  high,
  onChange,
}: {
  label: string;
  value: number;
  low: number;
  high: number;
  onChange: (value: number) => void;
}): ReactElement {
  const id = useId();
  const [draft, setDraft] = useState<string | null>(null);
  const isValid = (text: string): boolean =>
    /^\d+$/.test(text) && Number(text) === clamp(Number(text), low, high);
  const invalid = draft !== null && draft !== '' && !isValid(draft);
  return (
    <span className="number-box">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        type="number"
        min={low}
        max={high}
        value={draft ?? value}
        aria-invalid={invalid}
        onBlur={() => invalid || setDraft(null)}
        onChange={({ target }) => {
          setDraft(target.value);
          if (isValid(target.value)) onChange(Number(target.value));
        }}
      />
      {invalid && (
        <span className="field-error" role="alert">
          From {low} to {whole(high)}.
        </span>
      )}
    </span>
  );
}
