import type { Mailbox } from '@imf/address';
import { displayAddresses } from '@imf/address';
import type { MessageJSON } from '@imf/message';
import { stringify } from 'csv-stringify/sync';
import { safe } from '../output/safe.js';

/** A column's value as the text of a cell. */
export function toCell(name: string, value: unknown): string {
  if (value === undefined) return '';
  if (typeof value !== 'object') return String(value);
  if (name === 'date') return (value as MessageJSON['date'])?.iso ?? '';
  if (/^(from|sender|replyTo|to|cc|bcc)$/.test(name))
    return displayAddresses(Array.isArray(value) ? value : [value as Mailbox]);
  if (name === 'attachments') {
    return (value as MessageJSON['attachments']).map(({ filename, contentType }) => filename ?? contentType).join(', ');
  }
  const isListOfTexts = Array.isArray(value) && value.every((item) => typeof item === 'string');
  return isListOfTexts ? value.join(', ') : JSON.stringify(value);
}

/** It starts with a letter or digit, and has only ASCII that is no control, quotation mark, comma or semicolon. */
const PLAIN_CELL = /^[A-Za-z\d][^\0-\x1f\x7f-\uffff",;]*$/;

/** The fast path is for a row of cells that can stand as they are. */
export const csvRow = (cells: string[]): string =>
  cells.every((cell) => PLAIN_CELL.test(cell)) ? `${cells.join(',')}\r\n` : anyCsvRow(cells);

/** One row of RFC 4180. A cell that a spreadsheet would run as a formula gets an apostrophe, even after white space. */
export function anyCsvRow(cells: string[]): string {
  const row = cells.map((cell) => safe(cell).replace(/^(?=\s+[=+\-@])/, "'"));
  return stringify([row], {
    escape_formulas: true,
    record_delimiter: 'windows',
    quoted_match: /[\n\t;]/,
    quoted_empty: row.length === 1,
  });
}
