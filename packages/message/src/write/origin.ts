// The fields that say who sent a message, when and to whom: of a new message, or of a Resent block.
import type { AddressInput, MailboxInput } from '@imf/address';
import { toAsciiDomain, writeMailboxes } from '@imf/address/internal';
import type { DateTime } from '@imf/datetime';
import { FormatError } from '@imf/lexer';
import type { FieldOptions, FieldValue } from '../fields/grammar.js';
import { isStrictId } from '../fields/identifiers/write.js';
import { writeField } from './field.js';
import { readBack } from './mailboxes.js';

export interface Origin {
  /** The author, as a string or `{ name, address }`. */
  from: MailboxInput | readonly MailboxInput[];
  /** Needed if there are several authors. */
  sender?: MailboxInput;
  /** A string, `{ name, address }`, a group `{ name, members }`, or a list of them. */
  to?: AddressInput;
  /** In the same forms as `to`. */
  cc?: AddressInput;
  /** Stays in the message until `createDeliveries` takes it out. */
  bcc?: AddressInput;
  /** @default now */
  date?: DateTime | Date | string;
  /** @default a unique one, at the first author's domain */
  messageId?: string;
}

/** Something that was asked for, and is not in the message. */
export interface WriteWarning {
  code: 'unknown-key' | 'identifier-left-out' | 'recipient-left-out';
  /** Where it is in the arguments, such as `attachments[0].name`. */
  path: string;
  message: string;
}

export interface ComposeOptions extends FieldOptions {
  /** Called for each thing in the draft that is left out of the message. */
  onWarning?: (warning: WriteWarning) => void;
  /** The clock. @default () => new Date() */
  now?: () => Date;
  /** Returns numbers from 0 up to 1, for the Message-ID and boundaries. @default crypto.getRandomValues */
  random?: () => number;
}

const secureRandom = (): number => crypto.getRandomValues(new Uint32Array(1))[0] / 2 ** 32;

/** 128 random bits in hex. */
export function uniqueText({ random = secureRandom }: ComposeOptions): string {
  const fourDigits = (): string => (Math.floor(random() * 0x10000) & 0xffff).toString(16).padStart(4, '0');
  return Array.from({ length: 8 }, fourDigits).join('');
}

export const isAbsent = (value: unknown): boolean =>
  value === undefined || value === null || (Array.isArray(value) && !value.length);

/** Writes a field unless its value is absent or an empty list. */
export const writeOptional = (
  name: string,
  value: FieldValue | undefined,
  options: FieldOptions,
  path: string,
): string => (isAbsent(value) ? '' : writeField(name, value as FieldValue, options, path));

export function writeOrigin(origin: Origin, prefix: '' | 'Resent-', options: ComposeOptions): string {
  if (isAbsent(origin?.from))
    throw new FormatError(
      'missing-value',
      'from',
      "is required (RFC 5322 §3.6); write from: 'you@example.org', since a transport's default is not seen here",
    );
  const authors = readBack(writeMailboxes(origin.from, 'from', options));
  if (authors.length > 1 && isAbsent(origin.sender)) {
    throw new FormatError('sender-required', 'sender', 'is required when there are several authors (RFC 5322 §3.6.2)');
  }
  const domain = toAsciiDomain(authors[0].domain);
  const newId = (): string => `${uniqueText(options)}@${isStrictId(`a@${domain}`) ? domain : 'invalid'}`;
  const write = (name: string, value: FieldValue | undefined, path: string): string =>
    writeOptional(prefix + name, value === '' ? undefined : value, options, path);
  return [
    write('Date', origin.date || (options.now?.() ?? new Date()), 'date'),
    write('From', origin.from, 'from'),
    write('Sender', origin.sender, 'sender'),
    write('To', origin.to, 'to'),
    write('Cc', origin.cc, 'cc'),
    write('Bcc', origin.bcc, 'bcc'),
    write('Message-ID', origin.messageId || newId(), 'messageId'),
  ].join('');
}
