// The `headers` Map, in which some fields are parsed and some are merged.
import { parseDateTime, toDate } from '@imf/datetime';
import { decodeEncodedWords } from '@imf/lexer';
import type { Field, Part } from '@imf/message';
import { keyOf, withoutBareCr } from '../fields.js';
import { withFirstType } from '../first-type.js';
import { toAddressObject } from './addresses.js';
import type { HeaderLines, Headers, HeaderValue, ParsedMail, StructuredHeader } from './types.js';

const ADDRESS_FIELDS = /* @__PURE__ */ new Set([
  'from',
  'to',
  'cc',
  'bcc',
  'sender',
  'reply-to',
  'delivered-to',
  'return-path',
  'disposition-notification-to',
]);
const PRIORITY_FIELDS = /* @__PURE__ */ new Set(['priority', 'x-priority', 'x-msmail-priority', 'importance']);

/** Of these the first counts. Any other that is repeated gives a list. */
const SINGLE_FIELDS = /* @__PURE__ */ new Set([
  'message-id',
  'from',
  'sender',
  'reply-to',
  'in-reply-to',
  'subject',
  'date',
  'priority',
  'mime-version',
  'precedence',
  'errors-to',
  'disposition-notification-to',
  'content-id',
  'content-type',
  'content-disposition',
  'content-description',
  'content-transfer-encoding',
]);

function withoutLineEnd(text: string): string {
  if (text.endsWith('\r\n')) return text.slice(0, -'\r\n'.length);
  return text.endsWith('\n') ? text.slice(0, -'\n'.length) : text;
}

/** A line has one character for each byte, and CRLF in its folds. */
export function headerLinesOf({ fields, raw, body }: Part): HeaderLines {
  const section = Buffer.from(raw.buffer, raw.byteOffset, raw.length - body.length).toString('latin1');
  return fields.map((field) => {
    const { byteOffset, length } = field.raw;
    const start = byteOffset - raw.byteOffset;
    const line = withoutLineEnd(section.slice(start, start + length));
    return { key: keyOf(field), line: line.includes('\n') ? line.replace(/\r?\n/g, '\r\n') : line };
  });
}

/** Each fold, with the white space after it, is one space. */
function foldsAsSpaces(field: Field, line: string): string {
  if (!line.includes('\n')) return field.value;
  const needsDecoding = /[\x1b\x80-\xff]/.test(line);
  if (needsDecoding) return field.value.replace(/[ \t]+/g, ' ');
  return line
    .slice(line.indexOf(':') + 1)
    .replace(/\r\n[ \t]*/g, ' ')
    .trim();
}

/** A CR inside an encoded word is kept, unless the field has a bare one too. */
const decodeWithoutBareCr = ({ value, text }: Field): string => (value.includes('\r') ? withoutBareCr(text) : text);

export const bracketed = (id: string): string =>
  id && `${id.startsWith('<') ? '' : '<'}${id}${id.endsWith('>') ? '' : '>'}`;

export function readPriority(value: string): 'high' | 'normal' | 'low' {
  const level = Number.parseInt(value, 10);
  if (level < 3 || /^(high|urgent)$/i.test(value)) return 'high';
  return level > 3 || /^(low|non-urgent)$/i.test(value) ? 'low' : 'normal';
}

/** What stands before the first semicolon is the value, and the tags after it are parameters. */
function readTags(text: string): StructuredHeader {
  const [value, ...tags] = text.split(';').map((tag) => tag.trim());
  const pairs = tags.filter(Boolean).map((tag) => {
    const [name, ...rest] = tag.split('=');
    return [name.trim().toLowerCase(), rest.join('=').trim()];
  });
  return { value, params: Object.fromEntries(pairs) };
}

