// What to do about each field and line of a header.
import { FormatError } from '@imf/lexer';
import { binaryToBytes, isBefore2822, trimSpace } from '@imf/lexer/internal';
import { decodeUtf8 } from '../bytes/native.js';
import { kindOf, LIST_SHAPES } from '../fields/kinds.js';
import { type Edit, lineEndOf } from '../header/edit.js';
import { findFields, type HeaderField } from '../header/field.js';
import type { Entity } from '../mime/entity.js';
import { decodeIfUtf8 } from '../mime/text.js';
import { foldField, writeField } from '../write/field.js';
import { rewriteAddresses } from './addresses.js';
import { faultsOf, isStrictField } from './faults.js';
import { rewriteField } from './rewrite.js';

export interface Mend extends Edit {
  /** `''` for what is no field. */
  field: string;
  codes: string[];
  /** In an upgrade, the X-Original-* field that keeps what was there. */
  kept?: string;
}

/** What `write` gives, or `''` if the value cannot be written. */
function attempt(write: () => string): string {
  try {
    return write();
  } catch (error) {
    if (error instanceof FormatError) return '';
    throw error;
  }
}

const keep = (name: string, text: string): string => writeField(`X-Original-${name}`.slice(0, 200), text);

function mendField(entity: Entity, field: HeaderField, lfLineEnds: boolean): Mend | undefined {
  const { bytes, settings } = entity.stored;
  const { dialect } = settings;
  const upgrading = isBefore2822(dialect);
  const name = field.name.replaceAll(' ', '-');
  const faults = faultsOf(field, bytes, lfLineEnds);
  if (!faults.length && name === field.name) return undefined;
  const codes = faults.length ? [...new Set(faults.map(({ code }) => code))] : ['stray-header-line'];
  const mend = (text: string): Mend => ({
    field: field.name,
    codes,
    start: field.start,
    end: field.end,
    text,
    kept: upgrading ? keep(name, field.value) : undefined,
  });
  const kind = kindOf(name.toLowerCase());
  // The least change comes first: the same text, folded anew.
  const isUnicode = decodeIfUtf8(binaryToBytes(field.binary)) !== undefined;
  const refolded = isUnicode ? attempt(() => foldField(name, field.value)) : '';
  if (isStrictField(refolded)) return mend(refolded);
  const isList = kind === 'recipients' || kind === 'reply-to' || kind === 'ids' || kind === 'keywords';
  // Without the field, a stray line before it might start the body.
  const { fields, strays } = entity.header;
  if (isList && !/[^ \t,]/.test(field.value) && !strays.length && fields.length > 1) return mend('');
  const rewritten = attempt(() => rewriteField(name, field, kind, faults, dialect));
  if (isStrictField(rewritten)) return mend(rewritten);
  if (!upgrading) return undefined;
  // Old addresses are worth having even if some have no host. Any other field is left to its X-Original-* copy.
  if (!(kind && LIST_SHAPES[kind])) return kind === 'date' ? undefined : mend('');
  const unchanged = rewritten.replace(/\s/g, '') === `${name}:${field.value}`.replace(/\s/g, '');
  return rewritten && !unchanged && rewritten !== `${name}:\r\n` ? mend(rewritten) : undefined;
}

/** §4.5.3: repeated destination fields mean one list. */
function mergeRepeated(entity: Entity, name: string): Mend[] {
  const { dialect } = entity.stored.settings;
  const upgrading = isBefore2822(dialect);
  const fields = findFields(entity.header.fields, name);
  if (fields.length < 2 || entity.header.strays.length) return [];
  const text = attempt(() => {
    const lists = fields.map(({ source }) => rewriteAddresses(source, dialect, upgrading));
    return lists.includes(undefined) ? '' : foldField(fields[0].name, lists.filter(Boolean).join(', '));
  });
  if (!isStrictField(text)) return [];
  return fields.map(({ name, start, end, value }, index) => ({
    field: name,
    codes: ['repeated-field'],
    start,
    end,
    text: index ? '' : text,
    kept: upgrading ? keep(name, value) : undefined,
  }));
}

/** The fields that an ITS line stands for, written out. */
function mendItsLine({ header, stored }: Entity): Mend[] {
  const fields = header.fields.filter(({ start }) => start === header.start);
  const written = fields.map((field) =>
    attempt(() => rewriteField(field.name, field, kindOf(field.name.toLowerCase()), [], 'rfc733')),
  );
  const { start, end } = fields[0];
  const kept = keep('ITS-Header', trimSpace(decodeUtf8(stored.bytes, start, end)));
  return [{ field: '', codes: ['its-header'], start, end, text: written.join(''), kept }];
}

/** Every mend for the header of a message, in order. */
export function mendHeader(entity: Entity): Mend[] {
  const { header, stored } = entity;
  const lfLineEnds = lineEndOf(entity) === '\n';
  const mends = [
    ...(header.its ? mendItsLine(entity) : []),
    ...['To', 'Cc', 'Bcc'].flatMap((name) => mergeRepeated(entity, name)),
  ];
  const mended = new Set(mends.map(({ start }) => start));
  for (const field of header.fields) {
    const mend = !mended.has(field.start) && mendField(entity, field, lfLineEnds);
    if (mend) mends.push(mend);
  }
  for (const { start, end, value } of isBefore2822(stored.settings.dialect) ? header.strays : []) {
    mends.push({ field: '', codes: ['stray-header-line'], start, end, text: '', kept: keep('Line', value) });
  }
  return mends.sort((a, b) => a.start - b.start);
}
