import type { ReactElement } from 'react';
import { factorText, sameFactor } from '../../algebra/factors';
import { samplesNeeded } from '../../experiment/analysis';
import type { Recommendation } from '../../experiment/best-settings';
import { attackOf, LIMITS } from '../../experiment/settings';
import type { Fields } from '../../formats/link';
import { counted, percent, whole } from '../../support/words';
import { Prose } from '../common/Term';
import { factorFields } from '../controls/RingControls';
import { bulkPool, Priority } from '../state/pools';
import { allBut, keyOf, useExplored, useRanking, useSession } from '../state/SessionScope';
import { freshValue, useJob } from '../state/use-job';

export const LATTICE_ESTIMATOR = 'https://github.com/malb/lattice-estimator';

function fieldsOf(best: Recommendation): Fields {
  const batching = attackOf(best).batched && { batch: String(best.batch), threshold: best.threshold };
  return { attack: best.attack, samples: String(best.samples), ...batching };
}

/** What would work: the best attack at this factor, or a weaker factor. */
function Advice(): ReactElement {
  const { input, overview } = useExplored();
  const { settings } = input;
  const edit = useSession((state) => state.edit);
  const [weakest] = freshValue(useRanking()) ?? [];
  const resists = overview.headline.tone === 'resists';
  const best = useJob<{ plan: Recommendation | null }>(
    settings.factor && !resists
      ? keyOf(input, allBut('attack', 'samples', 'batch', 'threshold', 'source', 'seed', 'trials'))
      : null,
    async ({ signal }) => ({
      plan: await bulkPool.call('bestSettings', [settings], { signal, priority: Priority.point }),
    }),
    250,
  );

  if (resists) {
    const leaks = weakest && samplesNeeded(settings.q, weakest.bitsPerSample) < LIMITS.samples;
    if (leaks && settings.factor && !sameFactor(weakest, settings.factor)) {
      return (
        <p className="advice">
          <button type="button" onClick={() => edit(factorFields(weakest))}>
            Try {factorText(weakest)}
          </button>{' '}
          <span>That factor does leak.</span>
        </p>
      );
    }
    return (
      <p className="advice">
        <span>
          <Prose>
            No setting of any attack here reaches 99%. That does not mean secure: for lattice attacks, ask the
          </Prose>{' '}
          <a href={LATTICE_ESTIMATOR} rel="noreferrer">
            lattice estimator
          </a>
          .
        </span>
      </p>
    );
  }
  const plan = best.value?.plan;
  let text =
    best.status.kind === 'failed' ? best.status.reason : 'Looking for the fewest samples that reach 99%…';
  if (plan) {
    const { name, batched } = attackOf(plan);
    const batches = batched ? ` in batches of ${plan.batch}` : '';
    text = `The ${name} reaches a predicted ${percent(plan.success)} with ${counted(plan.samples, 'sample')}${batches}.`;
  } else if (best.value) {
    text = `No attack reaches 99% with up to ${whole(LIMITS.samples)} samples.`;
  }
  return (
    <p className="advice">
      <button type="button" disabled={!plan || best.stale} onClick={() => plan && edit(fieldsOf(plan))}>
        Best settings
      </button>
      <span className={best.stale ? 'stale-text' : undefined}>{text}</span>
    </p>
  );
}

export function Headline({ advice = true }: { advice?: boolean }): ReactElement {
  const { input, overview } = useExplored();
  const { tone, label, lead, detail } = overview.headline;
  const faults = Object.keys(input.errors);
  const failure = useSession((state) => state.failure);
  const behind = useSession(({ fields, answered }) => fields !== answered);
  return (
    <div className={`headline ${tone}`}>
      {/* oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- <output> may not hold paragraphs */}
      <div role="status" className={behind ? 'behind' : undefined}>
        <p className="lead">
          <strong>{label}</strong> {lead}
          {overview.predicted.ok && (
            <>
              {' '}
              <span className="badge">
                {overview.analysis.ok && overview.analysis.value.law === 'estimate'
                  ? 'estimated'
                  : 'predicted'}
              </span>
            </>
          )}
        </p>
        <p className="detail">
          <Prose>{detail}</Prose>
        </p>
      </div>
      {failure && <p className="advice fault">These settings could not be computed: {failure}</p>}
      {faults.length > 0 ? (
        <p className="advice fault">
          Check {faults.join(' and ')}: these results use the last good{' '}
          {faults.length > 1 ? 'values' : 'value'}.
        </p>
      ) : (
        advice && <Advice />
      )}
    </div>
  );
}
