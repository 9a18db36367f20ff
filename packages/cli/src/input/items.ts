// The messages of one opened file.
import { readFileSync, statSync } from 'node:fs';
import type { Dialect } from '@imf/lexer';
import type { Message } from '@imf/message';
import { limitError, settingsOf } from '@imf/message/internal';
import { type ArchiveVariant, readMbox } from '@imf/message/mbox';
import type { ReadingFlags } from '../flags.js';
import { note } from '../output/failure.js';
import { findEmlxMessage } from './emlx.js';
import { close, isArchive, type OpenFile } from './open.js';
import { parseByFlags } from './options.js';

export interface Item {
  /** The file, or `stdin`. */
  source: string;
  /** Of its separator in an archive, else 0. */
  offset: number;
  /** Of its first byte. */
  messageOffset: number;
  fromLine: string;
  inArchive: boolean;
  /** Whether the command's whole input is one file of one message. */
  isAlone: boolean;
  /** @throws LimitError */
  read(): Message<Dialect>;
}

/** Where a message is, for a line on stderr or a heading. */
export const placeOf = ({ source, offset, inArchive }: Item): string =>
  inArchive ? `${source} at byte ${offset}` : source;

async function readWhole({ path, chunks, verbatim }: OpenFile, flags: ReadingFlags): Promise<Buffer> {
  const settings = settingsOf({ maxMessageSize: flags.maxMessageSize });
  const { maxMessageSize } = settings;
  // Joining the chunks of a large file would hold it twice.
  const fileSize = path !== '-' && verbatim ? statSync(path).size : 0;
  if (fileSize > 2 ** 20 && fileSize <= maxMessageSize) return close(chunks).then(() => readFileSync(path));
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > maxMessageSize) throw limitError(settings, 'maxMessageSize');
    pieces.push(chunk);
  }
  return Buffer.concat(pieces);
}

export async function* itemsOf(file: OpenFile, flags: ReadingFlags): AsyncIterable<Item> {
  const source = file.path === '-' ? 'stdin' : file.path;
  if (isArchive(file.format)) {
    const variant = file.format as ArchiveVariant;
    for await (const entry of readMbox(file.chunks, { variant, maxMessageSize: flags.maxMessageSize })) {
      const { offset, messageOffset, fromLine } = entry;
      for (const { code, message, start } of entry.diagnostics) {
        note(`imf: ${source} at byte ${start}: warning: the archive may be misread: ${message} (${code})`);
      }
      yield {
        source,
        offset,
        messageOffset,
        fromLine,
        inArchive: true,
        isAlone: false,
        read: () => parseByFlags(entry.bytes, flags),
      };
    }
    return;
  }
  const bytes = await readWhole(file, flags);
  const { start, end } = file.format === 'emlx' ? findEmlxMessage(bytes) : { start: 0, end: bytes.length };
  const message = parseByFlags(bytes.subarray(start, end), flags);
  if (!message.fields.length && !flags.inputFormat) {
    throw new Error('has no header field, so it is not mail; --input-format eml reads it all the same');
  }
  yield {
    source,
    offset: 0,
    messageOffset: start,
    fromLine: '',
    inArchive: false,
    isAlone: file.isOnlyInput,
    read: () => message,
  };
}
