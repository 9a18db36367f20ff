// Reads a run of `Label: value` lines. Whether they are the header of an earlier message is for header.ts to say.
import { type Meaning, meaningOf } from './labels.js';
import { ADDRESS, isBlank, withoutDirections } from './shapes.js';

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

/** A sender, a date and a subject. */
export const MIN_FIELDS = 3;
const MAX_FIELDS = 12;
/** Such as those of a long list of recipients. */
const MAX_WRAPPED_LINES = 40;
export const MAX_FIELD_LENGTH = 10_000;

/** `From`, `Kopie (CC)`, `Reply-To` */
const LABEL = /\p{L}[\p{L}\p{M}\p{Join_Control} ().-]{0,24}?/u;
/** Not that of a URL. */
const COLON = /[:：](?!\/\/)/;
/** Gmail writes a bold label between stars, as in `*From:* Ann`. */
const FIELD = new RegExp(`^[\\s*]{0,12}(${LABEL.source})[\\s*]{0,3}${COLON.source}\\*{0,2}\\s*(.*)$`, 'su');

/** Thunderbird puts a label and its value in two cells of a table. */
const CELL_BORDER = /^\|(?:\s+|$)/;
const STARTS_WITH_ANGLE_ADDRESS = /^\s*<\S+@/;

export function readField(line = ''): QuotedField | undefined {
  const [, label, value] = FIELD.exec(withoutDirections(line.slice(0, MAX_FIELD_LENGTH))) ?? [];
  return label ? { label, meaning: meaningOf(label), value: value.trim().replace(CELL_BORDER, '') } : undefined;
}

const hasKnownLabel = (line: string | undefined): boolean => readField(line)?.meaning !== undefined;

/** A line with no label goes on from a value that was cut short, or stands between two fields. */
function continuesValue({ value }: QuotedField, line: string, next: string | undefined): boolean {
  const continuesList = /[,;<]$/.test(value) && ADDRESS.test(line.slice(0, MAX_FIELD_LENGTH));
  return continuesList || STARTS_WITH_ANGLE_ADDRESS.test(line) || hasKnownLabel(next);
}

function belongsTo(fields: QuotedField[], field: QuotedField): boolean {
  const isRepeated = fields.some(({ label }) => label === field.label);
  const isSecondSender = field.meaning === 'from' && fields.some(({ meaning }) => meaning === 'from');
  // In most programs the subject is last, and the body may follow it at once with a line such as `Note: …`.
  const looksComplete = fields.length >= MIN_FIELDS && fields.at(-1)?.meaning === 'subject';
  const startsBody = looksComplete && field.meaning === undefined;
  return !isRepeated && !isSecondSender && !startsBody;
}

export function readFields(lines: string[], start: number): QuotedHeader {
  const fields: QuotedField[] = [];
  let end = start;
  let wrappedLines = 0;
  while (end < lines.length && fields.length < MAX_FIELDS) {
    const last = fields.at(-1);
    // In HTML, each field may be a paragraph.
    const isGapBetweenFields = last !== undefined && isBlank(lines[end]) && hasKnownLabel(lines[end + 1]);
    const index = isGapBetweenFields ? end + 1 : end;
    const line = lines[index];
    const field = readField(line);
    if (field) {
      if (!belongsTo(fields, field)) break;
      fields.push(field);
    } else {
      if (!last || isBlank(line) || wrappedLines === MAX_WRAPPED_LINES) break;
      if (!continuesValue(last, line, lines[index + 1])) break;
      last.value += ` ${line.slice(0, MAX_FIELD_LENGTH).trim()}`;
      wrappedLines++;
    }
    end = index + 1;
  }
  return { fields, end };
}
