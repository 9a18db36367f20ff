import type { Readable } from 'node:stream';
import {
  LimitError,
  type Message,
  type MessageOptions,
  type MessageSource,
  type Part,
  parseMessage,
  readMessage,
} from '@imf/message';
import { withMessage } from '../fields.js';
import { type Leaf, listLeaves } from '../leaves.js';
import { otpOf } from '../otp.js';
import { embedPictures, toAttachment } from './attachments.js';
import { bodiesOf } from './bodies.js';
import { headerLinesOf, headersOf } from './headers.js';
import { toMessageOptions } from './options.js';
import type { Headers, LinkedMail, ParsedMail, SimpleParserOptions, Source } from './types.js';

// biome-ignore lint/suspicious/noExplicitAny: programs are typed against this.
type Callback = (error: any, mail: LinkedMail) => void;

const SHORTCUTS = {
  subject: 'subject',
  references: 'references',
  date: 'date',
  to: 'to',
  from: 'from',
  cc: 'cc',
  bcc: 'bcc',
  messageId: 'message-id',
  inReplyTo: 'in-reply-to',
  replyTo: 'reply-to',
};

function shortcutsTo(headers: Headers): Partial<ParsedMail> {
  const isRead = (key: string): boolean => (key === 'date' ? headers.get(key) instanceof Date : headers.has(key));
  const entries = Object.entries(SHORTCUTS).filter(([, key]) => isRead(key));
  return Object.fromEntries(entries.map(([name, key]) => [name, headers.get(key)]));
}

function isShown(
  { part: { contentType, disposition = 'inline' }, opened }: Leaf,
  options: SimpleParserOptions,
): boolean {
  const isStatus = contentType === 'message/delivery-status' && !options.keepDeliveryStatus;
  const isText = contentType === 'text/plain' || contentType === 'text/html' || isStatus;
  return opened !== undefined || (isText && disposition === 'inline');
}

function toParsedMail(message: Message, options: SimpleParserOptions): LinkedMail {
  const opens = ({ disposition }: Part): boolean =>
    !options.ignoreEmbedded &&
    (options.defaultInlineEmbedded ? disposition !== 'attachment' : disposition === 'inline');
  const leaves = listLeaves(message, opens);
  const attachments = leaves.filter((leaf) => !isShown(leaf, options)).map((leaf) => toAttachment(leaf, options));
  const headerLines = headerLinesOf(message.root);
  const headers = headersOf(message.root, headerLines);
  const bodies = bodiesOf(
    leaves.filter((leaf) => isShown(leaf, options)),
    options,
  );
  const html = bodies.html && embedPictures(bodies.html, attachments, options);
  return withMessage(
    { attachments, headers, headerLines, ...otpOf(message), ...bodies, html, ...shortcutsTo(headers) },
    message,
  );
}

/** mailparser also takes a stream of strings, and one of the old kind that can only be piped. */
async function toBytes(source: Readable): Promise<MessageSource> {
  const givesBytes = source.readableEncoding === null && !source.readableObjectMode;
  if (givesBytes) return source;
  const chunks: Buffer[] = [];
  await new Promise((resolve, reject) => {
    source
      .on('data', (chunk) => chunks.push(Buffer.from(chunk)))
      .on('end', resolve)
      .on('error', reject);
  });
  return new Blob(chunks as BlobPart[]);
}

async function read(source: Source, options: Omit<MessageOptions, 'dialect'>): Promise<Message> {
  if (typeof source === 'string' || ArrayBuffer.isView(source)) return parseMessage(source, options);
  return readMessage(await toBytes(source as Readable), options);
}

function withLimitCode(error: unknown): never {
  throw error instanceof LimitError ? Object.assign(error, { code: 'EMAXLEN' }) : error;
}

/**
 * Reads a message as mailparser's `simpleParser` does. The result's `message` is imf's own.
 * @example const { from, subject, text, attachments } = await simpleParser(source);
 */
export function simpleParser(source: Source, callback: Callback): void;
export function simpleParser(source: Source, options: SimpleParserOptions, callback: Callback): void;
export function simpleParser(source: Source, options?: SimpleParserOptions): Promise<LinkedMail>;
export function simpleParser(
  source: Source,
  second?: SimpleParserOptions | Callback,
  third?: Callback,
): Promise<LinkedMail> | undefined {
  if (source === null || source === undefined) throw new TypeError('simpleParser needs a Buffer, a string or a stream');
  const callback = typeof second === 'function' ? second : third;
  const options = (typeof second === 'object' && second) || {};
  const parse = async (): Promise<LinkedMail> =>
    toParsedMail(await read(source, toMessageOptions(options)).catch(withLimitCode), options);
  if (!callback) return parse();
  parse().then((mail) => callback(null, mail), callback as (error: unknown) => void);
  return undefined;
}
