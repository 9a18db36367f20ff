// Splits a zone file into entries, and those into words (RFC 1035 §5.1).

export interface Word {
  /** Without its quotes, but with its escapes. */
  text: string;
  isQuoted: boolean;
}

export interface Entry {
  /** Where it starts, from 1. */
  line: number;
  isIndented: boolean;
  words: Word[];
}

export function refuseLine(line: number, problem: string): never {
  throw new Error(`line ${line}: ${problem}`);
}

/** A comment, a quoted string, a bare word, or one character that is none of those. */
const TOKEN = /;.*|"(?<quoted>(?:[^"\\]|\\.)*)"|(?<bare>(?:[^\s"\\;()]|\\.)+)|\S/gs;

/** Not zone syntax, but usual in a list that is kept by hand. */
const NOTE = /^\s*(#|\/\/)/;

// Two more forms of such a list have a record with no quotes, in which a semicolon starts no comment.
const NAME_AND_RECORD = /^\s*(\S+)\s+(?:\d+\s+)?(?:IN\s+)?([a-z]\w*\s*=[^"]*)$/i;
/** With a class, the line is a zone file's. */
const NAME_TYPE_AND_RECORD = /^\s*(\S+)\s+(?:\d+\s+)?TXT\s+([a-z]=\w+;[^"]*)$/i;

function readListLine(text: string): Word[] | undefined {
  const [, name, record] = NAME_AND_RECORD.exec(text) ?? NAME_TYPE_AND_RECORD.exec(text) ?? [];
  if (!name || name.includes(';') || !/\._domainkey/i.test(name)) return undefined;
  return [
    { text: name, isQuoted: false },
    { text: record.trimEnd(), isQuoted: true },
  ];
}

/** Parentheses let an entry go on over several lines. */
export function* entriesOf(file: string): Iterable<Entry> {
  let entry: Entry = { line: 1, isIndented: false, words: [] };
  let depth = 0;
  for (const [index, text] of file.split('\n').entries()) {
    const line = index + 1;
    if (!depth) {
      if (NOTE.test(text)) continue;
      entry = { line, isIndented: /^\s/.test(text), words: readListLine(text) ?? [] };
      if (entry.words.length) {
        yield entry;
        continue;
      }
    }
    for (const { 0: token, groups: { quoted, bare } = {} } of text.matchAll(TOKEN)) {
      if (quoted !== undefined || bare) entry.words.push({ text: quoted ?? bare, isQuoted: !bare });
      else if (token === '"') refuseLine(line, 'a quote is not closed');
      else if (token === '\\') refuseLine(line, 'a backslash ends the line');
      else if (token === '(') depth++;
      else if (token === ')') depth--;
      if (depth < 0) refuseLine(line, 'a ")" has no "(" before it');
    }
    if (!depth && entry.words.length) yield entry;
  }
  if (depth) refuseLine(entry.line, 'a "(" is not closed');
}

/** `\DDD` is the byte of that decimal number, and `\X` is X. */
export const unescaped = (text: string, line: number): string =>
  text.replace(/\\(?:(\d{1,3})|(.))/gs, (written, digits?: string, character = '') => {
    if (digits === undefined) return character;
    if (digits.length < 3 || Number(digits) > 255) refuseLine(line, `${written} must be three digits, up to 255`);
    return String.fromCharCode(Number(digits));
  });
