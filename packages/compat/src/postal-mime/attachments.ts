import type { Part } from '@imf/message';
import type { Leaf } from '../leaves.js';
import type { Attachment, AttachmentEncoding } from './types.js';

const isCalendar = ({ contentType }: Part): boolean =>
  contentType === 'text/calendar' || contentType === 'application/ics';

/** UTF-8 with LF line ends, and one at the end. */
function calendarBytes(part: Part): Uint8Array<ArrayBuffer> {
  const text = part.text ?? new TextDecoder().decode(part.content).replaceAll('\r\n', '\n');
  return new TextEncoder().encode(`${text.replace(/(?<!\n)\n+$/, '')}\n`);
}

/** A multiple of three, so that the pieces join with no padding between them. */
const BASE64_PIECE = 3 * 8192;

function toBase64(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += BASE64_PIECE) {
    text += btoa(String.fromCharCode(...bytes.subarray(start, start + BASE64_PIECE)));
  }
  return text;
}

function contentOf(part: Part, encoding: AttachmentEncoding): Pick<Attachment, 'content' | 'encoding'> {
  const bytes = isCalendar(part) ? calendarBytes(part) : part.content;
  if (encoding === 'arraybuffer') return { content: isCalendar(part) ? bytes : bytes.slice().buffer };
  return { content: encoding === 'base64' ? toBase64(bytes) : new TextDecoder().decode(bytes), encoding };
}

export function toAttachment(
  { part, isRelated }: Leaf,
  { encoding, isTooDeep }: { encoding: AttachmentEncoding; isTooDeep: boolean },
): Attachment {
  const contentId = part.get('Content-ID')?.value;
  const description = part.get('Content-Description')?.text;
  const method = isCalendar(part) && part.parameters.get('method')?.trim().toUpperCase();
  return {
    filename: part.filename ?? null,
    mimeType: part.contentType,
    disposition: part.disposition ?? null,
    ...(isRelated && contentId && !isTooDeep && { related: true }),
    ...(isTooDeep && { rfc822DepthExceeded: true }),
    ...(description && { description }),
    ...(contentId && { contentId }),
    ...(method && { method }),
    ...contentOf(part, encoding),
  };
}
