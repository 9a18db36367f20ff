import type { Dialect } from '@imf/lexer';
import { decodeCharset, LF, lowerAscii, trimSpace } from '@imf/lexer/internal';
import { applyEdits, type Edit } from '../header/edit.js';
import { type MessageInput, openStored } from '../header/stored.js';
import { Message } from '../message.js';
import type { Entity } from '../mime/entity.js';
import { readTree } from '../mime/tree.js';
import type { MessageOptions } from '../options.js';
import type { MessageCode } from '../validate/codes.js';
import { treeOf, type Validation, validateTree } from '../validate/message.js';
import { type Mend, mendHeader } from './mend.js';

export interface Change {
  /** The header's name, or `''` for a line that is not a header. */
  field: string;
  /** The codes of the problems that it fixes. */
  codes: MessageCode[];
  /** Without the last line ending. */
  before: string;
  /** `''` if it was removed. */
  after: string;
  /** A DKIM signature covers the field, and will no longer verify. */
  breaksSignature: boolean;
}

export interface Repair {
  message: Message;
  changes: Change[];
  /** The result of validating the new message, with the errors and obsolete syntax that could not be fixed. */
  remaining: Validation;
}

/** The names in the `h=` tag of each signature (RFC 6376 §3.5). */
function signedNames({ header }: Entity): Set<string> {
  const tags = header.fields.named('DKIM-Signature').flatMap(({ value }) => value.replace(/[ \t]/g, '').split(';'));
  return new Set(tags.filter((tag) => tag.startsWith('h=')).flatMap((tag) => lowerAscii(tag.slice(2)).split(':')));
}

/** The last line end and the empty line, if they are missing, with the X-Original-* fields between them. */
function mendEnd({ header, stored, end }: Entity, mends: Mend[]): { edit: Edit; reported: Mend[] } {
  const place = { start: header.end, end: header.end };
  const hasHeader = header.end > header.start;
  const lacksLineEnd = hasHeader && stored.bytes[header.end - 1] !== LF && mends.at(-1)?.end !== header.end;
  const lacksEmptyLine = hasHeader && header.bodyStart === header.end && header.end < end;
  const kept = mends.map((mend) => mend.kept ?? '').join('');
  const edit = { ...place, text: (lacksLineEnd ? '\r\n' : '') + kept + (lacksEmptyLine ? '\r\n' : '') };
  const code = lacksLineEnd ? 'unterminated-field' : 'missing-empty-line';
  return {
    edit,
    reported: lacksLineEnd || lacksEmptyLine ? [{ ...place, field: '', text: '\r\n', codes: [code] }] : [],
  };
}

/**
 * Rewrites obsolete and broken headers in strict RFC 5322 with the same meaning, and leaves every other byte alone.
 * With `rfc822`, `rfc733` or `rfc724` it upgrades old mail, and keeps each original in an X-Original-* header.
 * @throws LimitError if a limit is exceeded.
 * @example const { message, changes } = repairMessage(bytes);
 */
export function repairMessage(input: MessageInput | Message<Dialect>, options?: MessageOptions): Repair {
  const entity = treeOf(input, options);
  const { stored } = entity;
  const mends = mendHeader(entity);
  const ending = mendEnd(entity, mends);
  const signed = signedNames(entity);
  const changes = [...mends, ...ending.reported].map(({ field, codes, start, end, text }) => ({
    field,
    codes: codes as MessageCode[],
    before: trimSpace(
      decodeCharset(stored.bytes.subarray(start, end), '', { guess: (bytes) => entity.guessCharset(bytes) }).text,
    ),
    after: trimSpace(text),
    breaksSignature: signed.has(lowerAscii(field)),
  }));
  const bytes = applyEdits(entity, [...mends, ending.edit]);
  const repaired = readTree(openStored(bytes, { ...stored.settings, dialect: 'rfc5322' }, stored));
  const validation = validateTree(repaired, options);
  const diagnostics = validation.diagnostics.filter(({ severity }) => severity !== 'warning');
  return { message: Message.of(repaired), changes, remaining: { ...validation, diagnostics } };
}
