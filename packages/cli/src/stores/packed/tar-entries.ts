// Lists the entries of a .tar. We read it ourselves, since tar-stream and node-tar can neither seek nor read sparse members.
import { chunksAt, joinChunks, type Storage } from './storage.js';
import {
  BLOCK_SIZE,
  EXTENT_LISTS,
  type Extent,
  type Header,
  isTarHeader,
  type PaxRecord,
  readExtents,
  readHeader,
  readPaxRecords,
  realSizeOf,
  textOf,
} from './tar-header.js';

export interface Sparse {
  extents: Extent[];
  realSize: number;
}

export interface TarEntry extends Header {
  /** Where its data starts. */
  start: number;
  sparse?: Sparse;
}

export const TYPES = {
  hardLink: '1',
  symbolicLink: '2',
  directory: '5',
  pax: 'x',
  globalPax: 'g',
  longName: 'L',
  longLinkName: 'K',
  sparse: 'S',
  volumeLabel: 'V',
  /** A directory of an incremental backup. */
  dumpDirectory: 'D',
  /** The rest of a file that began on an earlier volume. */
  continuation: 'M',
};

/** Of a long name, pax records or a map of extents. */
const MAX_METADATA = 4 * 2 ** 20;

const inBlocks = (size: number): number => Math.ceil(size / BLOCK_SIZE) * BLOCK_SIZE;

class Cursor {
  position = 0;
  readonly #storage: Storage;

  constructor(storage: Storage) {
    this.#storage = storage;
  }

  async isAtEnd(): Promise<boolean> {
    return !(await this.#storage.readSome(this.position, 1)).length;
  }

  async take(size: number): Promise<Buffer> {
    if (size > MAX_METADATA) throw this.damaged();
    const bytes = await joinChunks(chunksAt(this.#storage, this.position, size));
    this.position += inBlocks(size);
    return bytes;
  }

  damaged(): Error {
    return new Error(`is a damaged .tar: nothing from byte ${this.position} on can be read`);
  }
}

function toExtents(numbers: string[]): Extent[] {
  return Array.from({ length: numbers.length >> 1 }, (_, index) => ({
    offset: Number(numbers[2 * index]),
    size: Number(numbers[2 * index + 1]),
  }));
}

/** GNU's old format: the extents are in the header, and in blocks after it. */
async function takeOldSparse(cursor: Cursor, block: Buffer): Promise<Sparse> {
  const limit = cursor.position + MAX_METADATA;
  let list = readExtents(block, EXTENT_LISTS.inHeader);
  const { extents } = list;
  while (list.hasMore) {
    if (cursor.position > limit) throw cursor.damaged();
    list = readExtents(await cursor.take(BLOCK_SIZE), EXTENT_LISTS.inExtension);
    extents.push(...list.extents);
  }
  return { extents, realSize: realSizeOf(block) };
}

/** Version 1.0: the data starts with a count and then the extents, one number to a line. */
async function takeSparseMap(cursor: Cursor): Promise<Extent[]> {
  const limit = cursor.position + MAX_METADATA;
  const lines: string[] = [];
  let unfinished = '';
  while (!lines.length || lines.length <= 2 * Number(lines[0])) {
    if (cursor.position > limit || unfinished.length > BLOCK_SIZE) throw cursor.damaged();
    lines.push(...`${unfinished}${await cursor.take(BLOCK_SIZE)}`.split('\n'));
    unfinished = lines.pop() ?? '';
  }
  return toExtents(lines.slice(1, 1 + 2 * Number(lines[0])));
}

/** Version 0.0 has a record for each number, and 0.1 one record for all. */
async function takePaxSparse(cursor: Cursor, records: PaxRecord[]): Promise<Sparse | undefined> {
  const values = new Map(records);
  const realSize = values.get('GNU.sparse.realsize') ?? values.get('GNU.sparse.size');
  if (realSize === undefined) return undefined;
  if (values.has('GNU.sparse.major')) return { extents: await takeSparseMap(cursor), realSize: Number(realSize) };
  const listed = records.filter(([key]) => /^GNU\.sparse\.(offset|numbytes)$/.test(key)).map(([, value]) => value);
  return { extents: toExtents(values.get('GNU.sparse.map')?.split(',') ?? listed), realSize: Number(realSize) };
}

function withRecords(header: Header, records: PaxRecord[]): Header {
  const values = new Map(records);
  return {
    type: header.type,
    name: values.get('GNU.sparse.name') ?? values.get('path') ?? header.name,
    linkName: values.get('linkpath') ?? header.linkName,
    size: Number(values.get('size') ?? header.size),
    seconds: Number(values.get('mtime') ?? header.seconds) || 0,
  };
}

/** The records that a header gives to the next one, or `undefined` if it is an entry of its own. */
async function takeRecords(cursor: Cursor, { type, size }: Header): Promise<PaxRecord[] | undefined> {
  if (type === TYPES.pax) return readPaxRecords(await cursor.take(size));
  if (type === TYPES.longName) return [['path', textOf(await cursor.take(size))]];
  if (type === TYPES.longLinkName) return [['linkpath', textOf(await cursor.take(size))]];
  return undefined;
}

/** Archives that were joined end to end have empty blocks between them, so the list goes on after those. */
export async function* listTar(storage: Storage, onProgress: (position: number) => void): AsyncIterable<TarEntry> {
  const cursor = new Cursor(storage);
  let records: PaxRecord[] = [];
  let isClosed = false;
  while (!(await cursor.isAtEnd())) {
    onProgress(cursor.position);
    const block = await cursor.take(BLOCK_SIZE);
    isClosed = !block.some(Boolean);
    if (isClosed) continue;
    const own = readHeader(block);
    if (!isTarHeader(block) || Number.isNaN(own.size)) {
      cursor.position -= BLOCK_SIZE;
      throw cursor.damaged();
    }
    const more = await takeRecords(cursor, own);
    if (more) {
      for (const record of more) records.push(record);
      continue;
    }
    const header = withRecords(own, records);
    if (!(Number.isSafeInteger(header.size) && header.size >= 0)) throw cursor.damaged();
    const oldSparse = header.type === TYPES.sparse ? await takeOldSparse(cursor, block) : undefined;
    const dataEnd = cursor.position + (header.type === TYPES.directory ? 0 : header.size);
    const end = inBlocks(dataEnd);
    onProgress(end);
    const sparse = oldSparse ?? (await takePaxSparse(cursor, records));
    yield { ...header, start: cursor.position, size: Math.max(0, dataEnd - cursor.position), sparse };
    cursor.position = Math.max(cursor.position, end);
    records = [];
  }
  if (!isClosed) throw new Error('is cut short: it lacks the empty block that ends a .tar');
}
