// The lines that introduce an earlier message: a banner, a block of fields, or an attribution.
import { findAttribution } from './attribution.js';
import type { QuotedField } from './fields.js';
import { findHeader } from './header.js';
import { findEndOfNotesColumns, isNotesSectionTitle } from './notes-header.js';
import { BANNER, BEGIN_LINE } from './phrases.js';
import { splitRunOnHeader } from './run-on-header.js';
import { isBlank, isDashedTitle, isQuoted, MAX_LENGTH, skipBlanks, startsWithDashes, withoutDashes } from './shapes.js';

export interface Marker {
  /** The index of the line after it. */
  end: number;
  /** Whether it is sure enough to stand before text that has no quote marks. */
  isSure: boolean;
  /** An attribution is a sentence. The others are a banner or a block of fields. */
  isAttribution: boolean;
  /** Those of a block with no title above it, which a writer may also have pasted. */
  bareFields?: QuotedField[];
}

/** `-----Original Message-----`, or `Begin forwarded message:` */
function isBanner(written: string): boolean {
  const line = written.trim();
  const isSetOff = startsWithDashes(line) || BEGIN_LINE.test(line);
  return isSetOff && BANNER.test(withoutDashes(line).replace(/\s?:$/, ''));
}

const sureUntil = (end: number): Marker => ({ end, isSure: true, isAttribution: false });

/** A dashed title in any language belongs to the block under it. */
function findFields(lines: string[], start: number): Marker | undefined {
  const runOn = splitRunOnHeader(lines[start]);
  if (runOn) return findHeader(runOn, 1, { isTitled: true }) ? sureUntil(start + 1) : undefined;
  const endOfColumns = findEndOfNotesColumns(lines, start);
  if (endOfColumns) return sureUntil(endOfColumns);
  const isTitled = isDashedTitle(lines[start]);
  const header = findHeader(lines, isTitled ? skipBlanks(lines, start + 1) : start, { isTitled });
  return header && { ...sureUntil(header.end), bareFields: isTitled ? undefined : header.fields };
}

export function findMarker(lines: string[], start: number): Marker | undefined {
  const line = lines[start];
  if (isBlank(line) || isQuoted(line)) return undefined;
  // Only fields may be longer, as a list of recipients is.
  const isShort = line.length <= MAX_LENGTH;
  const marker =
    isShort && (isBanner(line) || isNotesSectionTitle(line)) ? sureUntil(start + 1) : findFields(lines, start);
  if (marker) return marker;
  const attribution = isShort ? findAttribution(lines, start) : undefined;
  return attribution && { ...attribution, isAttribution: true };
}
