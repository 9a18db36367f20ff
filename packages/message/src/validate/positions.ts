import type { Diagnostic } from '@imf/lexer';
import { LF } from '@imf/lexer/internal';
import { hasAt } from '../bytes/native.js';
import { UTF8_BOM } from '../header/preface.js';
import { offsetMapper } from '../header/stored.js';
import type { Entity } from '../mime/entity.js';

export interface MessageDiagnostic<Code extends string = string> extends Diagnostic<Code> {
  /** From 1. */
  line: number;
  /** From 1, in characters. */
  column: number;
}

/** How many bytes the character at `index` has: those of a UTF-8 sequence, else one. */
function characterSize(bytes: Uint8Array, index: number): number {
  let size = 1;
  const most = bytes[index] >= 0xf0 ? 4 : bytes[index] >= 0xe0 ? 3 : bytes[index] >= 0xc2 ? 2 : 1;
  while (size < most && (bytes[index + size] & 0xc0) === 0x80) size++;
  return size === most ? size : 1;
}

/** Gives sorted diagnostics their line and column, and offsets into the input as it was given. */
export function locate<Code extends string>(
  { stored }: Entity,
  diagnostics: readonly Diagnostic<Code>[],
): MessageDiagnostic<Code>[] {
  const { bytes } = stored;
  const mapStart = offsetMapper(stored);
  const mapEnd = offsetMapper(stored);
  let line = 1;
  let column = 1;
  let index = hasAt(bytes, 0, UTF8_BOM) ? 3 : 0;
  let nextLf = bytes.indexOf(LF);
  return diagnostics.map(({ code, severity, message, reference, start, end }) => {
    for (; nextLf >= 0 && nextLf < start; nextLf = bytes.indexOf(LF, index)) {
      line++;
      column = 1;
      index = nextLf + 1;
    }
    for (; index < start; index += bytes[index] < 128 ? 1 : characterSize(bytes, index)) column++;
    return { code, severity, message, reference, start: mapStart(start), end: mapEnd(end), line, column };
  });
}
