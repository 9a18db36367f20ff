// The raw properties of a node of a .pst (MS-PST §2.3.3 and §2.3.4).
import type { PUPropertyContext, PUSubNode, RawProperty } from '@hiraokahypertools/pst-extractor';

export type Properties = Map<number, Uint8Array>;

export const TYPES = { integer: 0x03, object: 0x0d, ansi: 0x1e, unicode: 0x1f, time: 0x40, binary: 0x102 };
const LIST_OF_BINARIES = 0x1102;
const FIRST_NAMED_ID = 0x8000;
/** A longer value stands in its row, and one of this size is the number of its place in the heap. */
const REFERENCE_SIZE = 4;

const READ_TYPES = new Set([...Object.values(TYPES), LIST_OF_BINARIES]);

export const tagOf = (id: number, type: number): number => id * 0x10000 + type;

export const uint32Of = (bytes: Uint8Array, at = 0): number =>
  bytes.length < at + 4 ? 0 : Buffer.from(bytes.buffer, bytes.byteOffset).readUInt32LE(at);

export function integerOf(properties: Properties, id: number): number | undefined {
  const bytes = properties.get(tagOf(id, TYPES.integer));
  return bytes && uint32Of(bytes);
}

export interface Reading {
  /** The long identifier of each named property that is read, by its identifier in this file. */
  names: Map<number, number>;
  /** Runs a step, and notes a failure in place of throwing it. */
  attempt<T>(what: string, step: () => Promise<T>): Promise<T | undefined>;
}

async function resolve(
  raw: RawProperty[],
  heap: Pick<PUPropertyContext, 'resolveHeap'>,
  reading: Reading,
): Promise<Properties> {
  const properties: Properties = new Map();
  for (const { key, type, value } of raw) {
    const id = key < FIRST_NAMED_ID ? key : reading.names.get(key);
    if (id === undefined || !READ_TYPES.has(type) || !value.byteLength) continue;
    const isReference = type !== TYPES.integer && value.byteLength === REFERENCE_SIZE;
    const read = (): Promise<ArrayBuffer | undefined> => heap.resolveHeap(uint32Of(new Uint8Array(value)));
    const bytes = isReference ? await reading.attempt(`its property 0x${id.toString(16)}`, read) : value;
    // An empty value has no place in the heap.
    const isEmpty = isReference && type === TYPES.binary && uint32Of(new Uint8Array(value)) === 0;
    if (bytes || isEmpty) properties.set(tagOf(id, type), new Uint8Array(bytes ?? new ArrayBuffer(0)));
  }
  return properties;
}

export async function readProperties(node: PUSubNode, reading: Reading): Promise<Properties> {
  const context = await node.extractAsPropertyContext();
  return resolve(context.properties, context, reading);
}

/** A table that is not there has no rows. */
export async function readRows(node: PUSubNode | undefined, reading: Reading): Promise<Properties[]> {
  const table = await node?.extractAsTableContext();
  const rows: Properties[] = [];
  for (let index = 0; table && index < table.numRows; index++) {
    rows.push(await resolve(await table.getRow(index), table, reading));
  }
  return rows;
}
