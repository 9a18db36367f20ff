// Where a signature starts. A closing such as "Thanks, Ann" is part of the reply.

import { isDeviceLine } from './device.js';
import { isBlank, isRule, lastTextBefore } from './shapes.js';

/** After a plain rule, more lines or longer ones are a section of the text. */
const MAX_LINES_AFTER_RULE = 10;
const MAX_LINE_AFTER_RULE = 120;
/** `--` without its space may be a dash, so less may follow it. */
const MAX_LINES_AFTER_DASHES = 20;

const MAX_NAME_WORDS = 8;

/** `P.S.`, `1.` or a bullet */
const STARTS_POSTSCRIPT_OR_ITEM = /^\s*(p\.? ?s\b|\d+[.)] |[-*] )/i;
const FOOTER = /you received this|unsubscribe|mailing list|has been scanned/i;
const SMALL_PRINT = /\b(?:be removed|removal|opt.?(?:in|out)|subscri\w+|future mailings|rights reserved|virus.free)\b/i;
/** An address, a link, a telephone number, or a list's footer. */
export const CONTACT = /@\w|https?:|www\.|\d{3}[ .)-]{0,2}\d{3}|unsubscribe|mailing list/i;

const isDashes = (line: string): boolean => line.trim() === '--';
const announces = (line = ''): boolean => /:\s*$/.test(line);
const hasContact = (lines: string[]): boolean => lines.some((line) => CONTACT.test(line));
const linesBelow = (lines: string[], index: number): string[] =>
  lines.slice(index + 1, index + 1 + MAX_LINES_AFTER_DASHES);

/** `--` or a rule may also be a divider, and then a sentence follows it. */
function startsWithName(lines: string[], index: number): boolean {
  const [written = '', ...rest] = lines.slice(index + 1).filter((line) => !isBlank(line));
  // Gmail writes bold text between stars, so `* Ann Lee*` is no item of a list.
  const first = written.replace(/^\s*\*(.*)\*\s*$/, '$1');
  const words = first.trim().split(/\s+/).length;
  const endsAsSentence = words > 2 && /[.!?:]\s*$/.test(first);
  const isSentence = words > MAX_NAME_WORDS || endsAsSentence || STARTS_POSTSCRIPT_OR_ITEM.test(first);
  const isAsking = [first, ...rest].some((line) => /\?(?:\s|$)/.test(line));
  const isLowerCase = words > 2 && /^\p{Ll}[\p{Ll} ,'’]+$/u.test(first);
  if (announces(lines[index - 1]) || isAsking) return false;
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

/** A heading of one word, `--`, some values, and then the writer's next sentence. A signature would say how to reach someone. */
function underlinesWords(lines: string[], index: number): boolean {
  const heading = lines[index - 1]?.trim() ?? '';
  const standsApart = isBlank(lines[index - 2] ?? '');
  if (lines[index] === '-- ' || !standsApart || !/^[\p{L}\d_]+$/u.test(heading)) return false;
  const below = linesBelow(lines, index);
  const valueCount = below.findIndex(isBlank);
  if (valueCount < 2 || below[0].startsWith(heading)) return false;
  const rest = below.slice(valueCount);
  return rest.some((line) => /\p{Ll}[.!]$/u.test(line.trimEnd())) && !hasContact(below);
}

/** `Options:`, and then items with `--` above each. A signature would say how to reach someone. */
function dividesAnnouncedItems(lines: string[], index: number): boolean {
  const above = lines.slice(Math.max(0, index - MAX_LINES_AFTER_DASHES), index);
  const first = above.findIndex(isDashes);
  return announces(above[first - 1]) && !hasContact(linesBelow(lines, index));
}

function dashesStartSignature(lines: string[], index: number, following: number): boolean {
  if (underlinesColumn(lines, index) || underlinesWords(lines, index)) return false;
  if (lines[index] === '-- ') return true;
  return following <= MAX_LINES_AFTER_DASHES && !dividesAnnouncedItems(lines, index) && startsWithName(lines, index);
}

/** Under a rule, a link or a number may also be part of what the writer announces or says. A list's footer is not. */
function isWritersSection(lines: string[], index: number, rest: string[]): boolean {
  const next = rest.findIndex(isDashes);
  const own = next < 0 ? rest : rest.slice(0, next);
  // Webmail providers put their advertisements under a row of underscores.
  if (lines[index].includes('____') || own.some((line) => FOOTER.test(line) || SMALL_PRINT.test(line))) return false;
  return announces(lines[lastTextBefore(lines, index)]) || !startsWithName(lines, index);
}

/** `following` counts the lines after it that are not blank. */
function startsSignature(lines: string[], index: number, following: number): boolean {
  const line = lines[index];
  if (isDashes(line)) return dashesStartSignature(lines, index, following);
  if (following > MAX_LINES_AFTER_RULE || !isRule(line)) return false;
  const rest = lines.slice(index + 1).filter((other) => !isBlank(other));
  // A rule right under a line of text may underline a heading.
  const standsApart = index === 0 || isBlank(lines[index - 1]);
  const isCard = rest.every((other) => other.length <= MAX_LINE_AFTER_RULE) && hasContact(rest);
  if (rest.every(isRule)) return true;
  return standsApart && isCard && !isWritersSection(lines, index, rest);
}

/** A paragraph that starts with `P.S.` in a signature is the writer's own. The range has the empty line above it, or is empty. */
export function findPostscript(
  lines: string[],
  { start, end }: { start: number; end: number },
): { start: number; end: number } {
  let first = start + 1;
  while (first < end && !/^\s*P\.? ?S[.: ]/.test(lines[first])) first++;
  if (first >= end) return { start: end, end };
  let last = first;
  while (last < end && !isBlank(lines[last])) last++;
  return { start: isBlank(lines[first - 1]) ? first - 1 : first, end: last };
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
