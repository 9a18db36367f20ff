// How a .msg lays a message out in its compound file (MS-OXMSG).
import type { Message } from '@imf/message';
import { concat, DamagedFileError, toBytes, uint16At, uint32At } from '../bytes.js';
import { ATTACHMENT } from '../mapi/ids.js';
import { FIRST_NAMED_ID, isKnownSet, type MapiAttachment, type MapiItem, TYPES, tagOf } from '../mapi/item.js';
import { createCounter, type OutlookOptions, requireWithin } from '../options.js';
import { readMapiItem } from '../write/message.js';
import { readCompoundFile, type Storage } from './compound-file.js';

const PROPERTY_STREAM = '__properties_version1.0';
/** What comes before the entries of that stream (§2.4.1). */
const HEADER_SIZES = { top: 32, enclosed: 24, other: 8 };
const ENTRY_SIZE = 16;
/** The first index that stands for a set in the stream of GUIDs (§2.2.3.1.2.1). */
const FIRST_GUID_INDEX = 3;

/** The long identifier of each named property that is read, by its identifier in this file. */
function readNames(root: Storage): Map<number, number> {
  const streams = root.storages.get('__nameid_version1.0')?.streams;
  const guids = streams?.get('__substg1.0_00020102') ?? new Uint8Array();
  const entries = streams?.get('__substg1.0_00030102') ?? new Uint8Array();
  const names = new Map<number, number>();
  for (let at = 0; at + 8 <= entries.length; at += 8) {
    const setAndKind = uint16At(entries, at + 4);
    const setIndex = (setAndKind >> 1) - FIRST_GUID_INDEX;
    const isKnown = !(setAndKind & 1) && setIndex >= 0 && isKnownSet(guids.subarray(setIndex * 16));
    if (isKnown) names.set(FIRST_NAMED_ID + uint16At(entries, at + 6), uint32At(entries, at));
  }
  return names;
}

const storagesNamed = ({ storages }: Storage, prefix: string): Storage[] =>
  [...storages]
    .filter(([name]) => name.startsWith(prefix))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, storage]) => storage);

/** An OLE object keeps its document or picture in one stream, and little in the others. */
const largestStream = ({ streams }: Storage): Uint8Array =>
  [...streams.values()].reduce(
    (largest, stream) => (stream.length > largest.length ? stream : largest),
    new Uint8Array(),
  );

/** Each value of a list has a stream of its own, with its index in the name (§2.1.4.2.2). */
function listsOfBinaries(streams: Storage['streams']): Map<number, Uint8Array[]> {
  const lists = new Map<number, Uint8Array[]>();
  for (const [name, value] of [...streams]
    .filter(([name]) => name.includes('1102-'))
    .sort(([a], [b]) => (a < b ? -1 : 1))) {
    const tag = Number.parseInt(name.slice('__substg1.0_'.length), 16);
    const values = lists.get(tag) ?? [];
    values.push(value);
    lists.set(tag, values);
  }
  return lists;
}

class ItemReader {
  readonly #names: Map<number, number>;
  readonly #options: OutlookOptions;

  constructor(root: Storage, options: OutlookOptions) {
    this.#names = readNames(root);
    this.#options = options;
  }

  readItem(storage: Storage, depth: number): MapiItem {
    requireWithin(this.#options, 'maxDepth', depth);
    return {
      properties: this.#readProperties(storage, depth ? HEADER_SIZES.enclosed : HEADER_SIZES.top),
      recipients: storagesNamed(storage, '__recip_').map((inner) => this.#readProperties(inner, HEADER_SIZES.other)),
      attachments: storagesNamed(storage, '__attach_').map((inner) => this.#readAttachment(inner, depth)),
    };
  }

  #readAttachment(storage: Storage, depth: number): MapiAttachment {
    const properties = this.#readProperties(storage, HEADER_SIZES.other);
    const object = storage.storages.get('__substg1.0_3701000d');
    if (object?.streams.has(PROPERTY_STREAM)) return { properties, item: this.readItem(object, depth + 1) };
    if (object) properties.set(tagOf(ATTACHMENT.data, TYPES.binary), largestStream(object));
    return { properties };
  }

  /** Numbers and times are in one stream. Each longer value has a stream of its own. */
  #readProperties({ streams }: Storage, headerSize: number): Map<number, Uint8Array> {
    const properties = new Map<number, Uint8Array>();
    const add = (tag: number, value: Uint8Array): void => {
      const id = tag >>> 16 < FIRST_NAMED_ID ? tag >>> 16 : this.#names.get(tag >>> 16);
      if (id !== undefined) properties.set(tagOf(id, tag & 0xffff), value);
    };
    const fixed = streams.get(PROPERTY_STREAM) ?? new Uint8Array();
    for (let at = headerSize; at + ENTRY_SIZE <= fixed.length; at += ENTRY_SIZE) {
      const type = uint16At(fixed, at);
      if (type === TYPES.integer || type === TYPES.time)
        add(uint32At(fixed, at), fixed.subarray(at + 8, at + ENTRY_SIZE));
    }
    for (const [name, value] of streams) {
      const tag = /^__substg1\.0_([\da-f]{8})$/.exec(name)?.[1];
      if (tag) add(Number.parseInt(tag, 16), value);
    }
    for (const [tag, values] of listsOfBinaries(streams)) add(tag, concat(values));
    return properties;
  }
}

/**
 * Reads a file that Outlook saved. The same file always produces the same bytes.
 * @throws DamagedFileError if it is not a .msg file or is broken, and LimitError if a limit is exceeded.
 * @example const eml = readMsg(await readFile('mail.msg')).toBytes();
 */
export function readMsg(input: Uint8Array | ArrayBuffer, options: OutlookOptions = {}): Message {
  const bytes = toBytes(input);
  requireWithin(options, 'maxMessageSize', bytes.length);
  const root = readCompoundFile(bytes, createCounter(options));
  if (!root.streams.has(PROPERTY_STREAM)) throw new DamagedFileError('This is an Office file, but not an Outlook .msg');
  return readMapiItem(new ItemReader(root, options).readItem(root, 0), options);
}
