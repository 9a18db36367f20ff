import type { Mailbox } from '@imf/address';
import type { MessageJSON } from '@imf/message';
import { stringify } from 'csv-stringify/sync';
import { safe } from '../output/safe.js';
import { describeAddresses } from '../output/words.js';

function toCell(name: string, value: unknown): string {
  if (value === undefined) return '';
  if (typeof value !== 'object') return String(value);
  if (name === 'date') return (value as MessageJSON['date'])?.iso ?? '';
  if (/^(from|sender|replyTo|to|cc|bcc)$/.test(name)) return describeAddresses([value as Mailbox].flat());
  if (name === 'attachments')
    return (value as MessageJSON['attachments']).map((item) => item.filename ?? item.contentType).join(', ');
  return Array.isArray(value) && value.every((item) => typeof item === 'string')
    ? value.join(', ')
    : JSON.stringify(value);
}

/** One row of RFC 4180. A cell that a spreadsheet would run as a formula gets an apostrophe, even after white space. */
export function csvRow(cells: [name: string, value: unknown][]): string {
  const row = cells.map(([name, value]) => safe(toCell(name, value)).replace(/^(?=\s+[=+\-@])/, "'"));
  return stringify([row], {
    escape_formulas: true,
    record_delimiter: 'windows',
    quoted_match: /[\n\t;]/,
    quoted_empty: row.length === 1,
  });
}
