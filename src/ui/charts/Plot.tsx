import { createContext, memo, use, type ReactElement } from 'react';
import {
  ComposedChart,
  DefaultZIndexes,
  XAxis,
  YAxis,
  ZIndexLayer,
  type XAxisProps,
  type YAxisProps,
} from 'recharts';
import { Marks } from './Marks';
import { cssColour, ticksOf, tickText, type Axis, type ChartSpec } from './spec';

export interface PlotProps {
  spec: ChartSpec;
  width: number;
  height: number;
  onPick?: (x: number, y: number) => void;
}

export const FONT_SIZE = 13;

const MarksContext = createContext<Pick<PlotProps, 'spec' | 'onPick'> | null>(null);

function CurrentMarks(): ReactElement | null {
  const props = use(MarksContext);
  return props && <Marks {...props} />;
}

/** The axes have fixed domains, and only need Recharts to believe that there is data. */
const NO_DATA = [{ x: 1, y: 1 }];

type FrameProps = Omit<PlotProps, 'spec' | 'onPick'> & Pick<ChartSpec, 'title' | 'x' | 'y'>;

interface TickProps {
  x: number | string;
  y: number | string;
  payload: { value: unknown };
}

/** Plain text for ticks and labels, since Recharts's own measures every word and a slider cannot wait for that. */
function Axes({ title, x, y, width, height }: FrameProps): ReactElement {
  const xTicks = ticksOf(x, Math.max(2, Math.floor(width / (7 * FONT_SIZE))));
  const yTicks = ticksOf(y, Math.max(2, Math.floor(height / (4.2 * FONT_SIZE))));
  const left = FONT_SIZE * (2.3 + 0.55 * Math.max(...yTicks.map((tick) => tickText(tick, y).length)));
  const [top, right, bottom] = [10, 1.6 * FONT_SIZE, 3.2 * FONT_SIZE];
  const common = (
    axis: Axis,
  ): Pick<
    XAxisProps & YAxisProps,
    'type' | 'domain' | 'scale' | 'allowDataOverflow' | 'interval' | 'tickSize' | 'stroke'
  > => ({
    type: 'number',
    domain: axis.domain,
    scale: axis.log ? 'log' : 'linear',
    allowDataOverflow: true,
    interval: 0,
    tickSize: 4,
    stroke: cssColour('rule-strong'),
  });
  const xTick = (tick: TickProps): ReactElement => (
    <text x={tick.x} y={tick.y} dy="0.9em" textAnchor="middle">
      {tickText(Number(tick.payload.value), x)}
    </text>
  );
  const yTick = (tick: TickProps): ReactElement => (
    <g>
      <path d={`M${left} ${tick.y}H${width - right}`} stroke={cssColour('rule')} />
      <text x={tick.x} y={tick.y} dy="0.33em" textAnchor="end">
        {tickText(Number(tick.payload.value), y)}
      </text>
    </g>
  );
  return (
    <ComposedChart
      width={width}
      height={height}
      data={NO_DATA}
      margin={{ top, right, bottom: 0, left: 0 }}
      accessibilityLayer={false}
      title={title}
      style={{ fontSize: FONT_SIZE, fill: cssColour('muted') }}
    >
      <XAxis {...common(x)} dataKey="x" height={bottom} ticks={xTicks} tick={xTick} />
      <YAxis
        {...common(y)}
        dataKey="y"
        width={left}
        ticks={yTicks}
        tick={yTick}
        axisLine={false}
        tickLine={false}
      />
      <text x={(left + width - right) / 2} y={height - 0.45 * FONT_SIZE} textAnchor="middle">
        {x.label}
      </text>
      <text
        transform={`translate(${FONT_SIZE} ${(top + height - bottom) / 2}) rotate(-90)`}
        textAnchor="middle"
      >
        {y.label}
      </text>
      <ZIndexLayer zIndex={DefaultZIndexes.label + 1}>
        <CurrentMarks />
      </ZIndexLayer>
    </ComposedChart>
  );
}

/** Most changes move the marks and leave the axes, which are the costly part. */
const Frame = memo(Axes, (before, after) => JSON.stringify(before) === JSON.stringify(after));

export default function Plot({ spec, onPick, ...box }: PlotProps): ReactElement {
  return (
    <MarksContext value={{ spec, onPick }}>
      <Frame title={spec.title} x={spec.x} y={spec.y} {...box} />
    </MarksContext>
  );
}
