// Automatic answers that no field marks.
import { ABSENCE, AUTO_REPLY_TITLES, SAYS_AUTOMATIC, SOUNDS_AUTOMATIC, UNREAD_MAIL } from './phrases/absence.js';
import { anyOf } from './phrases/any-of.js';
import { stripTags } from './report.js';
import type { AnyMessage } from './types.js';

const TITLE = anyOf(AUTO_REPLY_TITLES);
const AWAY = anyOf(ABSENCE);
const UNREAD = anyOf(UNREAD_MAIL);
const AUTOMATIC = anyOf(SAYS_AUTOMATIC);
const MAY_BE_AUTOMATIC = anyOf(SOUNDS_AUTOMATIC);

/** Before a colon or the subject that is answered, since people write "Out of office next week" by hand. */
const PREFIX = new RegExp(
  `^\\[?(?:${TITLE.source}|out of (?:the )?office|abwesend)(?: ?[:：\\]]|[ -]{1,3}(?:re|aw):)`,
  'i',
);
/** With no colon, a title ends the subject, or a dash or a word such as "from" follows it. */
const AFTER_TITLE = /\W{0,3}$| [-–(/]| (?:re|aw|from|von|de)\b/;
const ONLY_TITLE = new RegExp(`^\\W{0,3}(?:${TITLE.source})(?:${AFTER_TITLE.source})`, 'i');

/**
 * Where a subject starts to cite another. Inside a subject, most of the prefixes that `subjectPrefixKind` knows may be
 * words or initials, as in "Ann R: out of office".
 */
const CITED_SUBJECT = /\b(?:re|aw|fwd?):/i;

/** Quote marks, a rule, or a quoted header. */
const START_OF_QUOTE = /^\s{0,3}(?:>|[-_]{2}|from: )/im;

/** In characters. A notice is short, and says what it is at once. */
const MAX_NOTICE = 1000;
const OPENING = 250;

const asks = (words: string): boolean => /[?？](?!\w)/.test(words);

export function hasAutoReplySubject(message: AnyMessage): boolean {
  const { subject = '', inReplyTo } = message;
  // RFC 3834 §3.1.5 gives "Auto:" to answers, and Lotus Notes has it in capitals. It is also a car in many languages.
  const isAuto = subject.startsWith('AUTO:') || (/^auto: /i.test(subject) && inReplyTo.length > 0);
  return isAuto || PREFIX.test(subject) || (ONLY_TITLE.test(subject) && !asks(ownWordsOf(message)));
}

/** What stands above any quote, on one line. */
function ownWordsOf(message: AnyMessage): string {
  const text = message.text?.slice(0, 2 * MAX_NOTICE) ?? stripTags(message.html?.slice(0, 50 * MAX_NOTICE) ?? '');
  const [own] = text.slice(0, 2 * MAX_NOTICE).split(START_OF_QUOTE, 1);
  return own.replace(/\s+/g, ' ').trim();
}

/** Two signs are needed, and a question shows that a person wrote it. Gives what decided it. */
export function findAbsenceNotice(message: AnyMessage): string | undefined {
  const subject = message.subject?.slice(0, 200) ?? '';
  const isAnswer = message.inReplyTo.length > 0 || /^re: /i.test(subject);
  const [ownSubject] = subject.split(CITED_SUBJECT);
  const isTitled = AWAY.test(ownSubject);
  if (!isAnswer && !isTitled) return undefined;
  const words = ownWordsOf(message);
  if (words.length > MAX_NOTICE || asks(words)) return undefined;
  if (AUTOMATIC.test(words.slice(0, OPENING))) return 'it says that it is an automatic answer';
  const isFromLotusNotes = / is out of the office\.$/.test(subject);
  const hasSubjectOfNotice = isTitled && (isAnswer || isFromLotusNotes);
  const isNotice = AWAY.test(words.slice(0, OPENING)) && (UNREAD.test(words) || hasSubjectOfNotice);
  return isNotice ? 'the words of an absence notice' : undefined;
}

/** One sign, where a notice needs two. */
export function soundsAutomatic(message: AnyMessage): boolean {
  const words = ownWordsOf(message);
  if (asks(words)) return false;
  return (
    MAY_BE_AUTOMATIC.test(`${message.subject?.slice(0, 200)} ${words}`) ||
    (AWAY.test(words.slice(0, OPENING)) && /in my absence/i.test(words))
  );
}
