/** Runs work in the pools for a component: a new key cancels the old work, and the old result stays until the new one comes. */
import { useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import { ASK_SECONDS, REFUSE_SECONDS, requireWithin } from '../../experiment/work';
import { WorkerCrash } from '../../workers/pool';
import { messageOf } from './notices';

export interface JobControls<T> {
  readonly signal: AbortSignal;
  /** Shows a partial result. */
  readonly update: (partial: T) => void;
  readonly onProgress: (fraction: number) => void;
  /** Refuses infeasible work, and waits for the user's word on long work. `what` names it in the refusal. */
  readonly permit: (seconds: number, what: string, askAbove?: number) => Promise<void>;
}

export type JobStatus =
  | { kind: 'running'; progress: number | null }
  | { kind: 'asking'; seconds: number; approve: () => void }
  | { kind: 'failed'; reason: string; crashed: boolean }
  | { kind: 'cancelled' | 'done' };

export interface Job<T> {
  readonly value: T | null;
  /** Whether `value` belongs to earlier settings. */
  readonly stale: boolean;
  readonly status: JobStatus;
  readonly cancel: () => void;
  readonly restart: () => void;
}

const STARTING: JobStatus = { kind: 'running', progress: null };
const IDLE: JobStatus = { kind: 'done' };

/** Streams redraw no more often than this. */
const REDRAW_MILLISECONDS = 120;

/** Changes this close together are a drag, whose workers would only take the cores from the page. */
const DRAG_MILLISECONDS = 200;

/** With a null key there is no job. `delay` holds work back while a slider is still moving. */
export function useJob<T>(
  key: string | null,
  work: (controls: JobControls<T>) => Promise<T>,
  delay: number = 0,
): Job<T> {
  const [result, setResult] = useState<{ key: string; value: T } | null>(null);
  const [report, setReport] = useState<{ key: string; status: JobStatus } | null>(null);
  const [attempt, setAttempt] = useState(0);
  const [stop] = useState(() => new EventTarget());
  const lastChange = useRef(-Infinity);
  const start = useEffectEvent(work);

  useEffect(() => {
    if (key === null) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    const tell = (status: JobStatus): void => {
      if (!signal.aborted) setReport({ key, status });
    };
    let pending: { value?: T; progress?: number } = {};
    let [redraw, lastRedraw]: [ReturnType<typeof setTimeout> | undefined, number] = [undefined, -Infinity];

    const flush = (): void => {
      const { value, progress } = pending;
      clearTimeout(redraw);
      [pending, redraw, lastRedraw] = [{}, undefined, performance.now()];
      if (value !== undefined && !signal.aborted) setResult({ key, value });
      if (progress !== undefined) tell({ kind: 'running', progress });
    };
    const stream = (news: typeof pending): void => {
      Object.assign(pending, news);
      redraw ??= setTimeout(flush, Math.max(0, lastRedraw + REDRAW_MILLISECONDS - performance.now()));
    };
    const finish = (status: JobStatus): void => {
      flush();
      tell(status);
      controller.abort();
    };
    const permit: JobControls<T>['permit'] = async (seconds, what, askAbove = ASK_SECONDS) => {
      if (requireWithin(seconds, REFUSE_SECONDS, what) <= askAbove) return;
      flush();
      await new Promise<void>((approve) => tell({ kind: 'asking', seconds, approve }));
      tell({ kind: 'running', progress: 0 });
    };

    stop.addEventListener('cancel', () => finish({ kind: 'cancelled' }), { signal });
    const dragging = delay > 0 && performance.now() - lastChange.current < DRAG_MILLISECONDS;
    lastChange.current = performance.now();
    const timer = setTimeout(
      () => {
        start({
          signal,
          permit,
          update: (value) => stream({ value }),
          onProgress: (progress) => stream({ progress }),
        }).then(
          (value) => {
            pending = { value };
            finish(IDLE);
          },
          (error: unknown) =>
            finish({ kind: 'failed', reason: messageOf(error), crashed: error instanceof WorkerCrash }),
        );
      },
      dragging ? Math.max(delay, DRAG_MILLISECONDS) : delay,
    );
    return () => {
      clearTimeout(timer);
      controller.abort();
      setReport(null);
    };
  }, [key, attempt, delay, stop]);

  const status = key === null ? IDLE : report?.key === key ? report.status : STARTING;
  const stale = result !== null && result.key !== key;
  const value = key === null || (stale && status.kind === 'failed') ? null : (result?.value ?? null);
  return useMemo(
    () => ({
      value,
      stale,
      status,
      cancel: () => void stop.dispatchEvent(new Event('cancel')),
      restart: () => setAttempt((count) => count + 1),
    }),
    [value, stale, status, stop],
  );
}

/** The job's result, if it is for the present settings. */
export function freshValue<T>({ value, stale }: Job<T>): T | null {
  return stale ? null : value;
}
