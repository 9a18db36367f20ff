// The MIME tree of a new message.
import { requireText } from '@imf/lexer/internal';
import { refuse } from '../fields/grammar.js';
import { type AttachmentInput, writeAttachment } from './attachment.js';
import { type Written, writeLeaf, writeMultipart } from './entities.js';
import { encodeText } from './transfer.js';

export interface BodyInput {
  text?: string;
  html?: string;
  attachments?: readonly AttachmentInput[];
}

const writeText = (type: string, text: string): Written =>
  writeLeaf(`Content-Type: ${type}; charset=utf-8\r\n`, encodeText(text));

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
    const isInline = isRelated || (wantsInline && !/^text\/(plain|html)/i.test(attachment.contentType ?? ''));
    const written = writeAttachment(attachment, isInline ? 'inline' : 'attachment', `attachments[${index}]`);
    (isRelated ? related : others).push(written);
  }
  return { related, others };
}

/** mixed(alternative(text, related(html, inline…)), attachments…), with each level only if it is needed. */
export function writeBody(input: BodyInput, unique: () => string): Written {
  const { text, html } = input;
  const { related, others } = writeAttachments(input);
  const join = (subtype: string, parts: Written[]): Written[] =>
    parts.length > 1 ? [writeMultipart(subtype, parts, unique())] : parts;
  const isEmpty = html === undefined && !others.length;
  const plain = text !== undefined || isEmpty ? [writeText('text/plain', requireText(text ?? '', 'text'))] : [];
  const rich = html === undefined ? [] : [writeText('text/html', requireText(html, 'html')), ...related];
  const main = join('alternative', [...plain, ...join('related; type="text/html"', rich)]);
  return others.length ? writeMultipart('mixed', [...main, ...others], unique()) : main[0];
}
