// The messages of one opened file.
import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import type { Dialect } from '@imf/lexer';
import type { Message } from '@imf/message';
import { limitError, settingsOf } from '@imf/message/internal';
import { type ArchiveVariant, readMbox } from '@imf/message/mbox';
import { loadOutlook } from '../load.js';
import { note } from '../output/failure.js';
import type { InputFormat, ReadingFlags } from '../reading-flags.js';
import { findEmlxMessage, readPropertyList, restoreAttachments } from '../stores/emlx.js';
import type { State } from '../stores/state.js';
import { close, isArchive, type OpenFile } from './open.js';
import { parseByFlags } from './options.js';
import { outlookOptions } from './outlook.js';
import { positionOf } from './pieces.js';

export interface Item {
  /** The file, or `stdin`. */
  source: string;
  format: InputFormat;
  /** Of its separator in an archive, its number in a .pst, else 0. */
  offset: number;
  /** Of its first byte. */
  messageOffset: number;
  fromLine: string;
  inArchive: boolean;
  /** Whether the command's whole input is one file of one message. */
  isAlone: boolean;
  /** The mail folder that it is in. */
  folder: string[];
  /** The mode for a copy, which is then no less private. */
  mode: number;
  /** What its file says of it, outside the message. */
  stored?: Partial<State>;
  /** @throws LimitError */
  read(): Message<Dialect>;
}

/** Where a message is, for a line on stderr or a heading. */
export const placeOf = ({ source, offset, inArchive, format }: Item): string =>
  inArchive ? `${source} at ${format === 'pst' ? 'item' : 'byte'} ${offset}` : source;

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

/** An mbox that is found in a folder is a mail folder itself. Apple's export calls each of them `mbox`. */
function folderOfArchive({ path, folder, wasFound }: OpenFile): string[] {
  const name = basename(path).replace(/(^|\.)(mbox|mbx)(\.gz)?$|\.gz$/, '');
  return wasFound && name ? [...folder, name] : folder;
}

const sourceOf = ({ path }: OpenFile): string => (path === '-' ? 'stdin' : path);

async function* itemsOfArchive(file: OpenFile, flags: ReadingFlags): AsyncIterable<Item> {
  const source = sourceOf(file);
  const folder = folderOfArchive(file);
  const { format, mode } = file;
  const variant = format as ArchiveVariant;
  if (!flags.dialect && (variant === 'its' || variant === 'tenex')) {
    note(`imf: ${source}: is a mail file of ${variant.toUpperCase()}, whose headers need --dialect auto`);
  }
  const position = positionOf(file);
  const piece = { range: file.range, position, firstLine: position ? file.firstLine : undefined };
  for await (const entry of readMbox(file.chunks, { ...piece, variant, maxMessageSize: flags.maxMessageSize })) {
    const { offset, messageOffset, fromLine } = entry;
    for (const { code, message, start } of entry.diagnostics) {
      note(`imf: ${source} at byte ${start}: warning: the archive may be misread: ${message} (${code})`);
    }
    const read = (): Message<Dialect> => parseByFlags(entry.bytes, flags);
    yield { source, format, offset, messageOffset, fromLine, inArchive: true, isAlone: false, folder, mode, read };
  }
}

type Content = Pick<Item, 'messageOffset' | 'stored'> & { message: Message<Dialect> };

function readEmlx(bytes: Buffer, { path }: OpenFile, flags: ReadingFlags): Content {
  const { start, end } = findEmlxMessage(bytes);
  const partial = parseByFlags(bytes.subarray(start, end), flags);
  const restored = restoreAttachments(partial, path);
  const message = restored ? parseByFlags(restored, flags) : partial;
  return { message, messageOffset: start, stored: readPropertyList(bytes.toString('utf8', end)) };
}

function readContent(bytes: Buffer, file: OpenFile, flags: ReadingFlags): Content {
  const { format } = file;
  if (format === 'emlx') return readEmlx(bytes, file, flags);
  if (format === 'eml') return { message: parseByFlags(bytes, flags), messageOffset: 0 };
  const read = format === 'msg' ? loadOutlook().readMsg : loadOutlook().readTnef;
  return { message: read(bytes, outlookOptions(flags, sourceOf(file))), messageOffset: 0 };
}

async function* itemsOfPst(file: OpenFile, flags: ReadingFlags): AsyncIterable<Item> {
  const { path: source, format, mode } = file;
  await close(file.chunks);
  if (source === '-' || !file.verbatim) throw new Error('is a .pst, which cannot be read from a pipe or gzipped');
  const { readPst } = await import('../stores/pst.js');
  for (const entry of readPst(source)) {
    const folder = [...folderOfArchive(file), ...entry.state.folder];
    const read = (): Message => loadOutlook().readMapiItem(entry.read(), outlookOptions(flags, source));
    const place = { source, format, offset: entry.id, messageOffset: 0, fromLine: '', inArchive: true, isAlone: false };
    yield { ...place, folder, mode, stored: entry.state, read };
  }
}

async function* itemOfMessageFile(file: OpenFile, flags: ReadingFlags): AsyncIterable<Item> {
  const { message, ...content } = readContent(await readWhole(file, flags), file, flags);
  if (!message.fields.length && !flags.inputFormat) {
    throw new Error('has no header field, so it is not mail; --input-format eml reads it all the same');
  }
  const { folder, mode, format, isOnlyInput: isAlone } = file;
  const place = { source: sourceOf(file), format, offset: 0, fromLine: '', inArchive: false, isAlone };
  yield { ...content, ...place, folder, mode, read: () => message };
}

export function itemsOf(file: OpenFile, flags: ReadingFlags): AsyncIterable<Item> {
  if (file.format === 'pst') return itemsOfPst(file, flags);
  return isArchive(file.format) ? itemsOfArchive(file, flags) : itemOfMessageFile(file, flags);
}
