import { createHash, type Hash } from 'node:crypto';
import type { Dialect, Message, Part } from '@imf/message';
import type { Item } from '../stores/item.js';
import { stateOf } from '../stores/read-state.js';
import { countDuplicate } from './duplicates.js';

/** What the author wrote in the header. Servers and stores add the other fields, or change them. */
const OWN_FIELDS = ['Message-ID', 'Date', 'From', 'Reply-To', 'To', 'Cc', 'Subject', 'In-Reply-To', 'References'];

/** Decoded, since a server may change the transfer encoding, and a store the line ends. */
function addContent(hash: Hash, part: Part): void {
  const { contentType, filename, parts } = part;
  if (parts.length) {
    for (const inner of parts) addContent(hash, inner);
    return;
  }
  let bytes = Buffer.from(part.content.buffer, part.content.byteOffset, part.content.length);
  if (contentType.startsWith('text/') || part.transferEncoding !== 'base64') {
    bytes = Buffer.from(withoutLastLineEnds(bytes.toString('latin1').replaceAll('\r\n', '\n')), 'latin1');
  }
  hash.update(JSON.stringify([contentType, filename, bytes.length])).update(bytes);
}

function withoutLastLineEnds(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\n') end--;
  return text.slice(0, end);
}

/** The same for all copies of a message. */
export function fingerprint(message: Message<Dialect>): string {
  const fields = OWN_FIELDS.map((name) => message.getAll(name).map(({ text }) => text.replace(/\s+/g, ' ')));
  const hash = createHash('sha256').update(JSON.stringify(fields));
  addContent(hash, message.root);
  return hash.digest().toString('latin1', 0, 16);
}

/** Makes a test that passes only the first copy of each message. A deleted copy does not hide a later one. */
export function createUniqueTest(): (message: Message<Dialect>, item: Item) => boolean {
  const seen = new Set<string>();
  return (message, item) => {
    const key = fingerprint(message);
    if (seen.has(key)) {
      countDuplicate();
      return false;
    }
    if (!stateOf(message, item).flags.includes('deleted')) seen.add(key);
    return true;
  };
}
