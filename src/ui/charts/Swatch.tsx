import type { ReactElement } from 'react';
import { cssColour, DASHES, type LegendEntry } from './spec';

export const SWATCH_WIDTH = 24;

/** A legend's sample of a series, drawn in a box 24 by 14. */
export function Swatch({ entry: { colour, style, opacity } }: { entry: LegendEntry }): ReactElement {
  const paint = cssColour(colour);
  switch (style) {
    case 'measured':
      return (
        <g stroke={paint} fill={paint}>
          <path d="M12 0v14" />
          <circle cx={12} cy={7} r={2.6} />
        </g>
      );
    case 'dots':
      return <circle cx={12} cy={7} r={4} fill={paint} />;
    case 'ring':
      return <circle cx={12} cy={7} r={5} fill="none" stroke={paint} strokeWidth={2} />;
    case 'bars':
    case 'band':
    case 'cells':
      return <rect x={5} y={1} width={14} height={12} rx={2} fill={paint} opacity={opacity} />;
    default:
      return (
        <path
          d="M2 7h20"
          stroke={paint}
          strokeWidth={2}
          strokeLinecap="round"
          strokeDasharray={DASHES[style]}
        />
      );
  }
}
