const DELAY_MS = 1000;
const INTERVAL_MS = 200;

let due = Date.now() + DELAY_MS;
let shown = false;

/** Shows how far long work has come, if stderr is a terminal. */
export function showProgress(messages: number, bytes: number): void {
  if (Date.now() < due || !process.stderr.isTTY) return;
  due = Date.now() + INTERVAL_MS;
  process.stderr.write(`\r${messages} messages, ${(bytes / 1e6).toFixed(0)} MB read\x1b[K`);
  shown = true;
}

export function clearProgress(): void {
  if (shown) process.stderr.write('\r\x1b[K');
  shown = false;
}
