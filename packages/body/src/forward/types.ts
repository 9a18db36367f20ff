import type { DateTime, Mailbox } from '@imf/message';

/** A forward's own note, and the original. Anyone can write these, so they prove nothing. */
export interface Forward {
  /** What the forwarder wrote. */
  note: string;
  /** Someone who is given only by name has the address `''`. */
  from: Mailbox[];
  to: Mailbox[];
  cc: Mailbox[];
  /** It is `undefined` if it is ambiguous, as `03/04/2024` is. Most programs write no zone, so see `zoneKnown`. */
  date: DateTime | undefined;
  subject: string | undefined;
  text: string;
}
