import { useEffect, useEffectEvent, useState, type ReactElement } from 'react';
import { clamp } from '../../../support/ranges';
import { whole } from '../../../support/words';

const ICONS = {
  back: 'M3 3h2v10H3zM13 3v10L5.5 8z',
  play: 'M4 2.5v11L13.5 8z',
  pause: 'M4 3h3v10H4zM9 3h3v10H9z',
  forward: 'M11 3h2v10h-2zM3 3v10l7.5-5z',
};

function IconButton({
  icon,
  label,
  onClick,
}: {
  icon: keyof typeof ICONS;
  label: string;
  onClick: () => void;
}): ReactElement {
  return (
    <button type="button" className="icon" aria-label={label} title={label} onClick={onClick}>
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={ICONS[icon]} />
      </svg>
    </button>
  );
}

interface Props {
  stops: number[];
  index: number;
  /** Null is the end, whatever M becomes. */
  onSeek: (samples: number | null) => void;
}

/** Play, step and a scrubber over the samples. It only ever plays when asked. */
export function Playback({ stops, index, onSeek }: Props): ReactElement {
  const [wanted, setWanted] = useState(false);
  const last = stops.length - 1;
  const playing = wanted && index < last;
  const go = (to: number, play: boolean = false): void => {
    setWanted(play && to < last);
    onSeek(to >= last ? null : stops[Math.max(0, to)]);
  };
  const advance = useEffectEvent(() => go(index + 1, true));
  useEffect(() => {
    if (!playing) return undefined;
    const timer = setInterval(() => advance(), clamp(7000 / last, 120, 900));
    return () => clearInterval(timer);
  }, [playing, last]);

  const position = `sample ${whole(stops[index])} of ${whole(stops[last])}`;
  return (
    <div className="playback">
      <IconButton icon="back" label="Step back" onClick={() => go(index - 1)} />
      <IconButton
        icon={playing ? 'pause' : 'play'}
        label={playing ? 'Pause' : 'Play'}
        onClick={() => go(index === last ? 0 : index, !playing)}
      />
      <IconButton icon="forward" label="Step forward" onClick={() => go(index + 1)} />
      <input
        type="range"
        aria-label="Scrub through the run"
        aria-valuetext={position}
        min={0}
        max={last}
        value={index}
        onChange={(event) => go(event.target.valueAsNumber)}
      />
      <span>{position}</span>
    </div>
  );
}
