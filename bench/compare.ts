// Where postal-mime and mailparser agree on a value, do we? `--list` prints each difference.
import { createHash } from 'node:crypto';
import { parseMessage } from '../src/index.js';
import { listMail, spamAssassin } from './corpus.js';
import { mailparser, PostalMime } from './peers.js';

const TARGET = 0.999;

const text = (value: string | false | undefined): string => (value || '').replace(/\r\n/g, '\n').replace(/\n+$/, '');

const digests = (attachments: { content: ArrayBuffer | Uint8Array }[]): string =>
  attachments
    .map(
      ({ content }) =>
        `${content.byteLength}:${createHash('sha1').update(new Uint8Array(content)).digest('hex').slice(0, 8)}`,
    )
    .join(' ');

/** Each value as postal-mime, mailparser and we read it. */
async function readAll(bytes: Buffer): Promise<Record<string, string[]>> {
  const [postal, other, ours] = [await PostalMime.parse(bytes), await mailparser(bytes), parseMessage(bytes)];
  const all = [postal, other, ours];
  return {
    sender: [postal.from, other.from?.value[0], ours.from[0]].map((from) => from?.address ?? ''),
    subject: all.map(({ subject }) => subject ?? ''),
    date: [Date.parse(postal.date ?? ''), other.date?.getTime(), ours.date?.epochMs].map((time) =>
      String(time ?? Number.NaN),
    ),
    text: all.map((message) => text(message.text)),
    html: all.map((message) => text(message.html)),
    attachments: all.map((message) => digests(message.attachments)),
  };
}

function printDifference(name: string, key: string, theirs: string, ours: string): void {
  let index = 0;
  while (theirs[index] === ours[index]) index++;
  const around = (value: string): string => JSON.stringify(value.slice(Math.max(0, index - 30), index + 40));
  console.log(`${name} ${key}\n  peers ${around(theirs)}\n  ours  ${around(ours)}`);
}

// The peers read a date with no zone in the machine's.
process.env.TZ = 'UTC';
const total = { agreed: 0, same: 0 };
const rows: Record<string, typeof total> = {};
for (const { name, bytes } of [...spamAssassin(), ...listMail()]) {
  for (const [key, [postal, other, ours]] of Object.entries(await readAll(bytes))) {
    if (postal !== other) continue;
    rows[key] ??= { agreed: 0, same: 0 };
    for (const row of [rows[key], total]) {
      row.agreed++;
      row.same += Number(ours === postal);
    }
    if (ours !== postal && process.argv.includes('--list')) printDifference(name, key, postal, ours);
  }
}
console.log('| value | peers agree | we agree |\n| --- | --- | --- |');
for (const [key, { agreed, same }] of Object.entries({ ...rows, all: total })) {
  console.log(`| ${key} | ${agreed} | ${same} (${((same / agreed) * 100).toFixed(2)}%) |`);
}
if (total.same / total.agreed < TARGET) process.exitCode = 1;
