// Writes the part of each shard that it is given. A part gets its name only when it is whole, so a job can run twice.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { open, readdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { Worker } from 'bullmq';
import { connection, QUEUE } from './queue.mjs';

/** After this long without a sign of life, a worker's job goes to another. */
const LOCK_MS = Number(process.env.LOCK_MS ?? 30_000);

/** @param {{ input: string, folder: string, shard: number, count: number }} job */
async function writePart({ input, folder, shard, count }) {
  const name = `part-${String(shard).padStart(6, '0')}.parquet`;
  const leftovers = (await readdir(folder)).filter((other) => other.startsWith(`.${name}.`));
  for (const other of leftovers) await rm(join(folder, other), { force: true });

  const temporary = join(folder, `.${name}.${randomUUID()}`);
  const file = await open(temporary, 'wx');
  try {
    const args = ['parse', input, '--shard', `${shard}/${count}`, '--format', 'parquet'];
    const child = spawn(process.env.IMF ?? 'imf', args, { stdio: ['ignore', file.fd, 'inherit'] });
    const [status, signal] = await once(child, 'exit');
    // Status 1 means that a message was past a limit. It is named on stderr, and the part has the others.
    if (status !== 0 && status !== 1) throw new Error(`imf ended with ${signal ?? status}`);
    await file.sync();
    await rename(temporary, join(folder, name));
  } finally {
    await file.close();
    await rm(temporary, { force: true });
  }
}

const options = { connection, lockDuration: LOCK_MS, stalledInterval: LOCK_MS, maxStalledCount: 3 };
new Worker(QUEUE, (job) => writePart(job.data), options)
  .on('active', (job) => console.log(`shard ${job.data.shard} started`))
  .on('failed', (job, error) => console.error(`shard ${job?.data.shard} failed: ${error.message}`));
