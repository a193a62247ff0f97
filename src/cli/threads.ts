import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { Pool } from '../workers/pool';

/** The build puts the worker beside this code. */
const WORKER_FILE = 'engine.worker.js';

export function createThreadPool(size: number = Math.min(8, availableParallelism())): Pool {
  return new Pool(size, (onCrash) => {
    const worker = new Worker(new URL(WORKER_FILE, import.meta.url));
    worker.on('error', (error: Error) => onCrash(error.message));
    return { endpoint: nodeEndpoint(worker), terminate: () => void worker.terminate() };
  });
}
