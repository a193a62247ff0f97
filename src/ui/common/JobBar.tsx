import type { ReactElement } from 'react';
import { capitalised, duration } from '../../support/words';
import type { Job } from '../state/use-job';
import { Symbols } from './Symbols';

/** Asks before long work, shows its progress with Cancel, or says why it was refused. `what` is a noun, such as "the run". */
export function JobBar({ job, what }: { job: Job<unknown>; what: string }): ReactElement {
  const { status, cancel, restart } = job;
  return (
    <div className={`job ${status.kind}`}>
      {status.kind === 'running' && (
        <>
          <progress value={status.progress ?? undefined} aria-label={`Progress of ${what}`} />
          <button type="button" className="quiet" onClick={cancel}>
            Cancel
          </button>
        </>
      )}
      {status.kind === 'asking' && (
        <>
          <span>
            {capitalised(what)} will take {duration(status.seconds)}.
          </span>
          <button type="button" onClick={status.approve}>
            Start
          </button>
        </>
      )}
      {status.kind === 'cancelled' && <span>{capitalised(what)} was cancelled.</span>}
      {status.kind === 'failed' && (
        <span>
          <Symbols>{status.reason}</Symbols>
        </span>
      )}
      {(status.kind === 'cancelled' || (status.kind === 'failed' && status.crashed)) && (
        <button type="button" onClick={restart}>
          Start again
        </button>
      )}
    </div>
  );
}
