// Opens a file or stdin as a stream of bytes, unpacked and of a known format.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { CR, LF } from '@imf/lexer/internal';
import { detectUtf16 } from '@imf/message/internal';
import type { InputFormat } from '../reading-flags.js';
import { HEADER_SIZE, isOurDatabase, OF_ANOTHER_PROGRAM } from '../stores/sqlite/header.js';
import type { PackedFile } from './neighbours.js';
import { findLaterSeparator, isMaildirFile, mayLackFirstSeparator, startsAsMail } from './recognise.js';
import { headText, isGzip, NotMailError, sniff, sniffBinaryFormat, sniffPacking } from './sniff.js';
import type { Source } from './source.js';

export type Chunks = AsyncIterable<Uint8Array>;

export interface OpenFile extends Source, Opened {
  /** Whether the command has no other input. */
  isOnlyInput: boolean;
  /** Set if it is in a .zip or .tar. Its path is then only a name. */
  packed?: PackedFile;
}

export interface Opened {
  format: InputFormat;
  chunks: Chunks;
  /** Whether the chunks are the input's own bytes. */
  verbatim: boolean;
  /** Whether they were changed from UTF-16 or from CR line ends. */
  isConverted?: boolean;
  /** Of an mbox, which shows the form of its separators. */
  firstLine?: string;
}

/** A .zip or .tar, whose files are read one by one. */
export interface Packed {
  packing: 'zip' | 'tar';
  chunks: Chunks;
  isGzipped: boolean;
  /** Of the input so far, before it was gunzipped. */
  bytesRead(): number;
}

const CHUNK = 64 * 1024;

/** A header of several lines and its empty line, with no LF. */
const CR_LINE_ENDS = /^[^\n]*?\r[^\n]*\r\r/;

export const isArchive = (format: InputFormat): boolean => /^(mbox|its$|tenex$)/.test(format);

/** Without `start` it reads on from where the file is, as a pipe must be read. */
export async function* fileChunks(path: string, start?: number): Chunks {
  let position = start ?? null;
  const descriptor = openSync(path, 'r');
  try {
    const stats = fstatSync(descriptor);
    // With room for one byte more than a small file has, the first read also shows that it has ended.
    let size = Math.min(CHUNK, (stats.size || CHUNK) + 1);
    for (let total = 0; ; size = CHUNK) {
      const chunk = Buffer.allocUnsafe(size);
      const count = readSync(descriptor, chunk, 0, size, position);
      if (!count) return;
      if (position !== null) position += count;
      total += count;
      yield chunk.subarray(0, count);
      if (stats.isFile() && total === stats.size && count < size) return;
    }
  } finally {
    closeSync(descriptor);
  }
}

/** It copies nothing if there is one piece, as there is for most files. */
export const joined = (pieces: Uint8Array[]): Buffer =>
  pieces.length === 1 && Buffer.isBuffer(pieces[0]) ? pieces[0] : Buffer.concat(pieces);

interface Peeked {
  head: Buffer;
  /** The stream again from its start. */
  chunks: Chunks;
}

