import type { AddressInput } from '@imf/address';
import { FormatError } from '@imf/lexer';
import { binaryToBytes } from '@imf/lexer/internal';
import { concatBytes, encodeUtf8 } from '../bytes/native.js';
import { isResent, isTrace } from '../fields/kinds.js';
import { type Message, parseMessage } from '../message.js';
import { validateMessage } from '../validate/message.js';
import { type BodyInput, writeBody } from './body.js';
import { type FieldValue, writeField } from './field.js';
import { type ComposeOptions, type Origin, uniqueText, writeOptional, writeOrigin } from './origin.js';

export interface Draft extends Origin, BodyInput {
  replyTo?: AddressInput;
  subject?: string;
  /** With or without angle brackets. */
  inReplyTo?: string | readonly string[];
  references?: string | readonly string[];
  keywords?: readonly string[];
  comments?: string | readonly string[];
  /** More fields, by name or in a list. The Content-* fields of the body are not among them. */
  fields?:
    | Readonly<Record<string, FieldValue>>
    | readonly ({ name: string; value: FieldValue } | readonly [string, FieldValue])[];
}

type Extra = { name: string; value: FieldValue; path: string };

function listExtras(fields: Draft['fields']): Extra[] {
  if (!Array.isArray(fields))
    return Object.entries(fields ?? {}).map(([name, value]) => ({
      name,
      value,
      path: `fields[${JSON.stringify(name)}]`,
    }));
  return fields.map((field, index) => {
    const [name, value] = Array.isArray(field) ? field : [field?.name, field?.value];
    return { name, value, path: `fields[${index}]` };
  });
}

function writeExtra({ name, value, path }: Extra, options: ComposeOptions): string {
  if (/^(content-(type|transfer-encoding|disposition)|mime-version)$/i.test(name)) {
    throw new FormatError('invalid-field-name', path, `${name} is written from the body, and cannot be given`);
  }
  return writeField(name, value, options, path);
}

/**
 * Writes a new message in strict syntax with CRLF line ends. It keeps its Bcc field: send it with `createDeliveries`.
 * @throws FormatError, which names the place of the value that cannot be written.
 */
export function composeMessage(draft: Draft, options: ComposeOptions = {}): Message {
  const extras = listExtras(draft?.fields);
  const named = (name: string): Extra | undefined => extras.find((extra) => String(extra.name).toLowerCase() === name);
  // A Date or Message-ID among the fields stands in for the default one.
  const [date, messageId] = [
    draft?.date ? undefined : named('date'),
    draft?.messageId ? undefined : named('message-id'),
  ];
  const origin = {
    ...draft,
    date: draft?.date || date?.value,
    messageId: draft?.messageId || messageId?.value,
  } as Origin;
  const others = extras.filter((extra) => extra !== date && extra !== messageId);
  const isPrepended = ({ name }: Extra): boolean =>
    isTrace(String(name).toLowerCase()) || isResent(String(name).toLowerCase());
  const header = [
    ...others.filter(isPrepended).map((extra) => writeExtra(extra, options)),
    writeOrigin(origin, '', options),
    writeOptional('Reply-To', draft.replyTo || undefined, options, 'replyTo'),
    writeOptional('In-Reply-To', draft.inReplyTo || undefined, options, 'inReplyTo'),
    writeOptional('References', draft.references || undefined, options, 'references'),
    writeOptional('Subject', draft.subject, options, 'subject'),
    writeOptional('Keywords', draft.keywords, options, 'keywords'),
    ...[draft.comments ?? []].flat().map((text) => writeField('Comments', text, options, 'comments')),
    ...others.filter((extra) => !isPrepended(extra)).map((extra) => writeExtra(extra, options)),
  ].join('');
  if (others.length) {
    const fault = validateMessage(header).diagnostics.find(({ severity }) => severity !== 'warning');
    const name = fault && header.split('\r\n')[fault.line - 1].split(':')[0];
    if (fault) throw new FormatError('invalid-value', 'fields', `${name}: ${fault.message} (${fault.reference})`);
  }
  const body = writeBody(draft, () => uniqueText(options));
  const bytes = concatBytes([encodeUtf8(`${header}MIME-Version: 1.0\r\n`), binaryToBytes(body)]);
  return parseMessage(bytes, { maxMessageSize: Infinity, maxHeaderSize: Infinity, maxParts: Infinity });
}
