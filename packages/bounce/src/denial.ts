// "There is no such recipient" by its shape: a word for the recipient near a word of denial.
import { anyOf, type Phrase } from './phrases/any-of.js';
import { BLAMELESS, DENIAL_AFTER, DENIAL_BEFORE, OTHER_CAUSE, OTHER_SUBJECT, RECIPIENT } from './phrases/denials.js';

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
const BLAMELESS_WORDS = new RegExp(oneOf(BLAMELESS), 'gi');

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

/** The address stands for the word, as in "<ann@example.org> not found". Any other address or URL may be what is denied. */
function withoutAddresses(reply: string, address: string): string {
  const isRecipient = (word: string): boolean =>
    word.replace(/^[<("'[]+|[>)"'\]:,.]{1,6}$/g, '').toLowerCase() === address.toLowerCase();
  const words = reply.split(' ').map((word) => {
    if (isRecipient(word)) return word.endsWith(':') ? '.' : 'recipient';
    return /@|:\/\//.test(word) ? '.' : word;
  });
  return words.join(' ');
}

export const withoutBlameless = (text: string): string => text.replace(BLAMELESS_WORDS, ' ');

/** Whether a reply, on one line, blames the sender, a policy, DNS or a passing fault. */
export function blamesOtherCause(reply: string, address: string): boolean {
  const words = plainWords(withoutAddresses(reply, address).replace(/[()]/g, ' '));
  return HAS_OTHER_CAUSE.test(withoutBlameless(words));
}

/** Whether a reply, on one line, says that the address does not exist. */
export const deniesRecipient = (reply: string, address: string): boolean =>
  withoutAddresses(reply, address)
    .split(END_OF_CLAUSE)
    .map(plainWords)
    .some((clause) => DENIES.test(clause) && !HAS_OTHER_SUBJECT.test(clause));
