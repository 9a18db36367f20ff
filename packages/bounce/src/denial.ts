// "There is no such recipient" by its shape: a word for the recipient near a word of denial.
import { anyOf, type Phrase } from './phrases/any-of.js';
import { DENIAL_AFTER, DENIAL_BEFORE, OTHER_CAUSE, OTHER_SUBJECT, RECIPIENT } from './phrases/denials.js';

const oneOf = (phrases: Phrase[]): string => `(?:${anyOf(phrases).source})`;
/** `\b` knows only ASCII, so words are found by the spaces round them. */
const wholeWords = (source: string): RegExp => new RegExp(` (?:${source}) `);

const WORD = '[^ ]+ ';
const DENIES = wholeWords(
  [
    `${oneOf(RECIPIENT)} (?:${WORD}){0,4}${oneOf(DENIAL_AFTER)}`,
    `${oneOf(DENIAL_BEFORE)} (?:(?:the|this|that|a|local|e?-?mail|virtual|destination|target) ){0,2}${oneOf(RECIPIENT)}`,
    // "No user found" and "no account by that name", but not "no recipients given".
    `no ${oneOf(RECIPIENT)} (?:${WORD})?(?:found|here|exists|(?:by|with|of) (?:that|this) name)`,
  ].join('|'),
);
const HAS_OTHER_SUBJECT = wholeWords(oneOf(OTHER_SUBJECT));
const HAS_OTHER_CAUSE = wholeWords(oneOf(OTHER_CAUSE));

const END_OF_CLAUSE = /[.;!](?: |$)|[()]/;

/** `BAD_RECIPIENT`, `UserNotFound` and `Empfänger:` become plain words, with one space on each side. */
function plainWords(text: string): string {
  const words = text
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[\s_,:"<>[\]]+|[.;!](?= |$)(?<!dns;)/g, ' ');
  return ` ${words} `.replace(/ +/g, ' ');
}

/** Whether a reply, on one line, says that the address does not exist, and blames nothing else. */
export function deniesRecipient(reply: string, address: string): boolean {
  // The address stands for the word, as in "<ann@example.org> not found". Any other address or URL may be what is denied.
  const isRecipient = (word: string): boolean =>
    word.replace(/^[<("'[]+|[>)"'\]:,.]{1,6}$/g, '').toLowerCase() === address.toLowerCase();
  const words = reply.split(' ').map((word) => {
    if (isRecipient(word)) return word.endsWith(':') ? '.' : 'recipient';
    return /@|:\/\//.test(word) ? '.' : word;
  });
  const text = words.join(' ');
  if (HAS_OTHER_CAUSE.test(plainWords(text))) return false;
  return text
    .split(END_OF_CLAUSE)
    .map(plainWords)
    .some((clause) => DENIES.test(clause) && !HAS_OTHER_SUBJECT.test(clause));
}
