// The working tree against the last release, or the first with `--first`, in one run. An argument picks the rows whose title has it.
import {
  buildRelease,
  commandOf,
  type Library,
  loadBuild,
  RELEASES,
  WORKING_TREE,
} from '../scripts/compatibility/builds.js';
import { imf } from './built.js';
import { spamAssassin } from './corpus.js';
import { toMbox } from './generated.js';
import { row, type Work } from './race.js';
import { each, fieldValues, node, perItem, readEnvelope, readWhole, throughput } from './work.js';

const release = await loadBuild(buildRelease(RELEASES[process.argv.includes('--first') ? 0 : RELEASES.length - 1]));
const messages = spamAssassin().map(({ bytes }) => bytes);

const inBoth = (work: (library: Library) => Work): Record<string, Work> => ({
  imf: work(imf),
  release: work(release.library),
});

console.log('| work | imf | times as fast as |\n| --- | --- | --- |');
const rate = throughput(messages);
await row(
  'whole message',
  rate,
  inBoth(({ parseMessage }) => each(messages, (bytes) => readWhole(parseMessage(bytes)))),
  21,
);
await row(
  'envelope only',
  rate,
  inBoth(({ parseMessage }) => each(messages, (bytes) => readEnvelope(parseMessage(bytes)))),
  21,
);
await row(
  'validateMessage',
  rate,
  inBoth(({ validateMessage }) => each(messages, (bytes) => validateMessage(bytes))),
  11,
);
await row(
  'toJSON',
  rate,
  inBoth(({ parseMessage }) => each(messages, (bytes) => parseMessage(bytes).toJSON())),
);

const addresses = fieldValues(messages, /^(from|to|cc|reply-to|sender)$/i);
await row(
  'address fields',
  perItem(addresses.length),
  inBoth(({ parseAddressList }) => each(addresses, (text) => parseAddressList(text))),
  41,
);
const dates = fieldValues(messages, /^date$/i);
await row(
  'dates',
  perItem(dates.length),
  inBoth(({ parseDateTime }) => each(dates, (text) => parseDateTime(text))),
  101,
);

const mbox = await toMbox(messages);
const splitMbox =
  (library: Library): Work =>
  async () => {
    for await (const entry of library.readMbox(mbox)) entry.message;
  };
await row('splitting an mbox', throughput([mbox]), inBoth(splitMbox), 21);

const parseHello = (folder: string): Work => node(commandOf(folder), 'parse', `${WORKING_TREE}examples/hello.eml`);
const startUps = { imf: parseHello(WORKING_TREE), release: parseHello(release.folder), '`node -e 0`': node('-e', '0') };
await row('start-up', (ms) => `${ms.toFixed(0)} ms`, startUps, 21);
