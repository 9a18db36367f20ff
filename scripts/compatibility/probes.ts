// Everything that a build gives for an input, by the name of the call.
import { createHash } from 'node:crypto';
import type { Dialect, Message, Part } from '../../src/index.js';
import type { Library } from './builds.js';
import type { GeneratedField } from './inputs.js';

export type Probes = Record<string, () => unknown>;

const REPEATABLE = { now: (): Date => new Date(0), random: (): number => 0.5 };

const digest = (bytes: Uint8Array): string => `${bytes.length} ${createHash('md5').update(bytes).digest('hex')}`;
const written = (message: Message<Dialect>): string => Buffer.from(message.toBytes()).toString('latin1');

export function fieldProbes(imf: Library, { name, body }: GeneratedField, dialect: Dialect): Probes {
  const options = { dialect };
  return {
    tokenize: () => imf.tokenize(body, options),
    parseAddressList: () => imf.parseAddressList(body, options),
    parseMailbox: () => imf.parseMailbox(body, options),
    parseAddrSpec: () => imf.parseAddrSpec(body, options),
    validateAddress: () => [imf.validateAddress(body), imf.validateAddress(body, { profile: 'html' })],
    formatAddressList: () => imf.formatAddressList(body),
    parseDateTime: () => imf.parseDateTime(body, options),
    validateField: () => imf.validateField(name, body, options),
    decodeEncodedWords: () => imf.decodeEncodedWords(body),
    encodeWords: () => [imf.encodeWords(body.repeat(3)), imf.encodeWords(body, { context: 'phrase' })],
    fold: () => imf.fold(`${name}: ${body}`, { width: 12 }),
    withField: () => written(imf.parseMessage('A: b\n').withField(name, body)),
    composeField: () => written(imf.composeMessage({ from: 'a@x', fields: [[name, body]] }, REPEATABLE)),
  };
}

function describePart(part: Part): unknown {
  const { contentType, filename, contentId, disposition, transferEncoding, strayLines, preamble, epilogue } = part;
  return {
    ...{ contentType, filename, contentId, disposition, transferEncoding, strayLines, preamble, epilogue },
    parameters: [...part.parameters, ...part.dispositionParameters],
    content: digest(part.content),
    parts: (part.message ? [part.message.root] : part.parts).map(describePart),
  };
}

export function messageProbes(imf: Library, bytes: Buffer, dialect: Dialect): Probes {
  const message = imf.parseMessage(bytes, { dialect });
  const origin = { from: 'me@example.net', bcc: 'cy@example.net' };
  return {
    values: () => message.toJSON(),
    parts: () => describePart(message.root),
    detectDialect: () => imf.detectDialect(bytes),
    validateMessage: () => imf.validateMessage(message),
    repairMessage() {
      const repair = imf.repairMessage(message);
      return { ...repair, message: digest(repair.message.toBytes()) };
    },
    createReply: () => written(imf.createReply(message, { ...origin, replyAll: true }, REPEATABLE)),
    createDeliveries() {
      const deliveries = imf.createDeliveries(imf.resendMessage(message, origin, REPEATABLE), { bcc: 'separate' });
      return deliveries.map(({ envelope, bytes }) => [envelope, digest(bytes)]);
    },
    composeMessage() {
      const { subject, text, html, attachments } = message;
      return digest(imf.composeMessage({ ...origin, subject, text, html, attachments }, REPEATABLE).toBytes());
    },
  };
}

/** The packages above the core. */
export function applicationProbes(imf: Library, bytes: Buffer): Probes {
  const message = imf.parseMessage(bytes);
  return {
    textOf: () => imf.textOf(message),
    htmlOf: () => imf.htmlOf(message),
    markdownOf: () => imf.markdownOf(message),
    splitReply: () => imf.splitReply(message),
    splitForward: () => imf.splitForward(message),
    classifyMessage: () => imf.classifyMessage(message),
    unpackTnef: () => imf.unpackTnef(message).attachments.map(({ filename, content }) => [filename, digest(content)]),
  };
}

export function archiveProbes(imf: Library, bytes: Buffer, chunkSize: number): Probes {
  const chunks = Array.from({ length: Math.ceil(bytes.length / chunkSize) }, (_, index) =>
    bytes.subarray(index * chunkSize, (index + 1) * chunkSize),
  );
  const read = (variant: 'mboxrd' | 'mboxcl' | 'its' | 'tenex') => async (): Promise<unknown> => {
    const entries = [];
    for await (const entry of imf.readMbox(chunks, { variant })) entries.push(entry);
    const rewritten = [];
    for await (const chunk of imf.writeMbox(entries, { variant: 'mboxcl' })) rewritten.push(digest(chunk));
    const threads = imf.threadMessages(entries.map(({ message }) => message));
    return {
      entries: entries.map(({ offset, messageOffset, fromLine, bytes }) => [
        offset,
        messageOffset,
        fromLine,
        digest(bytes),
      ]),
      rewritten,
      threads: JSON.stringify(threads, (key, value) => (key === 'message' ? value.messageId : value)),
    };
  };
  return { mboxrd: read('mboxrd'), mboxcl: read('mboxcl'), its: read('its'), tenex: read('tenex') };
}
