// Who gets a reply (RFC 5322 §3.6.2 and §3.6.3). It never goes to Sender, Bcc or the Resent fields.
import { type AddressInput, type Mailbox, mailboxes, parseAddressList } from '@imf/address';
import { writeAddresses } from '@imf/address/internal';
import { type Dialect, FormatError } from '@imf/lexer';
import type { Message } from '../message.js';
import type { Draft } from './compose.js';
import { distinct, mailboxKey, readBack } from './mailboxes.js';
import { type ComposeOptions, isAbsent } from './origin.js';

export interface ReplyDraft extends Draft {
  /** Also copies the original's To and Cc, or goes to its Mail-Followup-To if it has one. @default false */
  replyAll?: boolean;
  /** Goes to the mailing list, by its List-Post header, in place of the author. @default false */
  toList?: boolean;
  /** Your other addresses. Like `from`, they are left out of the recipients. */
  aliases?: AddressInput;
}

function readInput(input: AddressInput | undefined, path: string): Mailbox[] {
  if (isAbsent(input) || input === '') return [];
  return readBack(writeAddresses(input as AddressInput, path, { utf8: true }));
}

const hasDomain = ({ domain }: Mailbox): boolean => domain !== '';

function canWrite({ address }: Mailbox, { utf8 }: ComposeOptions): boolean {
  try {
    return writeAddresses({ address }, 'to', { utf8 }).length > 0;
  } catch (error) {
    if (error instanceof FormatError) return false;
    throw error;
  }
}

/** One mistyped address must not stop the reply to everyone else. */
function writableOf(list: Mailbox[], path: string, options: ComposeOptions): Mailbox[] {
  return list.filter((mailbox) => {
    if (hasDomain(mailbox) && canWrite(mailbox, options)) return true;
    const message = `${path}: ${JSON.stringify(mailbox.address || mailbox.name)} cannot be written to, and is left out`;
    options.onWarning?.({ code: 'recipient-left-out', path, message });
    return false;
  });
}

function requireWritable(author: Mailbox, options: ComposeOptions): Mailbox {
  if (canWrite(author, options)) return author;
  const problem = canWrite(author, { utf8: true })
    ? 'is not ASCII: set the option utf8 and send it with SMTPUTF8, or give `to` in the draft'
    : 'is not a valid address: give `to` in the draft';
  const path = 'to[0].address';
  throw new FormatError('invalid-address', path, `the original's author ${JSON.stringify(author.address)} ${problem}`);
}

/** RFC 6068: the addresses of a mailto URL stand before its `?`, and are percent-encoded. */
function postingAddressOf({ list }: Message<Dialect>): Mailbox[] {
  const written = list?.post.map((url) => /^mailto:([^?]+)/i.exec(url)?.[1]).find(Boolean) ?? '';
  const decoded = written.replace(/%([2-7][\da-f])/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  const found = mailboxes(parseAddressList(decoded).value).filter(hasDomain);
  if (found.length) return found;
  throw new FormatError('missing-value', 'to', 'is required, since the original has no address in List-Post');
}

function noAuthorError({ from: [author] }: Message<Dialect>): FormatError {
  const who = author ? ` (it is from ${JSON.stringify(author.address || author.name)})` : '';
  const problem = `is required, since the original has no address in Reply-To or From${who}: give \`to\` in the draft`;
  return new FormatError('missing-value', 'to', problem);
}

/** Mail-Followup-To is the author's own list of all who should get a reply to everyone. */
function followersOf(original: Message<Dialect>, { replyAll, toList }: ReplyDraft, own: string[]): Mailbox[] {
  const named = replyAll && !toList ? mailboxes(original.addresses('Mail-Followup-To')) : [];
  return named.filter((mailbox) => hasDomain(mailbox) && !own.includes(mailboxKey(mailbox)));
}

export function chooseRecipients(
  original: Message<Dialect>,
  draft: ReplyDraft,
  options: ComposeOptions,
): Pick<Draft, 'to' | 'cc'> {
  const own = [...readInput(draft.from, 'from'), ...readInput(draft.aliases, 'aliases')].map(mailboxKey);
  const authors = (original.replyTo.some(hasDomain) ? original.replyTo : original.from).filter(hasDomain);
  // A reply to one's own message follows it up, unless its Reply-To names someone else, as that of a web form does.
  const isOwn = authors.length > 0 && authors.every((author) => own.includes(mailboxKey(author)));
  const seen = new Set(draft.replyAll || isOwn ? own : []);
  const take = (list: Mailbox[], path: string): Mailbox[] => writableOf(distinct(list, seen), path, options);
  const followers = followersOf(original, draft, own);

  function chooseTo(): Mailbox[] {
    if (draft.to !== undefined) return distinct(readInput(draft.to, 'to'), seen);
    if (draft.toList) return take(postingAddressOf(original), 'to');
    const followed = take(followers, 'to');
    if (followed.length) return followed;
    const others = distinct(authors, seen).map((author) => requireWritable(author, options));
    return others.length || !(isOwn || draft.replyAll) ? others : take(original.to, 'to');
  }

  let to = chooseTo();
  const everyone = followers.length ? followers : [...(draft.toList ? authors : []), ...original.to, ...original.cc];
  const copies = [...distinct(readInput(draft.cc, 'cc'), seen), ...take(draft.replyAll ? everyone : [], 'cc')];
  if (draft.to === undefined && !to.length && !copies.length) {
    to = distinct(authors, new Set());
    if (!to.length) throw noAuthorError(original);
  }
  if (draft.to === undefined && !authors.length) writableOf(original.from, 'to', options);
  return { to: draft.to ?? to, cc: draft.replyAll ? copies : draft.cc };
}
