// The body of one field, written again in the syntax of RFC 5322 §3 with the same meaning.
import { formatDateTime, parseDateTime } from '@imf/datetime';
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

/** A missing zone becomes -0000, which says just that. Text that has no place in a date stays as a comment. */
function rewriteDate(text: string, dialect: Dialect): string | undefined {
  const { value, diagnostics } = parseDateTime(text, { dialect });
  if (!value || (!isBefore2822(dialect) && diagnostics.some(({ code }) => code === 'missing-time'))) return undefined;
  const unread = diagnostics
    .filter(
      ({ code }) =>
        /^(unexpected-text|unclosed-comment)$/.test(code) ||
        (!value.zoneKnown && /^(unknown|military|impossible|malformed)-zone$/.test(code)),
    )
    .map(({ start, end }) => text.slice(start, end));
  const comments = scanQuietly(
    text.slice(0, diagnostics.find(({ code }) => code === 'unexpected-text')?.start),
  ).tokens.flatMap((token) => token.comments.map(({ value }) => value));
  return [formatDateTime(value), ...[...comments, ...unread].map(writeComment)].join(' ');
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
  const dropsText =
    kind === 'id' &&
    faults.some(({ code }) => code !== 'space-in-identifier' && !/brackets|quoted|dot|colon|line|lf/.test(code));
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
  else if (kind === 'path') {
    const address = readPath(scanQuietly(field.value));
    const isBare =
      /^(<[^<>]*>|[^<> ]*)$/.test(field.value) &&
      !faults.some(({ code }) => /unexpected|stray|unclosed|local/.test(code));
    body = address === undefined || !isBare ? undefined : `<${address}>`;
  } else body = rewriteIdentifiers(field, kind, faults, dialect);
  return body === undefined ? '' : foldField(name, body);
}
