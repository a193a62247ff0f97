import type { ReactElement } from 'react';
import { attackOf, routeOf } from '../../experiment/settings';
import { counted, whole } from '../../support/words';
import { Prose } from '../common/Term';
import { useExplored, useSession } from '../state/SessionScope';

/** What the open sample file holds, and how to use the samples that the attack cannot. */
export function FileBanner(): ReactElement | null {
  const { file, fileSummary, settings } = useExplored().input;
  const [edit, open, fields] = [
    useSession((state) => state.edit),
    useSession((state) => state.open),
    useSession((state) => state.fields),
  ];
  if (!file || !fileSummary) return null;
  const summary = fileSummary.ok ? fileSummary.value : null;
  const leftOut = summary && summary.inSubring !== null && summary.inSubring < summary.total;
  return (
    <div className="file-banner">
      <p>
        <strong>{file.name}</strong>{' '}
        {summary && (
          <Prose>
            {[
              `holds ${counted(summary.total, 'sample')}.`,
              ...(summary.inSubring === null
                ? []
                : [
                    `${whole(summary.inSubring)} of them ${summary.inSubring === 1 ? 'lies' : 'lie'} in R_{q,0}.`,
                  ]),
              ...(leftOut
                ? [
                    `Pairing makes ${counted(summary.paired ?? 0, 'usable sample')}, and the full residue attack takes them all.`,
                  ]
                : []),
              ...summary.notes,
              'The file stays in your browser, and a link does not carry it.',
            ].join(' ')}
          </Prose>
        )}
        {!fileSummary.ok && (
          <span className="fault" role="alert">
            does not fit this ring. {fileSummary.reason}
          </span>
        )}
      </p>
      <span className="buttons">
        {leftOut && !attackOf(settings).ordinarySamples && (
          <button type="button" onClick={() => edit({ attack: 'full-residue' })}>
            Use full residue
          </button>
        )}
        {leftOut && routeOf(settings) && settings.route !== 'pairing' && (
          <button type="button" disabled={!summary.paired} onClick={() => edit({ route: 'pairing' })}>
            Use pairing
          </button>
        )}
        <button type="button" onClick={() => open(fields)}>
          Close the file
        </button>
      </span>
    </div>
  );
}
