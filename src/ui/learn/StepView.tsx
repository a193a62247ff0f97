import { useCallback, useState, type ReactElement, type ReactNode } from 'react';
import { formatLink } from '../../formats/link';
import type { Facts, Step } from '../../teaching/lessons/lesson';
import { Prose } from '../common/Term';
import { ControlRow } from '../controls/ChosenControls';
import { Panels, Waiting } from '../explore/Panels';
import { record } from '../state/progress';
import { createSession } from '../state/session';
import { SessionScope, useExplored, useSession } from '../state/SessionScope';
import { MoveTask, PredictionTask } from './Tasks';
import { useFacts } from './use-facts';

interface Props {
  step: Step;
  /** The step's name in saved progress. */
  id: string;
  heading: ReactNode;
  navigation: ReactNode;
}

function LiveStep({
  step: { text, task, panels, controls = [] },
  id,
  heading,
  navigation,
}: Props): ReactElement {
  const facts = useFacts();
  const { canonical } = useExplored().input;
  const edit = useSession((state) => state.edit);
  const [opening, setOpening] = useState<Facts | null>(null);
  const [choice, setChoice] = useState<number | null>(null);
  if (facts && !opening) setOpening(facts);
  const onDone = useCallback(() => record(({ steps }) => ({ steps: [...new Set([...steps, id])] })), [id]);
  const veiled = task.kind === 'predict' && !task.reveal && choice === null;

  return (
    <>
      <div className="lesson-text">
        {heading}
        {opening ? (
          text(opening).map((paragraph) => (
            <p key={paragraph}>
              <Prose>{paragraph}</Prose>
            </p>
          ))
        ) : (
          <Waiting />
        )}
        {opening && task.kind === 'move' && (
          <MoveTask {...{ task, opening, facts, onDone }}>
            <ControlRow ids={controls} />
          </MoveTask>
        )}
        {opening && task.kind === 'predict' && (
          <PredictionTask
            {...{ task, opening, facts, onDone, choice }}
            onChoose={(chosen) => {
              if (task.reveal) edit(task.reveal);
              setChoice(chosen);
            }}
          />
        )}
      </div>
      <div className="lesson-panels">
        {veiled || !opening ? (
          <p className="veil">Make your prediction, and the picture appears here.</p>
        ) : (
          <Panels ids={panels} />
        )}
      </div>
      <nav className="lesson-foot" aria-label="Steps">
        {navigation}
        <a href={formatLink(canonical)}>Open in Explore</a>
        <span className="aside">
          <Prose>Rates in the text are predicted; counts and values come from the run shown.</Prose>
        </span>
      </nav>
    </>
  );
}

function WhenReady(props: Props): ReactElement {
  return useSession(({ explored }) => explored !== null) ? (
    <LiveStep {...props} />
  ) : (
    <div className="lesson-text">
      {props.heading}
      <Waiting />
    </div>
  );
}

/** A step has a session of its own, so a lesson never disturbs what is open in Explore. */
export function StepView(props: Props): ReactElement {
  const [session] = useState(() => {
    const created = createSession(props.step.fields);
    created.setState({ playhead: props.step.playhead ?? null, guess: props.step.guess ?? null });
    return created;
  });
  return (
    <SessionScope session={session}>
      <div className="lesson">
        <WhenReady {...props} />
      </div>
    </SessionScope>
  );
}
