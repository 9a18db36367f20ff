// One item of a .pst, with its recipients and attachments (MS-PST §2.4.5 and §2.4.6).
import type { PUSubNode } from '@hiraokahypertools/pst-extractor';
import type { MapiAttachment, MapiItem } from '@imf/outlook';
import { flagsWhere, type State } from '@imf/pages/mail/state';
import {
  integerOf,
  type Properties,
  type Reading,
  readProperties,
  readRows,
  TYPES,
  tagOf,
  uint32Of,
} from './properties.js';

const TABLES = { attachments: 0x671, recipients: 0x692 };
const ROW_ID = 0x67f2;
const ATTACHMENT = { data: 0x3701, method: 0x3705 };
const ENCLOSES_MESSAGE = 5;
const MAX_DEPTH = 100;

async function requireNode(parent: PUSubNode, id: number): Promise<PUSubNode> {
  const node = await parent.getSubNodeOf(id);
  if (!node) throw new Error('it is missing from the file');
  return node;
}

/** The value of an object is the number of the node that holds it. */
async function readAttachment(node: PUSubNode, reading: Reading, depth: number): Promise<MapiAttachment> {
  const properties = await readProperties(node, reading);
  const object = properties.get(tagOf(ATTACHMENT.data, TYPES.object));
  if (!object?.length) return { properties };
  if (integerOf(properties, ATTACHMENT.method) === ENCLOSES_MESSAGE) {
    return { properties, item: await readItem(await requireNode(node, uint32Of(object)), reading, depth + 1) };
  }
  const content = await (await node.extractAsPropertyContext()).resolveHeap(uint32Of(object));
  return {
    properties: properties.set(tagOf(ATTACHMENT.data, TYPES.binary), new Uint8Array(content ?? new ArrayBuffer(0))),
  };
}

export async function readItem(
  node: PUSubNode,
  reading: Reading,
  depth = 0,
): Promise<MapiItem & { properties: Properties }> {
  if (depth > MAX_DEPTH) throw new Error('its messages enclose one another');
  const properties = await readProperties(node, reading);
  const rowsOf = (table: keyof typeof TABLES): Promise<Properties[] | undefined> =>
    reading.attempt(`its ${table}`, async () => readRows(await node.getSubNodeOf(TABLES[table]), reading));
  const rows = await rowsOf('attachments');
  // An attachment with no data shows in the message as missing, under the name in its row if there is one.
  const attachments: MapiAttachment[] = rows ? [] : [{ properties: new Map() }];
  for (const [index, row] of (rows ?? []).entries()) {
    const attachment = await reading.attempt(`its attachment ${index + 1}`, async () =>
      readAttachment(await requireNode(node, integerOf(row, ROW_ID) ?? 0), reading, depth),
    );
    attachments.push(attachment ?? { properties: row });
  }
  return { properties, recipients: (await rowsOf('recipients')) ?? [], attachments };
}

const MESSAGE_FLAGS = { id: 0x0e07, read: 0x1, unsent: 0x8, associated: 0x40 };
const FLAG_STATUS = { id: 0x1090, flagged: 2 };
const LAST_VERB = { id: 0x1081, replies: [102, 103], forward: 104 };
const DELIVERY_TIME = 0x0e06;

const MESSAGE_CLASS = 0x001a;

/** What Outlook and Exchange store for themselves, and show to nobody. */
const INTERNAL_CLASSES = [
  /^IPM\.Microsoft\./i, // free and busy times, views and the navigation pane
  /^IPM\.Configuration\b/i, // settings
  /^IPM\.(Rule|ExtendedRule|RuleOrganizer)\b/i, // rules for incoming mail
  /^IPM\.(ConversationAction|MessageManager)\b/i, // what is done with a conversation, and what was downloaded
  /^IPM\.Sharing\.(Binding|Configuration|Index)\b/i, // the state of shared folders and feeds
  /^IPM\.AbchPerson\b/i, // Outlook.com's index of the contacts
  /^IPC\./i, // messages between programs
];

export function isInternal(properties: Properties): boolean {
  const bytes = properties.get(tagOf(MESSAGE_CLASS, TYPES.unicode)) ?? properties.get(tagOf(MESSAGE_CLASS, TYPES.ansi));
  // A class is ASCII, so without its zeros either form reads the same.
  const messageClass = new TextDecoder().decode(bytes).replaceAll('\0', '');
  const isHidden = ((integerOf(properties, MESSAGE_FLAGS.id) ?? 0) & MESSAGE_FLAGS.associated) !== 0;
  return isHidden || INTERNAL_CLASSES.some((pattern) => pattern.test(messageClass));
}

export function stateOfItem(properties: Properties): Partial<State> {
  const [bits, verb] = [MESSAGE_FLAGS.id, LAST_VERB.id].map((id) => integerOf(properties, id) ?? 0);
  const flags = flagsWhere({
    seen: bits & MESSAGE_FLAGS.read,
    draft: bits & MESSAGE_FLAGS.unsent,
    flagged: integerOf(properties, FLAG_STATUS.id) === FLAG_STATUS.flagged,
    replied: LAST_VERB.replies.includes(verb),
    forwarded: verb === LAST_VERB.forward,
  });
  // It counts tenths of a microsecond from 1601.
  const time = properties.get(tagOf(DELIVERY_TIME, TYPES.time));
  const arrival = time && Math.round((uint32Of(time, 4) * 2 ** 32 + uint32Of(time)) / 10_000) + Date.UTC(1601, 0);
  return { flags, arrival: arrival && arrival > 0 ? arrival : undefined };
}
