// Ours and the peers on the same input. An argument picks the rows whose title has it.
import { cpus } from 'node:os';
import { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { buildRelease, loadBuild, RELEASES } from '../scripts/compatibility/builds.js';
import { COMMAND, imf } from './built.js';
import { listMail, spamAssassin } from './corpus.js';
import { base64Message, quotedPrintableMessage, toMbox } from './generated.js';
import { gmime } from './gmime.js';
import * as peers from './peers.js';
import { row, type Work } from './race.js';

import { each, fieldValues, node, perItem, readEnvelope, readWhole, sink, throughput, use } from './work.js';

const { library: release } = await loadBuild(buildRelease(RELEASES[0]));

/** It takes only a string. Making that string is not timed. */
function readWithWasm(text: string): void {
  const message = peers.wasmParser(text);
  for (const value of [message.sender, message.subject, message.text, message.body_html]) use(value);
  for (const header of message.headers) {
    use(header.key);
    use(header.value);
    header.free();
  }
  for (const attachment of message.attachments) {
    sink.total += attachment.content.length;
    attachment.free();
  }
  message.free();
}

const awaitEach =
  <T>(items: T[], read: (item: T) => Promise<unknown>): Work =>
  async () => {
    for (const item of items) await read(item);
  };

const postal = (messages: Buffer[]): Work => awaitEach(messages, (bytes) => peers.PostalMime.parse(bytes));

function wholeMessages(title: string, messages: Buffer[]): Promise<void> {
  return row(title, throughput(messages), {
    imf: each(messages, (bytes) => readWhole(imf.parseMessage(bytes))),
    '0.1.0': each(messages, (bytes) => readWhole(release.parseMessage(bytes))),
    'postal-mime': postal(messages),
    mailparser: awaitEach(messages, peers.mailparser),
    'mail-parser-wasm': each(messages.map(String), readWithWasm),
    ...gmime(messages),
  });
}

async function corpusRows(name: string, messages: Buffer[]): Promise<void> {
  const against = (read: (bytes: Buffer) => unknown): Record<string, Work> => ({
    imf: each(messages, read),
    'postal-mime': postal(messages),
  });
  await wholeMessages(`whole message, ${name}`, messages);
  await row(`envelope only, ${name}`, throughput(messages), {
    ...against((bytes) => readEnvelope(imf.parseMessage(bytes))),
    '0.1.0': each(messages, (bytes) => readEnvelope(release.parseMessage(bytes))),
  });
  await row(
    `validateMessage, ${name}`,
    throughput(messages),
    against((bytes) => imf.validateMessage(bytes)),
  );
}

async function fieldRows(messages: Buffer[]): Promise<void> {
  const addresses = fieldValues(messages, /^(from|to|cc|reply-to|sender)$/i);
  await row('address fields', perItem(addresses.length), {
    imf: each(addresses, (text) => imf.parseAddressList(text)),
    'postal-mime': each(addresses, (text) => peers.postalAddresses(text)),
    nodemailer: each(addresses, (text) => peers.nodemailerAddresses(text)),
    'email-addresses': each(addresses, (text) => peers.emailAddresses(text)),
  });
  const dates = fieldValues(messages, /^date$/i);
  await row(
    'dates',
    perItem(dates.length),
    { imf: each(dates, (text) => imf.parseDateTime(text)), 'Date.parse': each(dates, (text) => Date.parse(text)) },
    101,
  );
}

async function mboxRow(messages: Buffer[]): Promise<void> {
  const mbox = await toMbox(messages);
  const chunks = Array.from({ length: Math.ceil(mbox.length / 65_536) }, (_, index) =>
    mbox.subarray(index * 65_536, (index + 1) * 65_536),
  );
  await row('splitting an mbox', throughput([mbox]), {
    // mbox-reader also splits each header, so ours does.
    async imf() {
      for await (const { message } of imf.readMbox(Readable.from(chunks))) sink.total += message.fields.length;
    },
    async 'mbox-reader'() {
      for await (const { content } of peers.mboxReader(Readable.from(chunks))) sink.total += content.length;
    },
  });
}

const names = ['postal-mime', 'mailparser', 'mail-parser-wasm', 'nodemailer', 'email-addresses', 'mbox-reader'];
console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}; ${names.map((name) => `${name} ${peers.versionOf(name)}`).join(', ')}\n`,
);
console.log('| work | imf | times as fast as |\n| --- | --- | --- |');
const [spam, lists] = [spamAssassin(), listMail()].map((samples) => samples.map(({ bytes }) => bytes));
await corpusRows('SpamAssassin', spam);
if (lists.length) await corpusRows('list mail', lists);
await fieldRows(spam);
for (const size of [1, 25]) {
  await wholeMessages(`${size} MB base64 attachment`, [base64Message(size * 1e6)]);
  await wholeMessages(`${size} MB quoted-printable attachment`, [quotedPrintableMessage(size * 1e6)]);
}
await mboxRow(spam);
const hello = fileURLToPath(new URL('../examples/hello.eml', import.meta.url));
await row(
  '`imf parse` of one small file',
  (ms) => `${ms.toFixed(0)} ms`,
  { imf: node(fileURLToPath(COMMAND), 'parse', hello), '`node -e 0`': node('-e', '0') },
  41,
);
