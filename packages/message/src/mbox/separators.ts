// What parts the messages of each kind of archive.
import { fromBinaryString } from '@imf/lexer/internal';
import { isFieldLine } from '../header/names.js';

/**
 * `mboxrd` quotes each line of `>*From `, and `mboxo` only `From `. `mboxcl` is `mboxo` with Content-Length, and
 * `mboxcl2` has Content-Length and quotes nothing.
 */
export type MboxVariant = 'mboxrd' | 'mboxo' | 'mboxcl' | 'mboxcl2';

/** `its` ends each message with byte 0x1F, and `tenex` starts each with a line of its arrival and length. */
export type ArchiveVariant = MboxVariant | 'its' | 'tenex';

/** A place in an archive where a separator may start. */
export interface Candidate {
  /** Its line and the next, where there are two. */
  text: string;
  followsEmptyLine: boolean;
  /** The `formOf` the archive's first line, if that is known. */
  ownForm?: string;
}

export interface Separator {
  /** How the separator's line starts, if it has one start. */
  needle: Uint8Array;
  /** The length of the separator, or 0 if the candidate is none. */
  measure(candidate: Candidate): number;
}

const lineLength = (text: string): number => text.indexOf('\n') + 1 || text.length;

const DAY = '[A-Z][a-z]{2} [A-Z][a-z]{2} {1,2}\\d\\d?';
const TIME = '\\d\\d?:\\d\\d(?::\\d\\d)?(?: [A-Z+\\-\\d]{1,7})?';
const AFTER_YEAR = '(?: [+-]\\d{4}| remote from \\S+)? *\\r?(?:\\n|$)';

/** RFC 4155: the sender and a date as asctime has it, to which some writers add a zone. */
const FROM_LINE = /* @__PURE__ */ new RegExp(`^From .{0,400}? ${DAY} ${TIME} \\d{4}${AFTER_YEAR}`);

/** A time, a month and a year, in any layout. */
const hasDate = (line: string): boolean =>
  /^From \S+ .*\d:\d\d/.test(line) &&
  /\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\b/i.test(line) &&
  /\b\d{4}\b/.test(line);

const hasOnlySender = (line: string): boolean => /^From (\S*@\S*|-|MAILER-DAEMON)? *\r?\n/.test(line);

/** The layout of what follows the sender: `From a@x Mon Mar  4 10:00:00 94` has the form `a a 0 0:0:0 0`. */
export function formOf(line: string): string {
  const afterSender = line.replace(/^From \S*/, '').trim();
  return afterSender
    .replace(/\d+/g, '0')
    .replace(/[a-z]+/gi, 'a')
    .replace(/\s+/g, ' ')
    .replaceAll('-', '+');
}

function hasOwnForm(line: string, ownForm: string | undefined): boolean {
  // With no digit, the form is that of any sentence.
  return ownForm === formOf(line) && (ownForm.includes('0') || hasOnlySender(line));
}

/**
 * A body line that starts with "From " is no separator. One that is has a date and an empty line before it. Or it has
 * a field after it, and has a date in another layout, the form of the archive's first line, or no more than a sender.
 */
export const FROM_SEPARATOR: Separator = {
  needle: /* @__PURE__ */ fromBinaryString('From '),
  measure({ text, followsEmptyLine, ownForm }) {
    const length = lineLength(text);
    if (followsEmptyLine && FROM_LINE.test(text)) return length;
    const line = text.slice(0, length);
    const isLikely = hasDate(line) || hasOwnForm(line, ownForm) || (followsEmptyLine && hasOnlySender(line));
    return isLikely && isFieldLine(text.slice(length)) ? length : 0;
  },
};

/** The next header may start on the same line, after spaces. */
export const ITS_SEPARATOR: Separator = {
  needle: /* @__PURE__ */ fromBinaryString('\x1f'),
  measure: ({ text }) => /^\x1f[ \t\f]*(?:\r?\n)?/.exec(text)?.[0].length ?? 0,
};

/** ` 5-JAN-76 19:37:03-EST,901;000000000001`: the arrival, the length and the flags. */
const TENEX_LINE = /^\0{0,8} ?\d\d?-[A-Z]{3}-\d{2,4} +\d\d?:\d\d:\d\d(?:[ -][A-Z]+)?,\d+;[0-7]{12}/i;

export const TENEX_SEPARATOR: Separator = {
  needle: /* @__PURE__ */ fromBinaryString(''),
  measure: ({ text }) => (TENEX_LINE.test(text) ? lineLength(text) : 0),
};
