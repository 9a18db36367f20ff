import { formatDateTime } from '@imf/datetime';
import type { Dialect } from '@imf/lexer';
import { fromBinaryString, LF } from '@imf/lexer/internal';
import { type Bytes, concatBytes, toBinary } from '../bytes/native.js';
import type { MessageInput } from '../header/stored.js';
import { Message, parseMessage } from '../message.js';
import { quoteFromLines } from './quoting.js';
import { FROM_SEPARATOR, type MboxVariant } from './separators.js';

/** A message, or an entry of `readMbox`, whose "From " line is kept. */
export type MboxItem =
  MessageInput | Message<Dialect> | { readonly message: Message<Dialect>; readonly fromLine?: string };

export interface WriteMboxOptions {
  /** @default 'mboxrd' */
  variant?: MboxVariant;
}

const NEWLINE = /* @__PURE__ */ fromBinaryString('\n');

function isFromLine(line: string): boolean {
  const isOneLineOfBytes = /^From [^\0\r\n\u0100-\uffff]*$/.test(line);
  return isOneLineOfBytes && FROM_SEPARATOR.measure({ text: `${line}\n`, followsEmptyLine: true }) > 0;
}

const LAST_ARRIVAL = /* @__PURE__ */ Date.UTC(9999, 0);

/** RFC 4155: the return path, and the time of arrival in UTC as asctime writes it. Without one, the Date field's is taken. */
export function createFromLine({ returnPath, sender, from, date }: Message<Dialect>, arrival = 0): string {
  const address = returnPath ?? (sender ?? from[0])?.address ?? '';
  const origin = /^[\x21-\x7e]{1,320}$/.test(address) ? address : 'MAILER-DAEMON';
  const sent = date && date.year > 1900 && date.year < 9999 ? date.epochMs : 0;
  const instant = arrival > 0 && arrival < LAST_ARRIVAL ? arrival : sent;
  const [weekday, day, month, year, time] = formatDateTime(new Date(instant)).split(/,? /);
  return `From ${origin} ${weekday} ${month} ${day.padStart(2)} ${time} ${year}`;
}

/** The line that was given, else the one that the message's file has before its header, else a new one. */
function chooseFromLine(message: Message<Dialect>, given: string | undefined): string {
  const { stored, header, start } = Message.entityOf(message);
  const own = /^From [^\r\n]*/m.exec(toBinary(stored.bytes, start, header.start))?.[0];
  return [given, own].find((line) => line && isFromLine(line)) ?? createFromLine(message);
}

/** The message as an archive holds it: from its first field on, quoted, and ending in a line end. */
function storedForm(message: Message<Dialect>, variant: MboxVariant): { header: Uint8Array; body: Uint8Array } {
  const { stored, header, end } = Message.entityOf(message);
  const quoted = (from: number, to: number): Uint8Array => quoteFromLines(stored.bytes.subarray(from, to), variant);
  const body = quoted(header.bodyStart, end);
  const lacksLineEnd = end > header.start && stored.bytes[end - 1] !== LF;
  return { header: quoted(header.start, header.bodyStart), body: lacksLineEnd ? concatBytes([body, NEWLINE]) : body };
}

function toEntry(item: MboxItem): { message: Message<Dialect>; fromLine?: string } {
  if (item instanceof Message) return { message: item };
  return typeof item === 'object' && 'message' in item ? item : { message: parseMessage(item) };
}

function writeEntry(item: MboxItem, variant: MboxVariant): Bytes {
  const { message, fromLine } = toEntry(item);
  let form = storedForm(message, variant);
  if (variant.startsWith('mboxcl'))
    form = storedForm(message.withField('Content-Length', String(form.body.length)), variant);
  return concatBytes([fromBinaryString(chooseFromLine(message, fromLine)), NEWLINE, form.header, form.body, NEWLINE]);
}

/**
 * Writes an mbox, one chunk for each message. A message keeps its own line endings.
 * @example await pipeline(writeMbox(messages), createWriteStream('mail.mbox'));
 */
export async function* writeMbox(
  messages: Iterable<MboxItem> | AsyncIterable<MboxItem>,
  { variant = 'mboxrd' }: WriteMboxOptions = {},
): AsyncIterable<Bytes> {
  if (!/^mbox(rd|o|cl2?)$/.test(variant))
    throw new RangeError(`Unknown variant "${variant}": use mboxrd, mboxo, mboxcl or mboxcl2`);
  for await (const item of messages) yield writeEntry(item, variant);
}
