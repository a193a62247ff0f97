import type { ReactElement } from 'react';
import { attackOf, routeOf, type Settings } from '../../experiment/settings';
import { expectedRejectionCalls } from '../../plwe/routes';
import { counted, figure } from '../../support/words';
import { JobBar } from '../common/JobBar';
import { Panel } from '../common/Panel';
import { Segmented } from '../common/Segmented';
import { Prose } from '../common/Term';
import { Tex } from '../common/Tex';
import { useExplored, useRun, useSession, type ShownRun } from '../state/SessionScope';
import { RunView } from './pictures/RunView';
import { WholeSecret } from './WholeSecret';

const SOURCES = [
  ['plwe', 'PLWE'],
  ['uniform', 'Uniform'],
] as const;

function originOf(settings: Settings): string {
  const { algorithms, batched } = attackOf(settings);
  if (!algorithms) return 'added';
  const printed = `algorithm ${algorithms[(settings.factor?.n ?? 1) > 1 ? 1 : 0]}`;
  return batched && settings.threshold === 'tuned' ? `${printed}, with our tuned T` : printed;
}

function supplyOf({ settings, oracleCalls, fromFile, samples }: ShownRun): string | null {
  const route = routeOf(settings);
  if (fromFile || !settings.factor || !route) return null;
  const rejection = figure(expectedRejectionCalls(settings.q, settings.factor.n, samples), 2);
  if (oracleCalls === null)
    return `Simulated: A was drawn straight from R_{q,0}. Rejection would have cost about ${rejection} oracle calls.`;
  return `${route === 'pairing' ? 'Pairing' : 'Rejection'} made these samples from ${counted(oracleCalls, 'real oracle call')}; rejection expects ${rejection}.`;
}

/** The rule for saying PLWE, with this run's numbers in it. */
function ruleTex({ picture, samples, settings }: ShownRun): string {
  const region = attackOf(settings).region === 'set' ? '\\Sigma' : 'I';
  const residual = 'v_i - u_i g';
  switch (picture.kind) {
    case 'sieve':
      return `G = \\{\\, g : ${residual} \\in ${region} \\text{ for all } i \\le ${samples} \\,\\}`;
    case 'residue':
      return `s(\\alpha) = \\frac{B_1(\\alpha) - e}{A_1(\\alpha)},\\quad e \\in ${picture.coordinates
        .slice(0, 6)
        .map((_, k) => `\\Sigma_${k}`)
        .join(' \\times ')}${picture.coordinates.length > 6 ? '\\times\\cdots' : ''}`;
    case 'batches': {
      const printed = `\\lceil ${picture.passed.length}\\, p_0^{${picture.batch}${region === 'I' ? '' : `\\cdot ${settings.factor?.order ?? 1}`}}\\rceil = `;
      return `C \\ge T = ${settings.threshold === 'paper' ? printed : ''}${picture.threshold}`;
    }
    case 'count':
      return `C \\ge T = \\bigl\\lceil M(q-1)\\tfrac{|I|}{q} + M(\\tfrac12 + \\delta)\\bigr\\rceil = ${samples}\\cdot ${picture.perSample} + (${picture.thresholdExcess})`;
    default: {
      const threshold = Number(picture.frames[picture.frames.length - 1].threshold.toFixed(1));
      if (picture.score === 'likelihood')
        return `\\frac{1}{${settings.q}} \\sum_g \\prod_{i \\le ${samples}} q\\,P(${residual}) > 1`;
      if (picture.score === 'count')
        return `\\max_g \\#\\{\\, i \\le ${samples} : ${residual} \\in I \\,\\} \\ge ${threshold}`;
      return `\\max_g\\; 2\\sum_{\\text{bins}} \\text{seen}\\cdot\\ln\\frac{\\text{seen}}{\\text{expected}} > ${threshold}`;
    }
  }
}

export function AttackPanel(): ReactElement {
  const { settings, file } = useExplored().input;
  const [edit, seek, playhead] = [
    useSession((state) => state.edit),
    useSession((state) => state.seek),
    useSession((state) => state.playhead),
  ];
  // The switch follows the click at once, without waiting for the worker's answer.
  const source = useSession(
    ({ fields }) => SOURCES.find(([value]) => value === fields.source)?.[0] ?? settings.source,
  );
  const job = useRun();
  const run = job.value;
  if (!settings.factor)
    return (
      <Panel
        name="attack"
        title="The attack"
        reading="With no factor there is no root, so there is nothing to guess."
      />
    );

  const tools = !file && (
    <div className="tools">
      <Segmented
        label="Draw the samples from"
        value={source}
        options={SOURCES}
        onChange={(chosen) => edit({ source: chosen })}
      />
      <button
        type="button"
        onClick={() => edit({ seed: String((settings.seed + 1) % Number.MAX_SAFE_INTEGER) })}
      >
        New draw
      </button>
    </div>
  );
  const formulas = (): ReactElement => (
    <>
      <Tex block>{'u = A(\\alpha),\\quad v = \\pi(B) = u\\cdot\\pi(s) + \\pi(e)'}</Tex>
      {run && <Tex block>{ruleTex(run)}</Tex>}
      <p>
        <Prose>{`The residual of a guess g is v − u·g. For the true guess it is the projected error; for any other it is uniform.`}</Prose>
      </p>
    </>
  );
  const supply = run && supplyOf(run);
  return (
    <Panel
      name="attack"
      title={
        <>
          The attack <span className="badge">{originOf(settings)}</span>
        </>
      }
      reading={attackOf(settings).rule}
      tools={tools}
      formulas={formulas}
    >
      <div className="run">
        {run && (
          <div className={job.stale ? 'behind' : undefined} aria-busy={job.stale}>
            <RunView run={run} playhead={playhead} onSeek={seek} />
            {run.wholeSecret && <WholeSecret recovery={run.wholeSecret} />}
            {supply && (
              <p className="aside">
                <Prose>{supply}</Prose>
              </p>
            )}
          </div>
        )}
        <JobBar job={job} what="the run" />
      </div>
    </Panel>
  );
}
