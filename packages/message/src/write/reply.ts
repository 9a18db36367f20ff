import type { AddressInput, Mailbox } from '@imf/address';
import { writeAddresses } from '@imf/address/internal';
import { type Dialect, FormatError } from '@imf/lexer';
import { CopiedId, isStrictId } from '../fields/identifiers/write.js';
import type { Message } from '../message.js';
import { REPLY_PREFIXES } from '../thread/prefixes.js';
import { composeMessage, type Draft } from './compose.js';
import { distinct, mailboxKey, readBack } from './mailboxes.js';
import { type ComposeOptions, isAbsent } from './origin.js';

export interface ReplyDraft extends Draft {
  /** Also copies the original's To and Cc. @default false */
  replyAll?: boolean;
  /** One's other addresses, which are left out as `from` is. */
  aliases?: AddressInput;
}

export interface ReplyOptions extends ComposeOptions {
  /** Leaves out an identifier of the original that is not strict, at the cost of the thread. @default false */
  strictIdentifiers?: boolean;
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
  const own = [...readInput(draft.from, 'from'), ...readInput(draft.aliases, 'aliases')].map(mailboxKey);
  const authors = original.replyTo.some(({ domain }) => domain) ? original.replyTo : original.from;
  // A reply to one's own message follows it up, unless its Reply-To names someone else, as that of a web form does.
  const isOwn = authors.length > 0 && authors.every((author) => own.includes(mailboxKey(author)));
  const seen = new Set(draft.replyAll || isOwn ? own : []);
  let to = unseen(draft.to === undefined ? authors : readInput(draft.to, 'to'), seen);
  if (draft.to === undefined && !to.length && (isOwn || draft.replyAll)) to = unseen(original.to, seen);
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

const REPLY_PREFIX = /* @__PURE__ */ new RegExp(
  `[ \\t]*(?:${REPLY_PREFIXES})[ \\t]*(?:\\[\\d+\\])?[:：][ \\t]*`,
  'giy',
);

/** §3.6.5: one "Re: ", in place of any that other languages have. */
function replySubject(subject: string): string {
  let start = 0;
  for (const prefix of subject.matchAll(REPLY_PREFIX)) start += prefix[0].length;
  return start < subject.length ? `Re: ${subject.slice(start)}` : 'Re:';
}

function copyIdentifiers(ids: string[], path: string, { strictIdentifiers, onWarning }: ReplyOptions): CopiedId[] {
  return ids.flatMap((id) => {
    if (CopiedId.canCopy(id) && (!strictIdentifiers || isStrictId(id))) return new CopiedId(id);
    onWarning?.({
      code: 'identifier-left-out',
      path,
      message: `${path}: ${JSON.stringify(id)} cannot be written, and is left out`,
    });
    return [];
  });
}

/**
 * Writes a reply (RFC 5322 §3.6.2 to §3.6.5). What the draft gives counts before what the original implies.
 * The original's identifiers are copied even if they are not strict, and the reply is then not strict either.
 * @throws FormatError, which names the place of the value that cannot be written.
 */
export function createReply(original: Message<Dialect>, draft: ReplyDraft, options: ReplyOptions = {}): Message {
  const { subject, messageId, references, inReplyTo } = original;
  const parent = messageId === undefined ? [] : [messageId];
  const ancestors = !references.length && inReplyTo.length === 1 ? inReplyTo : references;
  const reply = {
    ...draft,
    ...chooseRecipients(original, draft),
    subject: draft.subject ?? (subject === undefined ? subject : replySubject(subject)),
    inReplyTo: draft.inReplyTo ?? copyIdentifiers(parent, 'inReplyTo', options),
    references: draft.references ?? copyIdentifiers([...ancestors, ...parent], 'references', options),
    replyAll: undefined,
    aliases: undefined,
  };
  // A draft's type has no copied identifiers, since only a reply may write them.
  return composeMessage(reply as Draft, options);
}
