import type { Diagnostic } from '@imf/lexer';
import { toBinary } from '../bytes/native.js';
import type { HeaderField } from '../header/field.js';
import { Message, parseMessage } from '../message.js';
import { checkField } from '../validate/field.js';
import { checkFieldLines } from '../validate/lines.js';
import { MessageReport } from '../validate/report.js';

/** What keeps one field from being strict RFC 5322. Positions are offsets into `bytes`. */
export function faultsOf(field: HeaderField, bytes: Uint8Array, lfLineEnds: boolean): Diagnostic[] {
  const report = new MessageReport();
  checkField(report, field, bytes);
  checkFieldLines(report, [field], toBinary(bytes, field.start, field.end), field.start, lfLineEnds);
  return report.diagnostics.filter(({ severity }) => severity !== 'warning');
}

/** Whether a text is exactly one field, and a strict one. */
export function isStrictField(text: string): boolean {
  const { header, stored } = Message.entityOf(parseMessage(text, { maxHeaderSize: Infinity }));
  const [field, more] = header.fields;
  return (
    !!field &&
    !more &&
    field.start === 0 &&
    field.end === stored.bytes.length &&
    !faultsOf(field, stored.bytes, false).length
  );
}
