// A thread that makes the entries of the index. It is an entry of the bundle.
import { parentPort, workerData } from 'node:worker_threads';
import { type Indexable, indexEntryOf } from './index-text.js';

parentPort?.on('message', (batch: Indexable[]) =>
  parentPort?.postMessage(batch.map((message) => indexEntryOf(message, workerData))),
);
