// The TXT and CNAME records of a zone file (RFC 1035 §5.1), and of what dig, host and nslookup print.
import { type Entry, entriesOf, refuseLine, unescaped, type Word } from './zone-entries.js';

/** Names are in lower case, with no last dot. */
export interface Zone {
  /** The TXT records, each as its strings. A name that has only other types has an empty list. */
  records: Map<string, string[][]>;
  aliases: Map<string, string>;
}

/** In seconds, or in BIND's units, as in `1h30m`. */
const TTL = /^\d[\dwdhms]*$/i;
const CLASS = /^(IN|CH|HS|CS|CLASS\d+)$/i;
const INTERNET = /^(IN|CLASS1)$/i;

/** The words before the strings: the type, its number (RFC 3597), and what host and nslookup print. */
const TXT = /^(txt|type16|descriptive text|text =|)$/i;

/** The same for an alias, with the name that it stands for. */
const ALIAS = /^(cname|is an alias for|canonical name =)( |$)/i;

/** On Windows, nslookup prints `text =`, an empty line, and then each string on a line of its own. */
const WINDOWS_STRINGS = /(?<=\btext =)(?:[ \t]*\r?\n\s*"[^\r\n]*")+/g;

function readName(written: string, origin: string, line: number): string {
  if (written === '@') return origin;
  const labels = written.match(/(?:[^.\\]|\\.)+/g) ?? [];
  // An escaped dot is part of its label, so it must not compare equal to one between labels.
  const name = labels.map((label) => unescaped(label, line).replaceAll('.', '\\.')).join('.');
  const isAbsolute = written.replace(/\\./g, '_').endsWith('.');
  return (isAbsolute || !origin ? name : `${name}.${origin}`).toLowerCase();
}

/** RFC 3597 §5: `\#`, the length, and the data in hexadecimal, in which each string follows its own length. */
function readGenericStrings([length, ...words]: Word[], line: number): string[] {
  const data = Buffer.from(words.map(({ text }) => text).join(''), 'hex');
  if (data.length !== Number(length?.text))
    refuseLine(line, 'the data after \\# does not have the length that it says');
  const strings: string[] = [];
  for (let at = 0; at < data.length; at += data[at] + 1)
    strings.push(data.toString('latin1', at + 1, at + 1 + data[at]));
  return strings;
}

function readStrings(data: Word[], line: number): string[] {
  if (!data.length) refuseLine(line, 'the TXT record has no text');
  if (data[0].text === '\\#' && !data[0].isQuoted) return readGenericStrings(data.slice(1), line);
  if (/^[“”„]/.test(data[0].text)) refuseLine(line, 'the text is in curly quotes; use straight ones (")');
  return data.map(({ text }) => unescaped(text, line));
}

/** Gives the origin for the lines that follow. */
function readDirective({ line, words: [{ text: name }, value] }: Entry, origin: string): string {
  switch (name.toUpperCase()) {
    case '$ORIGIN':
      return readName(value?.text ?? refuseLine(line, '$ORIGIN has no name after it'), origin, line);
    case '$INCLUDE':
      return refuseLine(line, '$INCLUDE is not followed; put the records of that file in its place');
    case '$TTL':
    case '$GENERATE':
      return origin;
    default:
      return refuseLine(line, `${name} is not a known directive`);
  }
}

/** A list may have no type, and host and nslookup print two words for it. */
function countTypeWords({ text, isQuoted }: Word): number {
  if (isQuoted) return 0;
  return text === 'descriptive' || text === 'text' ? 2 : 1;
}

/** `words` is what follows the owner: a TTL and a class, each optional and in either order, the type and the data. */
function addRecord(zone: Zone, owner: string, words: Word[], origin: string, line: number): void {
  const typeIndex = words.findIndex(({ text, isQuoted }) => isQuoted || !(TTL.test(text) || CLASS.test(text)));
  const isOtherClass = words.slice(0, typeIndex).some(({ text }) => CLASS.test(text) && !INTERNET.test(text));
  if (typeIndex < 0 || isOtherClass) return;
  const records = zone.records.get(owner) ?? [];
  zone.records.set(owner, records);
  const rest = words.slice(typeIndex);
  const isAlias = ALIAS.test(rest.map(({ text }) => text).join(' '));
  if (isAlias) {
    const target = rest.length > 1 ? rest.at(-1) : undefined;
    zone.aliases.set(owner, readName(target?.text ?? refuseLine(line, 'the CNAME has no name'), origin, line));
    return;
  }
  const typeLength = countTypeWords(rest[0]);
  const type = rest.slice(0, typeLength).map(({ text }) => text);
  if (TXT.test(type.join(' '))) records.push(readStrings(rest.slice(typeLength), line));
}

export function readZone(text: string): Zone {
  const zone: Zone = { records: new Map(), aliases: new Map() };
  let origin = '';
  let owner: string | undefined;
  for (const entry of entriesOf(text.replace(WINDOWS_STRINGS, (strings) => strings.replace(/\r?\n/g, ' ')))) {
    const { line, isIndented, words } = entry;
    const [first] = words;
    if (first.text.startsWith('{') && !first.isQuoted) refuseLine(line, 'JSON must have nothing before its "{"');
    if (first.text.startsWith('$') && !first.isQuoted) {
      origin = readDirective(entry, origin);
      continue;
    }
    // A line that was indented by hand still starts with its name.
    const hasOwner = !isIndented || (!first.isQuoted && /\._domainkey/i.test(first.text));
    if (hasOwner) owner = readName(first.text, origin, line);
    if (owner !== undefined) addRecord(zone, owner, words.slice(hasOwner ? 1 : 0), origin, line);
  }
  return zone;
}
