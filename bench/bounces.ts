// classifyMessage on Sisimai's and Mailman's sets in IMF_REFERENCE_DIR, and on SpamAssassin. `--list` shows each disagreement.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { imf } from './built.js';
import { spamAssassin } from './corpus.js';
import { readWhole } from './work.js';

const folder = join(process.env.IMF_REFERENCE_DIR ?? '', 'corpus/bounce-sisimai');
const expected: Record<string, { reason: string; hard: boolean }[]> = JSON.parse(
  readFileSync(join(folder, 'expected.json'), 'utf8'),
);
const isListing = process.argv.includes('--list');

const reports = Object.entries(expected).filter(([, [{ reason }]]) => reason !== 'feedback' && reason !== 'vacation');
const counts = { 'as many recipients': 0, 'the same hard': 0, 'a false hard': 0 };
for (const [name, records] of reports) {
  const { kind, recipients } = imf.classifyMessage(imf.parseMessage(readFileSync(join(folder, 'mail', name))));
  const hasAll = ['bounce', 'delay', 'delivered'].includes(kind) && recipients.length === records.length;
  const hardCount = (list: { hard: boolean }[]): number => list.filter(({ hard }) => hard).length;
  const agrees = hasAll && hardCount(recipients) === hardCount(records);
  counts['as many recipients'] += Number(hasAll);
  counts['the same hard'] += Number(agrees);
  counts['a false hard'] += Number(hardCount(recipients) > hardCount(records));
  if (!isListing || agrees) continue;
  console.log(`${name}: ${kind}, expected ${records.map(({ reason }) => reason)}`);
  for (const { address, reason, status, diagnostic } of recipients) {
    console.log(`  ${address} ${reason} ${status} ${diagnostic?.slice(0, 230)}`);
  }
}
for (const [name, count] of Object.entries(counts)) console.log(`${name}: ${count} of ${reports.length}`);

const mailman = join(folder, '../bounce-mailman');
const failed: Record<string, string[]> = JSON.parse(readFileSync(join(mailman, 'expected.json'), 'utf8'));
const wrong = Object.keys(failed).filter((name) => {
  const { recipients } = imf.classifyMessage(imf.parseMessage(readFileSync(join(mailman, name))));
  const isRight = (addresses: string[]): boolean =>
    addresses.sort().join().toLowerCase() === failed[name].toSorted().join();
  return (
    !isRight(recipients.map(({ address }) => address)) &&
    !isRight(recipients.map((one) => one.originalAddress ?? one.address))
  );
});
console.log(
  `Mailman: ${Object.keys(failed).length - wrong.length} of ${Object.keys(failed).length}`,
  isListing ? wrong : '',
);

const messages = spamAssassin().map(({ bytes }) => bytes);
const kinds: Record<string, number> = {};
for (const bytes of messages) {
  const message = imf.parseMessage(bytes);
  const { kind, evidence } = imf.classifyMessage(message);
  kinds[kind] = (kinds[kind] ?? 0) + 1;
  if (isListing && !/^(ordinary|automatic)$/.test(kind))
    console.log(kind, message.from[0]?.address, message.subject, evidence);
}
console.log('SpamAssassin:', kinds);

function fastestRound(work: (message: ReturnType<typeof imf.parseMessage<'rfc5322'>>) => unknown): number {
  const times = Array.from({ length: 7 }, () => {
    const start = performance.now();
    for (const bytes of messages) work(imf.parseMessage(bytes));
    return performance.now() - start;
  });
  return Math.min(...times);
}
console.log(
  `Parsing and classifying take ${(fastestRound(imf.classifyMessage) / fastestRound(readWhole)).toFixed(2)} of a whole read.`,
);
