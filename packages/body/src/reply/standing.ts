// What a message's header says it is: a first mail, a reply or a forward.
import type { AnyMessage } from '../shown.js';

export type Standing = 'first' | 'reply' | 'forward' | 'unknown';

const REPLY =
  're|r|aw|sv|vs|antw|antwort|odp|res|rif|ynt|yanıt|vá|atb|отв|ответ|відп|απ|σχετ|השב|תשובה|رد|回复|回覆|答复|答覆|返信|회신|답장';
const FORWARD =
  'fwd?|forward|i|wg|tr|rv|enc|doorst|vb|vl|pd|ilt|ilet|fs|továbbítás|пересл|πρθ|הועבר|转发|轉寄|轉發|転送|전달';

/** A list's or a gateway's tag may stand before it. */
const PREFIX = new RegExp(
  `^[^\\p{L}\\[]{0,9}(?:(?:\\[[^\\]]{1,60}\\]|ext(?:ernal)?:)\\s*){0,4}\\[?(?:(${REPLY})|${FORWARD})\\s?(?:\\[\\d+\\])?[:：]`,
  'iu',
);

/** Outlook's Thread-Index is this long for a first mail, in base64, and grows with each answer. */
const FIRST_THREAD_INDEX = 32;

export function standingOf(message: AnyMessage): Standing {
  const subject = message.subject?.replaceAll('İ', 'I');
  const prefix = PREFIX.exec(subject ?? '');
  if (subject?.endsWith('(fwd)') || (prefix && !prefix[1])) return 'forward';
  if (prefix) return 'reply';
  const isInThread = (message.get('Thread-Index')?.value.length ?? 0) > FIRST_THREAD_INDEX;
  // The writer has changed the subject, or the program's prefix is not known.
  if (isInThread || message.get('In-Reply-To') || message.get('References')) return 'unknown';
  return subject === undefined ? 'unknown' : 'first';
}
