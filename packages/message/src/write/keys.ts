// The keys that the writers know. A program in JavaScript can misspell one, and its value would vanish.
import type { ComposeOptions } from './origin.js';

export const ORIGIN_KEYS = ['from', 'sender', 'to', 'cc', 'bcc', 'date', 'messageId'];
export const DRAFT_KEYS = [
  ...ORIGIN_KEYS,
  'replyTo',
  'subject',
  'inReplyTo',
  'references',
  'keywords',
  'comments',
  'fields',
  'text',
  'html',
  'calendar',
  'attachments',
  'headers',
  'list',
  'priority',
  'icalEvent',
  'amp',
  'alternatives',
];
export const REPLY_KEYS = [...DRAFT_KEYS, 'replyAll', 'toList', 'aliases'];

/** With those of an attachment that was read, or of its JSON. */
const ATTACHMENT_KEYS = [
  'content',
  'filename',
  'contentType',
  'parameters',
  'contentId',
  'inline',
  'size',
  'encoding',
  'cid',
  'contentDisposition',
];

export function warnOfUnknownKeys(draft: object, known: string[], { onWarning }: ComposeOptions, prefix = ''): void {
  if (!onWarning) return;
  for (const [key, value] of Object.entries(Object(draft))) {
    const path = prefix + key;
    if (value !== undefined && !known.includes(key)) {
      onWarning({
        code: 'unknown-key',
        path,
        message: `${path}: is not a known key, and is left out; use ${known.join(', ')}`,
      });
    } else if ((path === 'attachments' || path === 'alternatives') && Array.isArray(value)) {
      for (const [index, item] of value.entries())
        warnOfUnknownKeys(item, ATTACHMENT_KEYS, { onWarning }, `${path}[${index}].`);
    }
  }
}
