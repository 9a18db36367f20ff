// The lines of a header section (RFC 5322 §2.2), and what is done about lines that are no field.
import { limitError, type Settings } from '../options.js';
import type { HeaderField } from './field.js';
import type { Lines } from './lines.js';
import { COLON, FTEXT, findColon, HYPHEN, skipNameInBytes } from './names.js';

/** What a header section belongs to. A part may have no header at all. */
export type HeaderOwner = 'message' | 'part';

/** How a dialect tells the fields of a header. */
export interface HeaderGrammar {
  /** The field that starts on this line, if one does. */
  readField(lines: Lines): HeaderField | undefined;
  /** Whether the line starts the body though no empty line came before it. */
  startsBody?(lines: Lines): boolean;
}

export interface HeaderLines {
  fields: HeaderField[];
  /** Lines that are no field and no fold, as fields with no name. */
  strays: HeaderField[];
}

/** Each field is at least a name and a colon. */
export const TOKENS_PER_FIELD = 2;

/** The colon of a URL does not make a field. */
const ANY_FIELD = /* @__PURE__ */ new RegExp(`^(?!--)[${FTEXT}]+[ \\t]*:(?!//)`);
const CONTENT_FIELD = /* @__PURE__ */ new RegExp(`^content-[${FTEXT}]+:`, 'i');

/** field = field-name *WSP ":" body */
export function readField(lines: Lines): HeaderField | undefined {
  const { binary, bytes, offset } = lines.block;
  const nameEnd = skipNameInBytes(bytes, offset + lines.start, offset + lines.end) - offset;
  if (nameEnd === lines.start) return undefined;
  const colon = nameEnd < lines.end && bytes[offset + nameEnd] === COLON ? nameEnd : findColon(binary, nameEnd);
  return colon < 0 ? undefined : lines.startField(binary.slice(lines.start, nameEnd), colon + 1);
}

/** `--boundary:1`: a MIME delimiter ends the header, though it may hold a colon. */
const isDelimiter = (lines: Lines): boolean => lines.firstByte === HYPHEN && /^--\S+\s*$/.test(lines.text);

/** `https://example.org`, as the first line of a part that has no header. */
const isUrl = (lines: Lines): boolean => /^[a-z]+:\/\//.test(lines.text);

/** §4.1 lets a field hold a bare LF, so among CRLF lines what follows one may be the same field. */
const endsInBareLf = (field: HeaderField): boolean => field.end - field.bodyEnd === 1;

/** The start of the next line before the body that matches, or 0 if there is none. */
function findLaterField(lines: Lines, pattern: RegExp): number {
  const { start } = lines;
  let found = 0;
  while (!found && !lines.isEmpty && !lines.text.startsWith('--')) {
    lines.advance();
    if (pattern.test(lines.text)) found = lines.start;
  }
  lines.moveTo(start);
  return found;
}

/** Reads fields up to the empty line, or to the line that starts the body without one, and stays on that line. */
export function readFields(lines: Lines, grammar: HeaderGrammar, owner: HeaderOwner, settings: Settings): HeaderLines {
  const list: HeaderLines = { fields: [], strays: [] };
  let last: HeaderField | undefined;
  let laterField = 0;

  /** `Subject: a` ⏎ `b` ⏎ `To: c@x`: a line that is no field is a stray if fields follow, and otherwise the body. */
  function recoverStrayLine(): boolean {
    const isInHeader = last !== undefined || owner === 'message';
    if (lines.start >= laterField) laterField = findLaterField(lines, isInHeader ? ANY_FIELD : CONTENT_FIELD);
    if (!laterField) return false;
    last = lines.startField('', lines.start);
    list.strays.push(last);
    return true;
  }

  for (; !lines.isEmpty; lines.advance()) {
    if (last && lines.isIndented) {
      lines.continueField(last);
      continue;
    }
    const tokenCount = TOKENS_PER_FIELD * (list.fields.length + list.strays.length);
    if (tokenCount > settings.maxHeaderTokens) throw limitError(settings, 'maxHeaderTokens');
    if (grammar.startsBody?.(lines) || isDelimiter(lines) || (!last && owner === 'part' && isUrl(lines))) break;
    const field = grammar.readField(lines);
    if (field) {
      list.fields.push(field);
      last = field;
    } else if (last && lines.firstEndsInCrlf && endsInBareLf(last)) lines.continueField(last);
    else if (!recoverStrayLine()) break;
  }
  return list;
}
