// The MIME tree of a new message.
import { requireText } from '@imf/lexer/internal';
import { decodeIfUtf8 } from '../bytes/utf.js';
import { refuse } from '../fields/grammar.js';
import { type AttachmentInput, writeAttachment } from './attachment.js';
import { type Written, writeLeaf, writeMultipart } from './entities.js';
import { typeOfFile } from './file-types.js';
import { encodeText } from './transfer.js';

export interface BodyInput {
  text?: string;
  html?: string;
  attachments?: readonly AttachmentInput[];
  /** iCalendar text, which makes the message an invitation. Its METHOD becomes the method parameter (RFC 6047 §2.4). */
  calendar?: string | Uint8Array;
}

const writeText = (type: string, text: string): Written =>
  writeLeaf(`Content-Type: ${type}; charset=utf-8\r\n`, encodeText(text));

function writeCalendar(calendar: string | Uint8Array): Written {
  const decoded = ArrayBuffer.isView(calendar)
    ? (decodeIfUtf8(calendar) ?? refuse('calendar', 'must be UTF-8'))
    : calendar;
  const text = requireText(decoded, 'calendar').replace(/^\ufeff/, '');
  if (!/^BEGIN:VCALENDAR/im.test(text)) refuse('calendar', 'must be iCalendar text, which starts with BEGIN:VCALENDAR');
  const method = /^METHOD(?:;[^:\n]*)?:[ \t]*([A-Za-z-]{1,30})/im
    .exec(text.replace(/\r?\n[ \t]/g, ''))?.[1]
    .toUpperCase();
  return writeText(method ? `text/calendar; method=${method}` : 'text/calendar', text);
}

/** Writes the attachments that go with the HTML, and the others. */
function writeAttachments({ html, attachments = [] }: BodyInput): { related: Written[]; others: Written[] } {
  if (!Array.isArray(attachments)) refuse('attachments', 'must be a list');
  const related: Written[] = [];
  const others: Written[] = [];
  for (const [index, item] of attachments.entries()) {
    const attachment: AttachmentInput = Object(item);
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
export function writeBody(input: BodyInput, unique: () => string): Written {
  const { text, html, calendar } = input;
  const { related, others } = writeAttachments(input);
  const join = (subtype: string, parts: Written[]): Written[] =>
    parts.length > 1 ? [writeMultipart(subtype, parts, unique())] : parts;
  const isEmpty = html === undefined && (!others.length || calendar !== undefined);
  const plain = text !== undefined || isEmpty ? [writeText('text/plain', requireText(text ?? '', 'text'))] : [];
  const rich = html === undefined ? [] : [writeText('text/html', requireText(html, 'html')), ...related];
  const invitation = calendar === undefined ? [] : [writeCalendar(calendar)];
  const main = join('alternative', [...plain, ...join('related; type="text/html"', rich), ...invitation]);
  return others.length ? writeMultipart('mixed', [...main, ...others], unique()) : main[0];
}
