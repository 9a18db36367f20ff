// Shares the making of index entries between the main thread, which also reads and writes, and workers on the other cores.
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { inlineLess, YOUNG_HEAP_MB } from '../../jobs/tuning.js';
import type { ReadingFlags } from '../../reading-flags.js';
import { type Indexable, type IndexEntry, indexEntryOf } from './index-text.js';

/** One thread writes, so more than these would only wait for it. */
const MAX_WORKERS = 3;
/** With more batches than these before it, a worker gets no more plain text, so that one thread compiles the code for HTML. */
const BUSY = 16;
/** And with these it gets nothing. */
const FULL = 64;
/** A small input is done before a worker has started. */
const BATCHES_BEFORE_WORKERS = 1;

class IndexWorker {
  /** It answers in the order in which it is asked. */
  readonly waiting: { resolve(entries: IndexEntry[]): void; reject(error: Error): void }[] = [];
  readonly thread: Worker;
  #failure: Error | undefined;

  constructor(flags: ReadingFlags) {
    const resourceLimits = { maxYoungGenerationSizeMb: YOUNG_HEAP_MB };
    this.thread = new Worker(join(__dirname, 'index-worker.cjs'), { workerData: flags, resourceLimits });
    this.thread.on('message', (entries: IndexEntry[]) => {
      this.waiting.shift()?.resolve(entries);
      if (!this.waiting.length) this.thread.unref();
    });
    this.thread.on('error', ({ message }) => {
      this.#failure = new Error(`a worker thread died (${message})`);
      for (const { reject } of this.waiting.splice(0)) reject(this.#failure);
    });
  }

  index(batch: Indexable[]): Promise<IndexEntry[]> {
    if (this.#failure) return Promise.reject(this.#failure);
    // The bytes may be a view of a much larger buffer, all of which would be copied.
    const copies = batch.map((message) => ({ ...message, bytes: new Uint8Array(message.bytes) }));
    this.thread.ref();
    this.thread.postMessage(
      copies,
      copies.map(({ bytes }) => bytes.buffer),
    );
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }
}

export class Indexer {
  readonly #flags: ReadingFlags;
  readonly #maxWorkers: number;
  readonly #workers: IndexWorker[] = [];
  #batches = 0;

  constructor(flags: ReadingFlags) {
    this.#flags = flags;
    this.#maxWorkers = Math.min(MAX_WORKERS, (flags.jobs ?? availableParallelism()) - 1);
    if (this.#maxWorkers) inlineLess();
  }

  /** What the workers have no room for is done here and now. */
  async index(batch: Indexable[]): Promise<IndexEntry[]> {
    const mayStart = ++this.#batches > BATCHES_BEFORE_WORKERS && this.#workers.length < this.#maxWorkers;
    if (mayStart) this.#workers.push(new IndexWorker(this.#flags));
    const [idlest] = this.#workers.toSorted((a, b) => a.waiting.length - b.waiting.length);
    const load = idlest?.waiting.length ?? FULL;
    const isForWorker = ({ hasHtml }: Indexable): boolean => load < BUSY || (load < FULL && hasHtml);
    const forWorker = batch.filter(isForWorker);
    const answer = forWorker.length ? idlest.index(forWorker) : [];
    const own = batch.map((message) => (isForWorker(message) ? undefined : indexEntryOf(message, this.#flags)));
    const ofWorker = await answer;
    return own.map((entry) => entry ?? (ofWorker.shift() as IndexEntry));
  }

  async close(): Promise<void> {
    await Promise.all(this.#workers.map(({ thread }) => thread.terminate()));
  }
}
