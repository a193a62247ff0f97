import { useEffect, useState, type ReactElement } from 'react';
import type { Facts, Move, Prediction } from '../../teaching/lessons/lesson';
import { Prose } from '../common/Term';

interface TaskProps<Task> {
  task: Task;
  /** The facts as the step opened, and as they are now. */
  opening: Facts;
  facts: Facts | null;
  onDone: () => void;
}

export function PredictionTask({
  task,
  opening,
  facts,
  onDone,
  choice,
  onChoose,
}: TaskProps<Prediction> & { choice: number | null; onChoose: (choice: number) => void }): ReactElement {
  const [outcome, setOutcome] = useState<{ answer: number; text: string } | null>(null);
  if (choice !== null && !outcome && facts) {
    // With nothing to reveal, the answer is about the step as it opened, whatever has been touched since.
    const revealed = task.reveal ? facts : opening;
    setOutcome({ answer: task.answer(revealed), text: task.response(revealed) });
  }
  useEffect(() => {
    if (outcome) onDone();
  }, [outcome, onDone]);
  return (
    <div className="task">
      <p className="prompt">
        <span className="badge">Predict</span> <Prose>{task.question(opening)}</Prose>
      </p>
      <div className="buttons options">
        {task.options(opening).map((option, i) => (
          <button
            key={option}
            type="button"
            aria-pressed={choice === i}
            aria-disabled={choice !== null}
            className={outcome?.answer === i ? 'right' : undefined}
            onClick={() => choice === null && onChoose(i)}
          >
            {option}
          </button>
        ))}
      </div>
      <div aria-live="polite">
        {outcome && (
          <p className="response">
            <strong>
              {outcome.answer === choice
                ? 'Right.'
                : `Not quite: the answer is “${task.options(opening)[outcome.answer]}”.`}
            </strong>{' '}
            <Prose>{outcome.text}</Prose>
          </p>
        )}
      </div>
    </div>
  );
}

export function MoveTask({
  task,
  opening,
  facts,
  onDone,
  children,
}: TaskProps<Move> & { children: ReactElement | null }): ReactElement {
  const [state, setState] = useState({ done: false, text: task.meanwhile(opening) });
  // Once done, the response stays while the reader plays on.
  const next =
    facts &&
    (task.done(facts)
      ? { done: true, text: task.response(facts) }
      : !state.done && { done: false, text: task.meanwhile(facts) });
  if (next && next.text !== state.text) setState(next);
  useEffect(() => {
    if (state.done) onDone();
  }, [state.done, onDone]);
  return (
    <div className="task">
      <p className="prompt">
        <span className="badge">Try it</span> <Prose>{task.prompt(opening)}</Prose>
      </p>
      {children}
      <div aria-live="polite">
        <p className={state.done ? 'response' : 'aside'}>
          {state.done && <strong>Done. </strong>}
          <Prose>{state.text}</Prose>
        </p>
      </div>
    </div>
  );
}
