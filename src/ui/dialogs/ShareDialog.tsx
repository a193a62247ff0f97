import { useMemo, useState, type ReactElement } from 'react';
import { encode } from 'uqr';
import { formatLink, type Fields } from '../../formats/link';
import { chosenParts, CONTROL_NAMES, DEFAULT_EMBED, PANEL_NAMES } from '../../teaching/parts';
import { Dialog } from '../common/Dialog';
import { Disclosure } from '../common/Disclosure';
import { fullUrl, useRoute, viewOf } from '../state/route';
import { useExplored } from '../state/SessionScope';
import { CopyBox } from './CopyBox';
import type { DialogProps } from './Dialogs';
import { Homework } from './Homework';

/** Denser codes do not scan from the back of a room. */
const QR_CHARACTERS = 1500;

function QrCode({ url }: { url: string }): ReactElement {
  const code = useMemo(
    () => (url.length <= QR_CHARACTERS ? encode(url, { ecc: 'L', border: 4 }) : null),
    [url],
  );
  if (!code) return <p className="aside">This link is too long for a QR code.</p>;
  const modules = code.data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- an inline SVG
    <svg
      className="qr"
      viewBox={`0 0 ${code.size} ${code.size}`}
      role="img"
      aria-label="QR code of the link"
      shapeRendering="crispEdges"
    >
      <rect width={code.size} height={code.size} fill="#fff" />
      <path d={modules.join('')} fill="#000" />
    </svg>
  );
}

function PartChoice<Id extends string>({
  legend,
  names,
  list,
  onChange,
}: {
  legend: string;
  names: Record<Id, string>;
  list: string;
  onChange: (list: string) => void;
}): ReactElement {
  const [ids, chosen] = [Object.keys(names) as Id[], chosenParts(names, list)];
  return (
    <fieldset className="choices">
      <legend>{legend}</legend>
      {ids.map((id) => (
        <label key={id} className="check">
          <input
            type="checkbox"
            checked={chosen.includes(id)}
            onChange={({ target }) =>
              onChange(ids.filter((other) => (other === id ? target.checked : chosen.includes(other))).join())
            }
          />{' '}
          {names[id]}
        </label>
      ))}
    </fieldset>
  );
}

function Embed({ fields }: { fields: Fields }): ReactElement {
  const [parts, setParts] = useState(DEFAULT_EMBED);
  const source = fullUrl(formatLink(fields, { embed: '1', ...parts }))
    .replaceAll('&', '&amp;')
    .replaceAll('"', '%22');
  const height = 140 + 320 * chosenParts(PANEL_NAMES, parts.panels).length;
  return (
    <>
      <PartChoice
        legend="Panels"
        names={PANEL_NAMES}
        list={parts.panels}
        onChange={(panels) => setParts({ ...parts, panels })}
      />
      <PartChoice
        legend="Controls"
        names={CONTROL_NAMES}
        list={parts.controls}
        onChange={(controls) => setParts({ ...parts, controls })}
      />
      <CopyBox
        label="Embed snippet"
        text={`<iframe src="${source}" title="PLWE Explorer" width="100%" height="${height}" style="border:0" loading="lazy"></iframe>`}
      />
    </>
  );
}

export default function ShareDialog({ onClose }: DialogProps): ReactElement {
  const { canonical, file, errors } = useExplored().input;
  const { page, fields } = useRoute();
  const inExplore = viewOf(page) === 'explore';
  // A link taken from the projector should open as an ordinary page on a phone.
  const url = fullUrl(formatLink(inExplore ? canonical : fields, { ...page, present: undefined }));
  const { f, q, noise, sigma, eta, truncate, samples, seed } = canonical;
  return (
    <Dialog title="Share" onClose={onClose}>
      <CopyBox label="Link" text={url} copyAtOnce />
      {inExplore && file && <p className="aside">The link holds the settings, but not your sample file.</p>}
      {inExplore && Object.keys(errors).length > 0 && (
        <p className="aside">Where a setting has a fault, the link holds its last good value.</p>
      )}
      {/^(localhost|127\.|\[::1\])/.test(location.hostname) && (
        <p className="aside">
          This address only works on this computer. Others can put the part from # onwards after the address
          of their own copy.
        </p>
      )}
      <QrCode url={url} />
      {inExplore && (
        <>
          <Disclosure summary="Embed in a page">{() => <Embed fields={canonical} />}</Disclosure>
          <Disclosure summary="Set as a challenge">
            {() => (
              <>
                <p>
                  Players get this ring and noise, and up to {samples} samples from a hidden source. It runs
                  on trust: the link holds the seed, so a determined player can work out the answer.
                </p>
                <CopyBox
                  label="Challenge link"
                  text={fullUrl(
                    formatLink(
                      { f, q, noise, sigma, eta, truncate, samples, seed },
                      { view: 'challenge', level: 'custom' },
                    ),
                  )}
                />
              </>
            )}
          </Disclosure>
          <Disclosure summary="Set as homework">{() => <Homework />}</Disclosure>
        </>
      )}
    </Dialog>
  );
}
