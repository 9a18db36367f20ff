import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { OutputError } from '../output/failure.js';
import type { Task, TaskResult, WorkerData } from './protocol.js';
import { inlineLess, YOUNG_HEAP_MB } from './tuning.js';

interface Assignment {
  task: Task;
  resolve(result: TaskResult): void;
  reject(error: unknown): void;
}

/** Threads start as they are needed, and each takes the next task when it is free. */
export class Pool {
  readonly #size: number;
  readonly #workers: Worker[] = [];
  readonly #waiting: Assignment[] = [];
  readonly #busy = new Map<Worker, Assignment>();
  #failure: unknown;

  constructor(size: number) {
    this.#size = size;
    inlineLess();
  }

  run(task: Task): Promise<TaskResult> {
    const result = new Promise<TaskResult>((resolve, reject) => this.#waiting.push({ task, resolve, reject }));
    // Results are awaited in order, so a later one may fail before anyone waits for it.
    result.catch(() => {});
    this.#assign();
    return result;
  }

  async close(): Promise<void> {
    await Promise.all(this.#workers.map((worker) => worker.terminate()));
  }

  #assign(): void {
    while (this.#waiting.length && (this.#failure || this.#busy.size < this.#size)) {
      const assignment = this.#waiting.shift() as Assignment;
      if (this.#failure) {
        assignment.reject(this.#failure);
        continue;
      }
      const worker = this.#workers.find((other) => !this.#busy.has(other)) ?? this.#start();
      this.#busy.set(worker, assignment);
      worker.postMessage(assignment.task);
    }
  }

  #start(): Worker {
    const workerData: WorkerData = { args: process.argv.slice(2) };
    const worker = new Worker(join(__dirname, 'imf.cjs'), {
      workerData,
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_HEAP_MB },
    });
    worker.on('message', (result: TaskResult) => {
      this.#busy.get(worker)?.resolve(result);
      this.#busy.delete(worker);
      this.#assign();
    });
    worker.on('error', (error) => this.#fail(worker, error.message));
    worker.on('exit', (status) => this.#fail(worker, `it ended with status ${status}`));
    this.#workers.push(worker);
    return worker;
  }

  #fail(worker: Worker, cause: string): void {
    this.#failure ??= new OutputError(new Error(`a worker thread died (${cause}), so the output is not complete`));
    this.#busy.get(worker)?.reject(this.#failure);
    this.#assign();
  }
}
