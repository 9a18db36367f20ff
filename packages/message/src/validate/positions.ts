import type { Diagnostic } from '@imf/lexer';
import { LF } from '@imf/lexer/internal';
import { isContinuationByte, measureBom } from '../bytes/utf.js';
import { offsetMapper } from '../header/stored.js';
import type { Entity } from '../mime/entity.js';

export interface MessageDiagnostic<Code extends string = string> extends Diagnostic<Code> {
  /** From 1. */
  line: number;
  /** From 1, in characters. */
  column: number;
}

/** How many bytes of UTF-8 a first byte announces. */
function announcedSize(byte: number): number {
  if (byte < 0xc2) return 1;
  if (byte < 0xe0) return 2;
  return byte < 0xf0 ? 3 : 4;
}

/** How many bytes the character at `index` has: those of a UTF-8 sequence, else one. */
function characterSize(bytes: Uint8Array, index: number): number {
  const size = announcedSize(bytes[index]);
  for (let offset = 1; offset < size; offset++) if (!isContinuationByte(bytes[index + offset])) return 1;
  return size;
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
  let index = measureBom(bytes);
  let nextLf = bytes.indexOf(LF);
  return diagnostics.map(({ code, severity, message, reference, start, end }) => {
    for (; nextLf >= 0 && nextLf < start; nextLf = bytes.indexOf(LF, index)) {
      line++;
      column = 1;
      index = nextLf + 1;
    }
    for (; index < start; index += characterSize(bytes, index)) column++;
    return { code, severity, message, reference, start: mapStart(start), end: mapEnd(end), line, column };
  });
}
