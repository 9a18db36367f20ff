// Output that is longer than the screen goes to a pager. Until that is known, it is held.
import { spawnSync } from 'node:child_process';
import { holdNotes } from './failure.js';
import { PagerStream } from './pager-stream.js';
import { hideProgress } from './progress.js';
import { divertOutput, flush, writeTo, writeToStdout } from './stdout.js';
import { screenWidth } from './width.js';

function findPager(): string | undefined {
  const pager = (process.env.PAGER ?? 'less').trim();
  const [program] = pager.split(/\s/);
  const exists = spawnSync('sh', ['-c', 'command -v "$0"', program]).status === 0;
  return pager && exists ? pager : undefined;
}

function countRows(bytes: Uint8Array): number {
  const lines = new TextDecoder()
    .decode(bytes)
    .replace(/\x1b\[[\d;]*m/g, '')
    .split('\n');
  return lines.reduce((rows, line) => rows + Math.max(1, Math.ceil(line.length / screenWidth)), -1);
}

/** Gives the function that ends the output, and waits until the user has left the pager. */
export function pageLongOutput(): () => Promise<void> {
  const held: Uint8Array[] = [];
  let rows = 0;
  let pager: PagerStream | undefined;

  function release(): void {
    for (const bytes of held.splice(0)) writeToStdout(bytes);
  }

  function start(command: string): void {
    hideProgress();
    holdNotes();
    pager = new PagerStream(command);
    writeTo(pager);
  }

  const screenRows = process.stdout.rows || 24;
  divertOutput((bytes) => {
    held.push(bytes);
    if (rows < screenRows) {
      rows += countRows(bytes);
      if (rows < screenRows) return;
      const command = findPager();
      if (command) start(command);
    }
    release();
  });

  return async () => {
    flush();
    release();
    await pager?.close();
  };
}
