import { parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { createEngine } from '../workers/tasks';

const port = parentPort;
if (!port) throw new Error('expected to run as a worker thread');
expose(
  createEngine((message) => port.postMessage(message)),
  nodeEndpoint(port),
);
