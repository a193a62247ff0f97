import { lazy, Suspense, useEffect, type ReactElement } from 'react';
import { capitalised } from '../support/words';
import { Boundary } from './Boundary';
import { DefinitionTip } from './common/Term';
import { Dialogs } from './dialogs/Dialogs';
import { EmbedView } from './explore/EmbedView';
import { ExploreView } from './explore/ExploreView';
import { PresentView } from './explore/PresentView';
import { Header } from './Header';
import { dismiss, useNotices } from './state/notices';
import { exploreSession, isOn, setPage, useRoute, viewOf } from './state/route';
import { SessionScope } from './state/SessionScope';

const OTHER_VIEWS = {
  learn: lazy(() => import('./learn/LearnView')),
  challenge: lazy(() => import('./challenge/ChallengeView')),
  paper: lazy(() => import('./paper/PaperView')),
};

function Notices(): ReactElement {
  const notices = useNotices((state) => state.notices);
  return (
    <div className="notices">
      {notices.map(({ text, action }) => (
        <p key={text} role="alert">
          <span>{text}</span>
          {action && (
            <button type="button" onClick={action.run}>
              {action.label}
            </button>
          )}
          <button type="button" className="quiet" onClick={() => dismiss(text)}>
            Dismiss
          </button>
        </p>
      ))}
    </div>
  );
}

export function App(): ReactElement {
  const view = useRoute(({ page }) => viewOf(page));
  const embedded = useRoute(({ page }) => isOn(page.embed));
  const presenting = useRoute(({ page }) => isOn(page.present));

  useEffect(() => {
    document.title = view === 'explore' ? 'PLWE Explorer' : `${capitalised(view)} · PLWE Explorer`;
    scrollTo(0, 0);
  }, [view]);
  useEffect(() => {
    document.documentElement.classList.toggle('presenting', presenting);
    if (!presenting) return undefined;
    const leave = (event: KeyboardEvent): void => {
      if (event.key === 'Escape' && !document.querySelector('dialog[open]')) setPage({ present: undefined });
    };
    addEventListener('keydown', leave);
    return () => removeEventListener('keydown', leave);
  }, [presenting]);

  const Explore = embedded ? EmbedView : presenting ? PresentView : ExploreView;
  const View = view === 'explore' ? Explore : OTHER_VIEWS[view];
  return (
    <SessionScope session={exploreSession} paused={view !== 'explore'}>
      {!embedded && <Header />}
      <main tabIndex={-1}>
        <Notices />
        <Boundary key={view}>
          <Suspense fallback={<p className="waiting">Loading…</p>}>
            <View />
          </Suspense>
          <Dialogs />
        </Boundary>
        <DefinitionTip />
      </main>
    </SessionScope>
  );
}
