import type { Mailbox } from '@imf/address';
import type { DateTime } from '@imf/datetime';
import type { HeaderField } from '../header/field.js';
import { FieldList } from '../header/field-list.js';
import { isSameName } from '../header/names.js';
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

/** Most names are ruled out without the cost of changing their case. */
const mayBeResent = ({ name }: HeaderField): boolean => name['Resent'.length] === '-' && /^resent/i.test(name);

/** The Resent fields by block, newest first. A block ends at a trace field, or where a name comes again. */
export function groupResentFields(fields: readonly HeaderField[]): HeaderField[][] {
  if (!fields.some(mayBeResent)) return [];
  const blocks: HeaderField[][] = [];
  let block: HeaderField[] | undefined;
  for (const field of fields) {
    const name = field.name.toLowerCase();
    if (isTrace(name)) block = undefined;
    if (!isResent(name)) continue;
    if (block && !block.some((other) => isSameName(other.name, name))) block.push(field);
    else {
      block = [field];
      blocks.push(block);
    }
  }
  return blocks;
}

export function readResentBlock(fields: HeaderField[], options: ListOptions): ResentBlock {
  const block = new FieldList(fields);
  const { dialect } = options;
  const list = (name: string): Mailbox[] => readMailboxField(block, `Resent-${name}`, options);
  return {
    date: readDate(block.first('Resent-Date')?.text, dialect),
    from: list('From'),
    sender: list('Sender')[0],
    replyTo: list('Reply-To'),
    to: list('To'),
    cc: list('Cc'),
    bcc: list('Bcc'),
    messageId: messageIdsIn(block.first('Resent-Message-ID'), dialect)[0],
  };
}
