import { type Message, openSigned, parseMessage } from '@imf/message';
import { concat } from '../bytes.js';
import { charsetOf } from '../mapi/charset.js';
import { ATTACHMENT, MESSAGE } from '../mapi/ids.js';
import type { MapiItem } from '../mapi/item.js';
import { Values } from '../mapi/values.js';
import { type OutlookOptions, PROPERTIES_PER_ROW, requireWithin, UNLIMITED } from '../options.js';
import { readContent } from './content.js';
import { entityOf, writeContent } from './entities.js';
import { writeHeader } from './header.js';
import { LargeFiles } from './large-files.js';
import { asReport, reportPartOf } from './report.js';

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

export const valuesOf = (item: MapiItem, options: OutlookOptions): Values =>
  new Values(item.properties, charsetOf(item, options));

export function writeItem(item: MapiItem, options: OutlookOptions, depth: number): Uint8Array {
  requireWithin(options, 'maxDepth', depth);
  requireWithin(options, 'maxHeaderTokens', item.recipients.length * PROPERTIES_PER_ROW);
  const values = valuesOf(item, options);
  const header = writeHeader(item, values);
  const secured = writeSecured(item, values);
  if (secured) return concat([header, secured]);
  const content = readContent(item, values, options, (inner) => writeItem(inner, options, depth + 1));
  const large = new LargeFiles();
  const attachments = content.attachments.map((attachment) => large.setAside(attachment));
  const report = reportPartOf(item, values);
  if (!report) return large.putBack(concat([header, writeContent({ ...content, attachments }, large.size)]));
  // The first part of a report is the one for people.
  const text = content.text ?? (content.html ? undefined : 'Outlook item: Report');
  const entity = writeContent({ ...content, text, attachments: [report, ...attachments] }, large.size);
  return large.putBack(concat([header, asReport(entity)]));
}

/**
 * Makes a message of Outlook's properties, for a program that reads them from another source, such as a .pst.
 * @throws LimitError if a limit is exceeded.
 * @example const eml = readMapiItem(item).toBytes();
 */
export function readMapiItem(item: MapiItem, options: OutlookOptions = {}): Message {
  return parseMessage(writeItem(item, options, 0), { ...options, dialect: 'rfc5322' });
}
