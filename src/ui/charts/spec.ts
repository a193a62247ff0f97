/** A chart as data. The page, its table, and the CSV, SVG and PNG exports are all drawn from this. */
import { figure, superscript } from '../../support/words';

/** The CSS custom properties of styles/theme.css. */
export type Colour = 'plwe' | 'uniform' | 'truth' | 'ink' | 'muted' | 'region' | `extra-${number}`;

/** `bound`, `predicted` and `measured` are kept for those three kinds of number. */
export type SeriesStyle =
  | 'bound'
  | 'predicted'
  | 'measured'
  | 'line'
  | 'dashed'
  | 'step'
  | 'bars'
  | 'band'
  | 'dots'
  | 'ring'
  | 'cells';

export interface Point {
  readonly x: number;
  /** Null leaves a gap. */
  readonly y: number | null;
  readonly low?: number;
  readonly high?: number;
  /** For `cells`: the shade, from 0.5 to 1. */
  readonly value?: number | null;
}

export interface Series {
  readonly name: string;
  readonly colour: Colour;
  readonly style: SeriesStyle;
  readonly points: readonly Point[];
  /** Left from earlier settings. */
  readonly stale?: boolean;
}

export interface Axis {
  readonly label: string;
  readonly domain: readonly [number, number];
  readonly log?: boolean;
  readonly percent?: boolean;
  readonly ticks?: readonly number[];
}

export type LegendEntry = Pick<Series, 'name' | 'colour' | 'style'> & { opacity?: number };

export interface ChartSpec {
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
  /** By default, one entry for each series. */
  readonly legend?: readonly LegendEntry[];
  /** A thin vertical line at the present setting. */
  readonly cursor?: number;
}

export const DASHES: Partial<Record<SeriesStyle, string>> = { bound: '1.5 4', dashed: '7 4' };

export function cssColour(colour: string): string {
  return `var(--${colour})`;
}

/** The opacity of a map cell for a success from ½ to 1. */
export function shadeOf(success: number): number {
  return 0.06 + 0.94 * Math.max(0, 2 * success - 1) ** 1.5;
}

export function tickText(value: number, axis: Axis): string {
  if (axis.percent) return `${Math.round(100 * value)}%`;
  const size = Math.abs(value);
  if (size >= 1e5 || (size > 0 && size < 1e-3)) {
    const [mantissa, exponent] = value.toExponential(1).split('e');
    return `${Number(mantissa) === 1 ? '' : `${figure(Number(mantissa))}·`}10${superscript(Number(exponent))}`;
  }
  return figure(value, 4);
}

/** About `count` round values across the axis. */
export function ticksOf({ domain: [low, high], log, ticks }: Axis, count: number): number[] {
  if (ticks) return [...ticks];
  const within = (value: number): boolean =>
    value >= low - 1e-9 * Math.abs(low) && value <= high + 1e-9 * Math.abs(high);
  if (log) {
    const first = Math.floor(Math.log10(low));
    const decades = Array.from(
      { length: Math.ceil(Math.log10(high)) - first + 1 },
      (_, i) => 10 ** (first + i),
    );
    const choices = [[1, 2, 5], [1, 3], [1]].map((steps) =>
      decades.flatMap((decade) => steps.map((step) => step * decade)).filter(within),
    );
    const sparsest = choices[2];
    return (
      choices.find((choice) => choice.length <= count + 3) ??
      sparsest.filter((_, i) => i % Math.ceil(sparsest.length / count) === 0)
    );
  }
  const rough = (high - low) / count;
  const unit = 10 ** Math.floor(Math.log10(rough));
  const step = unit * ([1, 2, 5].find((multiple) => multiple * unit >= rough * 0.8) ?? 10);
  const first = Math.ceil(low / step - 1e-9);
  return Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, i) =>
    Number(((first + i) * step).toPrecision(12)),
  );
}

/** The chart's numbers, one row for each point. */
export function tableOf({ x, y, series }: ChartSpec): { head: string[]; rows: (string | number | null)[][] } {
  const points = series
    .filter(({ stale }) => !stale)
    .flatMap(({ name, points: list }) =>
      list.filter((point) => point.y !== null).map((point) => ({ name, ...point })),
    );
  const extras = (
    [
      ['low', '95% low'],
      ['high', '95% high'],
      ['value', 'predicted success'],
    ] as const
  ).filter(([key]) => points.some((point) => point[key] !== undefined));
  return {
    head: ['series', x.label, y.label, ...extras.map(([, label]) => label)],
    rows: points.map((point) => [point.name, point.x, point.y, ...extras.map(([key]) => point[key] ?? null)]),
  };
}

/** A round number at or above a positive value, for the end of an axis that should seldom move. */
export function roundedUp(value: number): number {
  const unit = 10 ** Math.floor(Math.log10(value));
  return unit * ([1, 2, 3, 4, 6, 8].find((step) => step * unit >= value) ?? 10);
}
