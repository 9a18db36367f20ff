import type { Diagnostic } from '@imf/lexer';
import type { HeaderField } from '../header/field.js';
import { Message, parseMessage } from '../message.js';
import { MessageReport } from '../report.js';
import { checkField } from '../validate/field.js';
import { checkFieldLines, type LineEnds } from '../validate/lines.js';

/** What keeps one field from being strict RFC 5322. Positions are offsets into `bytes`. */
export function faultsOf(field: HeaderField, bytes: Uint8Array, lineEnds: LineEnds): Diagnostic[] {
  const report = new MessageReport();
  checkField(report, field, bytes);
  checkFieldLines(report, [field], lineEnds);
  return report.diagnostics.filter(({ severity }) => severity !== 'warning');
}

/** Whether a text is exactly one field, and a strict one. */
export function isStrictField(text: string): boolean {
  const { header, stored } = Message.entityOf(parseMessage(text, { maxHeaderSize: Infinity }));
  const [field] = header.fields.all;
  const isWholeText = field?.start === 0 && field.end === stored.bytes.length;
  return isWholeText && !faultsOf(field, stored.bytes, 'crlf').length;
}
