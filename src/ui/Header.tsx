import type { ReactElement } from 'react';
import { formatLink } from '../formats/link';
import { capitalised } from '../support/words';
import { openDialog } from './dialogs/Dialogs';
import { addressFields, isOn, setPage, useRoute, viewOf, VIEWS, type View } from './state/route';
import { useSession } from './state/SessionScope';

export function Header(): ReactElement {
  const page = useRoute((route) => route.page);
  const view = viewOf(page);
  const presenting = isOn(page.present);
  // Away from Explore, its link leads back to the settings that were left there.
  const fields = useSession(() =>
    view === 'explore' ? null : formatLink(addressFields(), { present: page.present }, 'readable'),
  );
  const linkTo = (target: View): string =>
    target === 'explore' ? (fields ?? '#') : formatLink(null, { view: target, present: page.present });
  return (
    <header className="masthead">
      <button type="button" className="skip" onClick={() => document.querySelector('main')?.focus()}>
        Skip to the content
      </button>
      <span className="brand">
        <img src="./icon.svg" alt="" />
        PLWE Explorer
      </span>
      <nav aria-label="Views">
        {VIEWS.map((target) => (
          <a
            key={target}
            href={linkTo(target)}
            aria-current={target === view ? 'page' : undefined}
            onClick={(event) => target === 'explore' && view === 'explore' && event.preventDefault()}
          >
            {capitalised(target)}
          </a>
        ))}
      </nav>
      <span className="buttons">
        <button
          type="button"
          className="quiet present"
          onClick={() => setPage({ present: presenting ? undefined : '1' })}
        >
          {presenting ? 'Stop presenting' : 'Present'}
        </button>
        {view === 'explore' && (
          <button type="button" className="quiet" onClick={() => openDialog('export')}>
            Export
          </button>
        )}
        <button type="button" className="primary" onClick={() => openDialog('share')}>
          Share
        </button>
      </span>
    </header>
  );
}
