// Reads the inputs on worker threads, and prints their results in the order of one job.
import { isCuttable } from '../input/pieces.js';
import type { Source } from '../input/source.js';
import { fail, note, noteOnce } from '../output/failure.js';
import { addProgress } from '../output/progress.js';
import { printBytes } from '../output/stdout.js';
import { sharedTally } from '../output/tally.js';
import type { ReadingFlags } from '../reading-flags.js';
import { bytesOf } from './count.js';
import { Pool } from './pool.js';
import type { Task, TaskResult } from './protocol.js';

/** A task's output waits in memory for its turn, so tasks are small. */
const MAX_TASK_BYTES = 2 * 2 ** 20;
const MIN_TASK_BYTES = 2 ** 14;
const MAX_TASK_FILES = 200;
/** For each thread: the one that it works on, and those that are done early or wait. */
const TASKS_PER_THREAD = 3;

/** `here` is a file of any size that cannot be cut. The main thread reads it, and prints as it goes. */
type Step = { task: Task } | { here: Source };

function* cut(source: Source, taskBytes: number): Iterable<Step> {
  const { start: first = 0, end: last = Infinity } = source.range ?? {};
  const limit = Math.min(last, source.size);
  for (let start = first; start < limit; start += taskBytes) {
    yield { task: [{ ...source, range: { start, end: start + taskBytes < limit ? start + taskBytes : last } }] };
  }
}

async function* plan(sources: Source[], flags: ReadingFlags, taskBytes: number): AsyncIterable<Step> {
  let task: Task = [];
  let size = 0;
  for (const source of sources) {
    const isSmallFile = source.size > 0 && source.size <= taskBytes && !/\.(t?gz|zip)$/i.test(source.path);
    const isSmall = isSmallFile || source.isSkipped;
    const isTaskFull = size >= taskBytes || task.length >= MAX_TASK_FILES;
    if (task.length && (isTaskFull || !isSmall)) {
      yield { task };
      [task, size] = [[], 0];
    }
    if (isSmall) {
      task.push(source);
      size += source.size;
    } else if (source.size > 0 && (await isCuttable(source, flags))) yield* cut(source, taskBytes);
    else yield { here: source };
  }
  if (task.length) yield { task };
}

async function printResult({ output, status, counts, messages, bytes }: TaskResult): Promise<void> {
  if (status) fail(status as 1 | 2);
  for (const piece of output) {
    if ('text' in piece) (piece.isOnce ? noteOnce : note)(piece.text);
    else await printBytes(piece);
  }
  for (const [tally, name, count] of counts) sharedTally(tally).add(name, count);
  addProgress(messages, bytes);
}

export async function runOnThreads(
  sources: Source[],
  flags: ReadingFlags,
  threads: number,
  readHere: (source: Source) => Promise<void>,
): Promise<void> {
  const taskBytes = Math.max(MIN_TASK_BYTES, Math.min(MAX_TASK_BYTES, Math.ceil(bytesOf(sources) / threads / 4)));
  const pool = new Pool(threads);
  const results: Promise<TaskResult>[] = [];
  // No task is given out while too many are unprinted, so a slow reader holds the workers back.
  async function printUntil(count: number): Promise<void> {
    while (results.length > count) await printResult(await (results.shift() as Promise<TaskResult>));
  }
  try {
    for await (const step of plan(sources, flags, taskBytes)) {
      await printUntil('task' in step ? threads * TASKS_PER_THREAD - 1 : 0);
      if ('task' in step) results.push(pool.run(step.task));
      else await readHere(step.here);
    }
    await printUntil(0);
  } finally {
    await pool.close();
  }
}
