import { useMemo, useState, type ReactElement } from 'react';
import { factorText } from '../../algebra/factors';
import { MODULUS_LIMIT } from '../../algebra/residues';
import { moduliSeconds, WEAK_SAMPLES, type ModuliScan } from '../../experiment/moduli';
import { noiseOf } from '../../experiment/settings';
import { Unavailable } from '../../support/problems';
import { clamp } from '../../support/ranges';
import { counted, figure, whole } from '../../support/words';
import { inParallel } from '../../workers/jobs';
import { Chart } from '../charts/Chart';
import { roundedUp, type ChartSpec } from '../charts/spec';
import { Dialog } from '../common/Dialog';
import { JobBar } from '../common/JobBar';
import { Scroller } from '../common/Scroller';
import { factorFields } from '../controls/RingControls';
import { bulkPool } from '../state/pools';
import { useExplored, useSession } from '../state/SessionScope';
import { freshValue } from '../state/use-job';
import type { DialogProps } from './Dialogs';
import { NumberFields, readNumbers } from './NumberFields';
import { useAction } from '../state/use-action';

const LABELS = { from: 'From', to: 'To' };
const LISTED = 300;

type Scan = ModuliScan & { from: number; to: number };

function scanChart({ weak, from, to }: Scan): ChartSpec {
  return {
    title: 'Primes that make this f weak',
    x: { label: 'modulus q', domain: [from, to] },
    y: {
      label: 'bits leaked per sample',
      domain: [0, roundedUp(weak.reduce((most, { factor }) => Math.max(most, factor.bitsPerSample), 1))],
    },
    series: [
      {
        name: 'weakest factor',
        colour: 'plwe',
        style: 'dots',
        points: weak.map(({ q, factor }) => ({ x: q, y: factor.bitsPerSample })),
      },
    ],
  };
}

export default function ModuliDialog({ onClose }: DialogProps): ReactElement {
  const { settings, integers } = useExplored().input;
  const edit = useSession((state) => state.edit);
  const [texts, setTexts] = useState({
    from: String(Math.max(3, settings.q - 1000)),
    to: String(Math.min(MODULUS_LIMIT - 1, settings.q + 1000)),
  });
  const [job, start] = useAction<Scan>();
  const scan = freshValue(job);
  const spec = useMemo(() => scan && scanChart(scan), [scan]);

  const run = (): void =>
    start(async ({ signal, permit, update, onProgress }) => {
      const { from, to } = await readNumbers(LABELS, texts);
      if (from < 0 || from >= to || to >= MODULUS_LIMIT)
        throw new Unavailable('The range must run upwards, from 0 or more to below 2^50.');
      const seconds = moduliSeconds(integers.length - 1, from, Math.max(3, to));
      await permit(seconds, 'This scan');
      const width = Math.ceil((to - from + 1) / clamp(Math.ceil(20 * seconds), 8, to - from + 1));
      const chunks = Math.ceil((to - from + 1) / width);
      let [found, done]: [Scan, number] = [{ from, to, primes: 0, weak: [] }, 0];
      await inParallel(bulkPool, chunks, async (i) => {
        const part = await bulkPool.call(
          'scanModuli',
          [integers, noiseOf(settings), from + i * width, Math.min(to + 1, from + (i + 1) * width)],
          { signal },
        );
        found = {
          ...found,
          primes: found.primes + part.primes,
          weak: [...found.weak, ...part.weak].toSorted((x, y) => x.q - y.q),
        };
        update(found);
        onProgress(++done / chunks);
      });
      return found;
    });
  const leakiest =
    scan?.weak.toSorted((x, y) => y.factor.bitsPerSample - x.factor.bitsPerSample).slice(0, LISTED) ?? [];

  return (
    <Dialog title="Try other moduli" onClose={onClose}>
      <p>
        Keep f and the noise (σ = {figure(noiseOf(settings).sigma)}), and try every prime in a range. A prime
        counts as weak when some factor leaks enough for about {whole(WEAK_SAMPLES)} samples or fewer.
      </p>
      <form
        className="form-row"
        onSubmit={(event) => {
          event.preventDefault();
          run();
        }}
      >
        <NumberFields labels={LABELS} texts={texts} onChange={setTexts} />
        <button type="submit" className="primary">
          Scan
        </button>
      </form>
      <JobBar job={job} what="the scan" />
      {scan && spec && (
        <>
          <p aria-live="polite">
            {whole(scan.weak.length)} of {counted(scan.primes, 'prime')}{' '}
            {scan.weak.length === 1 ? 'makes' : 'make'} f weak.
            {scan.weak.length > LISTED && ` The table lists the ${LISTED} that leak most.`}
          </p>
          {scan.weak.length > 0 && (
            <>
              <Chart spec={spec} />
              <Scroller label="Weak primes, leakiest first">
                <table>
                  <thead>
                    <tr>
                      {['q', 'weakest factor', 'order', 'bits'].map((name) => (
                        <th key={name} scope="col">
                          {name}
                        </th>
                      ))}
                    </tr>
                  </thead>
                  <tbody>
                    {leakiest.map(({ q, factor }) => (
                      <tr key={q}>
                        <th scope="row">
                          <button
                            type="button"
                            className="link"
                            onClick={() => {
                              edit({ q: String(q), ...factorFields(factor) });
                              onClose();
                            }}
                          >
                            {q}
                          </button>
                        </th>
                        <td>{factorText(factor)}</td>
                        <td>{factor.order ?? 'none'}</td>
                        <td>
                          {factor.exact ? '' : '≥ '}
                          {figure(factor.bitsPerSample, 2)}
                        </td>
                      </tr>
                    ))}
                  </tbody>
                </table>
              </Scroller>
            </>
          )}
        </>
      )}
    </Dialog>
  );
}
