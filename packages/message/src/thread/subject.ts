// The base subject of RFC 5256 §2.1.

const BLOB = /\[[^[\]]*\] ?/y;
const REFWD = /(?:re|fwd?) ?(?:\[[^[\]]*\] ?)?:/y;

/** The subject without its reply and forward marks, in a form for comparing, and whether it had such a mark. */
export function baseSubject(subject: string): [base: string, isReply: boolean] {
  const text = subject
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[ \t]+/g, ' ');
  let start = 0;
  let end = text.length;
  let isReply = false;
  const after = (pattern: RegExp): number => {
    pattern.lastIndex = start;
    return pattern.test(text) && pattern.lastIndex <= end ? pattern.lastIndex : -1;
  };
  while (start < end) {
    const refwd = after(REFWD);
    const blob = after(BLOB);
    if (text[end - 1] === ' ') end--;
    else if (end - start >= 5 && text.endsWith('(fwd)', end)) [end, isReply] = [end - 5, true];
    else if (text[start] === ' ') start++;
    else if (refwd > 0) [start, isReply] = [refwd, true];
    else if (blob > 0 && blob < end) start = blob;
    else if (text.startsWith('[fwd:', start) && text[end - 1] === ']')
      [start, end, isReply] = [start + 5, end - 1, true];
    else break;
  }
  return [text.slice(start, end), isReply];
}
