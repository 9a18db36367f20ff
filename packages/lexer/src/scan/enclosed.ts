// Comments, quoted strings and domain literals: text between a pair of marks.
import { CR, isWsp, LF, SPACE } from '../characters.js';
import type { Report } from '../report.js';
import * as rules from '../rules.js';
import { skipLineBreak } from './white-space.js';

/** The opening marks of one text that are known to be unclosed, so that no run of them is scanned twice. */
export interface Unclosed {
  marks?: Uint8Array;
}

/** The index after the mark that closes the one at `start`, or -1. */
export function findClose(report: Report, text: string, start: number, unclosed: Unclosed): number {
  if (unclosed.marks?.[start]) return -1;
  const opener = text[start];
  const closer = opener === '(' ? ')' : opener === '[' ? ']' : opener;
  // RFC 724 has no quoted pairs; it doubles a quote.
  const pairs = report.dialect !== 'rfc724';
  const open = [start];
  const escaped: number[] = [];
  for (let index = start + 1; index < text.length; index++) {
    const char = text[index];
    if (char === '\\' && pairs) {
      if (text[++index] === opener) escaped.push(index);
    } else if (char === closer) {
      if (!pairs && char === '"' && text[index + 1] === '"') index++;
      else if (open.pop() === start) return index + 1;
    } else if (char === opener) {
      if (char === '[') break;
      open.push(index);
    }
  }
  unclosed.marks ??= new Uint8Array(text.length);
  for (const index of open.concat(escaped)) unclosed.marks[index] = 1;
  return -1;
}

/** What the marks enclose, unfolded and with quoted pairs resolved. A literal keeps its pairs. */
export function readEnclosed(report: Report, text: string, start: number, end: number): string {
  const opener = text[start];
  const pairs = report.dialect !== 'rfc724';
  let value = '';
  let copied = start + 1;
  for (let index = copied; index < end - 1; index++) {
    let code = text.charCodeAt(index);
    const paired = pairs && text[index] === '\\';
    if (paired || (opener === '"' && text[index] === '"')) {
      if (opener === '[') report.add(rules.pairInLiteral, index, index + 2);
      else {
        value += text.slice(copied, index);
        copied = index + 1;
      }
      code = text.charCodeAt(++index);
    }
    if (code >= SPACE ? code !== 127 : isWsp(code)) continue;
    const lineBreak = code === CR || code === LF;
    // A backslash cannot quote the two characters of a line end.
    const lineEnd = text.startsWith('\r\n', index) || (report.inMessage && code === LF);
    if (paired && lineEnd) report.add(rules.bareLineBreak, index - 1, index + 1);
    if (lineBreak && (!paired || lineEnd)) {
      value += text.slice(copied, index);
      copied = skipLineBreak(report, text, index);
      index = copied - 1;
    } else if (code && !lineBreak) report.add(rules.controlCharacter, index, index + 1);
    else report.add(paired ? rules.quotedControl : rules.nulInToken, index, index + 1);
  }
  return value + text.slice(copied, end - 1);
}
