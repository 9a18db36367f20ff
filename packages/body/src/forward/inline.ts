// Finds the original in the text of a forward.

import { findAttribution } from '../reply/attribution.js';
import type { QuotedHeader } from '../reply/fields.js';
import { findHeader } from '../reply/header.js';
import { LANGUAGES, languagesOf, type Meaning } from '../reply/labels.js';
import { FORWARD_WORDS, WROTE } from '../reply/phrases.js';
import { splitRunOnHeader } from '../reply/run-on-header.js';
import { isBlank, isDashedTitle, isQuoted, isRule, lastTextBefore, MAX_LENGTH, skipBlanks } from '../reply/shapes.js';
import type { Standing } from '../reply/standing.js';
import { joinLines } from '../reply/text.js';
import { readWrittenDate } from './date.js';
import { decodeWords } from './encoded-words.js';
import { readPeople } from './people.js';
import type { Forward } from './types.js';

const TIME = /\d[:.]\d\d(?::\d\d)?(?: ?[AP]M)?/;
const OFFSET = / (?:GMT|UTC)?[+-][\d:]+/;
/** Only a comma or a verb parts the date from the name, so the date ends with the last time before any address. */
const DATE_AND_REST = new RegExp(`^([^@]*${TIME.source}(?:${OFFSET.source})?)(.*)$`, 'is');
/** `"Ann" <`, `«Ann» <`, `„Ann“ <` */
const QUOTED_NAME = /["«„“]([^"«»„“”]+)["»“”]\s*</;
/** What may stand between the date and the name, such as `, użytkownik `. */
const WORDS_BEFORE_NAME = /^[\s,]*(?:\p{Ll}+ )*/u;

const unquote = (line: string): string => line.replace(/^\s{0,3}> ?/, '');

/** Apple Mail's title is a phrase with a colon. It may be in any language, if it stands inside the quote. */
function isTitle(line: string, isInQuote: boolean): boolean {
  const isPhrase = line.length < 80 && /[:：]\s*$/.test(line);
  return isDashedTitle(line) || (isPhrase && (isInQuote || FORWARD_WORDS.test(line)) && !WROTE.test(line));
}

/** What follows a quoted original, after an empty line, is the forwarder's again. */
function splitQuote(lines: string[]): { original: string[]; rest: string[] } {
  const last = lines.findLastIndex(isQuoted);
  const blank = lines.findIndex((line, index) => index > last && isBlank(line));
  const end = blank < 0 ? lines.length : blank;
  return { original: lines.slice(0, end).map(unquote), rest: lines.slice(end) };
}

function toForward({ fields }: QuotedHeader, above: string[], below: string[], isInQuote: boolean): Forward {
  const valueFor = (meaning: Meaning): string | undefined => fields.find((field) => field.meaning === meaning)?.value;
  const subject = valueFor('subject');
  const hasQuotedText = isInQuote || below.every((line) => isBlank(line) || isQuoted(line));
  const { original, rest } = hasQuotedText ? splitQuote(below) : { original: below, rest: [] };
  // Gmail translates only the label of the sender.
  const spoken = fields.map(({ label }) => languagesOf(label)).filter((list) => list.length && !list.includes('en'));
  const languages = LANGUAGES.filter((language) => spoken.every((list) => list.includes(language)));
  return {
    note: [above, rest].map(joinLines).filter(Boolean).join('\n\n'),
    from: readPeople(valueFor('from')).slice(0, 1),
    to: readPeople(valueFor('to')),
    cc: readPeople(valueFor('cc')),
    date: readWrittenDate(valueFor('date') ?? '', spoken.length ? languages : ['en']),
    subject: subject && decodeWords(subject),
    text: joinLines(original).replace(/^ (?! )/, ''),
  };
}

/** `On 28/10/2021 12:46, "Ann" <ann@x> wrote:` and the text under it, indented as by Outlook for Mac, or quoted. */
function fromAttribution(lines: string[], start: number, end: number): Forward {
  const sentence = lines.slice(start, end).join(' ');
  const [, dated = '', rest = sentence] = DATE_AND_REST.exec(sentence) ?? [];
  const [, quotedName] = QUOTED_NAME.exec(rest) ?? [];
  const [person] = readPeople(rest.replace(WROTE, '').replace(WORDS_BEFORE_NAME, ''));
  const below = lines.slice(end);
  const isIndented = !isQuoted(below[skipBlanks(below, 0)] ?? '');
  const { original, rest: after } = isIndented
    ? { original: below.map((line) => line.replace(/^ {1,4}/, '')), rest: [] }
    : splitQuote(below);
  return {
    note: [lines.slice(0, start), after].map(joinLines).filter(Boolean).join('\n\n'),
    from: person?.address ? [{ ...person, name: quotedName?.trim() ?? person.name }] : [],
    to: [],
    cc: [],
    date: readWrittenDate(dated || sentence.replace(/^.*@\S+/s, ''), LANGUAGES),
    subject: undefined,
    text: joinLines(original),
  };
}

/** The first header or attribution decides. A reply has those too, so unless it is known for a forward, a title is needed. */
export function findInlineForward(written: string[], standing: Standing): Forward | undefined {
  const lines = written.flatMap((line) => splitRunOnHeader(line) ?? line);
  const unquoted = lines.map(unquote);
  const mayBeUntitled = standing === 'forward' || standing === 'unknown';
  for (const [index, line] of lines.entries()) {
    if (isBlank(unquoted[index])) continue;
    const before = lastTextBefore(unquoted, index);
    const title = before >= 0 && isTitle(unquoted[before], isQuoted(lines[before])) ? unquoted[before] : undefined;
    const header = findHeader(unquoted, index, { isTitled: title !== undefined });
    if (header) {
      if (!mayBeUntitled && !FORWARD_WORDS.test(title ?? '')) return undefined;
      const start = title !== undefined || (before >= 0 && isRule(unquoted[before])) ? before : index;
      const above = lines.slice(0, start);
      return toForward(header, above, lines.slice(header.end), isQuoted(line));
    }
    const attribution = line.length > MAX_LENGTH || isQuoted(line) ? undefined : findAttribution(lines, index);
    if (!attribution?.isSure) continue;
    const isIndented = /^ {4}/.test(lines[skipBlanks(lines, attribution.end)] ?? '');
    const isForward = standing === 'forward' || (mayBeUntitled && isIndented);
    return isForward ? fromAttribution(lines, index, attribution.end) : undefined;
  }
  return undefined;
}
