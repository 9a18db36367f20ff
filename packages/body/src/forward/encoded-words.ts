import { parseMessage } from '@imf/message';

/** A header that was copied from a message's source still has its encoded words (RFC 2047). `text` is one line. */
export function decodeWords(text: string): string {
  return text.includes('=?') ? (parseMessage(`Subject: ${text}\n\n`).subject ?? text) : text;
}
