import { decodeEncodedWords } from '@imf/lexer';
import { type CharsetGuesser, lowerAscii } from '@imf/lexer/internal';
import { ParameterCursor } from './cursor.js';
import { readParameterizedFast } from './fast-path.js';
import type { Parameterized } from './parameterized.js';
import { joinSections, readSection, type Section } from './sections.js';

interface Parameter {
  /** In lower case. */
  attribute: string;
  value: string;
}

/** `"text/html"; …` or `"text/html; charset=utf-8"` */
const QUOTED_START = /^(\s*)"([^"]*(?:"[^";]*"[^"]*)?)"(?=\s*(?:;|$))/;
/** `C:\dir\a.pdf`, `\\host\a.pdf` or `dir\a.pdf`: no program has a reason to quote a letter or digit. */
const WINDOWS_PATH = /^(?:[^\\]|\\[^\p{L}\p{N}])*\\[\p{L}\p{N}]/u;

const MAX_PATH = 1000;

/** `guess` is for a value whose charset is missing or wrong. */
export const readParameterized = (text: string, guess?: CharsetGuesser): Parameterized =>
  readParameterizedFast(text) ?? readAnyParameterized(text, guess);

export function readAnyParameterized(text: string, guess?: CharsetGuesser): Parameterized {
  const unwrapped = recoverWrappedField(text);
  const read = readValueAndParameters(new ParameterCursor(unwrapped), guess);
  return unwrapped === text ? read : { ...read, fault: { start: text.search(/\S/), end: text.length } };
}

/** `=?utf-8?Q?application/pdf?=; name=a.pdf`, `"text/html"`: the field without the encoded words or quotes around it. */
function recoverWrappedField(text: string): string {
  return /^\s*=\?/.test(text) ? decodeEncodedWords(text) : text.replace(QUOTED_START, '$1$2');
}

/** type ["/" subtype]. In `filename="a.pdf"` there is none, and the parameters start at once. */
function readType(cursor: ParameterCursor): string {
  const type = cursor.takeToken();
  if (cursor.take('/')) return lowerAscii(`${type}/${cursor.takeToken()}`);
  if (cursor.peek() !== '=') return lowerAscii(type);
  cursor.index = 0;
  return '';
}

/** type *(";" parameter) */
function readValueAndParameters(cursor: ParameterCursor, guess: CharsetGuesser | undefined): Parameterized {
  const { text } = cursor;
  const value = readType(cursor);
  const parameters: Parameter[] = [];
  while (cursor.index < text.length) {
    const hasSemicolon = cursor.take(';');
    if (cursor.atSeparator) continue;
    const start = cursor.index;
    const parameter = readParameter(cursor);
    if (parameter) parameters.push(parameter);
    if (!hasSemicolon) cursor.flagSince(start);
  }
  const decoded = decodeParameters(parameters, guess);
  const read = { value, parameters: decoded.parameters, fault: cursor.fault };
  return decoded.isMisspelt || cursor.isMisspelt ? { ...read, isMisspelt: true } : read;
}

/** parameter = attribute "=" value. Anything else is skipped. */
function readParameter(cursor: ParameterCursor): Parameter | undefined {
  const start = cursor.index;
  const attribute = lowerAscii(cursor.takeToken());
  if (attribute && cursor.take('=')) return { attribute, value: readValue(cursor, attribute) };
  cursor.takeBroken(Math.max(start + 1, cursor.index));
  return undefined;
}

/** value = token / quoted-string. In `name=a b.pdf` and `name="a.pdf` it runs to the next parameter. */
function readValue(cursor: ParameterCursor, attribute: string): string {
  const isQuoted = cursor.peek() === '"';
  const start = cursor.index;
  if (isQuoted) return readQuotedValue(cursor, attribute);
  const token = cursor.takeToken();
  return token && cursor.atSeparator ? token : cursor.takeBroken(start);
}

function readQuotedValue(cursor: ParameterCursor, attribute: string): string {
  const start = cursor.index;
  const content = cursor.takeQuoted();
  if (content === undefined) return cursor.takeBroken(start).slice(1).replace(/"$/, '');
  const asWritten = cursor.text.slice(start + 1, cursor.index - 1);
  if (!/^(file)?name\b/.test(attribute)) return content;
  const withInnerQuotes = cursor.atSeparator ? undefined : cursor.takeToLastQuote(start);
  if (withInnerQuotes !== undefined) return withInnerQuotes;
  if (asWritten.length > MAX_PATH || !WINDOWS_PATH.test(asWritten)) return content;
  cursor.isMisspelt = true;
  return asWritten;
}

/** Of a repeated parameter the first counts, and one of RFC 2231 counts before a plain one, unless it is empty. */
function decodeParameters(written: Parameter[], guess: CharsetGuesser | undefined): Omit<Parameterized, 'value'> {
  const parameters = new Map<string, string>();
  const sectionsByName = new Map<string, Section[]>();
  for (const { attribute, value } of written) {
    const section = readSection(attribute, value);
    if (section) {
      const sections = sectionsByName.get(section.name) ?? [];
      sections.push(section);
      sectionsByName.set(section.name, sections);
    } else if (!parameters.has(attribute)) {
      // A boundary must keep its bytes, whatever it looks like.
      parameters.set(attribute, attribute === 'boundary' ? value : decodeEncodedWords(value));
    }
  }
  let isMisspelt = false;
  for (const [name, sections] of sectionsByName) {
    const joined = joinSections(sections, guess);
    if (joined.value || !parameters.has(name)) parameters.set(name, joined.value);
    isMisspelt ||= joined.isMisspelt;
  }
  return { parameters, isMisspelt };
}
