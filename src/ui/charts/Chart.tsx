import { lazy, memo, Suspense, useEffect, useId, type ReactElement } from 'react';
import { create } from 'zustand';
import { figure } from '../../support/words';
import { Disclosure } from '../common/Disclosure';
import { Scroller } from '../common/Scroller';
import { useSize } from '../common/use-size';
import { messageOf, notify } from '../state/notices';
import { usePaced } from '../state/use-paced';
import { Legend } from './Legend';
import { tableOf, type ChartSpec } from './spec';

const Plot = memo(lazy(() => import('./Plot')));

/** The charts on the page, for the Export dialog. */
export const useCharts = create<Record<string, ChartSpec>>(() => ({}));

export function ChartDownloads({ spec }: { spec: ChartSpec }): ReactElement {
  return (
    <span className="buttons">
      {(['csv', 'svg', 'png'] as const).map((format) => (
        <button
          key={format}
          type="button"
          aria-label={`${format.toUpperCase()}: ${spec.title}`}
          onClick={() =>
            void import('./export')
              .then(({ exportChart }) => exportChart(spec, format))
              .catch((error: unknown) => notify(messageOf(error)))
          }
        >
          {format.toUpperCase()}
        </button>
      ))}
    </span>
  );
}

function DataTable({ spec }: { spec: ChartSpec }): ReactElement {
  const { head, rows } = tableOf(spec);
  return (
    <Scroller label={`Data: ${spec.title}`}>
      <table>
        <thead>
          <tr>
            {head.map((label) => (
              <th key={label} scope="col">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, i) => (
            <tr key={i}>
              {row.map((cell, j) => (
                <td key={j}>{typeof cell === 'number' ? figure(cell, 5) : cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

interface Props {
  spec: ChartSpec;
  onPick?: (x: number, y: number) => void;
}

/** A chart with its legend, and its numbers as a table. Its box is sized by CSS, so nothing moves when Recharts arrives. */
export function Chart({ spec, onPick }: Props): ReactElement {
  const [measure, size] = useSize<HTMLDivElement>();
  const shown = usePaced(spec);
  const id = useId();
  useEffect(() => {
    useCharts.setState({ [id]: spec });
  }, [id, spec]);
  useEffect(() => () => useCharts.setState(({ [id]: _gone, ...others }) => others, true), [id]);
  return (
    <figure className="chart">
      {/* oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- the picture is an inline SVG */}
      <div className="plot" role="img" aria-label={spec.title}>
        <div ref={measure}>
          <Suspense>
            {shown && size && size.width > 0 && <Plot spec={shown} {...size} onPick={onPick} />}
          </Suspense>
        </div>
      </div>
      <Legend entries={spec.legend ?? spec.series} />
      <Disclosure summary="Data and downloads">
        {() => (
          <>
            <ChartDownloads spec={spec} />
            <DataTable spec={spec} />
          </>
        )}
      </Disclosure>
    </figure>
  );
}
