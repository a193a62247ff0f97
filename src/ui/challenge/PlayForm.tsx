import { useState, type ReactElement } from 'react';
import type { Factor } from '../../algebra/factors';
import { ATTACKS, type AttackId } from '../../attacks/table';
import type { Settings } from '../../experiment/settings';
import { AttackOptions } from '../controls/AttackControls';
import { factorLabel } from '../controls/RingControls';

export type Play = Pick<Settings, 'factor' | 'attack' | 'samples' | 'batch'>;

export function PlayForm({
  factors,
  budget,
  onPlay,
}: {
  factors: Factor[];
  budget: number;
  onPlay: (play: Play) => void;
}): ReactElement {
  const [attack, setAttack] = useState<AttackId>('small-set');
  return (
    <form
      className="form-row"
      onSubmit={(event) => {
        event.preventDefault();
        const form = new FormData(event.currentTarget);
        onPlay({
          factor: factors[Number(form.get('factor'))],
          attack,
          samples: Number(form.get('samples')),
          batch: Number(form.get('batch') ?? 1),
        });
      }}
    >
      <label className="stacked">
        Factor
        <select name="factor" required defaultValue={factors.length > 1 ? '' : '0'}>
          <option value="" disabled>
            Choose…
          </option>
          {factors.map((factor, i) => (
            <option key={i} value={i}>
              {factorLabel(factor)}
            </option>
          ))}
        </select>
      </label>
      <label className="stacked">
        Attack
        <select value={attack} onChange={(event) => setAttack(event.target.value as AttackId)}>
          <AttackOptions />
        </select>
      </label>
      <label className="stacked">
        Samples to spend
        <input
          name="samples"
          type="number"
          required
          min={1}
          max={budget}
          defaultValue={Math.min(2, budget)}
        />
      </label>
      {ATTACKS[attack].batched && (
        <label className="stacked">
          Batch M₀
          <input
            name="batch"
            type="number"
            required
            min={1}
            max={budget}
            defaultValue={Math.min(5, budget)}
          />
        </label>
      )}
      <button type="submit" className="primary">
        Run the attack
      </button>
    </form>
  );
}
