// Outlook's .pst and .ost, through pst-extractor. It is large and few need it, so users install it themselves.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { MapiAttachment, MapiItem, MapiProperties } from '@imf/outlook';
import type { PSTAttachment, PSTFile, PSTFolder, PSTMessage } from 'pst-extractor';
import { flagsWhere, type State } from '../state.js';

export interface PstEntry {
  /** Unique in the file. */
  id: number;
  state: State;
  read(): MapiItem;
}

interface TableItem {
  entryValueType: number;
  entryValueReference: number;
  isExternalValueReference: boolean;
  data: Buffer;
}

/** The library keeps the raw values in members that it marks as protected. */
interface RawObject {
  pstTableItems: Map<number, TableItem> | null;
  localDescriptorItems: Map<number, { getData(): Buffer }> | null;
}

const INTEGER = 0x03;
const ATTACHMENT_DATA = 0x3701;
const BINARY = 0x102;
const FIRST_NAMED_ID = 0x8000;
/** The library's numbers for the sets of appointments, contacts and tasks, and their long identifiers. */
const NAMED_SETS = [
  { set: 4, first: 0x8200 },
  { set: 2, first: 0x8000 },
  { set: 10, first: 0x8100 },
];
/** Folders that Outlook does not show. Their names are left out of a folder's path. */
const HIDDEN_FOLDER = /^(IPM_SUBTREE|Root - .*|Top of .*)$/;
const FLAG_STATUS = { id: 0x1090, flagged: 2 };
const LAST_VERB = { id: 0x1081, replies: [102, 103], forward: 104 };
const SEARCH_FOLDER = 0x03;
const MAX_DEPTH = 100;

function loadLibrary(): typeof import('pst-extractor') {
  for (const from of [__filename, join(process.cwd(), 'index.js')]) {
    try {
      return createRequire(from)('pst-extractor');
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  throw new Error('is an Outlook .pst or .ost file; to read it, run npm install pst-extractor');
}

/** Long identifiers, by the identifier that they have in this file. */
function readNames(file: PSTFile): Map<number, number> {
  const names = new Map<number, number>();
  for (const { set, first } of NAMED_SETS) {
    for (let long = first; long < first + 0x100; long++) names.set(file.getNameToIdMapItem(long, set), long);
  }
  return names;
}

function rawValueOf({ localDescriptorItems }: RawObject, item: TableItem): Uint8Array | undefined {
  if (item.entryValueType === INTEGER) return new Uint8Array(Int32Array.of(item.entryValueReference).buffer);
  return item.isExternalValueReference ? localDescriptorItems?.get(item.entryValueReference)?.getData() : item.data;
}

function propertiesOf(object: object, names: Map<number, number>): Map<number, Uint8Array> {
  const raw = object as RawObject;
  const properties = new Map<number, Uint8Array>();
  for (const [own, item] of raw.pstTableItems ?? []) {
    const id = own < FIRST_NAMED_ID ? own : names.get(own);
    const value = id === undefined || id === ATTACHMENT_DATA ? undefined : rawValueOf(raw, item);
    if (id !== undefined && value) properties.set(id * 0x10000 + item.entryValueType, value);
  }
  return properties;
}

function attachmentOf(attachment: PSTAttachment, names: Map<number, number>, depth: number): MapiAttachment {
  const properties = propertiesOf(attachment, names);
  const enclosed = attachment.embeddedPSTMessage;
  if (enclosed) return { properties, item: itemOf(enclosed, names, depth + 1) };
  const stream = attachment.fileInputStream;
  const content = Buffer.alloc(stream?.length.toNumber() ?? 0);
  if (content.length) stream?.readCompletely(content);
  return { properties: stream ? properties.set(ATTACHMENT_DATA * 0x10000 + BINARY, content) : properties };
}

function itemOf(message: PSTMessage, names: Map<number, number>, depth: number): MapiItem {
  if (depth > MAX_DEPTH) throw new Error('its messages enclose one another');
  const recipients = Array.from({ length: message.numberOfRecipients }, (_, index) => message.getRecipient(index));
  return {
    properties: propertiesOf(message, names),
    recipients: recipients.flatMap((recipient): MapiProperties[] =>
      recipient ? [propertiesOf(recipient, names)] : [],
    ),
    attachments: Array.from({ length: message.numberOfAttachments }, (_, index) =>
      attachmentOf(message.getAttachment(index), names, depth),
    ),
  };
}

function toEntry(message: PSTMessage, folder: string[], names: Map<number, number>): PstEntry {
  const integer = (id: number): number =>
    (message as unknown as RawObject).pstTableItems?.get(id)?.entryValueReference ?? 0;
  const flags = flagsWhere({
    seen: message.isRead,
    draft: message.isUnsent,
    flagged: integer(FLAG_STATUS.id) === FLAG_STATUS.flagged,
    replied: LAST_VERB.replies.includes(integer(LAST_VERB.id)),
    forwarded: integer(LAST_VERB.id) === LAST_VERB.forward,
  });
  return {
    id: message.descriptorNodeId.toNumber(),
    state: { folder, flags, labels: [], arrival: message.messageDeliveryTime?.getTime() },
    read() {
      try {
        return itemOf(message, names, 0);
      } catch (error) {
        // A RangeError is the fault of one message, and the others are still read.
        throw new RangeError(`cannot be read: ${(error as Error).message}`);
      }
    },
  };
}

function* entriesIn(
  folder: PSTFolder,
  path: string[],
  names: Map<number, number>,
  seen: Set<number>,
): Iterable<PstEntry> {
  const id = folder.descriptorNodeId.toNumber();
  if (seen.has(id)) throw new Error('its folders are in a loop');
  seen.add(id);
  if (folder.contentCount > 0) {
    for (let child = folder.getNextChild(); child; child = folder.getNextChild()) yield toEntry(child, path, names);
  }
  for (const inner of folder.hasSubfolders ? folder.getSubFolders() : []) {
    // A search folder only repeats messages of the others.
    if (inner.getNodeType() === SEARCH_FOLDER) continue;
    yield* entriesIn(inner, HIDDEN_FOLDER.test(inner.displayName) ? path : [...path, inner.displayName], names, seen);
  }
}

export function* readPst(path: string): Iterable<PstEntry> {
  const library = loadLibrary();
  let file: PSTFile | undefined;
  try {
    file = new library.PSTFile(path);
    yield* entriesIn(file.getRootFolder(), [], readNames(file), new Set());
  } catch (error) {
    throw new Error(`is a damaged .pst or .ost file (${(error as Error).message})`);
  } finally {
    file?.close();
  }
}
