import type { AddressInput } from '@imf/address';
import { FormatError } from '@imf/lexer';
import { fromBinaryString } from '@imf/lexer/internal';
import { concatBytes, encodeUtf8 } from '../bytes/native.js';
import { type FieldValue, refuse } from '../fields/grammar.js';
import { isPrepended } from '../fields/table.js';
import { type Message, parseMessage } from '../message.js';
import { validateMessage } from '../validate/message.js';
import { type BodyInput, writeBody } from './body.js';
import { writeField } from './field.js';
import { DRAFT_KEYS, warnOfUnknownKeys } from './keys.js';
import { type NodemailerKeys, nodemailerBody, nodemailerFields, refuseRaw } from './nodemailer.js';
import { type ComposeOptions, type Origin, uniqueText, writeOptional, writeOrigin } from './origin.js';

export interface Draft extends Origin, BodyInput, NodemailerKeys {
  /** Where answers should go, if not to the author. */
  replyTo?: AddressInput;
  /** Any text. It is encoded as needed. */
  subject?: string;
  /** With or without angle brackets. */
  inReplyTo?: string | readonly string[];
  /** The identifiers of the thread, oldest first. */
  references?: string | readonly string[];
  /** The phrases of the Keywords header. */
  keywords?: readonly string[];
  /** Each is a Comments header. */
  comments?: string | readonly string[];
  /** More headers, by name or in a list. The Content-* headers of the body are not among them. */
  fields?:
    | Readonly<Record<string, FieldValue>>
    | readonly ({ name: string; value: FieldValue } | readonly [string, FieldValue])[];
}

/** One of a draft's `fields`. A caller in JavaScript may give anything as its name. */
interface Extra {
  name: string;
  value: FieldValue;
  path: string;
}

const lowerName = ({ name }: Extra): string => String(name).toLowerCase();

function listExtras(fields: Draft['fields']): Extra[] {
  if (Array.isArray(fields)) {
    return fields.map((field, index) => {
      const [name, value] = Array.isArray(field) ? field : [field?.name, field?.value];
      return { name, value, path: `fields[${index}]` };
    });
  }
  return Object.entries(fields ?? {}).map(([name, value]) => ({
    name,
    value,
    path: `fields[${JSON.stringify(name)}]`,
  }));
}

/** Removes the first of a name from the list, and gives its value. */
function takeExtra(extras: Extra[], name: string): FieldValue | undefined {
  const index = extras.findIndex((extra) => lowerName(extra) === name);
  return index < 0 ? undefined : extras.splice(index, 1)[0].value;
}

function writeExtra({ name, value, path }: Extra, options: ComposeOptions): string {
  if (/^(content-(type|transfer-encoding|disposition)|mime-version)$/i.test(name)) {
    throw new FormatError('invalid-field-name', path, `${name} is written from the body, and cannot be given`);
  }
  return writeField(name, value, options, path);
}

/** Fields that are each strict may still be wrong together, as two Subjects are. */
function requireStrictHeader(header: string): void {
  const fault = validateMessage(header).diagnostics.find(({ severity }) => severity !== 'warning');
  if (!fault) return;
  const [name] = header.split('\r\n')[fault.line - 1].split(':');
  refuse('fields', `${name}: ${fault.message} (${fault.reference})`);
}

function writeHeader(draft: Draft, options: ComposeOptions): string {
  const extras = [...listExtras(draft?.fields), ...nodemailerFields(draft ?? undefined)];
  // A Date or Message-ID among the fields stands in for the default one.
  const date = draft?.date || takeExtra(extras, 'date');
  const messageId = draft?.messageId || takeExtra(extras, 'message-id');
  const writeAll = (list: Extra[]): string[] => list.map((extra) => writeExtra(extra, options));
  const threading =
    writeOptional('In-Reply-To', draft?.inReplyTo || undefined, options, 'inReplyTo') +
    writeOptional('References', draft?.references || undefined, options, 'references');
  const fields = [
    ...writeAll(extras.filter((extra) => isPrepended(lowerName(extra)))),
    writeOrigin({ ...draft, date, messageId } as Origin, '', options),
    writeOptional('Reply-To', draft.replyTo || undefined, options, 'replyTo'),
    threading,
    writeOptional('Subject', draft.subject, options, 'subject'),
    writeOptional('Keywords', draft.keywords, options, 'keywords'),
    ...[draft.comments ?? []].flat().map((text) => writeField('Comments', text, options, 'comments')),
    ...writeAll(extras.filter((extra) => !isPrepended(lowerName(extra)))),
  ];
  // A reply's identifiers may be its parent's, strict or not, so only their fields' names are judged.
  const judged = fields.map((field) =>
    field === threading ? field.replace(/:(?:.*\r\n[ \t])*.*/g, ': <a@b>') : field,
  );
  if (extras.length) requireStrictHeader(judged.join(''));
  return fields.join('');
}

/**
 * Writes a new message in strict syntax with CRLF line endings. It keeps its Bcc header: send it with `createDeliveries`.
 * @throws FormatError, whose `path` names the value that cannot be written.
 * @example composeMessage({ from: 'ann@example.org', to: 'bob@example.net', subject: 'Hi', text: 'Hello' }).toBytes();
 */
export function composeMessage(draft: Draft, options: ComposeOptions = {}): Message {
  refuseRaw(draft);
  warnOfUnknownKeys(draft, DRAFT_KEYS, options);
  const header = writeHeader(draft, options);
  const body = writeBody(nodemailerBody(draft), () => uniqueText(options));
  const bytes = concatBytes([encodeUtf8(`${header}MIME-Version: 1.0\r\n`), fromBinaryString(body)]);
  return parseMessage(bytes, { maxMessageSize: Infinity, maxHeaderSize: Infinity, maxParts: Infinity });
}
