import { createContext, memo, use, type ReactElement } from 'react';
import { CartesianGrid, ComposedChart, XAxis, YAxis, ZIndexLayer } from 'recharts';
import { Marks } from './Marks';
import { cssColour, ticksOf, tickText, type Axis, type ChartSpec } from './spec';

export interface PlotProps {
  spec: ChartSpec;
  width: number;
  height: number;
  fontSize: number;
  onPick?: (x: number, y: number) => void;
}

const MarksContext = createContext<Pick<PlotProps, 'spec' | 'onPick'> | null>(null);

function CurrentMarks(): ReactElement | null {
  const props = use(MarksContext);
  return props && <Marks {...props} />;
}

type FrameProps = Omit<PlotProps, 'spec' | 'onPick'> & Pick<ChartSpec, 'title' | 'x' | 'y'>;

function Axes({ title, x, y, width, height, fontSize }: FrameProps): ReactElement {
  const text = { fill: cssColour('muted'), fontSize };
  const common = (axis: Axis, count: number) =>
    ({
      type: 'number',
      domain: axis.domain,
      scale: axis.log ? 'log' : 'linear',
      allowDataOverflow: true,
      ticks: ticksOf(axis, count),
      tickFormatter: (value: number) => tickText(value, axis),
      interval: 0,
      tick: text,
      tickSize: 4,
      stroke: cssColour('rule-strong'),
    }) as const;
  const yAxis = common(y, Math.max(2, Math.floor(height / (4.2 * fontSize))));
  const longestTick = Math.max(...yAxis.ticks.map((tick) => tickText(tick, y).length));
  return (
    <ComposedChart
      width={width}
      height={height}
      data={x.domain.map((value, i) => ({ x: value, y: y.domain[i] }))}
      margin={{ top: 10, right: 1.6 * fontSize, bottom: 2, left: 2 }}
      accessibilityLayer={false}
      title={title}
    >
      <CartesianGrid vertical={false} stroke={cssColour('rule')} syncWithTicks />
      <XAxis
        {...common(x, Math.max(2, Math.floor(width / (7 * fontSize))))}
        dataKey="x"
        height={3.2 * fontSize}
        label={{ ...text, value: x.label, position: 'insideBottom', offset: 2 }}
      />
      <YAxis
        {...yAxis}
        dataKey="y"
        axisLine={false}
        tickLine={false}
        width={fontSize * (2.3 + 0.55 * longestTick)}
        label={{
          ...text,
          value: y.label,
          angle: -90,
          position: 'insideLeft',
          offset: 0.6 * fontSize,
          textAnchor: 'middle',
        }}
      />
      <ZIndexLayer zIndex={600}>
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
