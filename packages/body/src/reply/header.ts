// The header of an earlier message, as Outlook's replies and most forwards write it: a run of `Label: value` lines.
import { MIN_FIELDS, type QuotedField, type QuotedHeader, readFields } from './fields.js';
import type { Meaning } from './labels.js';
import { findNotesHeader } from './notes-header.js';
import { ADDRESS, DATE, TIME } from './shapes.js';

/** Each known label is one sign, and a value that only mail has is one more. */
const MIN_SIGNS = 4;

/** `Ann <ann@`, or Outlook's `Ann [mailto:ann@` */
const NAME_AND_ADDRESS = /\S\s*(?:<|\[mailto:)[^\s<>@]+@/;
/** `10:00`, or `10.00` as in Finnish */
const TIME_OF_DAY = /\d[:.]\d\d/;
/** A year of the Buddhist, Persian or Islamic calendar, or one in the digits of another script. */
const OTHER_YEAR = /(?<!\d)(?:25|14)\d\d(?!\d)|[^\P{Nd}\d]{4}/u;
const TIME_IN_ANY_DIGITS = /\p{Nd}:\p{Nd}{2}/u;
/** The labels of a form that someone has filled in. */
const LABEL_OF_FORM = /mail|phone|\btel|name|address/i;

const hasDateAndTime = ({ value }: QuotedField): boolean =>
  (DATE.test(value) && TIME_OF_DAY.test(value)) || (OTHER_YEAR.test(value) && TIME_IN_ANY_DIGITS.test(value));
const hasAddress = ({ value }: QuotedField): boolean => ADDRESS.test(value);
const hasField = (fields: QuotedField[], wanted: Meaning): boolean => fields.some(({ meaning }) => meaning === wanted);

/** A journey has "From:", "To:" and "Date:" too, but names no address or subject. */
function hasLabelsOfMail(fields: QuotedField[]): boolean {
  if (!hasField(fields, 'from')) return false;
  const known = fields.filter(({ meaning }) => meaning);
  const text = known.map(({ label, value }) => `${label}: ${value}`).join('\n');
  const namesAddress = ADDRESS.test(text);
  const hasTimeOfSending = TIME.test(text) && /^sent\b/im.test(text);
  const signs = known.length + (namesAddress || hasTimeOfSending ? 1 : 0);
  const isDatedMail = namesAddress && TIME.test(text) && DATE.test(text);
  return signs >= MIN_SIGNS || isDatedMail;
}

/** In any language, a header has a date with a time. A form may have one too. */
function mayBeHeaderByShape(fields: QuotedField[]): boolean {
  if (fields.length < MIN_FIELDS || !fields.some(hasDateAndTime)) return false;
  return !fields.some(({ label }) => LABEL_OF_FORM.test(label));
}

/** Under a banner, a sender and one more field are enough. */
function isHeaderUnderTitle(fields: QuotedField[]): boolean {
  if (fields.length > 1 && hasField(fields, 'from')) return true;
  return hasLabelsOfMail(fields) || (mayBeHeaderByShape(fields) && fields.some(hasAddress));
}

/** With no banner, the first field must show that the header starts here: by its label, or as a sender. */
function isHeaderByItself(fields: QuotedField[]): boolean {
  const [first] = fields;
  if (first.meaning && hasLabelsOfMail(fields)) return true;
  return fields.length > MIN_FIELDS && mayBeHeaderByShape(fields) && NAME_AND_ADDRESS.test(first.value);
}

/** The writer's own `Date: 5 March` may stand right above a header that has its date. */
const startsWithOwnDate = ([first, ...rest]: QuotedField[]): boolean =>
  first.meaning === 'date' && hasField(rest, 'date');

/** The first address is the sender's and the next the recipient's. What is left over at either end is the subject. */
function addMeanings(fields: QuotedField[]): void {
  function assign(meaning: Meaning, fits: (field: QuotedField) => boolean): void {
    if (hasField(fields, meaning)) return;
    const field = fields.find((one) => !one.meaning && fits(one));
    if (field) field.meaning = meaning;
  }
  assign('from', hasAddress);
  assign('to', hasAddress);
  assign('cc', hasAddress);
  assign('date', hasDateAndTime);
  assign('subject', (field) => field === fields.at(-1) || field === fields[0]);
}

/** `isTitled` says that a banner stands above it. */
export function findHeader(
  lines: string[],
  start: number,
  { isTitled }: { isTitled: boolean },
): QuotedHeader | undefined {
  const ofNotes = findNotesHeader(lines, start);
  if (ofNotes) return ofNotes;
  const header = readFields(lines, start);
  const { fields } = header;
  if (!fields.length || startsWithOwnDate(fields)) return undefined;
  const isHeader = isTitled ? isHeaderUnderTitle(fields) : isHeaderByItself(fields);
  if (!isHeader) return undefined;
  addMeanings(fields);
  return header;
}