function readStructured(text: string, parameters: ReadonlyMap<string, string>): StructuredHeader {
  return { value: decodeEncodedWords(text.split(/[;(]/, 1)[0].trim()), params: Object.fromEntries(parameters) };
}

/** The name in `"Name" <id>`, or else in `<mailto:a@x> (Name)`. */
function readListName(text: string): string | undefined {
  const [, phrase] = /^([^<]+)</.exec(text) ?? [];
  if (phrase) return phrase.trim().replace(/^"(.*)"$/, '$1');
  const [, comment] = /\(([^()]+)\)$/.exec(text) ?? [];
  return comment;
}

/** `<mailto:a@x>, <https://x/>` and `Name <id>`, as `mail`, `url`, `name` and `id`. */
function readListField(text: string): Record<string, string> {
  const entry: Record<string, string> = {};
  const name = readListName(text);
  if (name) entry.name = name;
  for (const written of text.match(/(?<=<)[^<>]+(?=>)/g) ?? [text]) {
    const item = written.trim();
    if (/^https?:/i.test(item)) entry.url = item;
    else if (item.includes('@')) entry.mail = item.replace(/^mailto:/, '');
    else entry[name && text.includes('<') ? 'id' : 'name'] = item;
  }
  return entry;
}

function readValues(key: string, field: Field, text: string, part: Part): HeaderValue[] {
  if (ADDRESS_FIELDS.has(key)) return [toAddressObject(text)];
  const decoded = (): string => (text.includes('=?') ? decodeWithoutBareCr(field) : text);
  switch (key) {
    case 'content-type':
      return [readStructured(text, withFirstType(part, {}).parameters)];
    case 'content-disposition':
      return [readStructured(text, part.dispositionParameters)];
    case 'dkim-signature':
      return [readTags(text)];
    case 'date':
      return [toDate(parseDateTime(field.text).value) ?? text];
    case 'subject':
      return [decoded()];
    case 'references':
      return decoded()
        .split(/\s+|(?<=>)(?=<)/)
        .map(bracketed);
    case 'message-id':
    case 'in-reply-to':
      return [bracketed(decoded())];
    case 'priority':
      return [readPriority(text)];
    default:
      return [text];
  }
}

export function headersOf(part: Part, lines: HeaderLines): Headers {
  const lists = new Map<string, unknown[]>();
  const list: Record<string, Record<string, string>> = {};
  for (const [index, field] of part.fields.entries()) {
    const { key: name, line } = lines[index];
    const text = withoutBareCr(foldsAsSpaces(field, line));
    if (name.startsWith('list-')) {
      const kind = name.slice('list-'.length);
      if (text && !(kind in Object.prototype)) list[kind] = readListField(text);
      if (text) lists.set('list', [list]);
      continue;
    }
    const key = PRIORITY_FIELDS.has(name) ? 'priority' : name;
    const values = lists.get(key) ?? [];
    if (values.length && SINGLE_FIELDS.has(key)) continue;
    for (const value of readValues(key, field, text, part)) if (value) values.push(value);
    if (values.length) lists.set(key, values);
  }
  return new Map(Array.from(lists, ([key, values]) => [key, (values.length > 1 ? values : values[0]) as HeaderValue]));
}

const SHORTCUTS = {
  subject: 'subject',
  references: 'references',
  date: 'date',
  to: 'to',
  from: 'from',
  cc: 'cc',
  bcc: 'bcc',
  messageId: 'message-id',
  inReplyTo: 'in-reply-to',
  replyTo: 'reply-to',
} as const;

export type Shortcuts = Pick<ParsedMail, keyof typeof SHORTCUTS>;

/** The fields that are properties of a result too. */
export function shortcutsTo(headers: Headers): Shortcuts {
  const isRead = (key: string): boolean => (key === 'date' ? headers.get(key) instanceof Date : headers.has(key));
  const entries = Object.entries(SHORTCUTS).filter(([, key]) => isRead(key));
  return Object.fromEntries(entries.map(([name, key]) => [name, headers.get(key)]));
}
