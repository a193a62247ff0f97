/** The predictions and measurements behind the odds panel. */
import type { AttackId } from '../../attacks/table';
import { ATTACK_IDS } from '../../attacks/table';
import type { OddsPoint } from '../../experiment/analysis';
import { CURVE_POINTS, noiseSweep } from '../../experiment/grids';
import { lawCost } from '../../experiment/scan';
import { noiseOf, type Settings } from '../../experiment/settings';
import { measurementAt, type Measurement, type Tally } from '../../experiment/trials';
import { ASK_SECONDS, REFUSE_SECONDS } from '../../experiment/work';
import { sum, wholeSteps } from '../../support/ranges';
import { inParallel, measure, settled } from '../../workers/jobs';
import type { Explored } from '../../workers/tasks';
import { bulkPool, Priority } from '../state/pools';
import { allBut, keyOf, SETTLE_MILLISECONDS } from '../state/SessionScope';
import { useJob, type Job, type JobControls } from '../state/use-job';

export const ODDS_VIEWS = ['samples', 'sigma', 'map'] as const;
export type OddsView = (typeof ODDS_VIEWS)[number];

export interface PredictedPoint extends OddsPoint {
  attack: AttackId;
  /** σ, and the noise setting that gives it. */
  sigma: number;
  eta: number;
  samples: number;
}

export interface MeasuredPoint extends Measurement {
  sigma: number;
  samples: number;
}

const PREDICTION_POINTS = 44;
const MAP_ROWS = 18;

/** Each view leaves out the settings on its axes, so moving along an axis computes nothing again. */
function sweepKey({ input, overview }: Explored, view: OddsView): string {
  const noise = view === 'samples' ? [] : (['sigma', 'eta'] as const);
  const sweep =
    view === 'samples'
      ? ''
      : noiseSweep(input.settings)
          .map((settings) => noiseOf(settings).sigma)
          .join();
  const samples = view === 'sigma' ? input.settings.samples : overview.sampleScale;
  return `${view} ${keyOf(input, allBut('samples', 'source', 'seed', 'trials', ...noise))} ${sweep} ${samples}`;
}

export function usePredictions(
  explored: Explored,
  view: OddsView,
  compare: boolean,
): Job<{ view: OddsView; points: PredictedPoint[] }> {
  const { settings } = explored.input;
  const { sampleScale } = explored.overview;
  return useJob(
    settings.factor && `${sweepKey(explored, view)} ${compare}`,
    async ({ signal, update, permit, onProgress }) => {
      const widths = view === 'samples' ? [settings] : noiseSweep(settings);
      const sizes =
        view === 'sigma'
          ? [settings.samples]
          : wholeSteps(sampleScale, view === 'map' ? MAP_ROWS : PREDICTION_POINTS);
      const attacks = compare && view !== 'map' ? ATTACK_IDS : [settings.attack];
      const cases = widths.flatMap((width) => attacks.map((attack) => ({ ...width, attack })));
      await permit(
        ((widths.length - 1) * lawCost(settings.q, explored.overview.blocks.length)) / 2e9,
        'The prediction',
      );
      const found: PredictedPoint[][] = [];
      const [start, result] = [
        performance.now(),
        (): { view: OddsView; points: PredictedPoint[] } => ({ view, points: found.flat() }),
      ];
      await inParallel(bulkPool, cases.length, async (i) => {
        const { attack, eta } = cases[i];
        const odds = await bulkPool.call('oddsAt', [cases[i], sizes], {
          signal,
          priority: Priority.prediction,
        });
        found[i] = odds.map((point, j) => ({
          ...point,
          attack,
          eta,
          sigma: noiseOf(cases[i]).sigma,
          samples: sizes[j],
        }));
        // A quick curve arrives whole, instead of flickering through its first points.
        if (performance.now() - start < 400) return;
        update(result());
        onProgress(found.filter(Boolean).length / cases.length);
      });
      return result();
    },
  );
}

function pointsOf(settings: Settings, sizes: number[], tally: Tally): MeasuredPoint[] {
  return sizes.map((samples, i) => ({ ...measurementAt(tally, i), samples, sigma: noiseOf(settings).sigma }));
}

async function measureSizes(
  settings: Settings,
  sizes: number[],
  priority: number,
  { signal, permit, update, onProgress }: JobControls<MeasuredPoint[]>,
): Promise<MeasuredPoint[]> {
  const seconds = await bulkPool.call('trialSeconds', [settings, sizes], { signal, priority });
  await permit(seconds, 'Measuring this');
  const onTally = (tally: Tally): void => update(pointsOf(settings, sizes, tally));
  return pointsOf(
    settings,
    sizes,
    await measure(bulkPool, settings, sizes, seconds, { signal, priority, onProgress, onTally }),
  );
}

/** Cheap points come first and unasked, since the cost can differ a millionfold along the σ axis. */
async function measureWidths(
  settings: Settings,
  { signal, permit, update, onProgress }: JobControls<MeasuredPoint[]>,
): Promise<MeasuredPoint[]> {
  const options = { signal, priority: Priority.curve };
  const sizes = [settings.samples];
  const sweep = noiseSweep(settings);
  const points: MeasuredPoint[] = [];
  const costly: { width: Settings; seconds: number }[] = [];
  const measureOne = async (width: Settings, seconds: number): Promise<void> => {
    const onFraction = (fraction: number): void => onProgress((points.length + fraction) / sweep.length);
    points.push(
      ...pointsOf(
        width,
        sizes,
        await measure(bulkPool, width, sizes, seconds, { ...options, onProgress: onFraction }),
      ),
    );
    update([...points]);
  };
  await inParallel(bulkPool, sweep.length, async (i) => {
    const cost = await settled(bulkPool.call('trialSeconds', [sweep[i], sizes], options));
    if (cost.ok && cost.value <= ASK_SECONDS / sweep.length) await measureOne(sweep[i], cost.value);
    else if (cost.ok && cost.value <= REFUSE_SECONDS / sweep.length)
      costly.push({ width: sweep[i], seconds: cost.value });
  });
  await permit(sum(costly.map(({ seconds }) => seconds)), 'Measuring this');
  for (const { width, seconds } of costly) await measureOne(width, seconds);
  return points;
}

function isMeasurable({ input, overview }: Explored): boolean {
  return input.settings.trials > 0 && overview.predicted.ok;
}

export function usePointMeasurement(explored: Explored): Job<MeasuredPoint[]> {
  const { settings } = explored.input;
  const key = isMeasurable(explored) ? keyOf(explored.input, allBut('source')) : null;
  return useJob(
    key,
    (controls) => measureSizes(settings, [settings.samples], Priority.point, controls),
    SETTLE_MILLISECONDS,
  );
}

export function useCurveMeasurement(explored: Explored, view: OddsView): Job<MeasuredPoint[]> {
  const { settings } = explored.input;
  const key =
    isMeasurable(explored) && view !== 'map'
      ? `${sweepKey(explored, view)} ${settings.seed} ${settings.trials}`
      : null;
  const sizes = wholeSteps(explored.overview.sampleScale, CURVE_POINTS);
  return useJob(
    key,
    (controls) =>
      view === 'sigma'
        ? measureWidths(settings, controls)
        : measureSizes(settings, sizes, Priority.curve, controls),
    SETTLE_MILLISECONDS,
  );
}
