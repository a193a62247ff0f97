import { useCallback, useMemo, useState, type ReactElement } from 'react';
import type { Overview } from '../../experiment/overview';
import { attackOf, type Settings } from '../../experiment/settings';
import { counted, percent, rate } from '../../support/words';
import { Chart } from '../charts/Chart';
import { JobBar } from '../common/JobBar';
import { Panel } from '../common/Panel';
import { Segmented } from '../common/Segmented';
import { Prose } from '../common/Term';
import { setPage, useRoute } from '../state/route';
import { useExplored, useSession } from '../state/SessionScope';
import { freshValue, type Job } from '../state/use-job';
import { curveChart, mapChart, sideOf, SIDES } from './odds-charts';
import {
  ODDS_VIEWS,
  useCurveMeasurement,
  usePointMeasurement,
  usePredictions,
  type MeasuredPoint,
} from './odds-jobs';
import { OddsFormulas } from './OddsFormulas';

const VIEWS = [
  ['samples', 'By M'],
  ['sigma', 'By σ'],
  ['map', 'Map'],
] as const;

const SAWTOOTH = ' Success jumps as σ grows, because Σ widens in whole steps.';

function OddsTable({ overview, point }: { overview: Overview; point: Job<MeasuredPoint[]> }): ReactElement {
  const { bound, predicted, analysis } = overview;
  const [measured] = point.value ?? [];
  const cell = (value: number | null | undefined): string => (typeof value === 'number' ? rate(value) : '–');
  return (
    <table className="odds-table">
      <thead>
        <tr>
          <th scope="col">
            <span className="visually-hidden">Kind of number</span>
          </th>
          {SIDES.map(({ side, name, colour }) => (
            <th key={side} scope="col" className={colour}>
              {name.replace('on ', '')}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        <tr>
          <th scope="row">
            <Prose>Paper’s bound</Prose>
          </th>
          {SIDES.map(({ side }) => (
            <td key={side}>
              {typeof bound?.[side] === 'number'
                ? `≥ ${Math.floor(1000 * bound[side] + 1e-9) / 10}%`
                : 'none'}
            </td>
          ))}
        </tr>
        <tr className="predicted">
          <th scope="row">
            <Prose>{analysis.ok && analysis.value.law === 'estimate' ? 'Estimated' : 'Predicted'}</Prose>
          </th>
          {SIDES.map(({ side }) => (
            <td key={side}>{cell(sideOf(predicted.ok ? predicted.value : null, side))}</td>
          ))}
        </tr>
        <tr className={point.stale ? 'measured stale-text' : 'measured'}>
          <th scope="row">
            <Prose>Measured</Prose>
            <small>{measured ? counted(measured.trials, 'trial') : 'no trials yet'}</small>
          </th>
          {SIDES.map(({ side }) => (
            <td key={side}>
              {cell(measured?.[side])}
              <small>
                {measured?.intervals[side].map((end) => (100 * end).toFixed(1)).join('–') ?? '\u00a0'}
              </small>
            </td>
          ))}
        </tr>
      </tbody>
    </table>
  );
}

function readingOf(settings: Settings, { predicted, bound }: Overview): string {
  if (!predicted.ok) return predicted.reason;
  const odds = `With ${counted(settings.samples, 'sample')} the attack is predicted to recognise ${percent(predicted.value.plwe)} of PLWE runs and ${percent(predicted.value.uniform)} of uniform runs.`;
  const failed = bound?.hypotheses.find(({ holds }) => !holds);
  if (failed) return `${odds} The paper’s bound needs ${failed.condition}, which fails: ${failed.figures}.`;
  const overshoots =
    bound && SIDES.some(({ side }) => (bound[side] ?? 0) > (sideOf(predicted.value, side) ?? 1) + 0.005);
  if (!overshoots) return odds;
  const cause = attackOf(settings).batched
    ? 'it counts one guess on uniform batches, not all q'
    : 'its model of the error is not exact';
  return `${odds} The paper’s bound is too high here: ${cause}.`;
}

export function OddsPanel(): ReactElement {
  const explored = useExplored();
  const {
    overview,
    input: { settings },
  } = explored;
  const edit = useSession((state) => state.edit);
  const view = useRoute(({ page }) => ODDS_VIEWS.find((name) => name === page.chart) ?? 'samples');
  const [compare, setCompare] = useState(false);
  const predictions = usePredictions(explored, view, compare);
  const point = usePointMeasurement(explored);
  const curve = useCurveMeasurement(explored, view);

  const [predicted, atPoint] = [predictions.value, freshValue(point)];
  const spec = useMemo(() => {
    const stream = { points: predicted?.view === view ? predicted.points : [], stale: predictions.stale };
    if (view === 'map') return mapChart(explored, stream);
    // A stale curve of the other view has one value on this axis.
    const along =
      new Set(curve.value?.map((each) => each[view])).size > 1 || !curve.stale ? (curve.value ?? []) : [];
    const measured =
      curve.stale && along.length > 0
        ? along
        : [...along.filter((each) => each[view] !== atPoint?.[0][view]), ...(atPoint ?? [])];
    return curveChart(explored, view, compare, stream, {
      points: measured.toSorted((x, y) => x[view] - y[view]),
      stale: curve.stale && along.length > 0,
    });
  }, [explored, view, compare, predicted, predictions.stale, curve.value, curve.stale, atPoint]);

  const binomial = settings.noise === 'binomial';
  const pick = useCallback(
    (sigma: number, samples: number) =>
      edit({
        samples: String(samples),
        ...(binomial ? { eta: String(Math.round(2 * sigma * sigma)) } : { sigma: String(sigma) }),
      }),
    [edit, binomial],
  );
  if (!settings.factor) return <Panel name="odds" title="The odds" reading={readingOf(settings, overview)} />;

  const jobs = [
    [point, 'the measurement'],
    [predictions, 'the prediction'],
    [curve, 'the measured curve'],
  ] as const;
  const [job, what] = jobs.find(([{ status }]) => status.kind !== 'done') ?? jobs[0];
  const cancelAll = (): void => jobs.forEach(([each]) => each.status.kind === 'running' && each.cancel());
  return (
    <Panel
      name="odds"
      title="The odds"
      reading={
        readingOf(settings, overview) +
        (view !== 'samples' && attackOf(settings).region === 'set' ? SAWTOOTH : '')
      }
      formulas={() => <OddsFormulas />}
      tools={
        <Segmented label="Chart" value={view} options={VIEWS} onChange={(chart) => setPage({ chart })} />
      }
    >
      <Chart spec={spec} onPick={pick} />
      <div className="panel-foot">
        {view === 'map' ? (
          <span className="aside">Click a cell to set σ and M.</span>
        ) : (
          <label className="check">
            <input type="checkbox" checked={compare} onChange={(event) => setCompare(event.target.checked)} />{' '}
            Compare attacks
          </label>
        )}
        <JobBar job={{ ...job, cancel: cancelAll }} what={what} />
      </div>
      <OddsTable overview={overview} point={point} />
    </Panel>
  );
}
