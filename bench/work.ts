// What the benchmarks time, and their units.
import { execFileSync } from 'node:child_process';
import type { Message } from '../src/index.js';
import { imf } from './built.js';
import type { Work } from './race.js';

/** Every result goes here, so that no work can be optimised away. */
export const sink = { total: 0 };

/** Reading a character makes the engine join a string that it had put off joining. */
export function use(text: string | undefined): void {
  if (text) sink.total += text.charCodeAt(text.length >> 1);
}

export function readEnvelope(message: Message): void {
  sink.total += message.from.length + message.to.length + message.cc.length + message.bcc.length;
  sink.total +=
    message.replyTo.length + message.inReplyTo.length + message.references.length + (message.date?.day ?? 0);
  use(message.sender?.address);
  use(message.subject);
  use(message.messageId);
}

export function readWhole(message: Message): void {
  for (const field of message.fields) use(field.value);
  readEnvelope(message);
  use(message.text);
  use(message.html);
  for (const { content } of message.attachments) sink.total += content.length;
}

export function each<T>(items: T[], read: (item: T) => unknown): Work {
  return () => {
    for (const item of items) if (read(item)) sink.total++;
  };
}

/** The values of some fields, each as a string of its own and not a slice of its header. */
export function fieldValues(messages: Buffer[], names: RegExp): string[] {
  const fields = messages.flatMap((bytes) => imf.parseMessage(bytes).fields);
  return fields.flatMap(({ name, value }) => (names.test(name) ? Buffer.from(value).toString() : []));
}

/** Runs Node. NODE_EXTRA_CA_CERTS is left out, since it slows every start and would flatter a ratio. */
export function node(...args: string[]): Work {
  return () => execFileSync(process.execPath, args, { env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined } });
}

export function throughput(messages: Buffer[]): (ms: number) => string {
  const size = messages.reduce((sum, { length }) => sum + length, 0);
  return (ms) => `${(size / ms / 1000).toFixed(0)} MB/s`;
}

export function perItem(count: number): (ms: number) => string {
  return (ms) => `${((ms / count) * 1e6).toFixed(0)} ns`;
}
