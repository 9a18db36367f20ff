// GMime, a parser in C, in a process of its own that reads the messages once each time it is asked.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import type { Socket } from 'node:net';
import type { Work } from './race.js';

const FOLDER = 'node_modules/.cache';

/** No entrant if it cannot be built. */
export function gmime(messages: Buffer[]): Record<string, Work> {
  mkdirSync(FOLDER, { recursive: true });
  const build = `cc -O2 bench/gmime.c -o ${FOLDER}/gmime $(pkg-config --cflags --libs gmime-3.0)`;
  if (spawnSync('sh', ['-c', build]).status !== 0) {
    console.error('GMime is left out: it needs a C compiler and libgmime-3.0-dev.');
    return {};
  }
  const path = `${FOLDER}/gmime-${messages.length}.bin`;
  writeFileSync(
    path,
    Buffer.concat(messages.flatMap((bytes) => [new Uint8Array(Uint32Array.of(bytes.length).buffer), bytes])),
  );
  const child = spawn(`${FOLDER}/gmime`, [path], { stdio: ['pipe', 'pipe', 'ignore'] });
  const output = child.stdout as Socket;
  for (const handle of [child, child.stdin as Socket, output]) handle.unref();
  async function readAll(): Promise<void> {
    child.stdin.write('\n');
    await once(output.ref(), 'data');
    output.unref();
  }
  return { GMime: readAll };
}
