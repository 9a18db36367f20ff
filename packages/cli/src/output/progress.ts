import { isatty } from 'node:tty';
import { isMainThread } from 'node:worker_threads';

const DELAY_MS = 1000;
const INTERVAL_MS = 200;

let due = Date.now() + DELAY_MS;
let shown = false;

/** What has been read so far. */
export const progress = { messages: 0, bytes: 0 };

let canShow = isMainThread && isatty(2);

/** Counts what was read, and shows how far long work has come if stderr is a terminal. */
export function addProgress(messageCount: number, byteCount: number): void {
  progress.messages += messageCount;
  progress.bytes += byteCount;
  if (!canShow || Date.now() < due) return;
  const { messages, bytes } = progress;
  due = Date.now() + INTERVAL_MS;
  process.stderr.write(`\r${messages} messages, ${(bytes / 1e6).toFixed(0)} MB read\x1b[K`);
  shown = true;
}

export function clearProgress(): void {
  if (shown) process.stderr.write('\r\x1b[K');
  shown = false;
}

export function hideProgress(): void {
  clearProgress();
  canShow = false;
}
