import { isWsp } from '../characters.js';
import { utf8Binary } from '../encoded-words/encode.js';
import { FormatError } from '../errors.js';
import { unfold } from './unfold.js';

export interface FoldOptions {
  /** @default 78, or 76 if the field has an encoded word */
  width?: number;
  /** False for plain text such as a subject, where quotes, parentheses and commas mean nothing. @default true */
  structured?: boolean;
  /** @default '\r\n' */
  lineEnd?: '\r\n' | '\n';
}

/** The higher the syntactic break, the better the place to fold (RFC 5322 §2.2.3). */
enum Level {
  None,
  Enclosed,
  Word,
  Item,
}

/** The level of a fold before each character. Only the first of a run of white space has one, so no line is blank. */
function breakLevels(text: string, structured: boolean): Uint8Array {
  const levels = new Uint8Array(text.length);
  let quoted = false;
  let depth = 0;
  let lastWord = text.length - 1;
  while (isWsp(text.charCodeAt(lastWord))) lastWord--;
  for (let index = 1; index < lastWord; index++) {
    const char = structured && text[index];
    const before = structured && text[index - 1];
    if (isWsp(text.charCodeAt(index))) {
      if (isWsp(text.charCodeAt(index - 1))) continue;
      levels[index] = quoted || depth ? Level.Enclosed : before === ',' || before === ';' ? Level.Item : Level.Word;
    } else if (char === '\\' && (quoted || depth)) index++;
    else if (char === '"' && !depth) quoted = !quoted;
    else if (char === '(' && !quoted) depth++;
    else if (char === ')' && depth) depth--;
  }
  return levels;
}

/** The best fold within `width` of `start`, else the first one after it, else the end of the text. */
function nextBreak(levels: Uint8Array, start: number, earliest: number, width: number): number {
  let best = -1;
  for (let index = earliest; index < levels.length; index++) {
    if (index - start > width && best >= 0) return best;
    if (levels[index] && (best < 0 || levels[index] >= levels[best])) best = index;
  }
  return best < 0 ? levels.length : best;
}

/**
 * Folds one field, given with its name and without a final line end. `unfold` gives the same text back.
 * @throws FormatError if it has a line break that is no fold, or a run that no line of 998 bytes can hold.
 */
export function fold(field: string, options: FoldOptions = {}): string {
  const text = unfold(field);
  const head = /^([!-9;-~]+):(?=[ \t])/.exec(text);
  const path = head?.[1] ?? 'field';
  if (/[\0\r\n]/.test(text)) throw new FormatError('invalid-value', path, 'holds a line break or NUL');
  const width = Math.min(options.width ?? (text.includes('=?') ? 76 : 78), 998);
  const levels = breakLevels(text, options.structured ?? true);
  const lines: string[] = [];
  for (let start = 0; start < text.length; ) {
    const colon = start === 0 && head ? head[0].length : start;
    let end = text.length - start > width ? nextBreak(levels, start, colon + 1, width) : text.length;
    // Some readers keep the space of a fold right after the colon, so that one is made only if it helps.
    if (colon > start && end > width && (end - colon <= width || end > 998)) end = colon;
    const line = text.slice(start, end);
    if (utf8Binary(line).length > 998)
      throw new FormatError('line-too-long', path, 'cannot be folded into lines of 998 bytes');
    lines.push(line);
    start = end;
  }
  return lines.join(options.lineEnd ?? '\r\n');
}
