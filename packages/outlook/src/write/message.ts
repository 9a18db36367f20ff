import { type Message, openSigned, parseMessage } from '@imf/message';
import { concat } from '../bytes.js';
import { ATTACHMENT, MESSAGE } from '../mapi/ids.js';
import type { MapiItem } from '../mapi/item.js';
import { Values } from '../mapi/values.js';
import { type OutlookOptions, requireWithin, UNLIMITED } from '../options.js';
import { readContent } from './content.js';
import { entityOf, writeContent } from './entities.js';
import { writeHeader } from './header.js';

/** MS-OXOSMIME §2.1: the one attachment of a signed or encrypted message is its whole content, as it was sent. */
function writeSecured({ attachments }: MapiItem, values: Values): Uint8Array | undefined {
  if (!/\.SMIME/i.test(values.text(MESSAGE.messageClass) ?? '') || attachments.length !== 1) return undefined;
  const content = values.inner(attachments[0].properties).bytes(ATTACHMENT.data);
  if (!content) return undefined;
  // PKCS #7 starts with the tag of a sequence.
  if (content[0] !== 0x30) {
    const { root } = parseMessage(content, UNLIMITED);
    return root.get('Content-Type') && entityOf(root);
  }
  const contentType = `application/pkcs7-mime; smime-type=${openSigned({ content }) ? 'signed' : 'enveloped'}-data`;
  const empty = parseMessage('', UNLIMITED);
  return entityOf(empty.withPart(empty.root, { content, contentType, filename: 'smime.p7m' }).root);
}

export function writeItem(item: MapiItem, options: OutlookOptions, depth: number): Uint8Array {
  requireWithin(options, 'maxDepth', depth);
  const values = new Values(item.properties, options);
  const writeEnclosed = (inner: MapiItem): Uint8Array => writeItem(inner, options, depth + 1);
  const entity = writeSecured(item, values) ?? writeContent(readContent(item, options, writeEnclosed));
  return concat([writeHeader(item, values), entity]);
}

/**
 * Makes a message of Outlook's properties, for a program that reads them from another store, such as a .pst.
 * @throws LimitError past a limit.
 */
export function readMapiItem(item: MapiItem, options: OutlookOptions = {}): Message {
  return parseMessage(writeItem(item, options, 0), { ...options, dialect: 'rfc5322' });
}
