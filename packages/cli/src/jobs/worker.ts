import { on } from 'node:events';
import { type MessagePort, parentPort } from 'node:worker_threads';
import type { Source } from '../input/source.js';
import { divertNotes } from '../output/failure.js';
import { progress } from '../output/progress.js';
import { divertOutput, flush } from '../output/stdout.js';
import { takeSharedCounts } from '../output/tally.js';
import type { Task, TaskResult } from './protocol.js';

let output: TaskResult['output'] = [];

/** From now on the thread prints nothing itself. */
export function holdOutput(): void {
  // A small piece is copied: it may share its memory with others, and would hold all of it.
  divertOutput((bytes) => output.push(bytes.length * 2 > bytes.buffer.byteLength ? bytes : new Uint8Array(bytes)));
  divertNotes((note) => output.push(note));
}

/** Never returns: what a command prints before and after its messages is the main thread's to print. */
export async function serveTasks(read: (source: Source) => Promise<void>): Promise<void> {
  const port = parentPort as MessagePort;
  flush();
  for await (const [task] of on(port, 'message') as AsyncIterable<[Task]>) {
    output = [];
    Object.assign(progress, { messages: 0, bytes: 0 });
    for (const source of task) await read(source);
    flush();
    const result: TaskResult = {
      output,
      status: Number(process.exitCode ?? 0),
      counts: takeSharedCounts(),
      ...progress,
    };
    port.postMessage(
      result,
      output.flatMap((piece) => ('text' in piece ? [] : (piece.buffer as ArrayBuffer))),
    );
  }
}
