// What parts the messages of each kind of archive.
import { binaryToBytes } from '@imf/lexer/internal';
import { isFieldLine } from '../header/names.js';

/**
 * `mboxrd` quotes each line of `>*From `, and `mboxo` only `From `. `mboxcl` is `mboxo` with Content-Length, and
 * `mboxcl2` has Content-Length and quotes nothing.
 */
export type MboxVariant = 'mboxrd' | 'mboxo' | 'mboxcl' | 'mboxcl2';

/** `its` ends each message with byte 0x1F, and `tenex` starts each with a line of its arrival and length. */
export type ArchiveVariant = MboxVariant | 'its' | 'tenex';

export interface Separator {
  /** A line end, and how the separator's line starts. */
  needle: Uint8Array;
  /** The length of the separator that `text` starts with, or -1. The text has two lines, where there are two. */
  measure(text: string, afterEmptyLine: boolean): number;
}

const lineLength = (text: string): number => text.indexOf('\n') + 1 || text.length;

/** RFC 4155: the sender and a date as asctime has it, to which some writers add a zone. */
const FROM_LINE =
  /^From .{0,400} [A-Z][a-z]{2} [A-Z][a-z]{2} {1,2}\d\d? \d\d?:\d\d(?::\d\d)?(?: [A-Z+\-\d]{1,7})? \d{4}(?: [+-]\d{4}| remote from \S+)? *\r?(?:\n|$)/;

/**
 * A body line that starts with "From " is no separator. One that is has a date and an empty line before it, or has
 * a field after it and either a time or no more than a sender.
 */
export const FROM_SEPARATOR: Separator = {
  needle: /* @__PURE__ */ binaryToBytes('\nFrom '),
  measure(text, afterEmptyLine) {
    const length = lineLength(text);
    if (afterEmptyLine && FROM_LINE.test(text)) return length;
    const line = text.slice(0, length);
    const isDated =
      /^From \S+ .*\d:\d\d/.test(line) &&
      /\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\b/i.test(line) &&
      /\b\d{4}\b/.test(line);
    const isBare = afterEmptyLine && /^From (\S*@\S*|-|MAILER-DAEMON)? *\r?\n/.test(line);
    return (isDated || isBare) && isFieldLine(text.slice(length)) ? length : -1;
  },
};

/** The next header may start on the same line, after spaces. */
export const ITS_SEPARATOR: Separator = {
  needle: /* @__PURE__ */ binaryToBytes('\n\x1f'),
  measure: (text) => /^\x1f[ \t\f]*(?:\r?\n)?/.exec(text)?.[0].length ?? -1,
};

export const TENEX_SEPARATOR: Separator = {
  needle: /* @__PURE__ */ binaryToBytes('\n'),
  measure: (text) =>
    /^\0{0,8} ?\d\d?-[A-Z]{3}-\d{2,4} +\d\d?:\d\d:\d\d(?:[ -][A-Z]+)?,\d+;[0-7]{12}/i.test(text)
      ? lineLength(text)
      : -1,
};
