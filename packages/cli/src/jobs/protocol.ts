// What the main thread and its workers say to each other.
import type { Source } from '../input/source.js';
import type { Note } from '../output/failure.js';
import type { SharedCounts } from '../output/tally.js';

/** A worker runs the same command line, and reads the tasks that it is sent in place of the inputs. */
export interface WorkerData {
  args: string[];
}

export type Task = Source[];

export interface TaskResult {
  /** In order: bytes for stdout, and lines for stderr. */
  output: (Uint8Array | Note)[];
  status: number;
  counts: SharedCounts;
  messages: number;
  bytes: number;
}
