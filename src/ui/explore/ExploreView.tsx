import type { ReactElement } from 'react';
import type { PanelId } from '../../teaching/parts';
import { Prose } from '../common/Term';
import { useSession } from '../state/SessionScope';
import { FileBanner } from './FileBanner';
import { Headline } from './Headline';
import { useDroppedSamples } from './open-samples';
import { Panels, Waiting } from './Panels';
import { Sidebar } from './Sidebar';

const ALL_PANELS: PanelId[] = ['ring', 'noise', 'attack', 'odds', 'ratio', 'routes', 'sample'];
const ROOTLESS_PANELS: PanelId[] = ['ring'];

/** The panels that have something to show. */
export function usePanelIds(): PanelId[] {
  return useSession(({ explored }) => (explored?.input.settings.factor ? ALL_PANELS : ROOTLESS_PANELS));
}

export function ExploreView(): ReactElement {
  const ready = useSession(({ explored }) => explored !== null);
  useDroppedSamples();
  return (
    <div className="explore">
      <h1 className="visually-hidden">Explore an attack</h1>
      <div className="explore-head">
        <p className="aside">
          <Prose>Can an attacker tell PLWE samples from uniform ones in this ring?</Prose> New here?{' '}
          <a href="#view=learn">Start with the lessons</a>.
        </p>
        {ready ? (
          <>
            <FileBanner />
            <Headline />
          </>
        ) : (
          <Waiting />
        )}
      </div>
      <Sidebar />
      <Panels ids={usePanelIds()} />
    </div>
  );
}
