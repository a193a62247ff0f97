import type { ReactElement } from 'react';
import { figure, whole } from '../../../support/words';

const SHOWN = 7;

/** How many are left after each sample so far: 4,099 → 61 → 2 → 1. `counts` are texts or exact numbers. */
export function Funnel({ counts, noun }: { counts: (number | string)[]; noun: string }): ReactElement {
  const texts = counts.map((count) =>
    typeof count === 'string' ? count : count < 1e12 ? whole(count) : figure(count),
  );
  const shown = texts.length > SHOWN ? [...texts.slice(0, 3), '…', ...texts.slice(-3)] : texts;
  return (
    <p className="funnel">
      <span className="aside">{noun} left</span>{' '}
      {shown
        .slice(0, -1)
        .map((text) => `${text} → `)
        .join('')}
      <strong>{shown.at(-1)}</strong>
    </p>
  );
}
