// One block of a .tar: the header of Version 7, of POSIX (ustar and pax) and of GNU tar.

export const BLOCK_SIZE = 512;

type Range = readonly [start: number, length: number];

const FIELDS = {
  name: [0, 100],
  size: [124, 12],
  time: [136, 12],
  checksum: [148, 8],
  type: [156, 1],
  linkName: [157, 100],
  magic: [257, 6],
  prefix: [345, 155],
  realSize: [483, 12],
} as const satisfies Record<string, Range>;

/** A stretch of a sparse file that is stored. All between them is zeros. */
export interface Extent {
  offset: number;
  size: number;
}

export interface Header {
  name: string;
  /** Of the data that follows. */
  size: number;
  seconds: number;
  type: string;
  linkName: string;
}

/** Text ends at its first NUL. */
export function textOf(bytes: Buffer): string {
  const end = bytes.indexOf(0);
  return bytes.toString('utf8', 0, end < 0 ? bytes.length : end);
}

const textAt = (block: Buffer, [start, length]: Range): string => textOf(block.subarray(start, start + length));

const BASE_256_MARK = 0x80;

/** Octal, or in GNU tar base 256 if it is too large for that. */
function numberAt(block: Buffer, range: Range): number {
  const [start, length] = range;
  if (block[start] === BASE_256_MARK)
    return block.subarray(start + 1, start + length).reduce((sum, byte) => sum * 256 + byte, 0);
  const digits = textAt(block, range).trim();
  return /^[0-7]*$/.test(digits) ? Number.parseInt(digits || '0', 8) : Number.NaN;
}

/** The sum of the bytes, with spaces in place of the sum itself. Some old programs added them as signed. */
export function isTarHeader(block: Buffer): boolean {
  if (block.length < BLOCK_SIZE) return false;
  const stated = numberAt(block, FIELDS.checksum);
  if (Number.isNaN(stated)) return false;
  const [start, length] = FIELDS.checksum;
  const bytes = Buffer.from(block.subarray(0, BLOCK_SIZE)).fill(' ', start, start + length);
  const unsigned = bytes.reduce((sum, byte) => sum + byte, 0);
  const signed = Int8Array.from(bytes).reduce((sum, byte) => sum + byte, 0);
  return bytes.includes(0) && (stated === unsigned || stated === signed);
}

export function readHeader(block: Buffer): Header {
  // GNU tar, whose magic ends in a space, has times where POSIX has the prefix.
  const prefix = textAt(block, FIELDS.magic) === 'ustar' ? textAt(block, FIELDS.prefix) : '';
  return {
    name: (prefix && `${prefix}/`) + textAt(block, FIELDS.name),
    size: numberAt(block, FIELDS.size),
    seconds: numberAt(block, FIELDS.time) || 0,
    type: textAt(block, FIELDS.type),
    linkName: textAt(block, FIELDS.linkName),
  };
}

export const realSizeOf = (block: Buffer): number => numberAt(block, FIELDS.realSize);

const NUMBER_SIZE = 12;

/** Where GNU's old sparse format lists extents: in the header, and in each further block. */
export const EXTENT_LISTS = { inHeader: { start: 386, count: 4 }, inExtension: { start: 0, count: 21 } };

export function readExtents(
  block: Buffer,
  list: { start: number; count: number },
): { extents: Extent[]; hasMore: boolean } {
  const starts = Array.from({ length: list.count }, (_, index) => list.start + index * 2 * NUMBER_SIZE);
  const extents = starts
    .filter((start) => block[start] !== 0)
    .map((start) => ({
      offset: numberAt(block, [start, NUMBER_SIZE]),
      size: numberAt(block, [start + NUMBER_SIZE, NUMBER_SIZE]),
    }));
  return { extents, hasMore: block[list.start + list.count * 2 * NUMBER_SIZE] !== 0 };
}

export type PaxRecord = [key: string, value: string];

/** record = length SP key "=" value LF, where the length counts the whole record. A key may be repeated. */
export function readPaxRecords(data: Buffer): PaxRecord[] {
  const records: PaxRecord[] = [];
  for (let start = 0; start < data.length; ) {
    const length = Number.parseInt(data.toString('latin1', start, start + 20), 10);
    if (!(length > 0)) break;
    const [, key, value] = /^\d+ ([^=]*)=(.*)\n$/s.exec(data.toString('utf8', start, start + length)) ?? [];
    if (key) records.push([key, value]);
    start += length;
  }
  return records;
}
