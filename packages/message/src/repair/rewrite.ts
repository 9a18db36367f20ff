// The body of one field, written again in the syntax of RFC 5322 §3 with the same meaning.
import { type DateTime, formatDateTime, parseDateTime } from '@imf/datetime';
import type { Diagnostic, Dialect } from '@imf/lexer';
import { escapeHex, isAscii, isBefore2822, trimSpace } from '@imf/lexer/internal';
import { identifiersIn } from '../fields/identifiers.js';
import { readKeywords } from '../fields/keywords.js';
import { type Kind, LIST_SHAPES } from '../fields/kinds.js';
import { scanQuietly } from '../fields/quietly.js';
import { splitReceived } from '../fields/received.js';
import { readPath } from '../fields/return-path.js';
import type { HeaderField } from '../header/field.js';
import { readParameterized } from '../mime/parameters.js';
import { foldField, writeField } from '../write/field.js';
import { isStrictId } from '../write/identifiers.js';
import { writeParameterized } from '../write/parameters.js';
import { rewriteAddresses, writeComment } from './addresses.js';

/** Faults after which a single address or identifier has been read from only a part of its field. */
const DROPS_TEXT = [
  'unexpected-text',
  'several-identifiers',
  'invalid-identifier',
  'invalid-local-part',
  'stray-character',
  'unclosed-comment',
  'unclosed-quote',
];

/** Whether day and month could be the other way round, as in `01/02/2002`. */
function isAmbiguous(text: string, { day, month }: DateTime): boolean {
  return day <= 12 && day !== month && /(?<![\d/-])\d\d?([/-])\d\d?\1\d/.test(text);
}

/** A missing zone becomes -0000, which says just that. Text that has no place in a date stays as a comment. */
function rewriteDate(text: string, dialect: Dialect): string | undefined {
  const { value, diagnostics } = parseDateTime(text, { dialect });
  const find = (...codes: string[]): Diagnostic | undefined => diagnostics.find(({ code }) => codes.includes(code));
  if (!value || (!isBefore2822(dialect) && (find('missing-time') || isAmbiguous(text, value)))) return undefined;
  const junk = find('unexpected-text', 'unclosed-comment');
  const zone = value.zoneKnown ? undefined : find('unknown-zone', 'military-zone', 'impossible-zone', 'malformed-zone');
  const comments = scanQuietly(text.slice(0, junk?.start)).tokens.flatMap((token) => token.comments);
  const unread = [zone, junk].flatMap((span) => (span ? text.slice(span.start, span.end) : []));
  return [formatDateTime(value), ...[...comments.map(({ value }) => value), ...unread].map(writeComment)].join(' ');
}

/** Only a lone address is rewritten, so that no text is dropped. */
function rewritePath(text: string, faults: Diagnostic[]): string | undefined {
  const address = readPath(scanQuietly(text));
  const isAlone = /^(<[^<>]*>|[^<> ]*)$/.test(text) && !faults.some(({ code }) => DROPS_TEXT.includes(code));
  return address !== undefined && isAlone ? `<${address}>` : undefined;
}

/** An identifier of 1977, with what RFC 5322 does not allow escaped. Replies that cite it get the same one. */
function escapeId(id: string): string {
  const at = id.lastIndexOf('@');
  if (at < 0 || isStrictId(id)) return id;
  return `${escapeHex(id.slice(0, at).replace(/^"|"$/g, ''), /[^\w.!#$&'*+\-/=^`{|}~]|^\.|\.(?=\.|$)/g, '%')}${id.slice(at)}`;
}

function rewriteIdentifiers(
  field: HeaderField,
  kind: Kind,
  faults: Diagnostic[],
  dialect: Dialect,
): string | undefined {
  const ids = identifiersIn(field.value, kind === 'id', dialect);
  if (isBefore2822(dialect))
    return (
      ids
        .map(escapeId)
        .filter(isStrictId)
        .map((id) => `<${id}>`)
        .join(' ') || undefined
    );
  // Among references words are ignored (§4.5.4), but beside a Message-ID they may be a part of it.
  const dropsText = kind === 'id' && faults.some(({ code }) => DROPS_TEXT.includes(code));
  return ids.length && ids.every(isStrictId) && !dropsText ? ids.map((id) => `<${id}>`).join(' ') : undefined;
}

/** Only the date is rewritten: the clauses are another host's evidence. */
function rewriteReceived(text: string, dialect: Dialect): string | undefined {
  const [clausesEnd, dateStart] = splitReceived(text);
  const date = rewriteDate(text.slice(dateStart), dialect);
  return date && `${trimSpace(text, 0, clausesEnd)}; ${date}`;
}

function rewriteText(name: string, field: HeaderField, faults: Diagnostic[]): string {
  // In another field, a word too long for a line is a URL or a signature, which encoding would destroy.
  if (faults.some(({ code }) => code === 'line-too-long') && !/^(subject|comments|x-|content-)/i.test(name)) return '';
  if (!/^content-(type|disposition)$/i.test(name)) return writeField(name, field.text);
  const { value, parameters, fault } = readParameterized(field.source);
  // A boundary must keep its bytes.
  return fault || !isAscii(parameters.get('boundary') ?? '')
    ? ''
    : foldField(name, writeParameterized(value, parameters, name));
}

/**
 * The whole field, or `''` if there is no such rewriting. The caller checks that it is strict.
 * @throws FormatError if a value cannot be written.
 */
export function rewriteField(
  name: string,
  field: HeaderField,
  kind: Kind | undefined,
  faults: Diagnostic[],
  dialect: Dialect,
): string {
  const upgrading = isBefore2822(dialect);
  if (!kind || kind === 'text') return rewriteText(name, field, faults);
  if (kind === 'keywords') return writeField(name, readKeywords(scanQuietly(field.source, dialect)));
  let body: string | undefined;
  if (LIST_SHAPES[kind]) body = rewriteAddresses(field.source, dialect, upgrading);
  else if (kind === 'date') body = rewriteDate(field.value, dialect);
  else if (kind === 'received') body = rewriteReceived(field.value, dialect);
  else if (kind === 'path') body = rewritePath(field.value, faults);
  else body = rewriteIdentifiers(field, kind, faults, dialect);
  return body === undefined ? '' : foldField(name, body);
}
