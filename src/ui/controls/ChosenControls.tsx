import type { ComponentType, ReactElement } from 'react';
import type { ControlId } from '../../teaching/parts';
import {
  AttackControl,
  BatchControls,
  RouteControl,
  SamplesControl,
  SeedControl,
  SourceControl,
  TrialsControl,
} from './AttackControls';
import { NoiseKindControl, NoiseWidthControl, TruncationControl } from './NoiseControls';
import { FactorControl, ModulusControl, PolynomialControl, PresetControl } from './RingControls';

const CONTROLS: Record<ControlId, ComponentType> = {
  preset: PresetControl,
  f: PolynomialControl,
  q: ModulusControl,
  a: FactorControl,
  sigma: NoiseWidthControl,
  noise: NoiseKindControl,
  truncate: TruncationControl,
  attack: AttackControl,
  samples: SamplesControl,
  batch: BatchControls,
  route: RouteControl,
  source: SourceControl,
  seed: SeedControl,
  trials: TrialsControl,
};

export function Controls({ ids }: { ids: readonly ControlId[] }): ReactElement {
  return (
    <>
      {ids.map((id) => {
        const Control = CONTROLS[id];
        return <Control key={id} />;
      })}
    </>
  );
}

/** A few controls in a row, for a lesson, an embed or a presentation. */
export function ControlRow({ ids }: { ids: readonly ControlId[] }): ReactElement | null {
  return ids.length === 0 ? null : (
    <div className="control-row">
      <Controls ids={ids} />
    </div>
  );
}
