// What a list shows of a message.
import type { Dialect, Message } from '@imf/message';

export interface Row {
  href: string;
  sender: string;
  subject: string;
  /** The start of its text. */
  start: string;
  /** All names and addresses of the author and the recipients, which are only searched. */
  people: string;
  /** In milliseconds since 1970. */
  time?: number;
  /** East of UTC, for the zone in which its day is shown. Without it, that is the reader's zone. */
  offsetMinutes?: number;
  /** Where the time is from, if not from the message. */
  timeSource?: 'file time' | 'arrival';
  hasFiles: boolean;
}

/** One line of at most `length` characters, with nothing that would reorder the text around it. */
export const shorten = (text: string, length: number): string =>
  text
    .slice(0, 20 * length)
    .replace(/\p{Bidi_Control}/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .slice(0, length);

export function rowOf(
  message: Message<Dialect>,
  { href, text, hasFiles }: { href: string; text: string; hasFiles: boolean },
): Row {
  const { from, to, cc, bcc, subject, date } = message;
  const people = [...from, ...to, ...cc, ...bcc].map(({ name, address }) => `${name} ${address}`);
  return {
    href,
    sender: shorten(from[0]?.name || from[0]?.address || '(no sender)', 100),
    subject: shorten(subject || '(no subject)', 300),
    start: shorten(text.replace(/ <\w+:[^\s<>]*>/g, ''), 200),
    people: shorten(people.join(' '), 2000),
    time: date?.epochMs,
    hasFiles,
  };
}
