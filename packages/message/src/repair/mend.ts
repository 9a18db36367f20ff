// What to do about each field and line of a header.
import { isBefore2822, trimSpace } from '@imf/lexer/internal';
import { decodeUtf8 } from '../bytes/native.js';
import { repairAddresses } from '../fields/addresses/repair.js';
import type { FieldToRepair } from '../fields/grammar.js';
import { holdsAddresses, type Kind, kindOf } from '../fields/table.js';
import { type Edit, lineEndOf } from '../header/edit.js';
import type { HeaderField } from '../header/field.js';
import type { Header } from '../header/section.js';
import type { Entity } from '../mime/entity.js';
import type { LineEnds } from '../validate/lines.js';
import { foldField, writeField } from '../write/field.js';
import { faultsOf, isStrictField } from './faults.js';
import { attempt, rewriteField } from './rewrite.js';

export interface Mend extends Edit {
  /** `''` for what is no field. */
  field: string;
  codes: string[];
  /** In an upgrade, the X-Original-* field that keeps what was there. */
  kept?: string;
}

const REMOVED = '';
const REMOVABLE_WHEN_EMPTY: Kind[] = ['recipients', 'replyTo', 'references', 'keywords'];

const keepOriginal = (name: string, text: string): string => writeField(`X-Original-${name}`.slice(0, 200), text);

function isNeedlessEmptyList(field: HeaderField, kind: Kind, { fields, strays }: Header): boolean {
  // Without the field, a stray line before it might start the body.
  const mayGo = !strays.length && fields.count > 1;
  return mayGo && REMOVABLE_WHEN_EMPTY.includes(kind) && !/[^ \t,]/.test(field.value);
}

/** In an upgrade, what takes the place of a field that cannot be made strict. Its X-Original-* copy has the rest. */
function bestEffort(name: string, field: HeaderField, kind: Kind, rewritten: string): string | undefined {
  if (kind === 'date') return undefined;
  if (!holdsAddresses(kind)) return REMOVED;
  // Old addresses are worth having even if some have no host.
  const withoutSpace = (text: string): string => text.replace(/\s/g, '');
  const isUnchanged = withoutSpace(rewritten) === withoutSpace(`${name}:${field.value}`);
  return rewritten && !isUnchanged && rewritten !== `${name}:\r\n` ? rewritten : undefined;
}

/** What takes the place of a field, or `undefined` if it is left alone. The least change comes first. */
function replacementFor(name: string, broken: FieldToRepair, header: Header): string | undefined {
  const { field, dialect } = broken;
  const kind = kindOf(name.toLowerCase());
  const refolded = field.isUtf8 ? attempt(() => foldField(name, field.value)) : '';
  if (isStrictField(refolded)) return refolded;
  if (isNeedlessEmptyList(field, kind, header)) return REMOVED;
  const rewritten = rewriteField(name, broken);
  if (isStrictField(rewritten)) return rewritten;
  return isBefore2822(dialect) ? bestEffort(name, field, kind, rewritten) : undefined;
}

function mendField({ stored, header }: Entity, field: HeaderField, lineEnds: LineEnds): Mend | undefined {
  const { dialect } = stored.settings;
  // A name of 1977 may have several words.
  const name = field.name.replaceAll(' ', '-');
  const faults = faultsOf(field, stored.bytes, lineEnds);
  if (!faults.length && name === field.name) return undefined;
  const text = replacementFor(name, { field, faults, dialect }, header);
  if (text === undefined) return undefined;
  const codes = faults.length ? [...new Set(faults.map(({ code }) => code))] : ['stray-header-line'];
  const kept = isBefore2822(dialect) ? keepOriginal(name, field.value) : undefined;
  return { field: field.name, codes, start: field.start, end: field.end, text, kept };
}

/** §4.5.3: repeated destination fields mean one list. */
function mergeRepeated({ stored, header }: Entity, name: string): Mend[] {
  const { dialect } = stored.settings;
  const fields = header.fields.named(name);
  if (fields.length < 2 || header.strays.length) return [];
  const merged = attempt(() => {
    const lists = fields.map((field) => repairAddresses({ field, dialect }));
    return lists.includes(undefined) ? '' : foldField(fields[0].name, lists.filter(Boolean).join(', '));
  });
  if (!isStrictField(merged)) return [];
  return fields.map(({ name, start, end, value }, index) => ({
    field: name,
    codes: ['repeated-field'],
    start,
    end,
    text: index === 0 ? merged : REMOVED,
    kept: isBefore2822(dialect) ? keepOriginal(name, value) : undefined,
  }));
}

/** The fields that an ITS line stands for, written out. */
function mendItsLine({ header, stored }: Entity): Mend {
  const fields = header.fields.all.filter(({ start }) => start === header.start);
  const text = fields.map((field) => rewriteField(field.name, { field, faults: [], dialect: 'rfc733' })).join('');
  const { start, end } = fields[0];
  const kept = keepOriginal('ITS-Header', trimSpace(decodeUtf8(stored.bytes, start, end)));
  return { field: '', codes: ['its-header'], start, end, text, kept };
}

/** In an upgrade, a line that is no field moves into one. */
function mendStrayLine({ start, end, value }: HeaderField): Mend {
  return { field: '', codes: ['stray-header-line'], start, end, text: REMOVED, kept: keepOriginal('Line', value) };
}

/** Every mend for the header of a message, in order. */
export function mendHeader(entity: Entity): Mend[] {
  const { header, stored } = entity;
  const lineEnds = lineEndOf(entity) === '\n' ? 'lf' : 'crlf';
  const ofSeveralFields = [
    ...(header.its ? [mendItsLine(entity)] : []),
    ...['To', 'Cc', 'Bcc'].flatMap((name) => mergeRepeated(entity, name)),
  ];
  const mended = new Set(ofSeveralFields.map(({ start }) => start));
  const ofOneField = header.fields.all.flatMap((field) =>
    mended.has(field.start) ? [] : (mendField(entity, field, lineEnds) ?? []),
  );
  const ofStrays = isBefore2822(stored.settings.dialect) ? header.strays.map(mendStrayLine) : [];
  return [...ofSeveralFields, ...ofOneField, ...ofStrays].sort((a, b) => a.start - b.start);
}
