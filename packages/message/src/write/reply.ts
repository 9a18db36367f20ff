import type { AddressInput, Mailbox } from '@imf/address';
import { writeAddresses } from '@imf/address/internal';
import { type Dialect, FormatError } from '@imf/lexer';
import { isStrictId } from '../fields/identifiers/write.js';
import type { Message } from '../message.js';
import { composeMessage, type Draft } from './compose.js';
import { distinct, mailboxKey, readBack } from './mailboxes.js';
import { type ComposeOptions, isAbsent } from './origin.js';

export interface ReplyDraft extends Draft {
  /** Also copies the original's To and Cc. @default false */
  replyAll?: boolean;
  /** One's other addresses, which are left out as `from` is. */
  aliases?: AddressInput;
}

function readInput(input: AddressInput | undefined, path: string): Mailbox[] {
  if (isAbsent(input) || input === '') return [];
  return readBack(writeAddresses(input as AddressInput, path, { utf8: true }));
}

/** The mailboxes that are not in `seen`, to which they are added. One with no domain cannot be written to. */
function unseen(list: Mailbox[], seen: Set<string>): Mailbox[] {
  const writable = list.filter(({ domain }) => domain);
  return distinct(writable, seen);
}

/** §3.6.2 and §3.6.3: to Reply-To, else From; never to Sender, Bcc or the Resent fields. */
function chooseRecipients(original: Message<Dialect>, draft: ReplyDraft): Pick<Draft, 'to' | 'cc'> {
  const authors = original.replyTo.length ? original.replyTo : original.from;
  const own = [...readInput(draft.from, 'from'), ...readInput(draft.aliases, 'aliases')];
  const seen = new Set(draft.replyAll ? own.map(mailboxKey) : []);
  let to = draft.to === undefined ? unseen(authors, seen) : unseen(readInput(draft.to, 'to'), seen);
  // A reply to all of one's own message goes to those whom it went to.
  if (draft.to === undefined && !to.length && draft.replyAll) to = unseen(original.to, seen);
  const copies = unseen(
    [...readInput(draft.cc, 'cc'), ...(draft.replyAll ? [...original.to, ...original.cc] : [])],
    seen,
  );
  if (draft.to === undefined && !to.length && !copies.length) to = unseen(authors, new Set());
  if (draft.to === undefined && !to.length && !copies.length) {
    throw new FormatError('missing-value', 'to', 'is required, since the original has no address in Reply-To or From');
  }
  return { to: draft.to ?? to, cc: draft.replyAll ? copies : draft.cc };
}

/** §3.6.5: one "Re: ". */
function replySubject(subject: string): string {
  let start = 0;
  for (const prefix of subject.matchAll(/[ \t]*re[ \t]*(\[\d+\])?:[ \t]*/giy)) start += prefix[0].length;
  return start < subject.length ? `Re: ${subject.slice(start)}` : 'Re:';
}

/**
 * Writes a reply (RFC 5322 §3.6.2 to §3.6.5). What the draft gives counts before what the original implies.
 * An identifier of the original that only obsolete syntax could hold is left out.
 * @throws FormatError, which names the place of the value that cannot be written.
 */
export function createReply(original: Message<Dialect>, draft: ReplyDraft, options?: ComposeOptions): Message {
  const { subject, messageId, references, inReplyTo } = original;
  const parent = messageId === undefined ? [] : [messageId];
  const ancestors = !references.length && inReplyTo.length === 1 ? inReplyTo : references;
  const writable = (id: string): boolean => isStrictId(id) && id.length < 996;
  return composeMessage(
    {
      ...draft,
      ...chooseRecipients(original, draft),
      subject: draft.subject ?? (subject === undefined ? subject : replySubject(subject)),
      inReplyTo: draft.inReplyTo ?? parent.filter(writable),
      references: draft.references ?? [...ancestors, ...parent].filter(writable),
    },
    options,
  );
}
