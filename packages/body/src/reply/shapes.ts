// What a line or a value looks like, in any language.

/** No marker has a longer line, so no pattern meets one. */
export const MAX_LENGTH = 500;

export const ADDRESS = /[\w.+=-]@[\w-]+\.[\w-]/;
export const TIME = /\d:\d\d/;
export const DATE = /(?<!\d)(?:(?:19|20)\d\d|\d\d?[./-]\d\d?[./-]\d\d)(?!\d)/;
export const ENDS_WITH_COLON = /[:：]$/;

export const isBlank = (line: string): boolean => !/\S/.test(line);
export const isQuoted = (line: string): boolean => /^\s{0,3}>/.test(line);
export const isRule = (line: string): boolean =>
  /^(?:[-_=*~#+—–] ?){2,}$|^[—–]$/.test(line.slice(0, MAX_LENGTH).trim());

/** `-------- Forwarded Message --------` */
export const isDashedTitle = (line: string): boolean =>
  /^\s{0,8}-{2,} ?[^-\s].{0,60}?-{2,}\s*$/.test(line.slice(0, MAX_LENGTH));

/** Windows puts marks of direction in dates. */
export const withoutDirections = (text: string): string => text.replace(/[\u200e\u200f\u202a-\u202e]/g, '');

/** What programs draw around a title, as the inside of a character class. */
const DASHES = '\\-_=*#—';
const FRAME = `[\\s${DASHES}]`;
const STARTS_WITH_DASHES = new RegExp(`^[${DASHES}]{2}`);
/** The look-behind has each run tried once, which keeps the time linear. */
const FRAME_AT_ENDS = new RegExp(`^${FRAME}+|(?<!${FRAME})${FRAME}+$`, 'g');

export const startsWithDashes = (line: string): boolean => STARTS_WITH_DASHES.test(line);

/** Without the dashes and white space around it, and without marks of direction. */
export const withoutDashes = (text: string): string => withoutDirections(text).replace(FRAME_AT_ENDS, '');

/** The index of the nearest line above that is not blank, or -1. */
export function lastTextBefore(lines: string[], index: number): number {
  let before = index - 1;
  while (before >= 0 && isBlank(lines[before])) before--;
  return before;
}

export function skipBlanks(lines: string[], from: number): number {
  let index = from;
  while (index < lines.length && isBlank(lines[index])) index++;
  return index;
}
