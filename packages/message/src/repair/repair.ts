import type { Dialect } from '@imf/lexer';
import { LF, lowerAscii, trimSpace } from '@imf/lexer/internal';
import { applyEdits, type Edit } from '../header/edit.js';
import { findFields } from '../header/field.js';
import { type MessageInput, openStored } from '../header/stored.js';
import { Message } from '../message.js';
import { type Entity, readTree } from '../mime/entity.js';
import { decodeText } from '../mime/text.js';
import type { MessageOptions } from '../options.js';
import { type MessageCode, treeOf, type Validation, validateTree } from '../validate/message.js';
import { type Mend, mendHeader } from './mend.js';

export interface Change {
  /** The field's name, or `''` for what is no field. */
  field: string;
  /** The faults that it mends. */
  codes: MessageCode[];
  /** Without the last line end. */
  before: string;
  /** `''` if it was removed. */
  after: string;
  /** A DKIM signature covers the field, and will no longer verify. */
  breaksSignature: boolean;
}

export interface Repair {
  message: Message;
  changes: Change[];
  /** The verdict on the new message, with the errors and obsolete syntax that could not be mended. */
  remaining: Validation;
}

/** The names in the `h=` tag of each signature (RFC 6376 §3.5). */
function signedNames({ header }: Entity): Set<string> {
  const tags = findFields(header.fields, 'DKIM-Signature').flatMap(({ value }) =>
    value.replace(/[ \t]/g, '').split(';'),
  );
  return new Set(tags.filter((tag) => tag.startsWith('h=')).flatMap((tag) => lowerAscii(tag.slice(2)).split(':')));
}

/** The last line end and the empty line, if they are missing, with the X-Original-* fields between them. */
function mendEnd({ header, stored, end }: Entity, mends: Mend[]): [Edit, Mend[]] {
  const at = { field: '', start: header.end, end: header.end, text: '\r\n' };
  const hasHeader = header.end > header.start;
  const isOpen = hasHeader && stored.bytes[header.end - 1] !== LF && mends.at(-1)?.end !== header.end;
  const runsOn = hasHeader && header.bodyStart === header.end && header.end < end;
  const text = (isOpen ? '\r\n' : '') + mends.map(({ kept }) => kept ?? '').join('') + (runsOn ? '\r\n' : '');
  return [
    { ...at, text },
    isOpen || runsOn ? [{ ...at, codes: [isOpen ? 'unterminated-field' : 'missing-empty-line'] }] : [],
  ];
}

/**
 * Rewrites obsolete and broken fields in strict RFC 5322 with the same meaning, and leaves every other byte alone.
 * With `rfc822`, `rfc733` or `rfc724` it upgrades old mail, and keeps each original in an X-Original-* field.
 * @throws LimitError past a limit.
 */
export function repairMessage(input: MessageInput | Message<Dialect>, options?: MessageOptions): Repair {
  const entity = treeOf(input, options);
  const { bytes, settings, isText } = entity.stored;
  const mends = mendHeader(entity);
  const [ending, endMends] = mendEnd(entity, mends);
  const signed = signedNames(entity);
  const changes = [...mends, ...endMends].map(({ field, codes, start, end, text }) => ({
    field,
    codes: codes as MessageCode[],
    before: trimSpace(decodeText(bytes.subarray(start, end), '', false, false)),
    after: trimSpace(text),
    breaksSignature: signed.has(lowerAscii(field)),
  }));
  const repaired = readTree(
    openStored(applyEdits(entity, [...mends, ending]), { ...settings, dialect: 'rfc5322' }, isText),
  );
  const validation = validateTree(repaired, options);
  const diagnostics = validation.diagnostics.filter(({ severity }) => severity !== 'warning');
  return { message: Message.of(repaired), changes, remaining: { ...validation, diagnostics } };
}
