import { type Dialect, type Message, type MessageInput, parseMessage } from '@imf/message';

export type MailInput = Message<Dialect> | MessageInput;

/** By its shape, since a program may hold two copies of @imf/message. */
const isMessage = (input: MailInput): input is Message<Dialect> => typeof Object(input).toBytes === 'function';

export const toMessage = (input: MailInput): Message<Dialect> => (isMessage(input) ? input : parseMessage(input));

/** In milliseconds since 1970. */
export function timeOf(now: Date | number | (() => Date) = Date.now()): number {
  const time = Number(typeof now === 'function' ? now() : now);
  if (Number.isNaN(time)) throw new TypeError('now must be a valid Date');
  return time;
}
