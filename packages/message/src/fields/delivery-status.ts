import { lowerAscii, trimSpace } from '@imf/lexer/internal';
import { skipRestOfLine } from '../bytes/lines.js';
import { quickView } from '../bytes/native.js';
import { findField, type HeaderField } from '../header/field.js';
import { readHeader } from '../header/section.js';
import type { Settings } from '../options.js';

/** What a bounce says of one recipient (RFC 3464 §2.3). The `rfc822;`, `smtp;` and `dns;` prefixes are left out. */
export interface DeliveryStatus {
  recipient: string;
  originalRecipient?: string;
  /** In lower case: `failed`, `delayed`, `delivered`, `relayed` or `expanded`. */
  action?: string;
  /** Such as `5.1.1`. */
  status?: string;
  diagnostic?: string;
  remoteMta?: string;
  reportingMta?: string;
}

/** The groups of fields in the body, which empty lines part. */
function readGroups(bytes: Uint8Array, settings: Settings): HeaderField[][] {
  const groups: HeaderField[][] = [];
  const unlimited = { ...settings, maxHeaderSize: bytes.length };
  for (let index = 0; index < bytes.length; ) {
    const afterBlankLine = skipRestOfLine(bytes, index, bytes.length);
    if (afterBlankLine >= 0) {
      index = afterBlankLine;
      continue;
    }
    const { fields, bodyStart } = readHeader(bytes, { start: index, end: bytes.length }, 'part', unlimited);
    if (!fields.length) break;
    groups.push(fields);
    index = bodyStart;
  }
  return groups;
}

/** Reads the body of a message/delivery-status part. */
export function readDeliveryStatus(content: Uint8Array, settings: Settings): DeliveryStatus[] {
  let reportingMta: string | undefined;
  return readGroups(quickView(content), settings).flatMap((fields) => {
    const typed = (name: string): string | undefined =>
      findField(fields, name)?.value.replace(/^[\w-]+[ \t]*;[ \t]*/, '');
    const address = (name: string): string | undefined => typed(name)?.replace(/^<(.*)>$/, '$1');
    const word = (name: string): string | undefined => findField(fields, name)?.value.split(/[ \t(]/)[0];
    reportingMta ??= typed('Reporting-MTA');
    const originalRecipient = address('Original-Recipient');
    const recipient = address('Final-Recipient') ?? originalRecipient;
    if (recipient === undefined) return [];
    const action = word('Action');
    return {
      recipient: trimSpace(recipient),
      originalRecipient,
      action: action && lowerAscii(action),
      status: word('Status'),
      diagnostic: typed('Diagnostic-Code'),
      remoteMta: typed('Remote-MTA'),
      reportingMta,
    };
  });
}
