import { isWsp } from '../characters.js';
import { utf8Binary } from '../charset/binary.js';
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

/** RFC 5322 §2.1.1, in bytes. */
const MAX_LINE = 998;

/** A field name and its colon, if white space follows. */
const NAME_AND_COLON = /^([\x21-\x39\x3b-\x7e]+):(?=[ \t])/;

/** The level of a fold before each character. Only the first of a run of white space has one, so no line is blank. */
function breakLevels(text: string, { structured = true }: FoldOptions): Uint8Array {
  const levels = new Uint8Array(text.length);
  let inQuotes = false;
  let commentDepth = 0;
  let lastVisible = text.length - 1;
  while (isWsp(text.charCodeAt(lastVisible))) lastVisible--;

  function levelAfter(char: string): Level {
    if (inQuotes || commentDepth) return Level.Enclosed;
    return structured && (char === ',' || char === ';') ? Level.Item : Level.Word;
  }

  for (let index = 1; index < lastVisible; index++) {
    const char = text[index];
    const startsSpace = isWsp(text.charCodeAt(index)) && !isWsp(text.charCodeAt(index - 1));
    if (startsSpace) levels[index] = levelAfter(text[index - 1]);
    if (!structured) continue;
    if (char === '\\' && (inQuotes || commentDepth)) index++;
    else if (char === '"' && !commentDepth) inQuotes = !inQuotes;
    else if (char === '(' && !inQuotes) commentDepth++;
    else if (char === ')' && commentDepth) commentDepth--;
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
 * Folds one field, given with its name and without a final line ending. `unfold` returns the same text back.
 * @throws FormatError if it has a line break that no white space follows, or a word too long for a line of 998 bytes.
 * @example fold(`Subject: ${encodeWords(subject)}`);
 */
export function fold(field: string, options: FoldOptions = {}): string {
  const text = unfold(field);
  const head = NAME_AND_COLON.exec(text);
  const path = head?.[1] ?? 'field';
  if (/[\0\r\n]/.test(text)) throw new FormatError('invalid-value', path, 'contains a line break or NUL');
  const defaultWidth = text.includes('=?') ? 76 : 78;
  const width = Math.min(options.width ?? defaultWidth, MAX_LINE);
  const levels = breakLevels(text, options);
  const lines: string[] = [];
  for (let start = 0; start < text.length; ) {
    const bodyStart = start === 0 && head ? head[0].length : start;
    let end = text.length - start > width ? nextBreak(levels, start, bodyStart + 1, width) : text.length;
    // Some readers keep the space of a fold right after the colon, so that one is made only if it helps.
    const foldAtColonHelps = bodyStart > start && end > width && (end - bodyStart <= width || end > MAX_LINE);
    if (foldAtColonHelps) end = bodyStart;
    const line = text.slice(start, end);
    if (utf8Binary(line).length > MAX_LINE) {
      throw new FormatError('line-too-long', path, `cannot be folded into lines of ${MAX_LINE} bytes`);
    }
    lines.push(line);
    start = end;
  }
  return lines.join(options.lineEnd ?? '\r\n');
}
