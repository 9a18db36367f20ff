// The messages of one opened file.
import { readFileSync, statSync } from 'node:fs';
import { type Dialect, LimitError } from '@imf/lexer';
import { detectDialect, type Message, parseMessage } from '@imf/message';
import { type ArchiveVariant, readMbox } from '@imf/message/mbox';
import type { ReadingFlags } from '../flags.js';
import { close, isArchive, type Opened } from './open.js';

export interface Item {
  /** The file, or `stdin`. */
  source: string;
  /** Of its separator in an archive, else 0. */
  offset: number;
  /** Of its first byte. */
  messageOffset: number;
  fromLine: string;
  inArchive: boolean;
  /** @throws LimitError */
  read(): Message<Dialect>;
}

/** Where a message is, for a line on stderr or a heading. */
export const placeOf = ({ source, offset, inArchive }: Item): string =>
  inArchive ? `${source} at byte ${offset}` : source;

function parse(bytes: Uint8Array, { dialect, ...options }: ReadingFlags): Message<Dialect> {
  return parseMessage(bytes, { ...options, dialect: dialect === 'auto' ? detectDialect(bytes, options) : dialect });
}

async function readWhole(
  path: string,
  { chunks, verbatim }: Opened,
  { maxMessageSize = 256 * 2 ** 20 }: ReadingFlags,
): Promise<Buffer> {
  // Joining the chunks of a large file would hold it twice.
  const fileSize = path !== '-' && verbatim ? statSync(path).size : 0;
  if (fileSize > 2 ** 20 && fileSize <= maxMessageSize) return close(chunks).then(() => readFileSync(path));
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > maxMessageSize)
      throw new LimitError('maxMessageSize', `Message has over ${maxMessageSize} bytes (limit maxMessageSize)`);
    pieces.push(chunk);
  }
  return Buffer.concat(pieces);
}

/** An Apple .emlx file is a length, the message and a property list. The list is believed before a wrong length. */
function emlxRange(file: Buffer): [start: number, end: number] {
  const start = file.indexOf(10) + 1;
  const declared = start + Number(/\d+/.exec(file.toString('latin1', 0, start))?.[0] ?? 0);
  const list = file.lastIndexOf('<?xml');
  if (/^\s*$/.test(file.toString('latin1', declared, Math.max(declared, list))) && list >= declared)
    return [start, declared];
  return [start, list > start && /<\/plist>\s*$/.test(file.toString('latin1', file.length - 32)) ? list : file.length];
}

export async function* itemsOf(path: string, opened: Opened, flags: ReadingFlags): AsyncIterable<Item> {
  const source = path === '-' ? 'stdin' : path;
  if (isArchive(opened.format)) {
    const variant = opened.format as ArchiveVariant;
    for await (const entry of readMbox(opened.chunks, { variant, maxMessageSize: flags.maxMessageSize })) {
      const { offset, messageOffset, fromLine } = entry;
      yield { source, offset, messageOffset, fromLine, inArchive: true, read: () => parse(entry.bytes, flags) };
    }
    return;
  }
  const file = await readWhole(path, opened, flags);
  const [start, end] = opened.format === 'emlx' ? emlxRange(file) : [0, file.length];
  const message = parse(file.subarray(start, end), flags);
  if (!message.fields.length && !flags.inputFormat) {
    throw new Error('has no header field, so it is not mail; --input-format eml reads it all the same');
  }
  yield { source, offset: 0, messageOffset: start, fromLine: '', inArchive: false, read: () => message };
}
