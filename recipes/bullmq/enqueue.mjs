// Adds a job for each shard, and waits for them all. Every worker must see the two paths under the same names.
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Queue, QueueEvents } from 'bullmq';
import { connection, QUEUE } from './queue.mjs';

const [input, folder, shards] = process.argv.slice(2);
const count = Number(shards);
if (!Number.isInteger(count) || count < 1) {
  console.error('Usage: node enqueue.mjs INPUT OUTPUT_FOLDER SHARDS');
  process.exit(2);
}
mkdirSync(folder, { recursive: true });
// The parts of an earlier run may be cut differently, so mixing them with these would repeat or lose rows.
for (const name of readdirSync(folder)) if (/^\.?part-\d{6}\.parquet/.test(name)) rmSync(join(folder, name));

const queue = new Queue(QUEUE, { connection });
const events = new QueueEvents(QUEUE, { connection });
try {
  await events.waitUntilReady();
  const jobs = await queue.addBulk(
    Array.from({ length: count }, (_, index) => ({
      name: 'parse',
      data: { input: resolve(input), folder: resolve(folder), shard: index + 1, count },
      opts: { attempts: 3 },
    })),
  );
  events.setMaxListeners(0);
  queue.setMaxListeners(0);
  await Promise.all(jobs.map((job) => job.waitUntilFinished(events)));
  console.log(`${count} parts are in ${folder}`);
} finally {
  await Promise.all([queue.close(), events.close()]);
}
