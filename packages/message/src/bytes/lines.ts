import { CR, isWsp, LF } from '@imf/lexer/internal';

/** The start of the line after the one that holds `index`, or `end`. */
export function nextLine(bytes: Uint8Array, index: number, end = bytes.length): number {
  const found = bytes.indexOf(LF, index);
  return found < 0 || found >= end ? end : found + 1;
}

/** `end`, less the line end that comes right before it and after `start`. */
export function beforeLineEnd(bytes: Uint8Array, start: number, end: number): number {
  if (end === start || bytes[end - 1] !== LF) return end;
  return end - 1 > start && bytes[end - 2] === CR ? end - 2 : end - 1;
}

/** If only white space is left on the line at `index`, the start of the next line (or `end`); otherwise -1. */
export function skipRestOfLine(bytes: Uint8Array, index: number, end: number): number {
  while (index < end && (isWsp(bytes[index]) || bytes[index] === CR)) index++;
  if (index >= end) return end;
  return bytes[index] === LF ? index + 1 : -1;
}
