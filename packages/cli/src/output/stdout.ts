import { once } from 'node:events';
import { fstatSync, writeSync } from 'node:fs';
import { clearProgress } from './progress.js';
import { safe } from './safe.js';

const BATCH = 1 << 16;

export const isTerminal = fstatSync(1).isCharacterDevice() && process.stdout.isTTY === true;

let pending = '';
let timer: NodeJS.Immediate | undefined;
/** Node's stream takes long to load, so it is used only for a terminal, or once a direct write would block. */
let streaming = isTerminal;

let isReaderNeeded = true;
let hasReader = true;

/** For a command whose files or exit status matter even if its reader leaves. */
export function outliveReader(): void {
  isReaderNeeded = false;
}

/** A reader that has seen enough, such as `head`, is no error. */
function stop(error: NodeJS.ErrnoException): void {
  if (error.code === 'EPIPE' || error.code === 'ECONNRESET' || error.code === 'EOF') {
    hasReader = false;
    if (isReaderNeeded) process.exit();
    return;
  }
  process.stderr.write(`imf: cannot write the output: ${error.message}\n`);
  process.exit(2);
}

export function guarded(stream: NodeJS.WriteStream): NodeJS.WriteStream {
  return stream.listeners('error').includes(stop) ? stream : stream.on('error', stop);
}

function send(bytes: Uint8Array): void {
  if (!hasReader) return;
  let sent = 0;
  try {
    while (!streaming && sent < bytes.length) sent += writeSync(1, bytes, sent);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return void stop(error as Error);
    streaming = true;
  }
  if (isTerminal) clearProgress();
  if (streaming) guarded(process.stdout).write(bytes.subarray(sent));
}

async function waitForReader(): Promise<void> {
  if (!streaming || !hasReader || !process.stdout.writableNeedDrain) return;

  // An error ends the wait too, and `stop` has dealt with it.
  await once(process.stdout, 'drain').catch(() => {});
}

export function flush(): void {
  clearImmediate(timer);
  timer = undefined;
  if (pending) send(Buffer.from(pending));
  pending = '';
}

/** Writes text in batches, and waits while the reader is behind. */
export function print(text: string): Promise<void> {
  pending += text;
  if (pending.length >= BATCH || isTerminal) flush();
  else timer ??= setImmediate(flush);
  return waitForReader();
}

/** Writes mail: exactly, or with its control characters made visible if it goes to a terminal. */
export function printMail(bytes: Uint8Array): Promise<void> {
  if (isTerminal) return print(safe(new TextDecoder().decode(bytes).replaceAll('\r\n', '\n')));
  flush();
  send(bytes);
  return waitForReader();
}
