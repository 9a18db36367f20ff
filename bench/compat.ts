// Compares @imf/compat with the real parsers, value by value, and races simpleParser. `--show VALUE` prints differences.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Transform } from 'node:stream';
import { isDeepStrictEqual } from 'node:util';
import { MailParser as RealMailParser, simpleParser as realSimpleParser } from 'mailparser';
import RealPostalMime from 'postal-mime';
import { namesOf, recordEvents } from '../test/support/mail-parser-events.js';
import { type Sample, spamAssassin } from './corpus.js';

type Parser = (bytes: Buffer) => Promise<object>;

interface Built {
  default: { parse: Parser; simpleParser: Parser; MailParser: new () => Transform };
}

const built = (name: string): Promise<Built> =>
  import(new URL(`../packages/compat/dist/${name}.js`, import.meta.url).href);
const { simpleParser, MailParser } = (await built('mailparser')).default;
const PostalMime = (await built('postal-mime')).default;
const shown = process.argv.includes('--show') ? process.argv.at(-1) : undefined;

function referenceMail(): Sample[] {
  if (!process.env.IMF_REFERENCE_DIR) return [];
  const root = join(process.env.IMF_REFERENCE_DIR, 'corpus');
  const names = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.eml'));
  return names.map((name) => ({ name, bytes: readFileSync(join(root, name)) }));
}

/** Each key of a result is one value. So all the headers together are one, and so are all the attachments. */
const valuesOf = (result: object): Map<string, unknown> => new Map(Object.entries(result));

/** The first place where two values differ. */
function describeDifference(ours: unknown, theirs: unknown, path = ''): string {
  if (typeof ours === 'string' && typeof theirs === 'string') {
    const start = Math.max(0, [...ours, ''].findIndex((_, index) => ours[index] !== theirs[index]) - 25);
    return `${path} ${JSON.stringify([ours.slice(start, start + 80), theirs.slice(start, start + 80)])}`;
  }
  const isNested = [ours, theirs].every((value) => value instanceof Object && !(value instanceof Date));
  const [a, b] = [ours, theirs].map((value) => (value instanceof Map ? Object.fromEntries(value) : Object(value)));
  const key = isNested && Object.keys({ ...a, ...b }).find((name) => !isDeepStrictEqual(a[name], b[name]));
  return key
    ? describeDifference(a[key], b[key], `${path}.${key}`)
    : `${path} ${JSON.stringify([ours, theirs]).slice(0, 170)}`;
}

async function compare(title: string, ours: Parser, theirs: Parser, samples: Sample[]): Promise<void> {
  const differences = new Map<string, number>();
  let total = 0;
  for (const { name, bytes } of samples) {
    const expected = await theirs(bytes).then(valuesOf, () => undefined);
    if (!expected) continue;
    const actual = valuesOf(await ours(bytes));
    for (const key of new Set([...expected.keys(), ...actual.keys()])) {
      total++;
      if (isDeepStrictEqual(actual.get(key), expected.get(key))) continue;
      differences.set(key, (differences.get(key) ?? 0) + 1);
      if (shown === key || shown === 'all')
        console.log(title, key, describeDifference(actual.get(key), expected.get(key)), name);
    }
  }
  const different = [...differences.values()].reduce((sum, count) => sum + count, 0);
  console.log(
    `${title}: ${(100 - (100 * different) / total).toFixed(2)}% of ${total} values in ${samples.length} messages are equal`,
  );
  console.log(Object.fromEntries(differences));
}

async function compareEvents(samples: Sample[]): Promise<void> {
  const same = { order: 0, events: 0, messages: 0 };
  let eventCount = 0;
  for (const { name, bytes } of samples) {
    const expected = await recordEvents(new RealMailParser(), bytes);
    const actual = await recordEvents(new MailParser(), bytes);
    const equalCount = expected.filter((event, index) => isDeepStrictEqual(actual[index], event)).length;
    const hasSameOrder = namesOf(actual) === namesOf(expected);
    eventCount += expected.length;
    same.events += equalCount;
    same.order += Number(hasSameOrder);
    same.messages += Number(hasSameOrder && equalCount === expected.length);
    if (shown === 'events' && equalCount < expected.length) console.log(describeDifference(actual, expected), name);
  }
  const percent = (count: number, total: number): string => `${((100 * count) / total).toFixed(2)}% of ${total}`;
  console.log(`MailParser: the same events in the same order for ${percent(same.order, samples.length)} messages`);
  console.log(
    `The values are equal too in ${percent(same.events, eventCount)} events, and throughout ${percent(same.messages, samples.length)} messages`,
  );
}

async function secondsFor(parse: Parser, samples: Sample[]): Promise<number> {
  const start = performance.now();
  for (const { bytes } of samples) await parse(bytes);
  return (performance.now() - start) / 1000;
}

const corpus = spamAssassin();
const samples = [...corpus, ...referenceMail()];
await compareEvents(samples);
await compare('mailparser', simpleParser, realSimpleParser, samples);
await compare(
  'postal-mime',
  (bytes) => PostalMime.parse(bytes),
  (bytes) => RealPostalMime.parse(bytes),
  samples,
);
const [ours, theirs] = [await secondsFor(simpleParser, corpus), await secondsFor(realSimpleParser, corpus)];
console.log(
  `simpleParser: ${ours.toFixed(1)} s, and mailparser's ${theirs.toFixed(1)} s: ${(theirs / ours).toFixed(1)} times as fast`,
);
