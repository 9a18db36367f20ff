import { type Dialect, type Message, type MessageInput, parseMessage } from '@imf/message';

import { CR, LF } from './bytes.js';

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

function hasBareCr(bytes: Uint8Array): boolean {
  let index = bytes.indexOf(CR);
  while (index >= 0 && bytes[index + 1] === LF) index = bytes.indexOf(CR, index + 1);
  return index >= 0;
}

/** Programs disagree on what such a header says: one may find a field or the body where another finds none. */
export function hasMalformedHeader({ fields, root }: Message<Dialect>): boolean {
  const last = fields.at(-1)?.raw;
  const lacksEmptyLine =
    last !== undefined && root.body.length > 0 && last.byteOffset + last.length === root.body.byteOffset;
  return lacksEmptyLine || root.strayLines.length > 0 || fields.some(({ raw }) => hasBareCr(raw));
}
