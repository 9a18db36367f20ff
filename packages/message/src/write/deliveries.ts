import type { Mailbox } from '@imf/address';
import { type Dialect, FormatError } from '@imf/lexer';
import { isAscii } from '@imf/lexer/internal';
import { type Bytes, plainView } from '../bytes/native.js';
import { checkParsed } from '../check-parsed.js';
import { Message } from '../message.js';
import { withoutBlindFields } from './blind.js';
import { writeField } from './field.js';
import { distinct } from './mailboxes.js';

export interface DeliveryOptions {
  /**
   * The treatments of RFC 5322 §3.6.3. `remove`: one copy with no Bcc header. `separate`: such a copy for To and Cc,
   * and for each blind recipient a copy whose Bcc names only them. `empty`: one copy with an empty Bcc header.
   * @default 'remove'
   */
  bcc?: 'remove' | 'separate' | 'empty';
}

export interface Delivery {
  /** For MAIL FROM and RCPT TO. */
  envelope: { from: string; to: string[] };
  bytes: Bytes;
}

/** A name with no address is no recipient. */
const addressed = (list: Mailbox[]): Mailbox[] => list.filter(({ address }) => address);

/** The message with `text` in place of the blind field of that name, and with no other blind field. */
function withBlindField(message: Message<Dialect>, name: string, text: string): Bytes {
  const { stored, header } = Message.entityOf(withoutBlindFields(message, name, text));
  // What a file put before the header is not sent.
  return plainView(stored.bytes, header.start);
}

/**
 * What to send and to whom. A resent message goes to the recipients of its newest Resent block.
 * @throws FormatError if there is no sender or no recipient.
 * @example for (const { envelope, bytes } of createDeliveries(message)) await send(envelope, bytes);
 */
export function createDeliveries(
  message: Message<Dialect>,
  { bcc: treatment = 'remove' }: DeliveryOptions = {},
): Delivery[] {
  checkParsed(message);
  if (!['remove', 'separate', 'empty'].includes(treatment))
    throw new RangeError(`Unknown bcc "${treatment}": use remove, separate or empty`);
  const { from, sender, to, cc, bcc } = message.resent[0] ?? message;
  const seen = new Set<string>();
  const open = distinct(addressed([...to, ...cc]), seen);
  const blind = distinct(addressed(bcc), seen);
  const [origin] = addressed(sender ? [sender, ...from] : from);
  if (!origin) throw new FormatError('missing-value', 'from', 'the message has no sender');
  if (!seen.size) throw new FormatError('missing-value', 'to', 'the message has no recipient');
  const name = message.resent.length ? 'Resent-Bcc' : 'Bcc';
  const deliver = (recipients: Mailbox[], field: string): Delivery => ({
    envelope: { from: origin.address, to: recipients.map(({ address }) => address) },
    bytes: withBlindField(message, name, field),
  });
  if (treatment === 'remove') return [deliver([...open, ...blind], '')];
  if (treatment === 'empty') return [deliver([...open, ...blind], bcc.length ? `${name}:\r\n` : '')];
  const copies = blind.map((mailbox) =>
    deliver([mailbox], writeField(name, mailbox, { utf8: !isAscii(mailbox.address) })),
  );
  return open.length ? [deliver(open, ''), ...copies] : copies;
}
