// Line ends and line lengths (RFC 5322 §2.1.1, §2.3, §4.1).
import { CR } from '@imf/lexer/internal';
import { bareCr } from '../fields/rules.js';
import { isStructured, kindOf } from '../fields/table.js';
import type { HeaderField } from '../header/field.js';
import type { MessageReport } from '../report.js';
import * as rules from './rules.js';

/** What ends the lines of a message: CRLF as on the wire, or LF as it is often stored. */
export type LineEnds = 'crlf' | 'lf';

/** RFC 6532 §3.4: the one limit counts bytes, and the other characters. */
const MAX_BYTES = 998;
const ADVISED_CHARACTERS = 78;

const countCharacters = (binary: string): number => binary.replace(/[\x80-\xbf]/g, '').length;

/** Reports each line that is too long, and the first that is longer than advised. `offset` is where the text starts. */
function checkLengths(report: MessageReport, binary: string, offset: number): void {
  let warned = false;
  for (let start = 0; binary.length - start > ADVISED_CHARACTERS; ) {
    const lf = binary.indexOf('\n', start);
    let end = lf < 0 ? binary.length : lf;
    if (lf > start && binary.charCodeAt(lf - 1) === CR) end--;
    if (end - start > MAX_BYTES) {
      report.add(rules.lineTooLong, offset + start + MAX_BYTES, offset + end);
    } else if (
      !warned &&
      end - start > ADVISED_CHARACTERS &&
      countCharacters(binary.slice(start, end)) > ADVISED_CHARACTERS
    ) {
      report.add(rules.longLine, offset + start + ADVISED_CHARACTERS, offset + end);
      warned = true;
    }
    if (lf < 0) return;
    start = lf + 1;
  }
}

/** The index of the first LF with no CR before it, or -1. */
function findBareLf(binary: string): number {
  let lf = binary.indexOf('\n');
  while (lf >= 0 && binary.charCodeAt(lf - 1) === CR) lf = binary.indexOf('\n', lf + 1);
  return lf;
}

/** Judges the lines of each field. A bare LF is reported once: as an error if it is in a structured field. */
export function checkFieldLines(report: MessageReport, fields: readonly HeaderField[], lineEnds: LineEnds): void {
  for (const field of fields)
    if (field.end - field.start > ADVISED_CHARACTERS) checkLengths(report, field.lines, field.start);
  if (lineEnds === 'lf') return;
  const withBareLf = fields.filter((field) => findBareLf(field.lines) >= 0);
  const structured = withBareLf.find(({ name }) => isStructured(kindOf(name.toLowerCase(), report.dialect)));
  const field = structured ?? withBareLf[0];
  if (!field) return;
  const offset = field.start + findBareLf(field.lines);
  report.add(rules.bareLf, offset, offset + 1, structured && 'error');
}

/** Judges a stretch of the body that starts at `offset`. */
export function checkBodyLines(report: MessageReport, binary: string, offset: number, lineEnds: LineEnds): void {
  checkLengths(report, binary, offset);
  const bareLf = lineEnds === 'crlf' ? findBareLf(binary) : -1;
  if (bareLf >= 0) report.add(rules.bareLf, offset + bareLf, offset + bareLf + 1);
  if (binary.includes('\r')) report.addMatch(bareCr, lineEnds === 'lf' ? /\r/ : /\r(?!\n)/, binary, offset);
  if (binary.includes('\0')) report.addMatch(rules.nulInBody, /\0/, binary, offset);
}
