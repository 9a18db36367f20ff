// Opens a file or stdin as a stream of bytes, unpacked and of a known format.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { CR, LF } from '@imf/lexer/internal';
import { detectUtf16 } from '@imf/message/internal';
import type { InputFormat } from '../reading-flags.js';
import { headText, sniff, sniffOutlook, sniffPacking } from './sniff.js';
import type { Source } from './walk.js';

export type Chunks = AsyncIterable<Uint8Array>;

export interface OpenFile extends Source, Opened {
  /** Whether the command has no other input. */
  isOnlyInput: boolean;
  /** If it is in a .zip or .tar, its time there. Its path is then only a name. */
  packedTime?: number;
}

export interface Opened {
  format: InputFormat;
  chunks: Chunks;
  /** Whether the chunks are the input's own bytes. */
  verbatim: boolean;
  /** Of an mbox, which shows the form of its separators. */
  firstLine?: string;
}

/** A .zip or .tar, whose files are read one by one. */
export interface Packed {
  packing: 'zip' | 'tar';
  chunks: Chunks;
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
    const size = Math.min(CHUNK, fstatSync(descriptor).size || CHUNK);
    for (let chunk = Buffer.allocUnsafe(size); ; chunk = Buffer.allocUnsafe(size)) {
      const count = readSync(descriptor, chunk, 0, size, position);
      if (!count) return;
      if (position !== null) position += count;
      yield chunk.subarray(0, count);
    }
  } finally {
    closeSync(descriptor);
  }
}

/** The first bytes of a stream, and the stream again from its start. A slow pipe of mbox is not waited for. */
async function peek(chunks: Chunks): Promise<{ head: Buffer; chunks: Chunks }> {
  const iterator = chunks[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  let failure: unknown;
  while (head.length < CHUNK && !/^From [^ \t:]/.test(head.toString('latin1', 0, 6))) {
    // What came before a fault in gzip data is still read.
    const step = await iterator.next().catch((error) => {
      failure = error;
    });
    if (!step || step.done) break;
    head = Buffer.concat([head, step.value]);
  }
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

async function gunzip(chunks: Chunks, onRead: (count: number) => void): Promise<Chunks> {
  const [{ pipeline }, { createGunzip }] = await Promise.all([import('node:stream'), import('node:zlib')]);
  async function* counted(): Chunks {
    for await (const chunk of chunks) {
      onRead(chunk.length);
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

export async function open(path: string, forced: InputFormat | undefined): Promise<Opened | Packed> {
  if (path === '-' && process.stdin.isTTY) throw new Error('no input: name a file, or pipe a message in');
  return (await openChunks(path === '-' ? process.stdin : fileChunks(path), forced)) as Opened | Packed;
}

const GZIP_START = [0x1f, 0x8b];

/** With `mayBeEmpty`, an input of no bytes gives `undefined` and is no error. */
export async function openChunks(
  input: Chunks,
  forced: InputFormat | undefined,
  { mayBeEmpty = false } = {},
): Promise<Opened | Packed | undefined> {
  let { head, chunks } = await peek(input);
  if (mayBeEmpty && !head.length) return undefined;
  const gzipped = GZIP_START.every((byte, index) => head[index] === byte);
  let packedBytes = 0;
  if (gzipped) ({ head, chunks } = await peek(await gunzip(chunks, (count) => (packedBytes += count))));
  const packing = sniffPacking(head);
  if (packing === 'zip') await close(chunks);
  if (packing) return { packing, chunks, bytesRead: () => (gzipped ? packedBytes : Infinity) };
  const outlook = forced ? ['msg', 'tnef', 'pst'].includes(forced) && forced : sniffOutlook(head);
  if (outlook) return { format: outlook, chunks, verbatim: !gzipped };
  const text = headText(head);
  try {
    const format = forced ?? sniff(text);
    // The library reads a single message in any saved form, but splits an archive only at LF.
    const utf16 = format === 'eml' ? undefined : detectUtf16(head);
    const crOnly = format !== 'eml' && CR_LINE_ENDS.test(text.slice(0, 8192));
    const firstLine = /^\s*(From [^\r\n]*)/.exec(text)?.[1];
    if (utf16) chunks = toUtf8(chunks, utf16);
    return { format, chunks: crOnly ? crToLf(chunks) : chunks, verbatim: !gzipped && !utf16 && !crOnly, firstLine };
  } catch (error) {
    await close(chunks);
    throw error;
  }
}
