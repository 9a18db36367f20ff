import { encodeWords, FormatError, type Parsed } from '@imf/lexer';
import { isAscii, isDotAtom, requireText } from '@imf/lexer/internal';
import { toAsciiDomain } from './domain.js';
import { createMailbox } from './mailbox.js';
import { parseAddressList, parseAddrSpec } from './parse/index.js';

export type MailboxInput = string | { name?: string; address: string };

export interface GroupInput {
  name: string;
  members: readonly MailboxInput[];
}

/** A string may hold a whole list. */
export type AddressInput = MailboxInput | GroupInput | readonly (MailboxInput | GroupInput)[];

export interface FormatOptions {
  /** Writes names, local parts and domains as UTF-8 (RFC 6532), not as encoded words and Punycode. @default false */
  utf8?: boolean;
}

function refuse(path: string, text: string, problem: string): never {
  throw new FormatError('invalid-address', path, `${JSON.stringify(text)} ${problem}`);
}

/** The value of a parse. Obsolete text is rewritten, but invalid text is never guessed at for a writer. */
function accept<T>(parse: (text: string) => Parsed<T>, text: string, path: string): NonNullable<T> {
  const { value, diagnostics } = parse(requireText(text, path));
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (error || !value) refuse(path, text, `is not a valid address (${error?.message})`);
  return value;
}

const CONTROL = /[\0-\x08\n-\x1f\x7f]/;

function writeAddrSpec(text: string, path: string, options: FormatOptions): string {
  const { local, domain } = accept(parseAddrSpec, text, path);
  if (/[\r\n]/.test(text) || CONTROL.test(local + domain) || domain.includes('\\')) {
    refuse(path, text, 'contains a line break, or a character that only obsolete syntax allows');
  }
  if (options.utf8) return createMailbox(local, domain).address;
  if (!isAscii(local)) refuse(path, text, 'has a local part beyond ASCII, which needs the utf8 option');
  const ascii = toAsciiDomain(domain);
  if (!ascii || (ascii !== domain && !isDotAtom(ascii))) refuse(path, text, 'has a domain with no ASCII form');
  return createMailbox(local, ascii).address;
}

const writeName = (name: unknown, path: string, { utf8 }: FormatOptions): string =>
  encodeWords(requireText(name, `${path}.name`), { context: 'phrase', utf8 });

type NamedAddress = Exclude<MailboxInput, string>;

/** One address of a writer's input, with its place in the call. */
interface Item {
  value: NamedAddress | GroupInput;
  path: string;
}

/** The single addresses of an input, in which lists may nest and a string may hold a list. */
function* itemsOf(input: AddressInput, path: string): Iterable<Item> {
  if (typeof input === 'string') {
    if (/[\r\n]/.test(input)) refuse(path, input, 'contains a line break');
    for (const value of accept(parseAddressList<'rfc5322'>, input, path)) yield { value, path };
  } else if (Array.isArray(input)) {
    for (const [index, item] of input.entries()) yield* itemsOf(item, `${path}[${index}]`);
  } else {
    yield { value: Object(input), path };
  }
}

function writeMailbox({ name, address }: NamedAddress, path: string, options: FormatOptions): string {
  const addrSpec = writeAddrSpec(address, `${path}.address`, options);
  return name ? `${writeName(name, path, options)} <${addrSpec}>` : addrSpec;
}

function writeGroup(group: GroupInput, path: string, options: FormatOptions): string {
  const members = writeMailboxes(group.members, `${path}.members`, options).join(', ');
  const name = writeName(group.name, path, options) || '""';
  // RFC 2047 §5 (3): white space parts an encoded word from a special.
  const colon = name.endsWith('?=') ? ' :' : ':';
  return members ? `${name}${colon} ${members};` : `${name}${colon};`;
}

/** Writes each mailbox of the input, and refuses a group. `inputPath` names the input in errors. */
export function writeMailboxes(input: AddressInput, inputPath: string, options: FormatOptions): string[] {
  return Array.from(itemsOf(input, inputPath), ({ value, path }) => {
    if ('members' in value) throw new FormatError('invalid-address', path, 'must be a mailbox, not a group');
    return writeMailbox(value, path, options);
  });
}

/** Writes each mailbox and group of the input. */
export function writeAddresses(input: AddressInput, inputPath: string, options: FormatOptions): string[] {
  return Array.from(itemsOf(input, inputPath), ({ value, path }) =>
    'members' in value ? writeGroup(value, path, options) : writeMailbox(value, path, options),
  );
}

/**
 * Writes one mailbox in strict syntax, unfolded, and quoted or encoded only where needed.
 * @throws FormatError if the address cannot be written in valid syntax.
 * @example formatMailbox({ name: 'Ann', address: 'ann@example.org' }); // 'Ann <ann@example.org>'
 */
export function formatMailbox(mailbox: MailboxInput, options: FormatOptions = {}): string {
  const written = writeMailboxes(mailbox, 'mailbox', options);
  if (written.length !== 1) throw new FormatError('invalid-address', 'mailbox', 'must be exactly one mailbox');
  return written[0];
}

/**
 * Writes mailboxes and groups as one unfolded list in strict syntax.
 * @throws FormatError if an address cannot be written in valid syntax.
 * @example formatAddressList([{ name: 'Lee, Ann', address: 'ann@example.org' }, 'bob@example.net']);
 */
export function formatAddressList(addresses: AddressInput, options: FormatOptions = {}): string {
  return writeAddresses(addresses, 'addresses', options).join(', ');
}
