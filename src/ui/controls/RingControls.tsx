import { useId, useMemo, type ReactElement } from 'react';
import { factorText, sameFactor, type Factor } from '../../algebra/factors';
import { PRESETS } from '../../experiment/presets';
import type { Fields } from '../../formats/link';
import { whole } from '../../support/words';
import { Tex } from '../common/Tex';
import { freshValue } from '../state/use-job';
import { useRanking, useSession } from '../state/SessionScope';
import { Field, PLAIN_TEXT, TextInput, useField } from './Field';

const GROUPS = [...new Set(PRESETS.map(({ group }) => group))];

export function PresetControl(): ReactElement {
  const id = useId();
  const open = useSession((state) => state.open);
  const chosen = useSession(({ explored }) => explored?.input.preset ?? '');
  return (
    <div className="field field-preset">
      <div className="field-head">
        <label htmlFor={id}>Preset</label>
      </div>
      <select
        id={id}
        value={chosen}
        onChange={(event) => open({ ...PRESETS.find((preset) => preset.id === event.target.value)?.fields })}
      >
        <option value="" disabled>
          Your own ring
        </option>
        {GROUPS.map((group) => (
          <optgroup key={group} label={group}>
            {PRESETS.filter((preset) => preset.group === group).map((preset) => (
              <option key={preset.id} value={preset.id}>
                {preset.name}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
    </div>
  );
}

export function PolynomialControl(): ReactElement {
  const field = useField('f');
  const tex = useSession(({ explored }) => explored?.input.tex);
  return (
    <Field field={field} label="Polynomial f" term="f" points>
      <textarea
        rows={2}
        {...PLAIN_TEXT}
        {...field.attributes}
        value={field.text}
        onChange={(event) => field.set(event.target.value)}
      />
      {tex && !field.error && (
        <div className="understood">
          <span className="visually-hidden">Understood as </span>
          <Tex>{tex}</Tex>
        </div>
      )}
    </Field>
  );
}

export function ModulusControl(): ReactElement {
  const field = useField('q');
  const q = useSession(({ explored }) =>
    explored?.input.accepted.q === field.text ? explored.input.settings.q : null,
  );
  return (
    <Field field={field} label="Modulus q" term="q" aside={<TextInput field={field} />}>
      {q !== null && String(q) !== field.text.trim() && <div className="understood">= {whole(q)}</div>}
    </Field>
  );
}

export function factorFields({ n, a }: Pick<Factor, 'n' | 'a'>): Fields {
  return { n: String(n), a: String(a) };
}

export function factorLabel(factor: Factor): string {
  return `${factorText(factor)}, ${factor.order === null ? 'root 0' : `order ${whole(factor.order)}`}`;
}

export function FactorControl(): ReactElement {
  const [a, n] = [useField('a'), useField('n')];
  const edit = useSession((state) => state.edit);
  const factor = useSession(({ explored }) => explored?.input.settings.factor);
  const ranking = useRanking();
  const listed = ranking.value?.some((other) => factor && sameFactor(other, factor))
    ? ranking.value
    : freshValue(ranking);
  const options = useMemo(
    () =>
      listed?.map((other) => (
        <option key={`${other.n} ${other.a}`} value={`${other.n} ${other.a}`}>
          {factorLabel(other)}
        </option>
      )),
    [listed],
  );
  const error = a.error ?? n.error;
  const field = {
    ...a,
    error,
    attributes: {
      ...a.attributes,
      'aria-invalid': Boolean(error),
      'aria-describedby': error && `${a.attributes.id}-error`,
    },
  };
  const choose = (value: string): void => edit({ n: value.split(' ')[0], a: value.split(' ')[1] });
  return (
    <Field field={field} label="Factor xⁿ − a" term="factor">
      <select
        {...field.attributes}
        disabled={!factor && !error}
        value={factor && !error ? `${factor.n} ${factor.a}` : ''}
        onChange={(event) => choose(event.target.value)}
      >
        {error && (
          <option value="" disabled>
            Choose…
          </option>
        )}
        {!factor && <option value={error ? ' ' : ''}>None</option>}
        {options ?? (factor && <option value={`${factor.n} ${factor.a}`}>{factorLabel(factor)}</option>)}
      </select>
    </Field>
  );
}
