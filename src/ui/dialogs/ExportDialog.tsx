import { useState, type ReactElement } from 'react';
import { REPORT_SECONDS } from '../../experiment/work';
import type { SampleFormat, ScriptFormat } from '../../formats/exports';
import { buildReport, settled } from '../../workers/jobs';
import { ChartDownloads, useCharts } from '../charts/Chart';
import { Dialog } from '../common/Dialog';
import { download } from '../common/download';
import { JobBar } from '../common/JobBar';
import { bulkPool } from '../state/pools';
import { useExplored, useRun } from '../state/SessionScope';
import { freshValue, type JobControls } from '../state/use-job';
import type { DialogProps } from './Dialogs';
import { useAction } from '../state/use-action';

export default function ExportDialog({ onClose }: DialogProps): ReactElement {
  const explored = useExplored();
  const { input } = explored;
  const { settings, file } = input;
  const run = freshValue(useRun());
  const charts = Object.values(useCharts());
  const [withSecret, setWithSecret] = useState(false);
  const [job, start] = useAction();
  const hasSecret = !file && settings.source === 'plwe';

  const save = (name: string, type: string, make: (controls: JobControls<null>) => Promise<string>): void =>
    start(async (controls) => {
      download(name, await make(controls), type);
      return null;
    });
  const report = (): void =>
    save('plwe-report.json', 'application/json', async ({ signal, permit, onProgress }) => {
      const costs = await Promise.all([
        settled(bulkPool.call('trialSeconds', [settings, [settings.samples]], { signal })),
        settled(
          bulkPool.call('runCost', [settings, file !== null], { signal }).then(({ seconds }) => seconds),
        ),
      ]);
      await permit(
        costs.reduce((total, cost) => total + (cost.ok && cost.value <= REPORT_SECONDS ? cost.value : 0), 0),
        'The report',
      );
      return `${JSON.stringify(await buildReport(bulkPool, explored, { signal, onProgress }), null, 2)}\n`;
    });
  const permitSampling = async ({ signal, permit }: JobControls<null>): Promise<void> => {
    if (!file)
      await permit(await bulkPool.call('samplingSeconds', [settings], { signal }), 'Drawing the samples');
  };
  const samples = (format: SampleFormat): void =>
    save(`plwe-samples.${format}`, format === 'json' ? 'application/json' : 'text/csv', async (controls) => {
      await permitSampling(controls);
      return bulkPool.call('exportSamples', [input, format, withSecret], { signal: controls.signal });
    });
  const script = (format: ScriptFormat): void =>
    save(`check.${format}`, 'text/plain', async (controls) => {
      await permitSampling(controls);
      return run
        ? bulkPool.call('exportScript', [input, run, format, withSecret], { signal: controls.signal })
        : '';
    });

  return (
    <Dialog title="Export" onClose={onClose}>
      <ul className="exports">
        <li>
          <span>The report: ring, analysis, run and odds</span>
          <button type="button" onClick={report}>
            Report as JSON
          </button>
        </li>
        <li>
          <span>The samples of this run</span>
          <span className="buttons">
            <button type="button" onClick={() => samples('json')}>
              Samples as JSON
            </button>
            <button type="button" onClick={() => samples('csv')}>
              Samples as CSV
            </button>
          </span>
        </li>
        <li>
          <span>A script that checks the verdict{!run && ', once there is one'}</span>
          <span className="buttons">
            <button type="button" disabled={!run} onClick={() => script('sage')}>
              Sage script
            </button>
            <button type="button" disabled={!run} onClick={() => script('gp')}>
              PARI/GP script
            </button>
          </span>
        </li>
      </ul>
      <div className="panel-foot">
        <label className="check">
          <input
            type="checkbox"
            disabled={!hasSecret}
            checked={withSecret && hasSecret}
            onChange={(event) => setWithSecret(event.target.checked)}
          />{' '}
          Include the secret in samples and scripts
        </label>
        <JobBar job={job} what="the export" />
      </div>
      {charts.length > 0 && <h3>Charts, with title and legend</h3>}
      <ul className="exports">
        {charts.map((spec) => (
          <li key={spec.title}>
            <span>{spec.title}</span>
            <ChartDownloads spec={spec} />
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
