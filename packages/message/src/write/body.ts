// The MIME tree of a new message.
import { requireText } from '@imf/lexer/internal';
import { decodeIfUtf8 } from '../bytes/utf.js';
import { refuse } from '../fields/grammar.js';
import { type AttachmentInput, isStream, withOwnKeys, writeAttachment } from './attachment.js';
import { type Written, writeLeaf, writeMultipart } from './entities.js';
import { typeOfFile } from './file-types.js';
import { encodeText } from './transfer.js';

export interface BodyInput {
  /** The plain body. */
  text?: string;
  /** The HTML body. With `text`, the two are alternatives. */
  html?: string;
  /** Files, and the pictures that the HTML names by `cid:`. */
  attachments?: readonly AttachmentInput[];
  /** iCalendar text, which makes the message an invitation. Its METHOD becomes the method parameter (RFC 6047 §2.4). */
  calendar?: string | Uint8Array;
}

export interface BodyToWrite extends BodyInput {
  /** Counts before the calendar's own METHOD. If it is `''` and there is none, the method is PUBLISH. */
  calendarMethod?: string;
  /** More alternatives, by their place. */
  beforeHtml?: Written[];
  afterAll?: Written[];
}

const writeText = (type: string, text: string): Written =>
  writeLeaf(`Content-Type: ${type}; charset=utf-8\r\n`, encodeText(text));

/** nodemailer also takes bytes, a stream or a file here. */
function requireBody(body: string, path: string): string {
  if (isStream(body)) refuse(path, `must be a string, not a stream; write ${path}: await new Response(stream).text()`);
  if (ArrayBuffer.isView(body)) refuse(path, `must be a string; write ${path}: new TextDecoder().decode(bytes)`);
  if (Object(body).path) refuse(path, `must be a string; write ${path}: await readFile(path, 'utf8')`);
  return requireText(body, path);
}

function writeCalendar(calendar: string | Uint8Array, givenMethod: string | undefined): Written {
  const decoded = ArrayBuffer.isView(calendar)
    ? (decodeIfUtf8(calendar) ?? refuse('calendar', 'must be UTF-8'))
    : calendar;
  const text = requireText(decoded, 'calendar').replace(/^\ufeff/, '');
  if (!/^BEGIN:VCALENDAR/im.test(text)) refuse('calendar', 'must be iCalendar text, which starts with BEGIN:VCALENDAR');
  const ownMethod = /^METHOD(?:;[^:\n]*)?:[ \t]*([A-Za-z-]{1,30})/im.exec(text.replace(/\r?\n[ \t]/g, ''))?.[1];
  const method = (givenMethod || ownMethod || (givenMethod === '' ? 'PUBLISH' : '')).toUpperCase();
  if (/[^A-Z-]/.test(method)) refuse('icalEvent.method', 'must be a word such as REQUEST');
  return writeText(method ? `text/calendar; method=${method}` : 'text/calendar', text);
}

/** Writes the attachments that go with the HTML, and the others. */
function writeAttachments({ html, attachments = [] }: BodyInput): { related: Written[]; others: Written[] } {
  if (!Array.isArray(attachments)) refuse('attachments', 'must be a list');
  const related: Written[] = [];
  const others: Written[] = [];
  for (const [index, item] of attachments.entries()) {
    const attachment = withOwnKeys(Object(item));
    const wantsInline = attachment.inline ?? attachment.contentId !== undefined;
    const isRelated = wantsInline && html !== undefined && attachment.contentId !== undefined;
    // Outside a related set, inline text would be read as the body.
    const isInline =
      isRelated ||
      (wantsInline && !/^text\/(plain|html)/i.test(attachment.contentType ?? typeOfFile(String(attachment.filename))));
    const written = writeAttachment(attachment, isInline ? 'inline' : 'attachment', `attachments[${index}]`);
    (isRelated ? related : others).push(written);
  }
  return { related, others };
}

/** mixed(alternative(text, related(html, inline…), calendar), attachments…), with each level only if it is needed. */
export function writeBody(input: BodyToWrite, unique: () => string): Written {
  const { text, html, calendar, beforeHtml = [], afterAll = [] } = input;
  const { related, others } = writeAttachments(input);
  const join = (subtype: string, parts: Written[]): Written[] =>
    parts.length > 1 ? [writeMultipart(subtype, parts, unique())] : parts;
  const hasOtherBody = html !== undefined || afterAll.length > 0;
  const isEmpty = !hasOtherBody && (!others.length || calendar !== undefined);
  const plain = text !== undefined || isEmpty ? [writeText('text/plain', requireBody(text ?? '', 'text'))] : [];
  const rich = html === undefined ? [] : [writeText('text/html', requireBody(html, 'html')), ...related];
  const invitation = calendar === undefined ? [] : [writeCalendar(calendar, input.calendarMethod)];
  const richWithPictures = join('related; type="text/html"', rich);
  const main = join('alternative', [...plain, ...beforeHtml, ...richWithPictures, ...invitation, ...afterAll]);
  return others.length ? writeMultipart('mixed', [...main, ...others], unique()) : main[0];
}
