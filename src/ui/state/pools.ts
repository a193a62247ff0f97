import { clamp } from '../../support/ranges';
import { Pool, type Spawn } from '../../workers/pool';
import { notify } from './notices';

const spawn: Spawn = (onCrash) => {
  const worker = new Worker(new URL('../../workers/engine.worker.ts', import.meta.url), { type: 'module' });
  worker.addEventListener('error', (event) => onCrash(event.message || 'it could not be loaded'));
  return { endpoint: worker, terminate: () => worker.terminate() };
};

const reportCrash = (message: string): void =>
  notify(`A worker crashed (${message}). A fresh one takes its place, and your settings are kept.`);

/** One worker is kept for the headline, so that it never queues behind trials. */
export const quickPool = new Pool(1, spawn, reportCrash);

export const bulkPool = new Pool(clamp(navigator.hardwareConcurrency || 2, 1, 8), spawn, reportCrash);

/** The order in which the bulk pool takes waiting work. */
export const Priority = { prediction: 0, run: 1, point: 2, curve: 3, background: 4 } as const;
