import type { Mailbox } from '@imf/address';
import type { DateTime } from '@imf/datetime';
import { findField, type HeaderField } from '../header/field.js';
import { type ListOptions, readMailboxField } from './addresses/read.js';
import { readDate } from './date.js';
import { messageIdsIn } from './identifiers/read.js';
import { isResent, isTrace } from './table.js';

/** One resending (RFC 5322 §3.6.6). */
export interface ResentBlock {
  date?: DateTime;
  from: Mailbox[];
  sender?: Mailbox;
  /** Obsolete (§4.5.6). */
  replyTo: Mailbox[];
  to: Mailbox[];
  cc: Mailbox[];
  bcc: Mailbox[];
  messageId?: string;
}

/** The Resent fields by block, newest first. A block ends at a trace field, or where a name comes again. */
export function groupResentFields(fields: readonly HeaderField[]): HeaderField[][] {
  const blocks: HeaderField[][] = [];
  let block: HeaderField[] | undefined;
  for (const field of fields) {
    // Most names are ruled out without the cost of changing their case.
    if (field.name[0] !== 'R' && field.name[0] !== 'r') continue;
    const name = field.name.toLowerCase();
    if (isTrace(name)) block = undefined;
    if (!isResent(name)) continue;
    if (!block || findField(block, name)) {
      block = [];
      blocks.push(block);
    }
    block.push(field);
  }
  return blocks;
}

export function readResentBlock(block: HeaderField[], options: ListOptions): ResentBlock {
  const { dialect } = options;
  const list = (name: string): Mailbox[] => readMailboxField(block, `Resent-${name}`, options);
  return {
    date: readDate(findField(block, 'Resent-Date')?.text, dialect),
    from: list('From'),
    sender: list('Sender')[0],
    replyTo: list('Reply-To'),
    to: list('To'),
    cc: list('Cc'),
    bcc: list('Bcc'),
    messageId: messageIdsIn(findField(block, 'Resent-Message-ID'), dialect)[0],
  };
}
