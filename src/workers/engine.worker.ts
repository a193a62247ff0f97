import { expose } from 'comlink';
import { createEngine } from './tasks';

expose(createEngine((message) => self.postMessage(message)));
