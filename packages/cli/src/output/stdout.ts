import { writeSync } from 'node:fs';
import type { Writable } from 'node:stream';
import { isatty } from 'node:tty';
import { clearProgress } from './progress.js';
import { safe } from './safe.js';

const BATCH = 1 << 18;

export const isTerminal = isatty(1);

/** In UTF-8, a code unit takes at most this many bytes. */
const MAX_UNIT_SIZE = 3;

let batch = Buffer.allocUnsafeSlow(BATCH);
let filled = 0;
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

let destination: Writable | undefined;

/** Puts a pager in place of the terminal. */
export function writeTo(stream: Writable): void {
  destination = stream;
}

export function guarded(stream: Writable): Writable {
  return stream.listeners('error').includes(stop) ? stream : stream.on('error', stop);
}

export function writeToStdout(bytes: Uint8Array): void {
  if (!hasReader) return;
  let sent = 0;
  try {
    while (!streaming && sent < bytes.length) sent += writeSync(1, bytes, sent);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return void stop(error as Error);
    streaming = true;
  }
  if (isTerminal) clearProgress();
  if (streaming) guarded(destination ?? process.stdout).write(bytes.subarray(sent));
}

let send = writeToStdout;

/** Sends what is printed from now on to `sink`, in pieces that end where a `print` ended. */
export function divertOutput(sink: (bytes: Uint8Array) => void): void {
  flush();
  send = sink;
}

function waitForReader(): Promise<void> | undefined {
  if (!streaming || !hasReader) return undefined;
  const stream = destination ?? process.stdout;
  if (stream.destroyed && isReaderNeeded) process.exit();
  if (!stream.writableNeedDrain) return undefined;
  // An error ends the wait too, and `stop` has dealt with it.
  return new Promise((resolve) => {
    const goOn = (): void => {
      stream.off('drain', goOn).off('close', goOn).off('error', goOn);
      resolve();
    };
    stream.on('drain', goOn).on('close', goOn).on('error', goOn);
  });
}

export function flush(): void {
  clearImmediate(timer);
  timer = undefined;
  if (!filled) return;
  // What is sent may be kept, so the next batch needs memory of its own.
  const bytes = batch.subarray(0, filled);
  batch = Buffer.allocUnsafeSlow(BATCH);
  filled = 0;
  send(bytes);
}

/** Writes text in batches, and waits while the reader is behind. */
export function print(text: string): Promise<void> | undefined {
  const mostBytes = text.length * MAX_UNIT_SIZE;
  if (filled + mostBytes > BATCH) flush();
  if (mostBytes > BATCH) send(Buffer.from(text));
  else filled += batch.write(text, filled);
  if (isTerminal) flush();
  else timer ??= setImmediate(flush);
  return waitForReader();
}

/** Writes mail: exactly, or with its control characters made visible if it goes to a terminal. */
export function printMail(bytes: Uint8Array): Promise<void> | undefined {
  return isTerminal ? print(safe(new TextDecoder().decode(bytes).replaceAll('\r\n', '\n'))) : printBytes(bytes);
}

export function printBytes(bytes: Uint8Array): Promise<void> | undefined {
  flush();
  send(bytes);
  return waitForReader();
}
