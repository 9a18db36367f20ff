import type { Conformance, Diagnostic, ParseOptions } from '@imf/lexer';
import { bareLineBreak, utf8Binary } from '@imf/lexer/internal';
import { encodeUtf8, toBinary } from '../bytes/native.js';
import { isStructured } from '../fields/kinds.js';
import { HeaderField } from '../header/field.js';
import { checkField } from './field.js';
import type { MessageCode } from './message.js';
import { MessageReport } from './report.js';
import { bareLf } from './rules.js';

export interface FieldValidation {
  conformance: Conformance;
  /** Positions are indices into the body. */
  diagnostics: readonly Diagnostic<MessageCode>[];
}

/** Judges one field's body, which is all that follows the colon, without the last line end. */
export function validateField(name: string, body: string, options?: ParseOptions): FieldValidation {
  const report = new MessageReport(options);
  const bytes = encodeUtf8(`${name}:${body}`);
  const binary = toBinary(bytes);
  const bodyStart = utf8Binary(name).length + 1;
  const field = new HeaderField(
    { bytes, binary, offset: 0, ascii: false, charset: 'utf-8' },
    name,
    0,
    bodyStart,
    bytes.length,
    bytes.length,
  );
  checkField(report, field, bytes);
  const structured = isStructured(name, report.dialect);
  report.addMatch(bareLineBreak, /\r\n(?![ \t])/, binary);
  report.addMatch(structured ? bareLineBreak : bareLf, /(?<!\r)\n/, binary);
  const indices = [0];
  for (const byte of bytes.subarray(bodyStart))
    indices.push(indices[indices.length - 1] + (byte >= 0xf0 ? 2 : (byte & 0xc0) === 0x80 ? 0 : 1));
  const toIndex = (offset: number): number => indices[Math.max(0, offset - bodyStart)];
  const { conformance, diagnostics } = report.result<undefined, MessageCode>(undefined);
  return {
    conformance,
    diagnostics: diagnostics.map((found) => ({ ...found, start: toIndex(found.start), end: toIndex(found.end) })),
  };
}
