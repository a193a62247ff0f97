import type { ReactElement } from 'react';
import { WIDTH_PER_SIGMA, WIDTH_PREFIX } from '../../formats/width';
import { figure } from '../../support/words';
import { useSession } from '../state/SessionScope';
import { ChoiceField, Field, TextInput, useField } from './Field';
import { ETA_STOPS, SIGMA_STOPS, Slider } from './Slider';

export function NoiseKindControl(): ReactElement {
  return (
    <ChoiceField name="noise" label="Noise law" term="noise">
      <option value="gaussian">Gaussian</option>
      <option value="binomial">Binomial</option>
    </ChoiceField>
  );
}

export function TruncationControl(): ReactElement {
  return (
    <ChoiceField name="truncate" label="Truncation" term="truncation">
      <option value="none">None</option>
      <option value="coefficients">Coefficients</option>
      <option value="projection">Projection</option>
    </ChoiceField>
  );
}

function SigmaControl(): ReactElement {
  const field = useField('sigma');
  const sigma = useSession(({ explored }) => explored?.input.settings.sigma ?? 1);
  const asWidth = WIDTH_PREFIX.test(field.text);
  const text = field.text.replace(WIDTH_PREFIX, '');
  const [prefix, scale] = asWidth ? ['w = ', WIDTH_PER_SIGMA] : ['', 1];
  const shown = {
    ...field,
    text,
    set: (typed: string) => field.set(WIDTH_PREFIX.test(typed) ? typed : prefix + typed),
  };
  const switchUnit = (): void =>
    field.set(
      asWidth
        ? String(Number(sigma.toPrecision(6)))
        : `w = ${Number((sigma * WIDTH_PER_SIGMA).toPrecision(6))}`,
    );
  return (
    <Field
      field={shown}
      label={asWidth ? 'Width w' : 'Noise σ'}
      term="sigma"
      aside={<TextInput field={shown} />}
    >
      <Slider
        label="Slide the noise"
        stops={SIGMA_STOPS}
        value={Number(text) || sigma * scale}
        onChange={(value) => shown.set(String(value))}
      />
      <div className="understood secondary">
        <span>
          σ = {figure(sigma, 4)}, w = {figure(sigma * WIDTH_PER_SIGMA, 4)}
        </span>
        <button type="button" className="link" onClick={switchUnit}>
          {asWidth ? 'Enter σ' : 'Enter w'}
        </button>
      </div>
    </Field>
  );
}

function EtaControl(): ReactElement {
  const field = useField('eta');
  const eta = useSession(({ explored }) => explored?.input.settings.eta ?? 2);
  return (
    <Field field={field} label="Noise η" term="noise" aside={<TextInput field={field} />}>
      <Slider
        label="Slide the noise"
        stops={ETA_STOPS}
        value={Number(field.text) || eta}
        onChange={(value) => field.set(String(value))}
      />
      <div className="understood secondary">σ = {figure(Math.sqrt(eta / 2), 4)}</div>
    </Field>
  );
}

/** σ or η, whichever the noise law uses. A fault in the other still shows. */
export function NoiseWidthControl(): ReactElement {
  const binomial = useSession(({ explored }) => explored?.input.settings.noise === 'binomial');
  const [sigma, eta] = [useField('sigma'), useField('eta')];
  return (
    <>
      {(!binomial || sigma.error) && <SigmaControl />}
      {(binomial || eta.error) && <EtaControl />}
    </>
  );
}
