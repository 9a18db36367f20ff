// Where a signature starts. A closing such as "Thanks, Ann" is part of the reply.

import { CLAUSE, DEVICE_LINES } from './device-phrases.js';
import { isBlank, isRule } from './shapes.js';

const MAX_DEVICE_LINE = 100;
/** After a plain rule, more lines or longer ones are a section of the text. */
const MAX_LINES_AFTER_RULE = 10;
const MAX_LINE_AFTER_RULE = 120;
/** `--` without its space may be a dash, so less may follow it. */
const MAX_LINES_AFTER_DASHES = 20;

const MAX_NAME_WORDS = 8;

/** `P.S.`, `1.` or a bullet */
const STARTS_POSTSCRIPT_OR_ITEM = /^\s*(p\.? ?s\b|\d+[.)] |[-*] )/i;
const FOOTER = /you received this|unsubscribe|mailing list|has been scanned/i;
/** An address, a link, a telephone number, or a list's footer. */
export const CONTACT = /@\w|https?:|www\.|\d{3}[ .)-]{0,2}\d{3}|unsubscribe|mailing list/i;

function isDeviceLine(line: string): boolean {
  if (line.length > 3 * MAX_DEVICE_LINE) return false;
  const text = line
    .replace(/[<([]?https?:\/\/\S*/g, '')
    .replace(/[[\]()<>*_]|^\s*[-—–]+/g, '')
    .replace(/\s+/g, ' ')
    .trim();
  return (
    text.length <= MAX_DEVICE_LINE &&
    !CLAUSE.test(text.split(/[.,;:–-] /)[0]) &&
    DEVICE_LINES.some((pattern) => pattern.test(text))
  );
}

/** `--` may also be a divider, and then a sentence follows it. */
function startsWithName(lines: string[], index: number): boolean {
  const [written = '', ...rest] = lines.slice(index + 1).filter((line) => !isBlank(line));
  // Gmail writes bold text between stars, so `* Ann Lee*` is no item of a list.
  const first = written.replace(/^\s*\*(.*)\*\s*$/, '$1');
  const words = first.trim().split(/\s+/).length;
  const endsAsSentence = words > 2 && /[.!?:]\s*$/.test(first);
  const isSentence = words > MAX_NAME_WORDS || endsAsSentence || STARTS_POSTSCRIPT_OR_ITEM.test(first);
  const isAsking = [first, ...rest].some((line) => /\?(?:\s|$)/.test(line));
  const isLowerCase = words > 2 && /^\p{Ll}[\p{Ll} ]+$/u.test(first);
  const isAnnounced = /:\s*$/.test(lines[index - 1] ?? '');
  if (isAnnounced || isAsking) return false;
  const isProse = isSentence || isLowerCase;
  return !isProse || FOOTER.test(first) || isDeviceLine(first);
}

/** `--` right under a heading as narrow as itself, or between a heading and a number. */
function underlinesColumn(lines: string[], index: number): boolean {
  const heading = lines[index - 1]?.trim() ?? '';
  const value = lines[index + 1]?.trim() ?? '';
  if (!heading || !value) return false;
  const isNumber = /^[^\p{L}]*$/u.test(value.slice(0, MAX_LINE_AFTER_RULE)) && /\d/.test(value) && !CONTACT.test(value);
  // Initials may stand above a true `-- `.
  const fitsHeading = heading.length <= 2 && (lines[index] !== '-- ' || /^\p{L}{1,2}$/u.test(value));
  return isNumber || fitsHeading;
}

/** `following` counts the lines after it that are not blank. */
function startsSignature(lines: string[], index: number, following: number): boolean {
  const line = lines[index];
  if (line.trim() === '--' && underlinesColumn(lines, index)) return false;
  if (line === '-- ') return true;
  if (line.trim() === '--') return following <= MAX_LINES_AFTER_DASHES && startsWithName(lines, index);
  if (following > MAX_LINES_AFTER_RULE || !isRule(line)) return false;
  const rest = lines.slice(index + 1).filter((other) => !isBlank(other));
  // A rule right under a line of text may underline a heading.
  const standsApart = index === 0 || isBlank(lines[index - 1]);
  const isCard =
    rest.every((other) => other.length <= MAX_LINE_AFTER_RULE) && rest.some((other) => CONTACT.test(other));
  return rest.every(isRule) || (standsApart && isCard);
}

/** The index of the signature's first line, or the number of lines if there is none. */
export function findSignature(lines: string[], isCode: (index: number) => boolean): number {
  let start = lines.length;
  let following = 0;
  let isAtEnd = true;
  for (let index = lines.length - 1; index >= 0 && !isCode(index); index--) {
    if (isBlank(lines[index])) continue;
    isAtEnd = startsSignature(lines, index, following) || (isAtEnd && isDeviceLine(lines[index]));
    if (isAtEnd) start = index;
    following++;
  }
  return start;
}
