import type { AddressInput } from '@imf/address';
import { writeAddresses } from '@imf/address/internal';
import { type DateTime, type FormatDateTimeOptions, formatDateTime, parseDateTime } from '@imf/datetime';
import { encodeWords, FormatError, fold, unfold } from '@imf/lexer';
import { isAscii, requireText, trimSpace } from '@imf/lexer/internal';
import { type Kind, kindOf, LIST_SHAPES } from '../fields/kinds.js';
import { writeIdentifiers } from './identifiers.js';
import { writeReceived } from './received.js';

/** Text for any field, or the typed value of an address, date, identifier or Keywords field. */
export type FieldValue = AddressInput | DateTime | Date;

export interface FieldOptions extends FormatDateTimeOptions {
  /** Writes text beyond ASCII as UTF-8 (RFC 6532), not as encoded words and A-labels. @default false */
  utf8?: boolean;
}

function refuse(path: string, problem: string): never {
  throw new FormatError('invalid-value', path, problem);
}

const ISO_DATE = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d+)?)? ?(Z|[+-]\d\d:?[0-5]\d)$/;

/** A date as text must leave nothing to guess: it is valid mail syntax, or ISO 8601 with a zone. */
function writeDate(value: unknown, path: string, options: FieldOptions): string {
  if (typeof value !== 'string') return formatDateTime(value as DateTime, options);
  const { value: date, conformance } = parseDateTime(value);
  if (date && (conformance !== 'invalid' || ISO_DATE.test(value))) return formatDateTime(date, options);
  throw new FormatError(
    'invalid-date',
    path,
    `${JSON.stringify(value)} is not a valid date with a zone, in the syntax of mail or of ISO 8601`,
  );
}

function writePath(value: unknown, path: string, options: FieldOptions): string {
  if (value === '' || value === '<>') return '<>';
  const [address, more] = writeAddresses(value as AddressInput, path, options, true);
  return !address || more || address.endsWith('>') ? refuse(path, 'must be one address with no name') : `<${address}>`;
}

/** The items of a field that holds a list. */
function writeItems(kind: Kind, value: unknown, path: string, options: FieldOptions): string[] {
  if (kind === 'id' || kind === 'ids') return writeIdentifiers(value, path);
  if (kind !== 'keywords') {
    return value === ''
      ? []
      : writeAddresses(value as AddressInput, path, options, kind === 'authors' || kind === 'sender');
  }
  const keywords = Array.isArray(value)
    ? value
    : requireText(value, path)
        .split(',')
        .map((word) => trimSpace(word));
  return keywords.map((word, index) => {
    const phrase =
      encodeWords(requireText(word, `${path}[${index}]`), { context: 'phrase', utf8: options.utf8 }) || '""';
    // RFC 2047 §5 (3): white space parts an encoded word from a comma.
    return phrase.endsWith('?=') && index < keywords.length - 1 ? `${phrase} ` : phrase;
  });
}

/** A field of no known grammar may have one all the same, so its words are encoded only where they must be. */
function writeText(name: string, text: string, isSubject: boolean, path: string, { utf8 }: FieldOptions): string {
  const column = name.length + 2;
  const encoded = encodeWords(text, {
    utf8,
    column,
    maxWordLength: isSubject ? 76 : utf8 && !isAscii(text) ? 300 : 997,
  });
  if (encoded !== text && /^content-(type|disposition|transfer-encoding|id)$|^mime-version$/i.test(name)) {
    refuse(path, 'must be printable ASCII');
  }
  return encoded;
}

function writeBody(name: string, value: unknown, path: string, options: FieldOptions): string {
  const kind = kindOf(name.toLowerCase());
  if (!kind || kind === 'text') return writeText(name, requireText(value, path), !!kind, path, options);
  if (kind === 'date') return writeDate(value, path, options);
  if (kind === 'received') return writeReceived(value, path);
  if (kind === 'path') return writePath(value, path, options);
  const items = writeItems(kind, value, path, options);
  if (!items.length && kind !== 'blind') throw new FormatError('missing-value', path, 'must not be empty');
  if (items.length > 1 && (kind === 'id' || LIST_SHAPES[kind]?.single)) refuse(path, 'must be one value, not a list');
  return items.join(kind === 'ids' ? ' ' : ', ');
}

/** Folds a field and ends it with CRLF. `path` names its value in errors. */
export function foldField(name: string, body: string, path = name): string {
  try {
    return `${fold(body ? `${name}: ${body}` : `${name}:`, { structured: !/^(subject|comments|x-.*)$/i.test(name) })}\r\n`;
  } catch (error) {
    throw error instanceof FormatError
      ? new FormatError(error.code, path, error.message.slice(error.path.length + 2))
      : error;
  }
}

/** Whether a text is printable lines that the caller has folded, as a DKIM signer does. They are kept as they are. */
function isPrefolded(name: string, text: string): boolean {
  const lines = `${name}: ${text}`.split('\r\n');
  return (
    lines.length > 1 &&
    !text.includes('=?') &&
    lines.every((line, index) => line.length <= 998 && /^[\t -~]*[!-~]$/.test(line) && (!index || /^[ \t]/.test(line)))
  );
}

/** Writes one field in strict syntax, folded and ended with CRLF. `path` names the value in errors. */
export function writeField(name: string, value: FieldValue, options: FieldOptions = {}, path = name): string {
  if (typeof name !== 'string' || !/^(?!--)[!-9;-~]{1,900}$/.test(name) || /^resent-reply-to$/i.test(name)) {
    throw new FormatError(
      'invalid-field-name',
      path === name ? 'name' : path,
      `${JSON.stringify(name)} is not a field name that may be written`,
    );
  }
  const kind = kindOf(name.toLowerCase());
  if (typeof value === 'string' && (!kind || kind === 'received') && isPrefolded(name, value)) {
    if (kind) writeReceived(unfold(value), path);
    return `${name}: ${value}\r\n`;
  }
  return foldField(name, writeBody(name, value, path, options), path);
}
