import { useMemo, type ReactElement } from 'react';
import type { RouteCosts } from '../../experiment/route-costs';
import { PANEL_NAMES } from '../../teaching/parts';
import { clamp, range, sum } from '../../support/ranges';
import { counted, figure, percent } from '../../support/words';
import { inParallel } from '../../workers/jobs';
import { Chart } from '../charts/Chart';
import type { ChartSpec } from '../charts/spec';
import { JobBar } from '../common/JobBar';
import { Panel } from '../common/Panel';
import { Prose } from '../common/Term';
import { Tex, texNumber } from '../common/Tex';
import { bulkPool, Priority } from '../state/pools';
import { allBut, keyOf, SETTLE_MILLISECONDS, useExplored } from '../state/SessionScope';
import { freshValue, useJob } from '../state/use-job';

/** This chart is a side dish, so it asks sooner than other work does. */
const UNASKED_SECONDS = 1;

function geometricChart(counts: number[], mean: number): ChartSpec {
  const sorted = counts.toSorted((x, y) => x - y);
  const end = Math.min(Number.MAX_VALUE, 5 * mean);
  const longer = (calls: number): number => Math.exp(Math.floor(calls) * Math.log1p(-1 / mean));
  return {
    title: 'Oracle calls that rejection needs for one sample',
    x: { label: 'oracle calls', domain: [0, end] },
    y: { label: 'searches still going', domain: [0, 1], percent: true, ticks: [0, 0.5, 1] },
    series: [
      {
        name: 'geometric law',
        colour: 'ink',
        style: 'predicted',
        points: range(61).map((i) => ({ x: (end / 60) * i, y: longer((end / 60) * i) })),
      },
      {
        name: `measured, ${counted(counts.length, 'search', 'searches')}`,
        colour: 'extra-5',
        style: 'measured',
        points: sorted.flatMap((x, i) =>
          x <= end && x !== sorted[i + 1] ? [{ x, y: 1 - (i + 1) / sorted.length }] : [],
        ),
      },
    ],
  };
}

export function RoutesPanel(): ReactElement | null {
  const { input } = useExplored();
  const { settings } = input;
  const n = settings.factor?.n ?? 1;
  const mean = settings.q ** (n - 1);
  const costs = useJob<RouteCosts>(
    n > 1 ? keyOf(input, allBut('attack', 'batch', 'threshold', 'route', 'source', 'seed', 'trials')) : null,
    ({ signal }) => bulkPool.call('routeCosts', [settings], { signal, priority: Priority.point }),
    2 * SETTLE_MILLISECONDS,
  );
  const searches = useJob<number[]>(
    n > 1 ? keyOf(input, ['f', 'q', 'n', 'a', 'seed']) : null,
    async ({ signal, permit, update, onProgress }) => {
      const options = { signal, priority: Priority.background };
      const { searchSeconds } = await bulkPool.call('routeCosts', [settings], options);
      const total = clamp(Math.floor(UNASKED_SECONDS / searchSeconds), 16, 160);
      await permit((total * searchSeconds) / 2, `Running rejection ${total} times`, UNASKED_SECONDS);
      const counts: number[] = [];
      await inParallel(bulkPool, total, async (i) => {
        counts.push(await bulkPool.call('rejectionCount', [settings, i], options));
        update([...counts]);
        onProgress(counts.length / total);
      });
      return counts;
    },
    400,
  );
  const counts = freshValue(searches);
  const spec = useMemo(() => geometricChart(counts ?? [], mean), [counts, mean]);
  if (n === 1) return null;

  const { rejection = 1, pairing = 1, fullResidue = null } = costs.value ?? {};
  const rows = [
    { name: 'Rejection', note: 'algorithm 7', calls: rejection },
    { name: 'Pairing', note: 'added; doubles the noise', calls: pairing },
    {
      name: 'Full residue',
      note: fullResidue
        ? `added; predicted ${percent(fullResidue.success)} right`
        : 'added; does not work here',
      calls: fullResidue?.calls,
    },
  ];
  const width = (calls: number): string =>
    `${clamp((100 * Math.log(calls + 1)) / Math.log(Math.min(rejection, 1e308) + 1), 1, 100)}%`;
  const formulas = (): ReactElement => (
    <>
      <Tex
        block
      >{`\\text{rejection: } M q^{n-1} = ${settings.samples}\\cdot ${settings.q}^{${n - 1}} = ${texNumber(rejection, 3)}`}</Tex>
      <Tex block>{`\\text{pairing: } \\sqrt{2M q^{n-1}} \\approx ${texNumber(pairing, 3)}`}</Tex>
      {counts && (
        <p>
          <Prose>{`The measured searches average ${figure(sum(counts) / counts.length)} calls, and the law’s mean is ${figure(mean)}.`}</Prose>
        </p>
      )}
    </>
  );
  return (
    <Panel
      name="routes"
      title={PANEL_NAMES.routes}
      reading={`The paper’s attacks need A in R_{q,0}, and only 1 oracle call in ${figure(mean)} gives that. Pairing and the full residue attack avoid the wait.`}
      formulas={formulas}
    >
      <div className="side-by-side">
        <table className={costs.stale ? 'costs behind' : 'costs'}>
          <caption>Expected oracle calls for {counted(settings.samples, 'sample')}, on a log scale</caption>
          <tbody>
            {rows.map(({ name, note, calls }) => (
              <tr key={name}>
                <th scope="row">
                  {name}
                  <small>{note}</small>
                </th>
                <td>
                  {calls && costs.value ? (
                    <>
                      {figure(calls, 2)}
                      <span className="bar" style={{ width: width(calls) }} />
                    </>
                  ) : (
                    '–'
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
        <div>
          {mean < 1e300 && <Chart spec={spec} />}
          <JobBar job={searches} what="measuring rejection" />
        </div>
      </div>
    </Panel>
  );
}
