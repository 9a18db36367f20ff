import { isWsp } from '@imf/lexer/internal';

export const COLON = 58;

/** field-name = 1*ftext. Gives the end of the one at `start`. */
export function skipName(text: string, start: number, end: number): number {
  let index = start;
  for (; index < end; index++) {
    const code = text.charCodeAt(index);
    if (code === COLON || code < 33 || code > 126) break;
  }
  return index;
}

/** The colon of the field whose line is from `start` to `end`, or -1 if the line is no field. */
export function findColon(text: string, start: number, end: number, manyWords: boolean): number {
  let index = skipName(text, start, end);
  if (index === start) return -1;
  while (index < end && isWsp(text.charCodeAt(index))) index = manyWords ? skipName(text, index + 1, end) : index + 1;
  return index < end && text.charCodeAt(index) === COLON ? index : -1;
}

export const isFieldLine = (line: string): boolean => findColon(line, 0, line.length, false) > 0;

/** The "From " line that a mailbox file puts before a message. `From : x` is a field. */
export const isEnvelopeLine = (line: string): boolean => /^>?From /.test(line) && !isFieldLine(line);
