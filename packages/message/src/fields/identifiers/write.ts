import { FormatError } from '@imf/lexer';
import { escapeHex, isAscii, isBefore2822, isDotAtom, requireText, trimSpace } from '@imf/lexer/internal';
import { type FieldToRepair, type FieldToWrite, isPartlyRead, requireOne, requireSome } from '../grammar.js';
import { messageIdsIn, referencesIn } from './read.js';

/** no-fold-literal = "[" *dtext "]" */
const NO_FOLD_LITERAL = /^\[[\x21-\x5a\x5e-\x7e]*\]$/;

const inBrackets = (id: string): string => `<${id}>`;

/** id-left "@" id-right in strict syntax. */
export function isStrictId(id: string): boolean {
  const at = id.indexOf('@');
  const right = id.slice(at + 1);
  return at > 0 && isAscii(id) && isDotAtom(id.slice(0, at)) && (isDotAtom(right) || NO_FOLD_LITERAL.test(right));
}

/** Another message's identifier, which is written as it is, strict or not, since a thread needs the same bytes. */
export class CopiedId {
  readonly id: string;

  constructor(id: string) {
    this.id = id;
  }

  /** Printable, with no white space or bracket, and short enough for a line. */
  static canCopy(id: string): boolean {
    return /^[\x21-\x7e]{1,995}$/.test(id) && !/[<>]/.test(id);
  }
}

/** Writes identifiers given with or without brackets. A string may hold several in brackets. */
function writeIdentifiers(value: unknown, path: string): string[] {
  if (value instanceof CopiedId) return [inBrackets(value.id)];
  if (Array.isArray(value)) return value.flatMap((item, index) => writeIdentifiers(item, `${path}[${index}]`));
  const text = requireText(value, path);
  const inner = /^[ \t]*<.*>[ \t]*$/.test(text) ? trimSpace(text).slice(1, -1) : text;
  const ids = isStrictId(inner) ? [inner] : inner.split(/>[ \t]*</);
  if (ids.every(isStrictId)) return ids.map(inBrackets);
  throw new FormatError(
    'invalid-identifier',
    path,
    `${JSON.stringify(text)} is not of the form <left@right>; add a domain, as in 1234@example.org`,
  );
}

export const writeMessageId = ({ value, path }: FieldToWrite): string =>
  requireOne(writeIdentifiers(value, path), path);

export const writeReferences = ({ value, path }: FieldToWrite): string =>
  requireSome(writeIdentifiers(value, path), path).join(' ');

/** What dot-atom-text cannot hold, and `%` and `?`, which would start an escape or an encoded word. */
const NEEDS_ESCAPE = /[^\w.!#$&'*+\-/=^`{|}~]|^\.|\.(?=\.|$)/g;

/** An identifier of 1977, with what RFC 5322 does not allow escaped. Replies that cite it get the same one. */
function escapeId(id: string): string {
  const at = id.lastIndexOf('@');
  if (at < 0 || isStrictId(id)) return id;
  const left = id.slice(0, at).replace(/^"|"$/g, '');
  return escapeHex(left, NEEDS_ESCAPE, '%') + id.slice(at);
}

function repairIdentifiers(ids: string[], { dialect }: FieldToRepair): string | undefined {
  const kept = isBefore2822(dialect) ? ids.map(escapeId).filter(isStrictId) : ids;
  return kept.length && kept.every(isStrictId) ? kept.map(inBrackets).join(' ') : undefined;
}

export function repairMessageId(broken: FieldToRepair): string | undefined {
  // Among references words are ignored (§4.5.4), but beside a Message-ID they may be a part of it.
  if (!isBefore2822(broken.dialect) && isPartlyRead(broken)) return undefined;
  return repairIdentifiers(messageIdsIn(broken.field, broken.dialect), broken);
}

export const repairReferences = (broken: FieldToRepair): string | undefined =>
  repairIdentifiers(referencesIn(broken.field, broken.dialect), broken);
