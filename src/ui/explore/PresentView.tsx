import { useState, type ReactElement } from 'react';
import { clamp } from '../../support/ranges';
import { useArrowKeys } from '../common/use-arrow-keys';
import { ControlRow } from '../controls/ChosenControls';
import { useRun, useSession } from '../state/SessionScope';
import { usePanelIds } from './ExploreView';
import { Panels, Waiting } from './Panels';
import { stopIndex, stopsOf } from './pictures/stops';

/** One panel at a time in large type. On the attack, the arrow keys step through the samples before moving on. */
export function PresentView(): ReactElement {
  const n = useSession(({ explored }) => explored?.input.settings.factor?.n);
  const ready = useSession(({ explored }) => explored !== null);
  const [playhead, seek] = [useSession((state) => state.playhead), useSession((state) => state.seek)];
  const run = useRun().value;
  const slides = usePanelIds().filter((id) => id !== 'routes' || n !== 1);
  const [wanted, setWanted] = useState(0);
  const index = Math.min(wanted, slides.length - 1);

  function turn(direction: 1 | -1): void {
    const next = clamp(index + direction, 0, slides.length - 1);
    if (slides[next] === 'attack') seek(direction > 0 ? 0 : null);
    setWanted(next);
  }
  useArrowKeys(true, (direction) => {
    const stops = slides[index] === 'attack' && run ? stopsOf(run) : [];
    const stop = stops[stopIndex(stops, playhead) + direction];
    if (stop === undefined) turn(direction);
    else seek(stop);
  });

  return (
    <div className="presentation">
      <h1 className="visually-hidden">Presentation</h1>
      {ready ? <Panels ids={['headline', slides[index]]} /> : <Waiting />}
      <div className="presenter-bar">
        <ControlRow ids={['preset', 'attack', 'sigma', 'samples']} />
        <span className="buttons">
          <button type="button" aria-label="Previous panel" onClick={() => turn(-1)}>
            ←
          </button>
          <span>
            {index + 1} / {slides.length}
          </span>
          <button type="button" aria-label="Next panel" onClick={() => turn(1)}>
            →
          </button>
        </span>
      </div>
    </div>
  );
}
