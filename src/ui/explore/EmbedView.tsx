import type { ReactElement } from 'react';
import { formatLink } from '../../formats/link';
import { chosenParts, CONTROL_NAMES, DEFAULT_EMBED, PANEL_NAMES } from '../../teaching/parts';
import { ControlRow } from '../controls/ChosenControls';
import { useRoute } from '../state/route';
import { useSession } from '../state/SessionScope';
import { Panels, Waiting } from './Panels';

/** Chosen panels and controls and nothing else, for an iframe. */
export function EmbedView(): ReactElement {
  const { panels = DEFAULT_EMBED.panels, controls = DEFAULT_EMBED.controls } = useRoute(
    (route) => route.page,
  );
  const canonical = useSession(({ explored }) => explored?.input.canonical);
  return (
    <div className="embed">
      <h1 className="visually-hidden">PLWE Explorer</h1>
      <ControlRow ids={chosenParts(CONTROL_NAMES, controls)} />
      {canonical ? <Panels ids={chosenParts(PANEL_NAMES, panels)} /> : <Waiting />}
      {canonical && (
        <a href={formatLink(canonical)} target="_blank" rel="noreferrer">
          Open in PLWE Explorer
        </a>
      )}
    </div>
  );
}
