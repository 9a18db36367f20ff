import { CR, isSpace, isWsp, LF } from '../characters.js';
import type { Report } from '../report.js';
import * as rules from '../rules.js';

/** Judges the line break at `start`, and gives the index after it. */
export function skipLineBreak(report: Report, text: string, start: number): number {
  const isCrlf = text.startsWith('\r\n', start);
  const end = isCrlf ? start + 2 : start + 1;
  // A message judges its own line ends.
  if (report.inMessage && text.charCodeAt(end - 1) === LF) return end;
  let afterIndent = end;
  while (isWsp(text.charCodeAt(afterIndent))) afterIndent++;
  const isFold = isCrlf && afterIndent > end;
  if (!isFold) report.add(rules.bareLineBreak, start, end);
  else if (text.charCodeAt(afterIndent) === CR) report.add(rules.blankLine, end, afterIndent);
  return end;
}

/** FWS = ([*WSP CRLF] 1*WSP) / obs-FWS */
export function skipFws(report: Report, text: string, start: number): number {
  let index = start;
  while (index < text.length && isSpace(text.charCodeAt(index))) {
    index = isWsp(text.charCodeAt(index)) ? index + 1 : skipLineBreak(report, text, index);
  }
  return index;
}
