import { memo, useDeferredValue, useEffect, useState, type ComponentType, type ReactElement } from 'react';
import type { PanelId } from '../../teaching/parts';
import { useSession } from '../state/SessionScope';
import { AttackPanel } from './AttackPanel';
import { Headline } from './Headline';
import { NoisePanel } from './NoisePanel';
import { OddsPanel } from './OddsPanel';
import { RatioPanel } from './RatioPanel';
import { RingPanel } from './RingPanel';
import { RoutesPanel } from './RoutesPanel';
import { CoefficientsPanel, SamplePanel } from './SamplePanel';

const PANELS: Record<PanelId, ComponentType> = {
  headline: memo(() => <Headline advice={false} />),
  ring: memo(RingPanel),
  noise: memo(NoisePanel),
  attack: memo(AttackPanel),
  odds: memo(OddsPanel),
  ratio: memo(RatioPanel),
  routes: memo(RoutesPanel),
  sample: memo(SamplePanel),
  coefficients: memo(CoefficientsPanel),
};

/** Stands in until the first result. */
export function Waiting(): ReactElement {
  const failure = useSession((state) => state.failure);
  return <p className="waiting">{failure ? `This could not be computed: ${failure}` : 'Computing…'}</p>;
}

/** Whether the results have been behind the controls for a noticeable time. Dimming at every move would cost a repaint. */
function useLagging(): boolean {
  const waitingOn = useSession(({ fields, answered }) => (fields === answered ? null : answered));
  const [slow, setSlow] = useState<typeof waitingOn>(null);
  useEffect(() => {
    const timer = setTimeout(() => setSlow(waitingOn), 200);
    return () => clearTimeout(timer);
  }, [waitingOn]);
  return waitingOn !== null && slow === waitingOn;
}

export function Panels({ ids }: { ids: readonly PanelId[] }): ReactElement | null {
  // Deferred, so that the first headline is painted before the panels are built.
  const ready = useDeferredValue(useSession(({ explored }) => explored !== null));
  const lagging = useLagging();
  if (!ready) return null;
  return (
    <div className={lagging ? 'panels behind' : 'panels'}>
      {ids.map((id) => {
        const Component = PANELS[id];
        return <Component key={id} />;
      })}
    </div>
  );
}
