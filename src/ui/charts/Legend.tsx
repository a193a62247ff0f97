import type { ReactElement } from 'react';
import { Symbols } from '../common/Symbols';
import type { LegendEntry } from './spec';
import { Swatch, SWATCH_WIDTH } from './Swatch';

export function Legend({ entries }: { entries: readonly LegendEntry[] }): ReactElement {
  return (
    <ul className="legend">
      {entries.map((entry) => (
        <li key={entry.name}>
          <svg viewBox={`0 0 ${SWATCH_WIDTH} 14`} aria-hidden="true">
            <Swatch entry={entry} />
          </svg>
          <span>
            <Symbols>{entry.name}</Symbols>
          </span>
        </li>
      ))}
    </ul>
  );
}
