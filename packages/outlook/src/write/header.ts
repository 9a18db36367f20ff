// The header that the message arrived with, and fields made from the properties for what that lacks.

import { type AddressInput, type FieldValue, FormatError, parseMessage, repairMessage } from '@imf/message';
import { asSingleBytes, concat } from '../bytes.js';
import { readOneOffs } from '../mapi/entries.js';
import { AUTHOR, EDITORS, MESSAGE, type PersonIds, RECIPIENT, RECIPIENT_TYPE, SENDER } from '../mapi/ids.js';
import type { MapiItem } from '../mapi/item.js';
import type { Values } from '../mapi/values.js';
import { UNLIMITED } from '../options.js';
import { classOf } from './details.js';
import { isContentField } from './entities.js';

export interface Person {
  name: string;
  address?: string;
}

const ADDRESS = /^[^\s@/][^\s@]*@[^\s@]+$/;
/** The other bits are flags for resending. */
const RECIPIENT_TYPE_BITS = 0b11;
const IMPORTANCE = ['low', undefined, 'high'];
const RECIPIENT_FIELDS = [
  { name: 'To', type: 1, display: MESSAGE.displayTo },
  { name: 'Cc', type: 2, display: MESSAGE.displayCc },
  { name: 'Bcc', type: 3, display: MESSAGE.displayBcc },
];

export const oneLine = (text: string): string => text.replace(/\p{Cc}+/gu, ' ').trim();

