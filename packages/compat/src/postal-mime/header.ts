// The values of a result that come from the header.
import { toDate } from '@imf/datetime';
import type { Field, Message } from '@imf/message';
import { keyOf, readAddresses, withoutBareCr } from '../fields.js';
import { otpOf } from '../otp.js';
import type { Address, AddressParserOptions, Email, Header, HeaderLine } from './types.js';

/**
 * Reads an address header.
 * @example addressParser('Ann <ann@example.org>'); // [{ address: 'ann@example.org', name: 'Ann' }]
 */
export function addressParser(text: string, options?: AddressParserOptions): Address[] {
  const addresses = readAddresses(String(text ?? ''));
  return options?.flatten ? addresses.flatMap((address) => address.group ?? [address]) : addresses;
}

const decoder = /* @__PURE__ */ new TextDecoder();

function lineOf(field: Field): string {
  const line = decoder
    .decode(field.raw)
    .replace(/\r?\n$/, '')
    .replaceAll('\r\n', '\n');
  return line.includes('\ufffd') ? `${field.name}: ${field.value}` : line;
}

/** postal-mime takes the line that an mbox puts before a message for a field, named by what precedes its first colon. */
function fromLineOf(message: Message): (Header & HeaderLine)[] {
  const start = decoder.decode(message.toBytes().subarray(0, 1000));
  const [line, name, value] = /^(From [^:\r\n]+):([^\r\n]*)/.exec(start) ?? [];
  return line && name.trim() !== 'From'
    ? [{ key: name.toLowerCase(), originalKey: name, value: value.trim(), line }]
    : [];
}

export function headerValuesOf(message: Message): Omit<Email, 'attachments'> {
  const fields = message.fields.map((field) => ({
    key: keyOf(field),
    originalKey: field.name,
    value: withoutBareCr(field.value),
    line: lineOf(field),
  }));
  const lines = [...fromLineOf(message), ...fields];
  function listOf(name: string): Address[] | undefined {
    const addresses = message.getAll(name).flatMap(({ value }) => (value ? readAddresses(value) : []));
    return addresses.length ? addresses : undefined;
  }
  const textOf = (name: string): string | undefined => withoutBareCr(message.get(name)?.text ?? '') || undefined;
  const values = {
    headers: lines.map(({ key, originalKey, value }) => ({ key, originalKey, value })),
    from: listOf('From')?.[0],
    sender: listOf('Sender')?.[0],
    deliveredTo: listOf('Delivered-To')?.[0].address || undefined,
    returnPath: message.returnPath?.includes('@') ? message.returnPath : undefined,
    to: listOf('To'),
    cc: listOf('Cc'),
    bcc: listOf('Bcc'),
    replyTo: listOf('Reply-To'),
    subject: textOf('Subject'),
    messageId: textOf('Message-ID'),
    inReplyTo: textOf('In-Reply-To'),
    references: textOf('References'),
    date: toDate(message.date)?.toISOString() ?? message.get('Date')?.value,
    ...otpOf(message),
    headerLines: lines.map(({ key, line }) => ({ key, line })),
  };
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as typeof values;
}
