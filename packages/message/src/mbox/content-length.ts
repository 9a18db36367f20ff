// The Content-Length field of the mboxcl variants, which says where a body ends.
import type { Window } from './window.js';

const MAX_HEADER = 2 ** 20;
/** Two line ends and "From ". */
const LOOKAHEAD = 9;

/** Where the message that starts at `start` says that it ends, if its header ends before `limit` and says so. */
export function findDeclaredEnd(window: Window, start: number, limit: number, maxLength: number): number | undefined {
  const head = window.text(start, Math.min(limit, start + MAX_HEADER));
  const emptyLine = /\n\r?\n/.exec(head);
  if (!emptyLine) return undefined;
  const length = Number(/^content-length:[ \t]*(\d+)/im.exec(head.slice(0, emptyLine.index))?.[1]);
  return length <= maxLength ? start + emptyLine.index + emptyLine[0].length + length : undefined;
}

/** A length is believed only if a separator or the end of the archive follows where it points. */
export function judgeDeclaredEnd(window: Window, end: number): 'believed' | 'wrong' | 'need-more' {
  if (!window.isComplete && window.end < end + LOOKAHEAD) return 'need-more';
  return end <= window.end && /^(\r?\n){0,2}(From |$)/.test(window.text(end, end + LOOKAHEAD)) ? 'believed' : 'wrong';
}