/** The first bytes of a stream. A slow pipe of mbox is not waited for. */
async function peek(chunks: Chunks, wanted = CHUNK): Promise<Peeked> {
  const iterator = chunks[Symbol.asyncIterator]();
  const pieces: Uint8Array[] = [];
  let size = 0;
  let failure: unknown;
  const startsAsMbox = (): boolean => /^From [^ \t:]/.test(String.fromCharCode(...(pieces[0]?.subarray(0, 6) ?? [])));
  while (size < wanted && !startsAsMbox()) {
    // What came before a fault in gzip data is still read.
    const step = await iterator.next().catch((error) => {
      failure = error;
    });
    if (!step || step.done) break;
    pieces.push(step.value);
    size += step.value.length;
  }
  const head = joined(pieces);
  if (failure && !head.length) throw failure;
  async function* whole(): Chunks {
    try {
      yield head;
      if (failure) throw failure;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return { head, chunks: whole() };
}

export async function gunzip(chunks: Chunks, onRead?: (count: number) => void): Promise<Chunks> {
  const [{ pipeline }, { createGunzip }] = await Promise.all([import('node:stream'), import('node:zlib')]);
  async function* counted(): Chunks {
    for await (const chunk of chunks) {
      onRead?.(chunk.length);
      yield chunk;
    }
  }
  // A failure destroys the stream, and so reaches its reader.
  return pipeline(counted(), createGunzip({ chunkSize: CHUNK }), () => {});
}

async function* toUtf8(chunks: Chunks, encoding: string): Chunks {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of chunks) yield Buffer.from(decoder.decode(chunk, { stream: true }));
}

async function* crToLf(chunks: Chunks): Chunks {
  for await (const chunk of chunks) yield chunk.map((byte) => (byte === CR ? LF : byte));
}

/** Lets go of a stream that will not be read to its end. */
export async function close(chunks: Chunks): Promise<void> {
  for await (const _ of chunks) break;
}

export async function open(source: Source, forced: InputFormat | undefined): Promise<Opened | Packed> {
  const { path } = source;
  if (path === '-' && process.stdin.isTTY) throw new Error('no input: name a file, or pipe a message in');
  return openChunks(path === '-' ? process.stdin : fileChunks(path), source, forced);
}

const NAME_OF_ARCHIVE = /\.(zip|tar|tgz|tar\.gz)$/i;
/** Word and Excel write compound files too. */
const NAME_OF_MSG = /\.msg(\.gz)?$/i;

/** Whether a file that may be anything is what its place allows. Browsers' extensions and office files are .zip files too. */
function isWanted({ path, expects, otherwise }: Source, head: Buffer): boolean {
  if (sniffPacking(head)) return expects === 'perhaps' && NAME_OF_ARCHIVE.test(path);
  const binary = sniffBinaryFormat(head);
  if (binary === 'sqlite') return isOurDatabase(head);
  if (binary) return binary === 'pst' || (expects === 'perhaps' && (binary === 'tnef' || NAME_OF_MSG.test(path)));
  const text = headText(head);
  const format = sniff(text);
  const isMboxAfterLeftovers = otherwise === 'notMail' && findLaterSeparator(text) >= 0;
  return (
    format === 'tenex' || isMboxAfterLeftovers || (startsAsMail(text) && (expects === 'perhaps' || format === 'mboxrd'))
  );
}

/** The longest first message after which a separator is still looked for. */
const MAX_FIRST_MESSAGE = 64 * 2 ** 20;

/** Reads on until a separator shows that what starts as one message is an mbox. */
async function lookForSeparator(start: Peeked): Promise<Peeked & { isMbox: boolean }> {
  let peeked = start;
  for (let wanted = CHUNK; ; ) {
    const isMbox = findLaterSeparator(headText(peeked.head)) >= 0;
    if (isMbox || peeked.head.length < wanted || wanted >= MAX_FIRST_MESSAGE) return { ...peeked, isMbox };
    wanted *= 4;
    peeked = await peek(peeked.chunks, wanted);
  }
}

async function openText(start: Peeked, source: Source, forced: InputFormat | undefined): Promise<Opened> {
  const text = headText(start.head);
  const sniffed = forced ?? sniff(text);
  const hasQuotedSeparator = /^\s*>From /.test(text) && !isMaildirFile(source);
  const mayBeMbox = !forced && sniffed === 'eml' && (hasQuotedSeparator || mayLackFirstSeparator(source));
  const { isMbox, ...peeked } = mayBeMbox ? await lookForSeparator(start) : { ...start, isMbox: false };
  const format = isMbox ? 'mboxrd' : sniffed;
  // The library reads a single message in any saved form, but splits an archive only at LF.
  const utf16 = format === 'eml' ? undefined : detectUtf16(start.head);
  const crOnly = format !== 'eml' && CR_LINE_ENDS.test(text.slice(0, 8192));
  const firstLine = /^\s*>?(From [^\r\n]*)/.exec(text)?.[1];
  const chunks = utf16 ? toUtf8(peeked.chunks, utf16) : peeked.chunks;
  const isConverted = Boolean(utf16) || crOnly;
  return { format, chunks: crOnly ? crToLf(chunks) : chunks, verbatim: !isConverted, isConverted, firstLine };
}

export async function openChunks(
  input: Chunks,
  source: Source,
  forced: InputFormat | undefined,
): Promise<Opened | Packed> {
  let peeked = await peek(input);
  const isGzipped = isGzip(peeked.head);
  let packedBytes = 0;
  try {
    if (isGzipped) {
      peeked = await peek(await gunzip(peeked.chunks, (count) => (packedBytes += count))).catch((error) => {
        throw source.expects === 'mail' ? error : new NotMailError('is not mail');
      });
    }
    const { head, chunks } = peeked;
    if (source.expects !== 'mail' && !isWanted(source, head)) throw new NotMailError('is not mail');
    const packing = sniffPacking(head);
    if (packing === 'zip') await close(chunks);
    if (packing) return { packing, chunks, isGzipped, bytesRead: () => (isGzipped ? packedBytes : Infinity) };
    const binary = forced ? ['msg', 'tnef', 'pst', 'sqlite'].includes(forced) && forced : sniffBinaryFormat(head);
    if (!forced && binary === 'sqlite' && head.length >= HEADER_SIZE && !isOurDatabase(head))
      throw new NotMailError(OF_ANOTHER_PROGRAM);
    const opened = binary ? { format: binary, chunks, verbatim: true } : await openText(peeked, source, forced);
    return { ...opened, verbatim: opened.verbatim && !isGzipped };
  } catch (error) {
    await close(peeked.chunks).catch(() => {});
    throw error;
  }
}
