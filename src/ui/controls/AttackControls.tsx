import type { ReactElement } from 'react';
import { ATTACK_IDS, ATTACKS, type AttackId } from '../../attacks/table';
import { attackOf, routeOf } from '../../experiment/settings';
import { capitalised, whole } from '../../support/words';
import { useSession } from '../state/SessionScope';
import { ChoiceField, Field, TextField, TextInput, useField } from './Field';
import { SAMPLE_STOPS, Slider } from './Slider';

export function attackLabel(id: AttackId): string {
  return capitalised(ATTACKS[id].name.replace(/ attack$/, ''));
}

export function AttackOptions(): ReactElement {
  const options = (added: boolean): ReactElement[] =>
    ATTACK_IDS.filter((id) => !ATTACKS[id].algorithms === added).map((id) => (
      <option key={id} value={id}>
        {attackLabel(id)}
      </option>
    ));
  return (
    <>
      <optgroup label="From the paper">{options(false)}</optgroup>
      <optgroup label="Added by this explorer">{options(true)}</optgroup>
    </>
  );
}

export function AttackControl(): ReactElement {
  return (
    <ChoiceField name="attack" label="Attack" term="attack">
      <AttackOptions />
    </ChoiceField>
  );
}

export function SamplesControl(): ReactElement {
  const field = useField('samples');
  const samples = useSession(({ explored }) => explored?.input.settings.samples ?? 1);
  const fromFile = useSession(({ explored }) => explored?.input.fileSummary?.ok);
  const fixed = <input type="text" {...field.attributes} value={whole(samples)} readOnly />;
  return (
    <Field
      field={field}
      label="Samples M"
      term="samples"
      aside={fromFile ? fixed : <TextInput field={field} />}
    >
      {fromFile ? (
        <div className="understood">Set by the file.</div>
      ) : (
        <Slider
          label="Slide the samples"
          stops={SAMPLE_STOPS}
          value={Number(field.text) || samples}
          onChange={(value) => field.set(String(value))}
        />
      )}
    </Field>
  );
}

export function BatchControls(): ReactElement | null {
  const batched = useSession(({ explored }) => explored && attackOf(explored.input.settings).batched);
  const [batch, threshold] = [useField('batch'), useField('threshold')];
  if (!batched && !batch.error && !threshold.error) return null;
  return (
    <>
      <TextField name="batch" label="Batch M₀" term="batch" />
      <ChoiceField name="threshold" label="Threshold T" term="threshold">
        <option value="paper">As printed</option>
        <option value="tuned">Tuned (added)</option>
      </ChoiceField>
    </>
  );
}

export function RouteControl(): ReactElement | null {
  const needed = useSession(({ explored }) => explored && routeOf(explored.input.settings) !== null);
  const fromFile = useSession(({ file }) => file !== null);
  if (!useField('route').error && !needed) return null;
  return (
    <ChoiceField name="route" label="Route to usable samples" term="route">
      <option value="direct">{fromFile ? 'Those that are usable' : 'Direct (simulated)'}</option>
      <option value="rejection">Rejection (algorithm 7)</option>
      <option value="pairing">Pairing (added)</option>
    </ChoiceField>
  );
}

export function SourceControl(): ReactElement {
  return (
    <ChoiceField name="source" label="Source" term="uniform">
      <option value="plwe">PLWE samples</option>
      <option value="uniform">Uniform samples</option>
    </ChoiceField>
  );
}

export const SeedControl = (): ReactElement => <TextField name="seed" label="Seed" term="seed" />;
export const TrialsControl = (): ReactElement => <TextField name="trials" label="Trials" term="trials" />;
