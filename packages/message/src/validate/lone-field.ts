import type { Conformance, Diagnostic, ParseOptions } from '@imf/lexer';
import { bareLineBreak, utf8Binary } from '@imf/lexer/internal';
import { encodeUtf8, toBinary } from '../bytes/native.js';
import { codeUnitsOf } from '../bytes/utf.js';
import { isStructured, kindOf } from '../fields/table.js';
import { type Block, HeaderField } from '../header/field.js';
import { MessageReport } from '../report.js';
import type { MessageCode } from './codes.js';
import { checkField } from './field.js';
import { bareLf } from './rules.js';

export interface FieldValidation {
  conformance: Conformance;
  /** Positions are indices into the body. */
  diagnostics: readonly Diagnostic<MessageCode>[];
}

/** For each offset into some UTF-8, the index into its text. */
function indicesOf(utf8: Uint8Array): number[] {
  const indices = [0];
  for (const byte of utf8) indices.push(indices[indices.length - 1] + codeUnitsOf(byte));
  return indices;
}

/**
 * Validates one header's value, which is everything after the colon, without the last line ending.
 * @example validateField('To', 'ann@example.org; bob@example.net').conformance; // 'invalid'
 */
export function validateField(name: string, body: string, options?: ParseOptions): FieldValidation {
  const report = new MessageReport(options);
  const bytes = encodeUtf8(`${name}:${body}`);
  const block: Block = {
    bytes,
    binary: toBinary(bytes),
    offset: 0,
    ascii: false,
    reachesEnd: true,
    context: undefined,
  };
  const bodyStart = utf8Binary(`${name}:`).length;
  checkField(
    report,
    new HeaderField(block, name, { start: 0, bodyStart, bodyEnd: bytes.length, end: bytes.length }),
    bytes,
  );
  report.addMatch(bareLineBreak, /\r\n(?![ \t])/, block.binary);
  const kind = kindOf(name.toLowerCase(), report.dialect);
  report.addMatch(isStructured(kind) ? bareLineBreak : bareLf, /(?<!\r)\n/, block.binary);

  const indices = indicesOf(bytes.subarray(bodyStart));
  const toIndex = (offset: number): number => indices[Math.max(0, offset - bodyStart)];
  const { conformance, diagnostics } = report.result<undefined, MessageCode>(undefined);
  return {
    conformance,
    diagnostics: diagnostics.map((found) => ({ ...found, start: toIndex(found.start), end: toIndex(found.end) })),
  };
}
