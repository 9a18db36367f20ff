// Line ends and line lengths (RFC 5322 §2.1.1, §2.3, §4.1).
import { CR, severityOf } from '@imf/lexer/internal';
import { isStructured } from '../fields/kinds.js';
import type { HeaderField } from '../header/field.js';
import type { MessageReport } from './report.js';
import * as rules from './rules.js';

/** RFC 6532 §3.4: the 998 counts bytes, but the 78 counts characters. */
const hasOver78Characters = (line: string): boolean => line.replace(/[\x80-\xbf]/g, '').length > 78;

/**
 * Judges the lengths of the lines of a binary text at `offset`: each one over 998, and the first over 78.
 * Gives the index of the first LF with no CR, or -1.
 */
function checkLengths(report: MessageReport, text: string, offset: number, from = 0, to = text.length): number {
  let bareLf = -1;
  let warned = false;
  for (let start = from; start < to; ) {
    let lf = text.indexOf('\n', start);
    if (lf < 0 || lf > to) lf = to;
    const end = lf > start && lf < to && text.charCodeAt(lf - 1) === CR ? lf - 1 : lf;
    if (end === lf && lf < to && bareLf < 0) bareLf = lf;
    if (end - start > 998) report.add(rules.lineTooLong, offset + start + 998, offset + end);
    else if (!warned && end - start > 78 && hasOver78Characters(text.slice(start, end))) {
      report.add(rules.longLine, offset + start + 78, offset + end);
      warned = true;
    }
    start = lf + 1;
  }
  return bareLf;
}

/** Judges the lines of each field. A bare LF is reported once: as an error if it is in a structured field. */
export function checkFieldLines(
  report: MessageReport,
  fields: HeaderField[],
  text: string,
  offset: number,
  stored: boolean,
): void {
  let bare: [index: number, structured: boolean] | undefined;
  for (const { name, start, end } of fields) {
    if (stored && end - start <= 78) continue;
    const index = checkLengths(report, text, offset, start - offset, end - offset);
    if (stored || index < 0 || bare?.[1]) continue;
    const structured = isStructured(name, report.dialect);
    if (!bare || structured) bare = [offset + index, structured];
  }
  if (bare)
    report.add(rules.bareLf, bare[0], bare[0] + 1, bare[1] ? 'error' : severityOf(rules.bareLf, report.dialect));
}

/** Judges a stretch of the body. In a `stored` message LF is the line end. */
export function checkBodyLines(report: MessageReport, text: string, offset: number, stored: boolean): void {
  const bareLf = checkLengths(report, text, offset);
  if (!stored && bareLf >= 0) report.add(rules.bareLf, offset + bareLf, offset + bareLf + 1);
  if (text.includes('\r')) report.addMatch(rules.bareCr, stored ? /\r/ : /\r(?!\n)/, text, offset);
  if (text.includes('\0')) report.addMatch(rules.nulInBody, /\0/, text, offset);
}
