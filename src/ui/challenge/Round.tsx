import { useState, type ReactElement, type ReactNode } from 'react';
import { factorText, type Factor } from '../../algebra/factors';
import { ATTACKS } from '../../attacks/table';
import { attackOf, noiseOf, routeOf, type Settings } from '../../experiment/settings';
import { formatLink } from '../../formats/link';
import { counted, figure, percent } from '../../support/words';
import type { BestPlay } from '../../teaching/best-play';
import { winsRound, type Call } from '../../teaching/levels';
import type { CheckedInput } from '../../workers/instance';
import { JobBar } from '../common/JobBar';
import { Prose } from '../common/Term';
import { Tex } from '../common/Tex';
import { factorFields } from '../controls/RingControls';
import { useAction } from '../state/use-action';
import { RunView } from '../explore/pictures/RunView';
import { showRun, type ShownRun } from '../state/SessionScope';
import { PlayForm, type Play } from './PlayForm';

const CALLS: [Call, string][] = [
  ['plwe', 'PLWE'],
  ['uniform', 'Uniform'],
  ['cannot-tell', 'Cannot tell'],
];

export interface Setup {
  input: CheckedInput;
  factors: Factor[];
  best: BestPlay | null;
}

interface Props extends Setup {
  hidden: Pick<Settings, 'source' | 'seed'>;
  onResult: (won: boolean) => void;
  /** What to offer once the round is over. */
  children: ReactNode;
}

function bestPlayText(best: BestPlay | null): string {
  if (!best)
    return 'No factor leaks enough for any attack within the budget, so the best play was to say that you cannot tell.';
  return `The best play was the ${ATTACKS[best.attack].name} at ${factorText(best.factor)} with ${counted(best.samples, 'sample')}, which is predicted to be right ${percent(best.success)} of the time.`;
}

export function Round({ input, factors, best, hidden, onResult, children }: Props): ReactElement {
  const { settings } = input;
  const [job, start] = useAction<ShownRun>();
  const [spent, setSpent] = useState(0);
  const [playhead, setPlayhead] = useState<number | null>(null);
  const [call, setCall] = useState<Call | null>(null);
  const run = job.value;

  const play = (chosen: Play): void => {
    setSpent(Math.max(spent, chosen.samples));
    setPlayhead(null);
    start((controls) => showRun({ ...settings, ...chosen, ...hidden, route: 'direct' }, null, controls));
  };
  const decide = (made: Call): void => {
    setCall(made);
    onResult(winsRound(made, hidden.source, best !== null));
  };
  const replay = {
    ...input.canonical,
    source: hidden.source,
    seed: String(hidden.seed),
    ...(best && {
      ...factorFields(best.factor),
      attack: best.attack,
      samples: String(best.samples),
      batch: String(best.batch),
    }),
  };

  return (
    <>
      <p className="instance">
        <Tex>{`f = ${input.tex}`}</Tex>
        <span>
          <Prose>{`q = ${settings.q}`}</Prose>
        </span>
        <span>
          <Prose>{`σ = ${figure(noiseOf(settings).sigma)}`}</Prose>
        </span>
        <span>
          {spent} of {counted(settings.samples, 'sample')} spent
        </span>
      </p>
      {factors.length > 0 ? (
        <PlayForm factors={factors} budget={settings.samples} onPlay={play} />
      ) : (
        <p>This f has no factor xⁿ − a to attack.</p>
      )}
      <JobBar job={job} what="the run" />
      {run && (
        <section className={job.stale ? 'panel behind' : 'panel'} aria-label="Your attack">
          <p className="reading">
            <Prose>{`${attackOf(run.settings).rule}${routeOf(run.settings) ? ' Samples in R_{q,0} are simulated here, at no extra cost.' : ''}`}</Prose>
          </p>
          <RunView run={run} hideTruth={call === null} playhead={playhead} onSeek={setPlayhead} />
        </section>
      )}
      <div className="task">
        <p className="prompt">
          <span className="badge">Your call</span> Where do the samples come from? A verdict is only as good
          as the attack behind it.
        </p>
        <div className="buttons options">
          {CALLS.map(([value, label]) => (
            <button
              key={value}
              type="button"
              aria-pressed={call === value}
              aria-disabled={call !== null}
              onClick={() => call === null && decide(value)}
            >
              {label}
            </button>
          ))}
        </div>
        <div aria-live="polite">
          {call && (
            <>
              <p className="response">
                <strong>{winsRound(call, hidden.source, best !== null) ? 'You win.' : 'You lose.'}</strong>{' '}
                The samples were {hidden.source === 'plwe' ? 'PLWE' : 'uniform'}
                {!best && call === hidden.source && ', but that was luck'}. You spent{' '}
                {counted(spent, 'sample')}. {bestPlayText(best)}{' '}
                <a href={formatLink(replay)}>Open in Explore</a>
              </p>
              {children}
            </>
          )}
        </div>
      </div>
    </>
  );
}
