// The keys of a nodemailer draft that have another name or form here.
import { refuse } from '../fields/grammar.js';
import { writeComment } from '../fields/words.js';
import { type AttachmentInput, contentBytes, isStream, writeAlternative } from './attachment.js';
import type { BodyToWrite } from './body.js';

type HeaderValue = string | number | { prepared?: boolean; foldLines?: boolean; value: string };
type ListUrl = string | { url: string; comment?: string };
type IcalEvent = { content: string | Uint8Array; method?: string; filename?: string | false; encoding?: string };
type Alternative = Pick<AttachmentInput, 'content' | 'contentType' | 'encoding' | 'filename'>;

export interface NodemailerKeys {
  /** More headers, as `fields` has them. A list of values writes one header for each. */
  headers?:
    | Readonly<Record<string, HeaderValue | readonly HeaderValue[] | undefined>>
    | readonly { key: string; value: HeaderValue }[];
  /** The List-* headers by the rest of their names, such as `unsubscribe`. */
  list?: Readonly<Record<string, ListUrl | readonly (ListUrl | readonly ListUrl[])[] | undefined>>;
  /** Sets X-Priority, X-MSMail-Priority and Importance. @default 'normal', which sets none */
  priority?: 'high' | 'normal' | 'low';
  /** An invitation, as `calendar` is, with a copy attached as a file. */
  icalEvent?: string | Uint8Array | IcalEvent;
  /** An AMP version of the HTML. It is written before `html`, as Gmail requires. */
  amp?: string | Uint8Array | Omit<Alternative, 'contentType'>;
  /** More versions of the body, written after the others. A mail program prefers the last one that it can show. */
  alternatives?: readonly Alternative[];
}

interface NamedField {
  name: string;
  value: string;
  path: string;
}

function headerFields(headers: NodemailerKeys['headers']): NamedField[] {
  const entries = Array.isArray(headers) ? headers.map((one) => [one?.key, one?.value]) : Object.entries(headers ?? {});
  return entries.flatMap(([name, values]) =>
    [values ?? []].flat().map((given: HeaderValue) => {
      const value = typeof given === 'object' && given && 'value' in given ? given.value : given;
      const isPrimitive = typeof value !== 'object';
      return { name, value: isPrimitive ? String(value) : value, path: `headers[${JSON.stringify(name)}]` };
    }),
  );
}

function withScheme(url: string): string {
  if (/^(https?|mailto|ftp):/i.test(url)) return url;
  return /^[^@/]+@[^@]+$/.test(url) ? `mailto:${url}` : `http://${url}`;
}

function writeListUrl(given: ListUrl, isId: boolean, path: string): string {
  const { url, comment = '' } = typeof given === 'string' ? { url: given } : Object(given);
  if (typeof url !== 'string') refuse(path, 'must be a URL, or an object with a url and a comment');
  const bare = url.replace(/[\s<>]/g, '');
  if (isId) return `${comment && `"${comment.replace(/["\\]/g, '\\$&')}" `}<${bare.replace(/^\w+:\/*/, '')}>`;
  return `<${withScheme(bare)}>${comment && ` ${writeComment(comment)}`}`;
}

/** The URLs of one name share a field, since RFC 2369 §3 allows each field once. */
function listFields(list: NodemailerKeys['list']): NamedField[] {
  return Object.entries(list ?? {}).flatMap(([key, given]) => {
    const isId = key.toLowerCase() === 'id';
    const path = `list.${key}`;
    const name = isId ? 'List-ID' : `List-${key.replace(/\b[a-z]/g, (letter) => letter.toUpperCase())}`;
    const urls = [given ?? []].flat(2).map((url) => writeListUrl(url, isId, path));
    return urls.length ? { name, value: urls.join(', '), path } : [];
  });
}

const PRIORITIES = new Map([
  ['high', { 'X-Priority': '1 (Highest)', 'X-MSMail-Priority': 'High', Importance: 'High' }],
  ['low', { 'X-Priority': '5 (Lowest)', 'X-MSMail-Priority': 'Low', Importance: 'Low' }],
]);

function priorityFields(priority: unknown): NamedField[] {
  const fields = PRIORITIES.get(String(priority).toLowerCase()) ?? {};
  return Object.entries<string>(fields).map(([name, value]) => ({ name, value, path: 'priority' }));
}

export function nodemailerFields({ headers, list, priority }: NodemailerKeys = {}): NamedField[] {
  return [...headerFields(headers), ...listFields(list), ...priorityFields(priority)];
}

/** `raw` takes the place of all else in nodemailer, so leaving it out would give an empty message. */
export function refuseRaw(draft: unknown): void {
  if (Object(draft).raw) refuse('raw', 'is a finished message, which needs no composing; use parseMessage(raw)');
}

/** nodemailer takes `null` and `false` for absent, and mailparser gives `html: false`. */
const unlessUnset = <T>(value: T): T | undefined => (value === null || value === false ? undefined : value);

function withAlternatives(draft: BodyToWrite & NodemailerKeys): BodyToWrite {
  const { amp } = draft;
  const alternatives = [draft.alternatives || []].flat();
  const ampPart = typeof amp === 'string' || ArrayBuffer.isView(amp) || isStream(amp) ? { content: amp } : amp;
  return {
    ...draft,
    text: unlessUnset(draft.text),
    html: unlessUnset(draft.html),
    attachments: unlessUnset(draft.attachments),
    beforeHtml: amp ? [writeAlternative({ ...(ampPart as Alternative), contentType: 'text/x-amp-html' }, 'amp')] : [],
    afterAll: alternatives.map((one, index) => writeAlternative(Object(one), `alternatives[${index}]`)),
  };
}

export const nodemailerBody = (draft: BodyToWrite & NodemailerKeys): BodyToWrite =>
  withIcalEvent(withAlternatives(draft));

function withIcalEvent(draft: BodyToWrite & NodemailerKeys): BodyToWrite {
  const { icalEvent, attachments = [] } = draft;
  if (!icalEvent || draft.calendar !== undefined || !Array.isArray(attachments)) return draft;
  const event: IcalEvent =
    typeof icalEvent === 'string' || ArrayBuffer.isView(icalEvent) ? { content: icalEvent } : icalEvent;
  const content = contentBytes(event, 'icalEvent');
  const file: AttachmentInput = { content, contentType: 'application/ics', filename: event.filename || 'invite.ics' };
  return { ...draft, calendar: content, calendarMethod: event.method ?? '', attachments: [...attachments, file] };
}
