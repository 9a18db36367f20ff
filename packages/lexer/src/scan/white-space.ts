import { CR, isSpace, isWsp, LF } from '../characters.js';
import type { Report } from '../report.js';
import * as rules from '../rules.js';

/** Judges the line break at `start`, and gives the index after it. */
export function skipLineBreak(report: Report, text: string, start: number): number {
  const end = text.startsWith('\r\n', start) ? start + 2 : start + 1;
  if (report.inMessage && text.charCodeAt(end - 1) === LF) return end;
  let next = end;
  while (isWsp(text.charCodeAt(next))) next++;
  if (end === start + 1 || next === end) report.add(rules.bareLineBreak, start, end);
  else if (text.charCodeAt(next) === CR) report.add(rules.blankLine, end, next);
  return end;
}

/** FWS = ([*WSP CRLF] 1*WSP) / obs-FWS */
export function skipFws(report: Report, text: string, index: number): number {
  while (index < text.length && isSpace(text.charCodeAt(index))) {
    index = isWsp(text.charCodeAt(index)) ? index + 1 : skipLineBreak(report, text, index);
  }
  return index;
}
