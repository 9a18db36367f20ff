// The one date of a message that both its page and the index show.
import { formatDateTime } from '@imf/datetime';
import type { Dialect, Message } from '@imf/message';
import type { Row } from '@imf/pages/list-view';
import { firstPlaceOf } from '../item.js';
import type { Copy } from '../target.js';

export interface ShownDate {
  /** For the page. */
  text?: string;
  /** For the index. */
  row: Pick<Row, 'time' | 'offsetMinutes' | 'timeSource'>;
}

/** By the sender's clock. A date that cannot be read is shown as it was written. */
export function sentDateOf(message: Message<Dialect>): ShownDate {
  const { date } = message;
  if (!date || date.year < 1900) return { text: message.get('Date')?.text, row: { time: undefined } };
  return { text: formatDateTime(date), row: { time: date.epochMs, offsetMinutes: date.offsetMinutes } };
}

/** Without a date of its own, a message has the store's time, in UTC and marked as such. */
export function shownDateOf({ message, item, state: { arrival } }: Copy): ShownDate {
  const sent = sentDateOf(message);
  if (sent.row.time !== undefined || !arrival || Number.isNaN(new Date(arrival).getTime())) return sent;
  // A Maildir records no time but that of the file, which a copy or a backup may have changed.
  const timeSource = firstPlaceOf(item).format === 'eml' && !item.fromLine ? 'file time' : 'arrival';
  const meaning = timeSource === 'arrival' ? 'the time of arrival' : 'the time of the file';
  const reason = sent.text ? `the message’s own date is “${sent.text}”` : 'the message has no date';
  const time = new Date(arrival).toUTCString().replace('GMT', '+0000');
  return { text: `${time} (${meaning}; ${reason})`, row: { time: arrival, offsetMinutes: 0, timeSource } };
}
