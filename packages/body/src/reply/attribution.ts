// The sentence that introduces a quote: `On DATE, NAME wrote:` in any language, or just `DATE, NAME <ADDRESS>:`.
import { OPENER, QUOTING_LINE, WROTE } from './phrases.js';
import { ADDRESS, DATE, ENDS_WITH_COLON, isBlank, isQuoted, MAX_LENGTH, TIME, withoutDashes } from './shapes.js';

export interface Attribution {
  /** The index of the line after it. */
  end: number;
  /** Whether it is sure enough to stand before text that has no quote marks. */
  isSure: boolean;
}

const MAX_LINES = 6;
/** In characters. A verb that ends the sentence is within so many of its end. */
const MAX_VERB_LENGTH = 12;

/** Up to two words and then a number: `20 окт. 2016`, `Thu, 26 Jun`, `pe 20. lokakuuta` */
const STARTS_WITH_DATE = /^(?:[\p{L}-]{1,13}[.,]{0,2} ){0,2}\d/u;
/** `<ann@example.org>:`, `(ann@example.org):`, `"Ann":` */
const ENDS_WITH_PERSON_AND_COLON = /[>)"] ?[:：]$/;
/** `Ann <ann@example.org> wrote:` */
const NAME_ADDRESS_AND_VERB = /^[^<\s].*<\S+@\S+> \S+:$/;
/** `my landlord wrote:`, where a program would give a name. */
const DESCRIBES_AUTHOR = /\b(?:my|our|your|his|her|their|the|an?) (?:\p{L}+ ){1,3}wrote\b/u;
/** `Ann <ann@`, or `Ann <` at the end of a line */
const OPENS_ADDRESS = /<(\S+@|$)/;
const STARTS_WITH_ADDRESS = /^<|^\S+@/;
/** A full stop after a short word may be that of `Oct.` or `p.m.`. */
const ENDS_SENTENCE = /[!?]$|\p{Ll}{5}\.$/u;

const startsAsDated = (text: string): boolean => /\d/.test(text) && (OPENER.test(text) || STARTS_WITH_DATE.test(text));

/** The digits of Arabic, Persian and Thai. The last hexadecimal figure of each code is its value. */
const withAsciiDigits = (text: string): string =>
  text.replace(/[٠-٩۰-۹๐-๙]/g, (digit) => String(digit.charCodeAt(0) % 16));

function judge(written: string): 'sure' | 'likely' | undefined {
  const text = withAsciiDigits(withoutDashes(written));
  const hasAddress = ADDRESS.test(text);
  const hasDate = DATE.test(text);
  const hasTime = TIME.test(text);
  const opensWithDate = (hasDate || hasTime) && startsAsDated(text);

  if (ENDS_WITH_COLON.test(text) && WROTE.test(text)) {
    // A person may also write "Ann wrote:", but seldom with these.
    const hasDetails = (opensWithDate && !DESCRIBES_AUTHOR.test(text)) || hasAddress || (hasDate && hasTime);
    return hasDetails ? 'sure' : 'likely';
  }
  const hasDateAndAuthor = opensWithDate && hasAddress;
  // `On 4 March 2024, Ann <ann@example.org> wrote`
  if (hasDateAndAuthor && WROTE.test(text.slice(-MAX_VERB_LENGTH))) return 'sure';
  // `2024-03-04 10:00 GMT+01:00 Ann <ann@example.org>:`
  const isFullyDated = hasDate && (hasTime || opensWithDate);
  if (isFullyDated && hasAddress && ENDS_WITH_PERSON_AND_COLON.test(text)) return 'sure';
  // `2024/3/4 Ann <ann@example.org>`, or a verb that is not known.
  if (hasDateAndAuthor && /[>:]$/.test(text)) return 'likely';
  return QUOTING_LINE.test(text) ? 'likely' : undefined;
}

/** Whether a line may be the start of an attribution that goes on below. */
function mayBeWrapped(line: string): boolean {
  const text = withoutDashes(line);
  return (startsAsDated(text) || OPENS_ADDRESS.test(text)) && !ENDS_SENTENCE.test(text);
}

/** Whether `line` goes on from `text`, which is the attribution so far. `next` is the line after it. */
function continues(text: string, line: string, next = ''): boolean {
  if (isBlank(line)) return STARTS_WITH_ADDRESS.test(next);

  const isInAddress = text.split('<').length > text.split('>').length;
  if (isQuoted(line) && !isInAddress) return false;

  // A line that is a whole attribution does not go on from a sentence with no year in it.
  const lineStart = line.slice(0, MAX_LENGTH);
  const awaitsAuthor = DATE.test(text) || /[,<]$/.test(text);
  if (!awaitsAuthor && NAME_ADDRESS_AND_VERB.test(lineStart)) return false;

  // Some languages put the date after the author, so a date starts another attribution only if there is no author yet.
  const hasOwnDateAndAuthor = startsAsDated(withoutDashes(lineStart)) && DATE.test(line) && ADDRESS.test(line + next);
  return !hasOwnDateAndAuthor || ADDRESS.test(text);
}

/** A program may wrap an attribution anywhere, even before the `>` of its address. The longest reading counts. */
export function findAttribution(lines: string[], start: number): Attribution | undefined {
  const limit = Math.min(lines.length, start + (mayBeWrapped(lines[start]) ? MAX_LINES : 1));
  let found: Attribution | undefined;
  let text = '';
  for (let index = start; index < limit; index++) {
    if (index > start && !continues(text, lines[index], lines[index + 1])) break;
    text = `${text} ${lines[index]}`.trim();
    if (text.length > MAX_LENGTH) break;
    const judgement = judge(text);
    if (judgement) found = { end: index + 1, isSure: judgement === 'sure' };
    if (ENDS_WITH_COLON.test(text)) break;
  }
  return found;
}
