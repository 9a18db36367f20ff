// A list of MAPI properties in a TNEF attribute (MS-OXTNEF §2.1.3.4).
import { type ByteReader, DamagedFileError } from '../bytes.js';
import { FIRST_NAMED_ID, isKnownSet, TYPES, tagOf } from '../mapi/item.js';
import type { Counter } from '../options.js';

const MULTI_VALUED = 0x1000;
const VARIABLE_TYPES = [TYPES.object, TYPES.ansi, TYPES.unicode, TYPES.binary];

/** With their padding. */
const FIXED_TYPES = [
  { size: 4, types: [0x01, 0x02, 0x03, 0x04, 0x0a, 0x0b] },
  { size: 8, types: [0x05, 0x06, 0x07, 0x14, 0x40] },
  { size: 16, types: [0x48] },
];

/** The long identifier, or `undefined` for a property that is not read. */
function readName(reader: ByteReader): number | undefined {
  const set = reader.take(16);
  const isString = reader.uint32() !== 0;
  const idOrLength = reader.uint32();
  if (isString) reader.takePadded(idOrLength);
  return !isString && isKnownSet(set) ? idOrLength : undefined;
}

/** A list is kept as it is laid out, with the lengths between its values. */
function readValue(reader: ByteReader, type: number): Uint8Array | undefined {
  const single = type & ~MULTI_VALUED;
  const size = FIXED_TYPES.find(({ types }) => types.includes(single))?.size;
  if (!size && !VARIABLE_TYPES.includes(single))
    throw new DamagedFileError('The winmail.dat has a property of an unknown type');
  const start = reader.rest;
  let value: Uint8Array | undefined;
  for (let count = size && type === single ? 1 : reader.uint32(); count > 0; count--) {
    value = reader.takePadded(size ?? reader.uint32());
  }
  return type === single ? value : start.subarray(0, start.length - reader.remaining);
}

export function readProperties(
  reader: ByteReader,
  count: Counter,
  properties = new Map<number, Uint8Array>(),
): Map<number, Uint8Array> {
  for (let left = reader.uint32(); left > 0; left--) {
    count(1);
    const type = reader.uint16();
    const written = reader.uint16();
    const id = written < FIRST_NAMED_ID ? written : readName(reader);
    const value = readValue(reader, type);
    if (id !== undefined && value) properties.set(tagOf(id, type), value);
  }
  return properties;
}
