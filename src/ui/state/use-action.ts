import { useState } from 'react';
import { useJob, type Job, type JobControls } from './use-job';

type Action<T> = (controls: JobControls<T>) => Promise<T>;

/** A job that a button starts. Starting another cancels the last. */
export function useAction<T = null>(): [job: Job<T>, start: (action: Action<T>) => void] {
  const [request, setRequest] = useState<{ id: number; action: Action<T> } | null>(null);
  const job = useJob<T>(
    request && String(request.id),
    (controls) => request?.action(controls) ?? Promise.reject(new Error('expected an action')),
  );
  return [job, (action) => setRequest((last) => ({ id: (last?.id ?? 0) + 1, action }))];
}
