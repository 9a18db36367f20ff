import { type ArpanetAddress, formatMailbox, type Mailbox, mailboxes, parseAddressList } from '@imf/address';
import { type Dialect, decodeEncodedWords, encodeWords } from '@imf/lexer';
import { isAscii } from '@imf/lexer/internal';

/** Faults whose repair would drop text, or pick one of several readings. */
const DOUBTFUL =
  /^(not-an-address|missing-domain|unexpected-text|empty-brackets|invalid-local-part|several-mailboxes|nested-group|unnamed-group)$/;
/** Faults that hide what else is wrong around them. */
const DAMAGE = /^(unclosed-comment|unclosed-quote|stray-character|unbalanced-bracket)$/;

/** A field with this many faults is beyond repair. */
const MAX_FAULTS = 1000;

const letters = (text: string): string => decodeEncodedWords(text).replace(/[^\p{L}\p{N}]/gu, '');

const phrase = (text: string): string => encodeWords(text, { context: 'phrase' }) || '""';

/** A comment that reads back as the text. */
export function writeComment(text: string): string {
  const plain = /^[\t -~]*$/.test(text) && !text.includes('=?');
  return `(${plain ? text.replace(/[()\\]/g, '\\$&') : phrase(text)})`;
}

function writeMailbox({ name, address, domain, comments }: Mailbox): string {
  // No domain can be invented for a local name of old mail, so it stays as it is.
  const mailbox = !domain
    ? name
      ? `${phrase(name)} <${address}>`
      : address
    : formatMailbox({ name, address }, { utf8: !isAscii(address) });
  return [mailbox, ...comments.filter((comment) => comment.trim() !== name).map(writeComment)].join(' ');
}

const writeGroup = (name: string, members: string[]): string =>
  `${phrase(name).replace(/\?=$/, '?= ')}:${members.length ? ' ' : ''}${members.join(', ')};`;

function describe(address: ArpanetAddress): string {
  if (address.type === 'special') return `:${address.keyword}: ${address.targets.map(describe).join(', ')}`;
  return address.type === 'text'
    ? address.text
    : address.type === 'group'
      ? address.name
      : `${address.local} at ${address.domain}`;
}

/** The addressees in a group that are no mailbox. */
const others = (members: ArpanetAddress[]): ArpanetAddress[] =>
  members.flatMap((member) =>
    member.type === 'group' ? others(member.members) : member.type === 'mailbox' ? [] : member,
  );

/** RFC 5322 has no nested group and no addressee without a mailbox. The one is flattened, the other an empty group. */
function writeAddress(address: ArpanetAddress): string[] {
  if (address.type === 'mailbox') return [writeMailbox(address)];
  if (address.type !== 'group') return [writeGroup(describe(address), [])];
  return [
    writeGroup(address.name, mailboxes(address.members).map(writeMailbox)),
    ...others(address.members).flatMap(writeAddress),
  ];
}

/** The same addresses in strict syntax, or `undefined` if that would take a guess. An upgrade keeps the original, so it may. */
export function rewriteAddresses(text: string, dialect: Dialect, upgrading: boolean): string | undefined {
  const { value, diagnostics } = parseAddressList(text, { dialect, maxDiagnostics: MAX_FAULTS });
  if (!upgrading && (diagnostics.length === MAX_FAULTS || diagnostics.some(({ code }) => DOUBTFUL.test(code))))
    return undefined;
  const written = value.flatMap(writeAddress).join(', ');
  const damaged = !upgrading && diagnostics.some(({ code }) => DAMAGE.test(code));
  return damaged && letters(written) !== letters(text) ? undefined : written;
}
