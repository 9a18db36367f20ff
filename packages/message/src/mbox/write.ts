import { formatDateTime } from '@imf/datetime';
import type { Dialect } from '@imf/lexer';
import { binaryToBytes, LF } from '@imf/lexer/internal';
import { concatBytes, toBinary } from '../bytes/native.js';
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

const isFromLine = (line: string): boolean =>
  /^From [^\0\r\n\u0100-\uffff]*$/.test(line) && FROM_SEPARATOR.measure(`${line}\n`, true) > 0;

/** RFC 4155: the return path, and the time in UTC as asctime writes it. */
function createFromLine({ returnPath, sender, from, date }: Message<Dialect>): string {
  const address = returnPath ?? (sender ?? from[0])?.address ?? '';
  const instant = date && date.year > 1900 && date.year < 9999 ? date.epochMs : 0;
  const [weekday, day, month, year, time] = formatDateTime(new Date(instant)).split(/,? /);
  return `From ${/^[!-~]{1,320}$/.test(address) ? address : 'MAILER-DAEMON'} ${weekday} ${month} ${day.padStart(2)} ${time} ${year}`;
}

/** The message as an archive holds it: from its first field on, quoted, and ending in a line end. */
function storedForm(message: Message<Dialect>, variant: MboxVariant): [header: Uint8Array, body: Uint8Array] {
  const { stored, header, end } = Message.entityOf(message);
  const { bytes } = stored;
  const ending = end > header.start && bytes[end - 1] !== LF ? [binaryToBytes('\n')] : [];
  const quote = (from: number, to: number): Uint8Array => quoteFromLines(bytes.subarray(from, to), variant);
  return [quote(header.start, header.bodyStart), concatBytes([quote(header.bodyStart, end), ...ending])];
}

function writeEntry(item: MboxItem, variant: MboxVariant): Uint8Array {
  const entry = typeof item === 'object' && 'message' in item ? item : undefined;
  let message = entry?.message ?? (item instanceof Message ? item : parseMessage(item as MessageInput));
  const { stored, header, start } = Message.entityOf(message);
  const own = /^From [^\r\n]*/m.exec(toBinary(stored.bytes, start, header.start))?.[0];
  const fromLine = [entry?.fromLine, own].find((line) => line && isFromLine(line)) ?? createFromLine(message);
  if (variant.startsWith('mboxcl'))
    message = message.withField('Content-Length', String(storedForm(message, variant)[1].length));
  return concatBytes([binaryToBytes(`${fromLine}\n`), ...storedForm(message, variant), binaryToBytes('\n')]);
}

/** Writes an mbox, one chunk for each message. A message keeps its own line ends. */
export async function* writeMbox(
  messages: Iterable<MboxItem> | AsyncIterable<MboxItem>,
  { variant = 'mboxrd' }: WriteMboxOptions = {},
): AsyncIterable<Uint8Array> {
  if (!/^mbox(rd|o|cl2?)$/.test(variant))
    throw new RangeError(`Unknown variant "${variant}": use mboxrd, mboxo, mboxcl or mboxcl2`);
  for await (const item of messages) yield writeEntry(item, variant);
}
