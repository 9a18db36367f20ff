import { decodeEncodedWords } from '@imf/lexer';
import { lowerAscii } from '@imf/lexer/internal';
import { ParameterCursor } from './cursor.js';
import { readParameterizedFast } from './fast-path.js';
import type { Parameterized } from './parameterized.js';
import { joinSections, readSection, type Section } from './sections.js';

interface Parameter {
  /** In lower case. */
  attribute: string;
  value: string;
}

export const readParameterized = (text: string): Parameterized =>
  readParameterizedFast(text) ?? readAnyParameterized(text);

/** type ["/" subtype] *(";" parameter) */
export function readAnyParameterized(text: string): Parameterized {
  const cursor = new ParameterCursor(text);
  const type = cursor.takeToken();
  const value = lowerAscii(cursor.take('/') ? `${type}/${cursor.takeToken()}` : type);
  const parameters: Parameter[] = [];
  while (cursor.index < text.length) {
    const hasSemicolon = cursor.take(';');
    if (cursor.atSeparator) continue;
    const start = cursor.index;
    const parameter = readParameter(cursor);
    if (parameter) parameters.push(parameter);
    if (!hasSemicolon) cursor.flagSince(start);
  }
  return { value, parameters: decodeParameters(parameters), fault: cursor.fault };
}

/** parameter = attribute "=" value. Anything else is skipped. */
function readParameter(cursor: ParameterCursor): Parameter | undefined {
  const start = cursor.index;
  const attribute = lowerAscii(cursor.takeToken());
  if (attribute && cursor.take('=')) return { attribute, value: readValue(cursor) };
  cursor.takeBroken(Math.max(start + 1, cursor.index));
  return undefined;
}

/** value = token / quoted-string. In `name=a b.pdf` and `name="a.pdf` it runs to the next parameter. */
function readValue(cursor: ParameterCursor): string {
  const isQuoted = cursor.peek() === '"';
  const start = cursor.index;
  if (isQuoted) return cursor.takeQuoted() ?? cursor.takeBroken(start).slice(1);
  const token = cursor.takeToken();
  return token && cursor.atSeparator ? token : cursor.takeBroken(start);
}

/** Of a repeated parameter the first counts, and one of RFC 2231 counts before a plain one. */
function decodeParameters(written: Parameter[]): Map<string, string> {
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
  for (const [name, sections] of sectionsByName) parameters.set(name, joinSections(sections));
  return parameters;
}
