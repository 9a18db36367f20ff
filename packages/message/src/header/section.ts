// Finds a header section, decoding little more of the message than it takes.
import { isArpanet, isBefore2822, NONE } from '@imf/lexer/internal';
import { decodeUtf8, toBinary, wasAscii } from '../bytes/native.js';
import type { Range } from '../bytes/range.js';
import { limitError, type Settings } from '../options.js';
import { readArpanetField } from './arpanet.js';
import { findFieldsFast } from './fast-path.js';
import type { Block, HeaderField } from './field.js';
import { FieldList } from './field-list.js';
import { type HeaderGrammar, type HeaderOwner, readField, readFields } from './fields.js';
import { isItsLine, startsItsBody, takeItsLine } from './its.js';
import { Lines } from './lines.js';

export interface Header {
  block: Block;
  fields: FieldList;
  /** Lines that are no field and no fold, as fields with no name. */
  strays: readonly HeaderField[];
  /** Whether the first fields stand for an ITS line. */
  its: boolean;
  start: number;
  /** After the last line of the last field. */
  end: number;
  /** Equal to `end` if no empty line follows the header. */
  bodyStart: number;
}

const MODERN: HeaderGrammar = { readField };
const ARPANET: HeaderGrammar = { readField: readArpanetField };

const CRLF_SIZE = 2;

/** In bytes. A block that is too short is read again, several times as long. */
const FIRST_BLOCK: Record<HeaderOwner, number> = { message: 4096, part: 256 };

function decodeBlock(bytes: Uint8Array, { start, end }: Range, size: number): Block {
  const blockEnd = Math.min(end, start + size);
  const text = decodeUtf8(bytes, start, blockEnd);
  const ascii = wasAscii(text, blockEnd - start) && !text.includes('\x1b');
  const binary = ascii ? text : toBinary(bytes, start, blockEnd);
  return { bytes, offset: start, binary, ascii, reachesEnd: blockEnd === end, context: undefined };
}

/** A header that could be near a limit is left to the general reader. */
function readHeaderFast(
  bytes: Uint8Array,
  { start, end }: Range,
  owner: HeaderOwner,
  settings: Settings,
): Header | undefined {
  if (isBefore2822(settings.dialect)) return undefined;
  const mostBytes = Math.min(settings.maxHeaderSize, settings.maxHeaderTokens);
  const places = findFieldsFast(bytes, { start, end: Math.min(end, start + mostBytes) }, FIRST_BLOCK[owner]);
  if (!places) return undefined;
  const { block, ends } = places;
  const headerEnd = ends.length ? Math.abs(ends[ends.length - 1]) : start;
  const bodyStart = start + block.binary.length;
  return { block, fields: new FieldList(places), strays: NONE, its: false, start, end: headerEnd, bodyStart };
}

/** The header at the start of a block, or `undefined` if the block is too short to tell where it ends. */
function splitBlock(block: Block, owner: HeaderOwner, settings: Settings): Header | undefined {
  const { dialect } = settings;
  const lines = new Lines(block);
  const grammar = isArpanet(dialect) ? ARPANET : MODERN;
  const its = owner === 'message' && isBefore2822(dialect) && isItsLine(lines.text);
  const itsFields = its ? takeItsLine(lines) : undefined;
  const { fields, strays } = readFields(
    lines,
    its ? { ...grammar, startsBody: startsItsBody } : grammar,
    owner,
    settings,
  );
  if (lines.cutShort) return undefined;
  if (itsFields) fields.unshift(...itsFields);
  const end = block.offset + lines.start;
  const bodyStart = lines.isEmpty ? block.offset + lines.next : end;
  return { block, fields: new FieldList(fields), strays, its, start: block.offset, end, bodyStart };
}

/** Reads the header section at the start of a range. */
export const readHeader = (bytes: Uint8Array, range: Range, owner: HeaderOwner, settings: Settings): Header =>
  readHeaderFast(bytes, range, owner, settings) ?? readAnyHeader(bytes, range, owner, settings);

export function readAnyHeader(bytes: Uint8Array, range: Range, owner: HeaderOwner, settings: Settings): Header {
  const largestBlock = settings.maxHeaderSize + CRLF_SIZE;
  for (let size = FIRST_BLOCK[owner]; ; size *= 4) {
    const header = splitBlock(decodeBlock(bytes, range, Math.min(size, largestBlock)), owner, settings);
    const isTooLarge = header ? header.end - header.start > settings.maxHeaderSize : size > largestBlock;
    if (isTooLarge) throw limitError(settings, 'maxHeaderSize');
    if (header) return header;
  }
}
