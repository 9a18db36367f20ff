// The base subject of RFC 5256 §2.1, with the prefixes of other languages too.
import { anyPrefix, FORWARD_PREFIXES, REPLY_PREFIXES, SHORT_REPLY_PREFIXES } from './prefixes.js';

/** subj-blob, such as `[list] ` */
const BLOB = /\[[^[\]]*\] ?/y;

/** subj-refwd, such as `re[2]:` */
function replyMarkPattern(): RegExp {
  const prefix = anyPrefix(REPLY_PREFIXES, SHORT_REPLY_PREFIXES, FORWARD_PREFIXES);
  return new RegExp(`${prefix} ?(?:${BLOB.source})?:`, 'y');
}

const REPLY_MARK = /* @__PURE__ */ replyMarkPattern();
const TRAILER = '(fwd)';
const WRAPPER = '[fwd:';

export interface BaseSubject {
  /** Without its reply and forward marks, in a form for comparing. */
  base: string;
  /** Whether it had such a mark. */
  isReply: boolean;
}

export function baseSubject(subject: string): BaseSubject {
  const text = subject
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[ \t]+/g, ' ');
  let start = 0;
  let end = text.length;
  let isReply = false;

  /** Takes a match at the start, if it ends by `limit`. */
  function takeLeader(pattern: RegExp, limit: number): boolean {
    pattern.lastIndex = start;
    const found = pattern.test(text) && pattern.lastIndex <= limit;
    if (found) start = pattern.lastIndex;
    return found;
  }

  while (start < end) {
    if (text[end - 1] === ' ') end--;
    else if (end - start >= TRAILER.length && text.endsWith(TRAILER, end)) {
      end -= TRAILER.length;
      isReply = true;
    } else if (text[start] === ' ') start++;
    else if (takeLeader(REPLY_MARK, end)) isReply = true;
    // A blob that is the whole subject stays.
    else if (!takeLeader(BLOB, end - 1)) {
      if (!text.startsWith(WRAPPER, start) || text[end - 1] !== ']') break;
      start += WRAPPER.length;
      end--;
      isReply = true;
    }
  }
  return { base: text.slice(start, end), isReply };
}

/**
 * A subject as `threadMessages` compares it (RFC 5256 §2.1): in lower case, without its reply and forward prefixes in any
 * language, and without tags such as `[list]`.
 * @example normalizeSubject('AW: [team] Re: Lunch'); // 'lunch'
 */
export function normalizeSubject(subject: string | undefined): string {
  return baseSubject(subject ?? '').base;
}
