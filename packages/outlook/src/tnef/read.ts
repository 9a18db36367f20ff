// winmail.dat: a run of attributes, of which the older ones stand for single properties (MS-OXTNEF).
import type { Message } from '@imf/message';
import { ByteReader, DamagedFileError, toBytes, uint16At, uint32At } from '../bytes.js';
import { ATTACHMENT, MESSAGE, SENDER } from '../mapi/ids.js';
import { type MapiAttachment, type MapiItem, type MapiProperties, TYPES, tagOf } from '../mapi/item.js';
import { type Counter, createCounter, type OutlookOptions, PROPERTIES_PER_ROW, requireWithin } from '../options.js';
import { readMapiItem } from '../write/message.js';
import { readProperties } from './properties.js';

type Properties = Map<number, Uint8Array>;

const ATTRIBUTES = {
  from: 0x8000,
  newAttachment: 0x9002,
  properties: 0x9003,
  recipients: 0x9004,
  attachmentProperties: 0x9005,
};
/** The dates of sending, and of a meeting's start and end. A list of properties may have them too, with their zone. */
const TAG_OF_DATE = new Map([
  [0x8005, tagOf(MESSAGE.creationTime, TYPES.time)],
  [0x0006, tagOf(MESSAGE.start, TYPES.time)],
  [0x0007, tagOf(MESSAGE.end, TYPES.time)],
]);
const ATTACHMENT_LEVEL = 2;
/** A level, an identifier, a length and a checksum. Less at the end is padding. */
const SMALLEST_ATTRIBUTE = 11;
/** How the identifier of the interface IMessage starts. */
const MESSAGE_INTERFACE = 0x00020307;

const TAG_OF_ATTRIBUTE = new Map([
  [0x8004, tagOf(MESSAGE.subject, TYPES.ansi)],
  [0x8008, tagOf(MESSAGE.messageClass, TYPES.ansi)],
  [0x800c, tagOf(MESSAGE.body, TYPES.ansi)],
  [0x800f, tagOf(ATTACHMENT.data, TYPES.binary)],
  [0x8010, tagOf(ATTACHMENT.shortName, TYPES.ansi)],
  [0x9007, tagOf(MESSAGE.codePage, TYPES.integer)],
]);

export const isTnef = (bytes: Uint8Array): boolean => uint32At(bytes, 0) === 0x223e9f78;

const readerOf = (bytes: Uint8Array): ByteReader => new ByteReader(bytes, 'The winmail.dat');

/** From six numbers, with no zone. */
function toFileTime(data: Uint8Array): Uint8Array {
  const [year, month, ...rest] = [0, 2, 4, 6, 8, 10].map((at) => uint16At(data, at));
  const ticks = BigInt(Date.UTC(year, month - 1, ...rest) - Date.UTC(1601, 0)) * 10_000n;
  const view = new DataView(new ArrayBuffer(8));
  view.setBigInt64(0, ticks, true);
  return new Uint8Array(view.buffer);
}

/** Two sizes, then a name and `TYPE:address`. */
function addSender(properties: Properties, data: Uint8Array): void {
  const nameEnd = 8 + uint16At(data, 4);
  properties.set(tagOf(SENDER.name, TYPES.ansi), data.subarray(8, nameEnd));
  properties.set(tagOf(SENDER.searchKey, TYPES.binary), data.subarray(nameEnd, nameEnd + uint16At(data, 6)));
}

function addAttribute(properties: Properties, id: number, data: Uint8Array, count: Counter): void {
  const tag = TAG_OF_ATTRIBUTE.get(id);
  const dateTag = TAG_OF_DATE.get(id);
  if (tag !== undefined && !properties.has(tag)) properties.set(tag, data);
  else if (id === ATTRIBUTES.properties || id === ATTRIBUTES.attachmentProperties)
    readProperties(readerOf(data), count, properties);
  else if (id === ATTRIBUTES.from) addSender(properties, data);
  else if (dateTag !== undefined && !properties.has(dateTag)) properties.set(dateTag, toFileTime(data));
}

function readRecipients(reader: ByteReader, count: Counter): MapiProperties[] {
  const recipients: MapiProperties[] = [];
  for (let left = reader.uint32(); left > 0; left--) {
    count(PROPERTIES_PER_ROW);
    recipients.push(readProperties(reader, count));
  }
  return recipients;
}

/** An object starts with the identifier of its interface. A message is TNEF again. Any other is kept whole, as other tools do. */
function openObject(properties: Properties, options: OutlookOptions, depth: number, count: Counter): MapiAttachment {
  const object = properties.get(tagOf(ATTACHMENT.data, TYPES.object));
  if (!object) return { properties };
  if (uint32At(object, 0) !== MESSAGE_INTERFACE) {
    return { properties: properties.set(tagOf(ATTACHMENT.data, TYPES.binary), object) };
  }
  return { properties, item: readTnefItem(object.subarray(16), options, depth + 1, count) };
}

export function readTnefItem(
  bytes: Uint8Array,
  options: OutlookOptions,
  depth = 0,
  count = createCounter(options),
): MapiItem {
  requireWithin(options, 'maxDepth', depth);
  if (!isTnef(bytes)) throw new DamagedFileError('This is not a winmail.dat (TNEF) file');
  const reader = readerOf(bytes);
  // The signature and a key.
  reader.take(6);
  const properties: Properties = new Map();
  const attachments: Properties[] = [];
  let recipients: MapiProperties[] = [];
  do {
    const [level] = reader.take(1);
    const id = reader.uint32() & 0xffff;
    const data = reader.take(reader.uint32());
    // The checksum, which some programs write wrongly, or leave off the end.
    reader.take(Math.min(2, reader.remaining));
    const isOfAttachment = level === ATTACHMENT_LEVEL;
    if (isOfAttachment && (id === ATTRIBUTES.newAttachment || !attachments.length)) {
      count(PROPERTIES_PER_ROW);
      requireWithin(options, 'maxParts', attachments.push(new Map()));
    }
    if (id === ATTRIBUTES.recipients) recipients = readRecipients(readerOf(data), count);
    else addAttribute(isOfAttachment ? attachments[attachments.length - 1] : properties, id, data, count);
  } while (reader.remaining >= SMALLEST_ATTRIBUTE);
  return { properties, recipients, attachments: attachments.map((one) => openObject(one, options, depth, count)) };
}

/**
 * Reads a winmail.dat that was saved by itself. It seldom has the sender or the recipients.
 * @throws DamagedFileError if it is not a winmail.dat or is broken, and LimitError if a limit is exceeded.
 * @example const { attachments } = readTnef(await readFile('winmail.dat'));
 */
export function readTnef(input: Uint8Array | ArrayBuffer, options: OutlookOptions = {}): Message {
  const bytes = toBytes(input);
  requireWithin(options, 'maxMessageSize', bytes.length);
  return readMapiItem(readTnefItem(bytes, options), options);
}
