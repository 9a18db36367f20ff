// The header of an earlier message, as Outlook's replies and most forwards write it: a run of `Label: value` lines.
import { KNOWN_LABELS, type Meaning, meaningOf } from './labels.js';
import { ADDRESS, DATE, isBlank, isDashedTitle, TIME, withoutDirections } from './shapes.js';

export interface QuotedField {
  label: string;
  /** By its label, or else by its shape and place. */
  meaning: Meaning | undefined;
  value: string;
}

export interface QuotedHeader {
  fields: QuotedField[];
  /** The index of the line after it. */
  end: number;
}

const MAX_FIELDS = 12;
/** Of one field, such as a long list of recipients. */
const MAX_WRAPPED_LINES = 40;
const MAX_FIELD_LENGTH = 10_000;

/** Gmail writes a bold label between stars. */
const FIELD = /^[\s*]{0,12}(\p{L}[\p{L}\p{M} ().-]{0,24}?)[\s*]{0,3}[:：](?!\/\/)\*{0,2}\s*(.*)$/su;
const NAME_AND_ADDRESS = /\S\s*(?:<|\[mailto:)[^\s<>@]+@/;
/** The labels of a form that someone has filled in. */
const OF_FORM = /mail|phone|\btel|name|address/i;

const isDated = ({ value }: QuotedField): boolean => DATE.test(value) && /\d[:.]\d\d/.test(value);

function readField(line: string | undefined): QuotedField | undefined {
  const [, label, value] = FIELD.exec(withoutDirections(line?.slice(0, MAX_FIELD_LENGTH) ?? '')) ?? [];
  return label ? { label, meaning: meaningOf(label), value: value.trim() } : undefined;
}

/** A line with no label goes on from a value that was cut short, or stands between two fields. */
function isWrapped({ value }: QuotedField, line: string, next: string | undefined): boolean {
  const isCutShort = /[,;<]$/.test(value) && ADDRESS.test(line.slice(0, MAX_FIELD_LENGTH));
  return isCutShort || /^\s*<\S+@/.test(line) || readField(next)?.meaning !== undefined;
}

/** In most programs the subject is last, and the body may follow it at once with a line such as `Note: …`. */
function belongsTo(fields: QuotedField[], field: QuotedField): boolean {
  if (fields.some(({ label, meaning }) => label === field.label || (meaning === 'from' && field.meaning === 'from')))
    return false;
  return field.meaning !== undefined || fields.at(-1)?.meaning !== 'subject' || fields.length < 3;
}

function readFields(lines: string[], start: number): QuotedHeader {
  const fields: QuotedField[] = [];
  let end = start;
  let wrapped = 0;
  while (end < lines.length && fields.length < MAX_FIELDS) {
    const last = fields.at(-1);
    // In HTML, each field may be a paragraph.
    const skipsBlank = last !== undefined && isBlank(lines[end]) && readField(lines[end + 1])?.meaning !== undefined;
    const field = readField(lines[skipsBlank ? end + 1 : end]);
    if (field && belongsTo(fields, field)) fields.push(field);
    else if (field || !last || isBlank(lines[end]) || ++wrapped > MAX_WRAPPED_LINES) break;
    else if (isWrapped(last, lines[end], lines[end + 1]))
      last.value += ` ${lines[end].slice(0, MAX_FIELD_LENGTH).trim()}`;
    else break;
    end += skipsBlank ? 2 : 1;
  }
  return { fields, end };
}

/** A journey's "From:", "To:" and "Date:" name no address or subject. */
function hasKnownLabels(fields: QuotedField[]): boolean {
  const known = fields.filter(({ meaning }) => meaning);
  const text = known.map(({ label, value }) => `${label}: ${value}`).join('\n');
  const evidence = known.length + Number(ADDRESS.test(text) || (TIME.test(text) && /^sent\b/im.test(text)));
  const isDatedMail = ADDRESS.test(text) && TIME.test(text) && DATE.test(text);
  return known.some(({ meaning }) => meaning === 'from') && (evidence >= 4 || isDatedMail);
}

/** A sender with an address, a date with a time, and more. With no title above it, the sender comes first. */
function hasShapeOfHeader(fields: QuotedField[], isTitled: boolean): boolean {
  if (fields.length < 3 || !fields.some(isDated) || fields.some(({ label }) => OF_FORM.test(label))) return false;
  if (isTitled) return fields.some(({ value }) => ADDRESS.test(value));
  return fields.length > 3 && NAME_AND_ADDRESS.test(fields[0].value);
}

/** The first address is the sender's and the next the recipient's. What is left over is the subject. */
function addMeanings(fields: QuotedField[]): void {
  function assign(meaning: Meaning, fits: (field: QuotedField) => boolean): void {
    const isTaken = fields.some((field) => field.meaning === meaning);
    const field = isTaken ? undefined : fields.find((one) => !one.meaning && fits(one));
    if (field) field.meaning = meaning;
  }
  for (const meaning of ['from', 'to', 'cc'] as const) assign(meaning, ({ value }) => ADDRESS.test(value));
  assign('date', isDated);
  assign('subject', (field) => field === fields.at(-1) || field === fields[0]);
}

/** `isTitled` says that a banner stands above it. */
export function findHeader(lines: string[], start: number, isTitled = false): QuotedHeader | undefined {
  const header = readFields(lines, start);
  const { fields } = header;
  const hasSender = isTitled && fields.length > 1 && fields.some(({ meaning }) => meaning === 'from');
  const startsHere = fields[0]?.meaning !== undefined || isTitled;
  // The writer's own `Date: 5 March` may stand right above a header that has its date.
  if (fields[0]?.meaning === 'date' && fields.slice(1).some(({ meaning }) => meaning === 'date')) return undefined;
  if (!hasSender && !(startsHere && hasKnownLabels(fields)) && !hasShapeOfHeader(fields, isTitled)) return undefined;
  addMeanings(fields);
  return header;
}

const capitalised = (label: string): string => label[0].toUpperCase() + label.slice(1);

let labelsInLine: RegExp | undefined;

/** Yahoo runs the title and the fields together: `----- Forwarded Message ----- From: A <a@x>To: …`. Gives them as lines. */
export function splitRunOnHeader(line: string): string[] | undefined {
  const [, title, rest] = /^\s{0,8}(-{3,}[^-]{1,60}-{3,})\s*(\S.*)$/s.exec(line.slice(0, MAX_FIELD_LENGTH)) ?? [];
  if (!title || !isDashedTitle(title) || !readField(rest)) return undefined;
  if (!labelsInLine) {
    const labels = [...KNOWN_LABELS.map(capitalised), 'CC'].filter((label) => label.length > 1);
    const known = labels
      .map((label) => label.replace(/[().]/g, '\\$&'))
      .sort((a, b) => b.length - a.length)
      .join('|');
    // After an address, any word with a colon is a label. Some translations lack the colon.
    const afterAddress = '(?<=>)\\p{Lu}[\\p{L} ]{0,20}?\\s?:';
    labelsInLine = new RegExp(
      `(?<=[^\\s:])(?:${known})\\s?:|(?<=[>A-Z\\d])(?:${known}) (?!\\p{Ll}+:)|${afterAddress}`,
      'gu',
    );
  }
  return [title, ...rest.replace(labelsInLine, (label) => `\n${label.replace(/ $/, ':')}`).split('\n')];
}
