import { encodeWords, FormatError } from '@imf/lexer';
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
  /** Writes names, local parts and domains as UTF-8 (RFC 6532), not as encoded words and A-labels. @default false */
  utf8?: boolean;
}

function refuse(path: string, text: string, problem: string): never {
  throw new FormatError('invalid-address', path, `${JSON.stringify(text)} ${problem}`);
}

/** The value of a parse. Obsolete text is rewritten, but invalid text is never guessed at for a writer. */
function accept<T>(
  parse: (text: string) => { value: T; diagnostics: readonly { severity: string; message: string }[] },
  text: string,
  path: string,
): NonNullable<T> {
  const { value, diagnostics } = parse(requireText(text, path));
  const error = diagnostics.find(({ severity }) => severity === 'error');
  return error || !value ? refuse(path, text, `is not a valid address (${error?.message})`) : value;
}

function writeAddrSpec(text: string, path: string, options: FormatOptions): string {
  const { local, domain } = accept(parseAddrSpec, text, path);
  if (/[\r\n]/.test(text) || /[\0-\x08\n-\x1f\x7f]/.test(local + domain) || domain.includes('\\')) {
    refuse(path, text, 'holds a line break, or a character that only obsolete syntax allows');
  }
  if (options.utf8) return createMailbox(local, domain).address;
  if (!isAscii(local)) refuse(path, text, 'has a local part beyond ASCII, which needs the utf8 option');
  const ascii = toAsciiDomain(domain);
  if (!ascii || (ascii !== domain && !isDotAtom(ascii))) refuse(path, text, 'has a domain with no ASCII form');
  return createMailbox(local, ascii).address;
}

const writeName = (name: unknown, path: string, { utf8 }: FormatOptions): string =>
  encodeWords(requireText(name, `${path}.name`), { context: 'phrase', utf8 });

/** Writes each address of the input. `path` names the input in errors. */
export function writeAddresses(input: AddressInput, path: string, options: FormatOptions, inGroup = false): string[] {
  if (typeof input === 'string') {
    if (/[\r\n]/.test(input)) refuse(path, input, 'holds a line break');
    return accept(parseAddressList<'rfc5322'>, input, path).flatMap((address) =>
      writeAddresses(address, path, options, inGroup),
    );
  }
  if (Array.isArray(input))
    return input.flatMap((item, index) => writeAddresses(item, `${path}[${index}]`, options, inGroup));
  const item = Object(input) as Exclude<MailboxInput, string> | GroupInput;
  if ('members' in item) {
    if (inGroup) throw new FormatError('invalid-address', path, 'must be a mailbox, not a group');
    const members = writeAddresses(item.members, `${path}.members`, options, true).join(', ');
    const name = writeName(item.name, path, options) || '""';
    // RFC 2047 §5 (3): white space parts an encoded word from a special.
    return [`${name}${name.endsWith('?=') ? ' ' : ''}:${members && ` ${members}`};`];
  }
  const address = writeAddrSpec(item.address, `${path}.address`, options);
  return [item.name ? `${writeName(item.name, path, options)} <${address}>` : address];
}

/**
 * Writes one mailbox in strict syntax, unfolded, and quoted or encoded only where needed.
 * @throws FormatError if the address cannot be written legally.
 */
export function formatMailbox(mailbox: MailboxInput, options: FormatOptions = {}): string {
  const written = writeAddresses(mailbox, 'mailbox', options, true);
  if (written.length !== 1) throw new FormatError('invalid-address', 'mailbox', 'must be exactly one mailbox');
  return written[0];
}

/**
 * Writes mailboxes and groups as one unfolded list in strict syntax.
 * @throws FormatError if an address cannot be written legally.
 */
export function formatAddressList(addresses: AddressInput, options: FormatOptions = {}): string {
  return writeAddresses(addresses, 'addresses', options).join(', ');
}
