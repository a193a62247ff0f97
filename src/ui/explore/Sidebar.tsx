import { useState, type ReactElement } from 'react';
import { Controls } from '../controls/ChosenControls';
import { openDialog } from '../dialogs/Dialogs';
import { useSession } from '../state/SessionScope';

export function Sidebar(): ReactElement {
  const [wanted, setWanted] = useState(false);
  const faults = useSession(({ explored }) => Object.keys(explored?.input.errors ?? {}).join());
  const [seenFaults, setSeenFaults] = useState('');
  const [more, setMore] = useState(false);
  // A fault unfolds its control, which then stays in view while it is mended.
  if (faults !== seenFaults) {
    setSeenFaults(faults);
    if (faults) setWanted(true);
    if (/source|seed|trials/.test(faults)) setMore(true);
  }
  return (
    <form
      className={wanted ? 'sidebar unfolded' : 'sidebar'}
      aria-label="Settings"
      onSubmit={(event) => event.preventDefault()}
    >
      <Controls ids={['preset']} />
      <fieldset className="secondary">
        <legend>Ring</legend>
        <Controls ids={['f', 'q', 'a']} />
      </fieldset>
      <fieldset>
        <legend className="secondary">Noise</legend>
        <Controls ids={['sigma']} />
        <div className="pair secondary">
          <Controls ids={['noise', 'truncate']} />
        </div>
      </fieldset>
      <fieldset>
        <legend className="secondary">Attack</legend>
        <div className="secondary">
          <Controls ids={['attack']} />
        </div>
        <Controls ids={['samples']} />
        <div className="secondary">
          <Controls ids={['batch', 'route']} />
        </div>
      </fieldset>
      <details className="secondary" open={more} onToggle={(event) => setMore(event.currentTarget.open)}>
        <summary>More</summary>
        <Controls ids={['source', 'seed', 'trials']} />
      </details>
      <div className="sidebar-tools secondary">
        <button type="button" className="link" onClick={() => openDialog('samples')}>
          Open samples…
        </button>
        <button type="button" className="link" onClick={() => openDialog('weakRing')}>
          Make a weak ring…
        </button>
        <button type="button" className="link" onClick={() => openDialog('moduli')}>
          Try other moduli…
        </button>
      </div>
      <button type="button" className="unfold" aria-expanded={wanted} onClick={() => setWanted(!wanted)}>
        {wanted ? 'Fewer settings' : 'All settings'}
      </button>
    </form>
  );
}