/** `undefined` if the value cannot be written. */
function writeField(name: string, value: FieldValue): Uint8Array | undefined {
  try {
    return parseMessage('', UNLIMITED).withField(name, value).toBytes();
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
}

/** The writer keeps to RFC 5322 and takes no group as From, which RFC 6854 allows. */
function writeFrom(value: FieldValue): Uint8Array | undefined {
  const field = writeField('Reply-To', value);
  return field && concat(['From', field.subarray('Reply-To'.length)]);
}

function toPerson(written: string | undefined, candidates: (string | undefined)[]): Person | undefined {
  const name = oneLine(written ?? '').replace(/^'(.*)'$/, '$1');
  const isUsable = (text = ''): boolean => ADDRESS.test(text) && writeField('To', { address: text }) !== undefined;
  const address = [...candidates, name].find(isUsable);
  if (address) return { name: name === address ? '' : name, address };
  const label = name || oneLine(candidates.find(Boolean) ?? '');
  return label ? { name: label } : undefined;
}

/** The addresses that an item gives for Exchange names, by the name in lower case. */
type Directory = ReadonlyMap<string, string>;

function readDirectory({ recipients }: MapiItem, values: Values): Directory {
  const people = [
    ...recipients.map((properties) => ({ row: values.inner(properties), ids: RECIPIENT })),
    ...[AUTHOR, SENDER].map((ids) => ({ row: values, ids })),
  ];
  const entries = people.flatMap(({ row, ids }): [string, string][] => {
    const texts = ids.addresses.map((id) => row.text(id)?.trim() ?? '');
    const [name, address] = [texts.find((text) => text.startsWith('/')), texts.find((text) => ADDRESS.test(text))];
    return name && address ? [[name.toLowerCase(), address]] : [];
  });
  return new Map(entries);
}

function readPerson(values: Values, ids: PersonIds, directory: Directory): Person | undefined {
  const key = asSingleBytes(values.bytes(ids.searchKey) ?? new Uint8Array());
  const inKey = /^SMTP:([^\0]+)/i.exec(key)?.[1].toLowerCase();
  const written = ids.addresses.map((id) => values.text(id)?.trim());
  const known = written.map((name) => name && directory.get(name.toLowerCase()));
  return toPerson(values.text(ids.name), [...written, inKey, ...known]);
}

/** Someone who is known only to Exchange is an empty group, so that no address is invented. */
const toAddresses = (people: (Person | undefined)[]): AddressInput =>
  people
    .filter((person) => person !== undefined)
    .map(({ name, address }) => (address ? { name, address } : { name, members: [] }));

/** Who a report is from, and whom each row of its recipients names. */
export function peopleOf(item: MapiItem, values: Values): { author?: Person; recipients: (Person | undefined)[] } {
  const directory = readDirectory(item, values);
  const origins = [AUTHOR, SENDER].map((ids) => readPerson(values, ids, directory));
  return {
    author: origins.find((one) => one?.address) ?? origins.find(Boolean),
    recipients: item.recipients.map((row) => readPerson(values.inner(row), RECIPIENT, directory)),
  };
}

function originFields(values: Values, directory: Directory): Record<string, AddressInput | undefined> {
  const [author, sender] = [readPerson(values, AUTHOR, directory), readPerson(values, SENDER, directory)];
  const isSame =
    !author || author.name === sender?.name || author.address?.toLowerCase() === sender?.address?.toLowerCase();
  const named = isSame && !author?.address ? (sender ?? author) : author;
  const editor = EDITORS.map((ids) => readPerson(values, ids, directory)).find(
    (one) => one?.address && one.name === named?.name,
  );
  const from = named?.address ? named : (editor ?? named);
  const replyTo = readOneOffs(values.bytes(MESSAGE.replyEntries), values).filter(({ address }) =>
    ADDRESS.test(address),
  );
  return {
    From: toAddresses([from]),
    Sender: isSame || !sender?.address ? undefined : toAddresses([sender]),
    'Reply-To': toAddresses(replyTo.map(({ address }) => toPerson('', [address]))),
  };
}

function recipientFields({ recipients }: MapiItem, values: Values, directory: Directory): Record<string, AddressInput> {
  const rows = recipients.map((properties) => values.inner(properties));
  const fields = RECIPIENT_FIELDS.map(({ name, type, display }) => {
    const own = rows.filter((row) => ((row.integer(RECIPIENT_TYPE) ?? 1) & RECIPIENT_TYPE_BITS) === type);
    const shown = rows.length ? [] : (values.text(display)?.split(';') ?? []);
    return [
      name,
      toAddresses([
        ...own.map((row) => readPerson(row, RECIPIENT, directory)),
        ...shown.map((one) => toPerson(one, [])),
      ]),
    ];
  });
  return Object.fromEntries(fields);
}

function fieldsOf(item: MapiItem, values: Values): Record<string, FieldValue | undefined> {
  const text = (id: number): string | undefined => values.text(id);
  const time = (id: number): Date | undefined => values.time(id);
  const identifiers = (id: number): string[] =>
    text(id)
      ?.match(/[^\s<>,]+/g)
      ?.filter((word) => word.includes('@')) ?? [];
  const directory = readDirectory(item, values);
  const messageClass = classOf(values);
  const isReport = /^Report\./i.test(messageClass);
  // A store may put two bytes before a subject, which give the length of its prefix.
  const subject = text(MESSAGE.subject)?.replace(/^\x01[\s\S]/, '');
  const inParts = (text(MESSAGE.subjectPrefix) ?? '') + (text(MESSAGE.normalisedSubject) ?? '');
  return {
    Date: time(MESSAGE.submitTime) ?? time(MESSAGE.deliveryTime) ?? time(MESSAGE.creationTime),
    ...originFields(values, directory),
    ...recipientFields(item, values, directory),
    Subject: oneLine(subject ?? inParts),
    'Message-ID': identifiers(MESSAGE.messageId)[0],
    'In-Reply-To': identifiers(isReport && !text(MESSAGE.inReplyTo) ? MESSAGE.originalMessageId : MESSAGE.inReplyTo),
    References: identifiers(MESSAGE.references),
    Importance: IMPORTANCE[values.integer(MESSAGE.importance) ?? 1],
    'X-Outlook-Message-Class': /^IPM\.Note/i.test(messageClass) ? undefined : oneLine(messageClass),
  };
}

/** The original's own Content-* fields describe a body that Outlook did not keep. */
function originalFields(values: Values): { name: string; raw: Uint8Array }[] {
  const text = values.text(MESSAGE.transportHeader)?.replace(/^\s*Microsoft Mail Internet Headers.*/, '') ?? '';
  const [header] = text
    .trimStart()
    .replace(/\r\n?|\n/g, '\r\n')
    .split('\r\n\r\n', 1);
  // The body is written anew, so no signature survives that a repair could break.
  const { message } = repairMessage(`${header.trimEnd()}\r\n\r\n`, UNLIMITED);
  const lacksAddress = (name: string): boolean => !message.addresses(name).length;
  const dropped = new Set(['mime-version', ...['to', 'cc'].filter(lacksAddress)]);
  return message.fields.filter((field) => !isContentField(field) && !dropped.has(field.name.toLowerCase()));
}

export function writeHeader(item: MapiItem, values: Values): Uint8Array {
  const original = originalFields(values);
  const present = new Set(original.map(({ name }) => name.toLowerCase()));
  // Blind recipients that a delivered header does not name must not appear in it.
  const isWanted = (name: string): boolean =>
    !present.has(name.toLowerCase()) && !(present.has('from') && /^(Bcc|Sender)$/.test(name));
  const made = Object.entries(fieldsOf(item, values)).flatMap(([name, value]) => {
    const isEmptyList = Array.isArray(value) && !value.length;
    if (!value || isEmptyList || !isWanted(name)) return [];
    const asText = (): string => oneLine(typeof value === 'string' ? value : JSON.stringify(value));
    const field = name === 'From' ? writeFrom(value) : writeField(name, value);
    return field ?? writeField(`X-Original-${name}`, asText()) ?? [];
  });
  return concat([...original.map(({ raw }) => raw), ...made, 'MIME-Version: 1.0\r\n']);
}
