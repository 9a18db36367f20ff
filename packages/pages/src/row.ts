// What a list shows of a message.
import type { Dialect, Message } from '@imf/message';
import type { Row } from './list-view.js';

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
