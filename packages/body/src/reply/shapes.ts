// What a line or a value looks like, in any language.

/** No marker has a longer line, so no pattern meets one. */
export const MAX_LENGTH = 500;

export const ADDRESS = /[\w.+=-]@[\w-]+\.[\w-]/;
export const TIME = /\d:\d\d/;
export const DATE = /(?<!\d)(?:(?:19|20)\d\d|\d\d?[./-]\d\d?[./-]\d\d)(?!\d)/;

export const isBlank = (line: string): boolean => !/\S/.test(line);
export const isQuoted = (line: string): boolean => /^\s{0,3}>/.test(line);
export const isRule = (line: string): boolean =>
  /^(?:[-_=*~#+—–] ?){2,}$|^[—–]$/.test(line.slice(0, MAX_LENGTH).trim());

/** `-------- Forwarded Message --------` */
export const isDashedTitle = (line: string): boolean =>
  /^\s{0,8}-{2,} ?[^-\s].{0,60}?-{2,}\s*$/.test(line.slice(0, MAX_LENGTH));

/** Windows puts marks of direction in dates. */
export const withoutDirections = (text: string): string => text.replace(/[\u200e\u200f\u202a-\u202e]/g, '');

export function skipBlanks(lines: string[], from: number): number {
  let index = from;
  while (index < lines.length && isBlank(lines[index])) index++;
  return index;
}
