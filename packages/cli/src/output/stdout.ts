import { once } from 'node:events';
import { clearProgress } from './progress.js';
import { safe } from './safe.js';

const BATCH = 1 << 16;

let pending = '';
let timer: NodeJS.Immediate | undefined;

// A reader that has seen enough, such as `head`, is no error.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE' || error.code === 'ECONNRESET') process.exit();
    if (stream === process.stdout) process.stderr.write(`imf: cannot write the output: ${error.message}\n`);
    process.exit(2);
  });
}

function send(data: string | Uint8Array): void {
  if (process.stdout.isTTY) clearProgress();
  process.stdout.write(data);
}

export function flush(): void {
  clearImmediate(timer);
  timer = undefined;
  if (pending) send(pending);
  pending = '';
}

/** Writes text in batches, and waits while the reader is behind. */
export async function print(text: string): Promise<void> {
  pending += text;
  if (pending.length >= BATCH || process.stdout.isTTY) flush();
  else timer ??= setImmediate(flush);
  if (process.stdout.writableNeedDrain) await once(process.stdout, 'drain');
}

/** Writes mail: exactly, or with its control characters made visible if it goes to a terminal. */
export async function printMail(bytes: Uint8Array): Promise<void> {
  if (process.stdout.isTTY) return print(safe(new TextDecoder().decode(bytes).replaceAll('\r\n', '\n')));
  flush();
  send(bytes);
  if (process.stdout.writableNeedDrain) await once(process.stdout, 'drain');
}
