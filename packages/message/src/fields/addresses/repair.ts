import { type ArpanetAddress, formatMailbox, type Mailbox, mailboxes, parseAddressList } from '@imf/address';
import { decodeEncodedWords } from '@imf/lexer';
import { isAscii, isBefore2822 } from '@imf/lexer/internal';
import type { FieldToRepair } from '../grammar.js';
import { beforeSpecial, writeComment, writePhrase } from '../words.js';

/** Faults whose repair would drop text, or pick one of several readings. */
const DOUBTFUL = [
  'not-an-address',
  'missing-domain',
  'unexpected-text',
  'empty-brackets',
  'invalid-local-part',
  'several-mailboxes',
  'nested-group',
  'unnamed-group',
];

/** Faults that hide what else is wrong around them. */
const DAMAGE = ['unclosed-comment', 'unclosed-quote', 'stray-character', 'unbalanced-bracket'];

/** A field with this many faults is beyond repair. */
const MAX_FAULTS = 1000;

const lettersOf = (text: string): string => decodeEncodedWords(text).replace(/[^\p{L}\p{N}]/gu, '');

function writeNameAndAddress({ name, address, domain }: Mailbox): string {
  if (domain) return formatMailbox({ name, address }, { utf8: !isAscii(address) });
  // No domain can be invented for a local name of old mail, so it stays as it is.
  return name ? `${writePhrase(name)} <${address}>` : address;
}

function writeMailbox(mailbox: Mailbox): string {
  const comments = mailbox.comments.filter((comment) => comment.trim() !== mailbox.name);
  return [writeNameAndAddress(mailbox), ...comments.map(writeComment)].join(' ');
}

function writeGroup(name: string, members: string[]): string {
  const list = members.length ? ` ${members.join(', ')}` : '';
  return `${beforeSpecial(writePhrase(name))}:${list};`;
}

/** An addressee of 1977, in words. */
function describe(address: ArpanetAddress): string {
  switch (address.type) {
    case 'special':
      return `:${address.keyword}: ${address.targets.map(describe).join(', ')}`;
    case 'text':
      return address.text;
    case 'group':
      return address.name;
    case 'mailbox':
      return `${address.local} at ${address.domain}`;
  }
}

/** The addressees in a group that are no mailbox. */
function nonMailboxes(members: ArpanetAddress[]): ArpanetAddress[] {
  return members.flatMap((member) => {
    if (member.type === 'group') return nonMailboxes(member.members);
    return member.type === 'mailbox' ? [] : member;
  });
}

/** RFC 5322 has no nested group and no addressee without a mailbox. The one is flattened, the other an empty group. */
function writeAddress(address: ArpanetAddress): string[] {
  if (address.type === 'mailbox') return [writeMailbox(address)];
  if (address.type !== 'group') return [writeGroup(describe(address), [])];
  return [
    writeGroup(address.name, mailboxes(address.members).map(writeMailbox)),
    ...nonMailboxes(address.members).flatMap(writeAddress),
  ];
}

export function repairAddresses({ field, dialect }: Pick<FieldToRepair, 'field' | 'dialect'>): string | undefined {
  const { value, diagnostics } = parseAddressList(field.source, { dialect, maxDiagnostics: MAX_FAULTS });
  const write = (): string => value.flatMap(writeAddress).join(', ');
  // An upgrade keeps the original in a field of its own, so it may guess.
  if (isBefore2822(dialect)) return write();
  const hasAny = (codes: string[]): boolean => diagnostics.some(({ code }) => codes.includes(code));
  if (diagnostics.length === MAX_FAULTS || hasAny(DOUBTFUL)) return undefined;
  const written = write();
  const losesText = hasAny(DAMAGE) && lettersOf(written) !== lettersOf(field.source);
  return losesText ? undefined : written;
}
