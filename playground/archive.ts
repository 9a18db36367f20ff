// A file as a list of messages.
import { textOf } from '@imf/body';
import { detectDialect, LimitError, parseMessage } from '@imf/message';
import { readMbox } from '@imf/message/mbox';
import type { Row } from '@imf/pages/list-view';
import { rowOf } from '@imf/pages/row';
import { decode } from './dom.js';

/** More would take too long to open. */
export const MAX_LISTED = 5000;
/** Turning HTML into text is the slow part of a row. */
const MAX_HTML_PREVIEWS = 300;

/** `From :` is a header field in the obsolete syntax. */
const MBOX_START = /^\s*From (?![ \t]*:)/;

export const isArchive = (bytes: Uint8Array): boolean => MBOX_START.test(decode(bytes, 0, 200));

export function toRow(bytes: Uint8Array, index: number): Row {
  const href = `#${index}`;
  try {
    const isEarly = index < MAX_HTML_PREVIEWS;
    const message = parseMessage(bytes, { dialect: isEarly ? detectDialect(bytes) : undefined });
    const text = isEarly ? textOf(message) : (message.text ?? '');
    return rowOf(message, { href, text, hasFiles: message.attachments.some(({ inline }) => !inline) });
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { href, sender: '(too large)', subject: error.message, start: '', people: '', hasFiles: false };
  }
}

/** The first messages, and one more if there are others. */
export async function splitArchive(bytes: Uint8Array): Promise<Uint8Array[]> {
  const messages: Uint8Array[] = [];
  for await (const entry of readMbox(bytes, { maxMessageSize: Infinity }))
    if (messages.push(entry.bytes) > MAX_LISTED) break;
  return messages;
}
