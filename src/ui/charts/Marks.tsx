/** Draws each series as one path on Recharts's scales. A component for each point would be too slow for a slider. */
import type { ReactElement } from 'react';
import { usePlotArea, useXAxisScale, useYAxisScale } from 'recharts';
import { clamp } from '../../support/ranges';
import { rate } from '../../support/words';
import { cssColour, DASHES, shadeOf, type ChartSpec, type Series } from './spec';

type Scale = (value: number) => number;

const circle = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

/** The pixel range that each of these evenly spread values owns. */
function slotsOf(
  values: number[],
  scale: Scale,
  [start, end]: [number, number],
): Map<number, [number, number]> {
  const sorted = [...new Set(values)].toSorted((x, y) => x - y);
  const between = (i: number): number => (scale(sorted[i]) + scale(sorted[i + 1])) / 2;
  return new Map(
    sorted.map((value, i) => [
      value,
      [i > 0 ? between(i - 1) : start, i < sorted.length - 1 ? between(i) : end],
    ]),
  );
}

interface SeriesProps {
  series: Series;
  x: Scale;
  y: Scale;
  spec: ChartSpec;
  onPick?: (x: number, y: number) => void;
}

function SeriesMarks({ series: { style, points, colour }, x, y, spec, onPick }: SeriesProps): ReactElement {
  const paint = cssColour(colour);
  const [floor, ceiling] = spec.y.domain.map(y);
  const across: [number, number] = [x(spec.x.domain[0]), x(spec.x.domain[1])];
  const each = (draw: (px: number, py: number, i: number) => string): string =>
    points.map((point, i) => (point.y === null ? '' : draw(x(point.x), y(point.y), i))).join('');

  if (style === 'cells') {
    const columns = slotsOf(
      points.map((point) => point.x),
      x,
      across,
    );
    const rows = slotsOf(
      points.map((point) => point.y ?? 0),
      y,
      [floor, ceiling],
    );
    return (
      <g fill={paint} shapeRendering="crispEdges" className="cells">
        {points.map((point, i) => {
          const [[left, right], [bottom, top]] = [
            columns.get(point.x) ?? across,
            rows.get(point.y ?? 0) ?? across,
          ];
          if (typeof point.value !== 'number') return null;
          return (
            <rect
              key={i}
              x={left}
              y={top}
              width={right - left}
              height={bottom - top}
              fillOpacity={shadeOf(point.value)}
              onClick={() => onPick?.(point.x, point.y ?? 0)}
            >
              <title>{`${point.x}, ${point.y}: ${rate(point.value)}`}</title>
            </rect>
          );
        })}
      </g>
    );
  }
  if (style === 'bars' || style === 'band') {
    const slots = slotsOf(
      points.map((point) => point.x),
      x,
      across,
    );
    const d = each((_, py, i) => {
      const [left, right] = slots.get(points[i].x) ?? across;
      const gap = style === 'bars' && right - left > 6 ? 1 : 0;
      const top = style === 'band' ? ceiling : py;
      return py > floor - 0.2 ? '' : `M${left + gap} ${floor}V${top}H${right - gap}V${floor}Z`;
    });
    return <path d={d} fill={paint} fillOpacity={style === 'bars' ? 0.88 : 1} />;
  }
  if (style === 'measured') {
    const bars = each(
      (px, py, i) =>
        `M${px} ${points[i].low === undefined ? py : y(points[i].low)}V${points[i].high === undefined ? py : y(points[i].high)}`,
    );
    return (
      <g>
        <path d={bars} stroke={paint} />
        <path d={each((px, py) => circle(px, py, 2.6))} fill={paint} />
      </g>
    );
  }
  if (style === 'dots')
    return <path d={each((px, py) => circle(px, py, points.length > 30 ? 2.6 : 4))} fill={paint} />;
  if (style === 'ring')
    return <path d={each((px, py) => circle(px, py, 7))} fill="none" stroke={paint} strokeWidth={2} />;
  const d = each((px, py, i) =>
    i === 0 || points[i - 1].y === null ? `M${px} ${py}` : style === 'step' ? `H${px}V${py}` : `L${px} ${py}`,
  );
  return (
    <path
      d={d}
      fill="none"
      stroke={paint}
      strokeWidth={style === 'dashed' ? 1.5 : 2}
      strokeDasharray={DASHES[style]}
      strokeLinecap="round"
      strokeLinejoin="round"
    />
  );
}

export function Marks({ spec, onPick }: Pick<SeriesProps, 'spec' | 'onPick'>): ReactElement | null {
  const [xScale, yScale, area] = [useXAxisScale(), useYAxisScale(), usePlotArea()];
  if (!xScale || !yScale || !area) return null;
  // Clamping keeps a zero on a log axis, or a value off the scale, at the edge.
  const x: Scale = (value) => Math.round(10 * (xScale(clamp(value, ...spec.x.domain)) ?? 0)) / 10;
  const y: Scale = (value) => Math.round(10 * (yScale(clamp(value, ...spec.y.domain)) ?? 0)) / 10;
  return (
    <g className="marks">
      {spec.cursor !== undefined && (
        <path d={`M${x(spec.cursor)} ${area.y}v${area.height}`} stroke={cssColour('muted')} />
      )}
      {spec.series.map((series) => (
        <g
          key={series.name}
          data-series={series.name}
          opacity={series.stale ? 0.3 : 1}
          pointerEvents={series.style === 'cells' ? undefined : 'none'}
        >
          <SeriesMarks series={series} x={x} y={y} spec={spec} onPick={onPick} />
        </g>
      ))}
    </g>
  );
}
