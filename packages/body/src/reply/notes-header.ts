// Lotus Notes gives the sender and the date no label, and may put the other labels on lines of their own.
import { type QuotedField, type QuotedHeader, readField } from './fields.js';
import { meaningOf } from './labels.js';
import { ADDRESS, DATE, isBlank, MAX_LENGTH, TIME } from './shapes.js';

const MAX_LINES = 30;
/** Such as `Please respond to` and its address. */
const MAX_LINES_BEFORE_FIELDS = 4;

/** `Bob Lee/Sales/Acme` */
const NOTES_NAME = /^\p{Lu}[\p{L} .'-]+(?:\/[\p{L}\d &-]+)+(?:@[\w -]+)?$/u;
/** `bob@x.org`, or `Bob <bob@x.org>` */
const MAILBOX = /^(?:[^\s@]+@[^\s@]+|[^<:]*<[^\s@]+@[^\s@]+>)$/;
/** `03/04/2024 10:12 AM` */
const DATE_LINE = /^\d{1,4}[./-]\d\d?[./-]\d{1,4} \d\d?[:.]\d\d(?::\d\d)?(?: [A-Z]{2,4}){0,2}$/;
/** `"Bob" <bob@x.org> on 03/04/2024 10:12:00 AM`, as Notes 4 and 5 write it. */
const SENDER_ON_DATE = /^(.+) on (\d.*)$/;
/** `Bob Lee---03/04/2024 10:12:00---The first words` */
const SECTION_TITLE = /^\S.{0,100}?---\d{1,4}[./-]\d\d?[./-]\d{1,4} \d\d?[:.]\d\d[:.]\d\d(?: [AP]M)?---/;

/** Notes folds the history away under such a line. */
export const isNotesSectionTitle = (line: string): boolean => SECTION_TITLE.test(line);

const textAt = (lines: string[], index: number): string => lines[index]?.slice(0, MAX_LENGTH).trim() ?? '';

/** `To: Ann`, or `To` alone. */
function readLabel(text: string): QuotedField | undefined {
  const field = readField(text) ?? { label: text, meaning: meaningOf(text), value: '' };
  return field.meaning ? field : undefined;
}

/** The date is on the sender's line, or on one of the next two. `dateAt` is the index of that line. */
function readSenderAndDate(
  lines: string[],
  start: number,
): { sender: string; date: string; dateAt: number } | undefined {
  const first = textAt(lines, start);
  const [, name, dateBeside] = SENDER_ON_DATE.exec(first) ?? [];
  const sender = name ?? first;
  if (!MAILBOX.test(sender) && !NOTES_NAME.test(sender)) return undefined;
  if (dateBeside) return DATE_LINE.test(dateBeside) ? { sender, date: dateBeside, dateAt: start } : undefined;
  const dateAt = [start + 1, start + 2].find((index) => DATE_LINE.test(textAt(lines, index)));
  return dateAt === undefined ? undefined : { sender, date: textAt(lines, dateAt), dateAt };
}

/** The sender, the date, and then the fields from the recipient to the subject, one under the other. */
export function findNotesHeader(lines: string[], start: number): QuotedHeader | undefined {
  const opening = readSenderAndDate(lines, start);
  if (!opening) return undefined;
  const { sender, date, dateAt } = opening;
  const fields: QuotedField[] = [];
  let skipped = 0;
  for (let index = dateAt + 1; index < start + MAX_LINES; index++) {
    const text = textAt(lines, index);
    if (!text) continue;
    const field = readLabel(text);
    const last = fields.at(-1);
    if (field) fields.push(field);
    else if (last) last.value = `${last.value} ${text}`.trim();
    else if (++skipped > MAX_LINES_BEFORE_FIELDS) return undefined;
    if (fields[0] && fields[0].meaning !== 'to') return undefined;
    if (field?.meaning !== 'subject') continue;
    const isValueBelow = !field.value && textAt(lines, index + 1) !== '';
    if (isValueBelow) field.value = textAt(lines, index + 1);
    fields.push({ label: '', meaning: 'from', value: sender });
    fields.push({ label: '', meaning: 'date', value: date });
    return { fields, end: index + (isValueBelow ? 2 : 1) };
  }
  return undefined;
}

/** Older versions draw an indented table, with the sender and the date to the left of the fields. */
export function findEndOfNotesColumns(lines: string[], start: number): number | undefined {
  const isIndented = (index: number): boolean => /^ {4}/.test(lines[index] ?? '') && !isBlank(lines[index]);
  if (!isIndented(start) || (start > 0 && !isBlank(lines[start - 1]))) return undefined;
  let end = start;
  while (end < start + MAX_LINES && isIndented(end)) end++;
  const rows = lines.slice(start, end).map((_, offset) => textAt(lines, start + offset).split(/\s{2,}/));
  const text = rows.flat().join(' ');
  const meanings = rows.flat().map((cell) => readLabel(cell)?.meaning);
  const hasLabelOnRight = rows.some((cells) => !readLabel(cells[0]) && cells.some(readLabel));
  const hasLabels = hasLabelOnRight && meanings.includes('to') && meanings.includes('subject');
  return hasLabels && ADDRESS.test(text) && DATE.test(text) && TIME.test(text) ? end : undefined;
}
