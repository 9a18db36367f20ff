// Ours and the peers on the same input. An argument picks the rows whose title has it.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { COMMAND, imf } from './built.js';
import { listMail, spamAssassin } from './corpus.js';
import { base64Message, quotedPrintableMessage, toMbox } from './generated.js';
import * as peers from './peers.js';
import { row, type Work } from './race.js';

/** Every result goes here, so that no work can be optimised away. */
export let sink = 0;

/** Reading a character makes the engine join a string that it had put off joining. */
function use(text: string | undefined): void {
  if (text) sink += text.charCodeAt(text.length >> 1);
}

function readEnvelope(message: ReturnType<typeof imf.parseMessage<'rfc5322'>>): void {
  sink += message.from.length + message.to.length + message.cc.length + message.bcc.length + message.replyTo.length;
  sink += message.inReplyTo.length + message.references.length + (message.date?.day ?? 0);
  use(message.sender?.address);
  use(message.subject);
  use(message.messageId);
}

function readWhole(bytes: Buffer): void {
  const message = imf.parseMessage(bytes);
  for (const field of message.fields) use(field.value);
  readEnvelope(message);
  use(message.text);
  use(message.html);
  for (const { content } of message.attachments) sink += content.length;
}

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
    sink += attachment.content.length;
    attachment.free();
  }
  message.free();
}

const each =
  <T>(items: T[], read: (item: T) => unknown): Work =>
  () => {
    for (const item of items) if (read(item)) sink++;
  };

const awaitEach =
  <T>(items: T[], read: (item: T) => Promise<unknown>): Work =>
  async () => {
    for (const item of items) await read(item);
  };

const throughput =
  (messages: Buffer[]) =>
  (ms: number): string =>
    `${(messages.reduce((sum, { length }) => sum + length, 0) / ms / 1000).toFixed(0)} MB/s`;

const perItem =
  (count: number) =>
  (ms: number): string =>
    `${((ms / count) * 1e6).toFixed(0)} ns`;

const postal = (messages: Buffer[]): Work => awaitEach(messages, (bytes) => peers.PostalMime.parse(bytes));

function wholeMessages(title: string, messages: Buffer[]): Promise<void> {
  return row(title, throughput(messages), {
    imf: each(messages, readWhole),
    'postal-mime': postal(messages),
    mailparser: awaitEach(messages, peers.mailparser),
    'mail-parser-wasm': each(messages.map(String), readWithWasm),
  });
}

async function corpusRows(name: string, messages: Buffer[]): Promise<void> {
  const against = (read: (bytes: Buffer) => unknown): Record<string, Work> => ({
    imf: each(messages, read),
    'postal-mime': postal(messages),
  });
  await wholeMessages(`whole message, ${name}`, messages);
  await row(
    `envelope only, ${name}`,
    throughput(messages),
    against((bytes) => readEnvelope(imf.parseMessage(bytes))),
  );
  await row(
    `validateMessage, ${name}`,
    throughput(messages),
    against((bytes) => imf.validateMessage(bytes)),
  );
}

async function fieldRows(messages: Buffer[]): Promise<void> {
  const valuesOf = (pattern: RegExp): string[] =>
    messages.flatMap((bytes) =>
      imf
        .parseMessage(bytes)
        .fields.flatMap(({ name, value }) => (pattern.test(name) ? Buffer.from(value).toString() : [])),
    );
  const addresses = valuesOf(/^(from|to|cc|reply-to|sender)$/i);
  await row('address fields', perItem(addresses.length), {
    imf: each(addresses, (text) => imf.parseAddressList(text)),
    'postal-mime': each(addresses, (text) => peers.postalAddresses(text)),
    nodemailer: each(addresses, (text) => peers.nodemailerAddresses(text)),
    'email-addresses': each(addresses, (text) => peers.emailAddresses(text)),
  });
  const dates = valuesOf(/^date$/i);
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
      for await (const { message } of imf.readMbox(Readable.from(chunks))) sink += message.fields.length;
    },
    async 'mbox-reader'() {
      for await (const { content } of peers.mboxReader(Readable.from(chunks))) sink += content.length;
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
const node =
  (...args: string[]): Work =>
  () =>
    execFileSync(process.execPath, args);
const hello = fileURLToPath(new URL('../examples/hello.eml', import.meta.url));
await row(
  '`imf parse` of one small file',
  (ms) => `${ms.toFixed(0)} ms`,
  { imf: node(fileURLToPath(COMMAND), 'parse', hello), '`node -e 0`': node('-e', '0') },
  41,
);
