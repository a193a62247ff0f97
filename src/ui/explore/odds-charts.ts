/** The odds panel's charts. A colour says which samples; a line style says which kind of number. */
import { overall, type Odds } from '../../attacks/attack';
import { ATTACK_IDS } from '../../attacks/table';
import { noiseSweep } from '../../experiment/grids';
import { attackOf, noiseOf } from '../../experiment/settings';
import type { Explored } from '../../workers/tasks';
import {
  shadeOf,
  type Axis,
  type ChartSpec,
  type Colour,
  type LegendEntry,
  type Series,
} from '../charts/spec';
import { attackLabel } from '../controls/AttackControls';
import type { MeasuredPoint, OddsView, PredictedPoint } from './odds-jobs';

export type Side = 'plwe' | 'uniform' | 'overall';

export const SIDES: readonly { side: Side; name: string; colour: Colour }[] = [
  { side: 'plwe', name: 'on PLWE', colour: 'plwe' },
  { side: 'uniform', name: 'on uniform', colour: 'uniform' },
  { side: 'overall', name: 'overall', colour: 'ink' },
];

export function sideOf(odds: Odds | null, side: Side): number | null {
  return odds && (side === 'overall' ? overall(odds) : odds[side]);
}

export interface Stream<T> {
  points: readonly T[];
  stale: boolean;
}

function axesOf({ input, overview }: Explored): { samples: Axis; sigma: Axis } {
  const sweep = noiseSweep(input.settings).map((settings) => noiseOf(settings).sigma);
  return {
    samples: { label: 'samples M', domain: [1, overview.sampleScale], log: true },
    sigma: { label: 'noise σ', domain: [sweep[0], sweep[sweep.length - 1]], log: true },
  };
}

export function curveChart(
  explored: Explored,
  view: Exclude<OddsView, 'map'>,
  compare: boolean,
  predictions: Stream<PredictedPoint>,
  measurements: Stream<MeasuredPoint>,
): ChartSpec {
  const { settings } = explored.input;
  const { predicted, bound, analysis } = explored.overview;
  const { attack, samples, eta } = settings;
  const here: PredictedPoint = {
    attack,
    samples,
    eta,
    sigma: noiseOf(settings).sigma,
    bound,
    predicted: predicted.ok ? predicted.value : null,
  };
  const chosen = predictions.points.filter((point) => point.attack === attack || !compare);
  // The curve passes through the present setting, unless it is left from other settings.
  const own = predictions.stale
    ? chosen
    : [...chosen.filter((point) => point[view] !== here[view]), here].toSorted((x, y) => x[view] - y[view]);
  const sides = compare ? SIDES.slice(2) : SIDES;
  const prediction = analysis.ok && analysis.value.law === 'estimate' ? 'estimated' : 'predicted';

  const series = sides.flatMap(({ side, name, colour }): Series[] => [
    {
      name: `paper’s bound, ${name}`,
      colour,
      style: 'bound',
      stale: predictions.stale,
      points: own.map((point) => ({ x: point[view], y: point.bound?.[side] ?? null })),
    },
    {
      name: `${prediction}, ${name}`,
      colour,
      style: 'predicted',
      stale: predictions.stale,
      points: own.map((point) => ({ x: point[view], y: sideOf(point.predicted, side) })),
    },
    {
      name: `measured, ${name}`,
      colour,
      style: 'measured',
      stale: measurements.stale,
      points: measurements.points.map((point) => ({
        x: point[view],
        y: point[side],
        low: point.intervals[side][0],
        high: point.intervals[side][1],
      })),
    },
  ]);
  const others = ATTACK_IDS.flatMap((id, i): Series[] => {
    const points = predictions.points
      .filter((point) => point.attack === id)
      .map((point) => ({ x: point[view], y: sideOf(point.predicted, 'overall') }));
    const shown = compare && id !== attack && points.some(({ y }) => y !== null);
    return shown
      ? [
          {
            name: attackLabel(id),
            colour: `extra-${i}`,
            style: 'predicted',
            stale: predictions.stale,
            points,
          },
        ]
      : [];
  });
  const kinds: LegendEntry[] = [
    ...(own.some((point) => typeof point.bound?.overall === 'number')
      ? [{ name: 'paper’s bound', colour: 'muted', style: 'bound' } as const]
      : []),
    { name: prediction, colour: 'muted', style: 'predicted' },
    { name: 'measured ± 95%', colour: 'muted', style: 'measured' },
  ];
  const colours = sides.map(({ name, colour }): LegendEntry => ({
    name: compare ? attackLabel(attack) : name,
    colour,
    style: 'bars',
  }));
  return {
    title: `Success of the ${attackOf(settings).name} against ${view === 'samples' ? 'M' : 'σ'}`,
    x: axesOf(explored)[view],
    y: {
      label: compare ? 'right answers overall' : 'right answers',
      domain: [0, 1],
      percent: true,
      ticks: [0, 0.25, 0.5, 0.75, 1],
    },
    series: [...others, ...series],
    legend: [...colours, ...others, ...kinds],
    cursor: here[view],
  };
}

export function mapChart(explored: Explored, { points, stale }: Stream<PredictedPoint>): ChartSpec {
  const { settings } = explored.input;
  const { sigma, samples } = axesOf(explored);
  const padded = (axis: Axis): Axis => ({ ...axis, domain: [axis.domain[0] / 1.12, axis.domain[1] * 1.12] });
  const marker: Series = {
    name: 'these settings',
    colour: 'ink',
    style: 'ring',
    points: [{ x: noiseOf(settings).sigma, y: settings.samples }],
  };
  return {
    title: `Predicted success of the ${attackOf(settings).name} over σ and M`,
    x: padded(sigma),
    y: padded(samples),
    series: [
      {
        name: 'predicted success',
        colour: 'extra-5',
        style: 'cells',
        stale,
        points: points.map((point) => ({
          x: point.sigma,
          y: point.samples,
          value: sideOf(point.predicted, 'overall'),
        })),
      },
      marker,
    ],
    legend: [
      ...[0.5, 0.75, 0.9, 1].map((success): LegendEntry => ({
        name: `${100 * success}%`,
        colour: 'extra-5',
        style: 'cells',
        opacity: shadeOf(success),
      })),
      marker,
    ],
  };
}
