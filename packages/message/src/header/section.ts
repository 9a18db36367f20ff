// Finds a header section, decoding little more of the message than it takes.
import { binaryToBytes, CR, isArpanet, isBefore2822 } from '@imf/lexer/internal';
import { nextLine } from '../bytes/lines.js';
import { decodeUtf8, indexOfBytes, toBinary, wasAscii } from '../bytes/native.js';
import type { Range } from '../bytes/range.js';
import { limitError, type Settings } from '../options.js';
import { readArpanetField } from './arpanet.js';
import type { Block } from './field.js';
import { type FieldList, type HeaderGrammar, type HeaderOwner, readField, readFields } from './fields.js';
import { isItsLine, startsItsBody, takeItsLine } from './its.js';
import { Lines } from './lines.js';

export interface Header extends FieldList {
  block: Block;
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

const EMPTY_LINES = { lf: /* @__PURE__ */ binaryToBytes('\n\n'), crlf: /* @__PURE__ */ binaryToBytes('\n\r\n') };
const CRLF_SIZE = 2;

/** In bytes. A block that is too short is read again, four times as long. */
const FIRST_BLOCK = { ofPart: 256, withoutEmptyLine: 4096, atMost: 65_536 };

/** How far it is to the first empty line. It is only a first guess, since line ends may be mixed. */
function likelySize(bytes: Uint8Array, start: number): number {
  const emptyLine = bytes[nextLine(bytes, start) - CRLF_SIZE] === CR ? EMPTY_LINES.crlf : EMPTY_LINES.lf;
  const found = indexOfBytes(bytes, emptyLine, start);
  return found < 0 ? FIRST_BLOCK.withoutEmptyLine : Math.min(found - start + emptyLine.length, FIRST_BLOCK.atMost);
}

function decodeBlock(bytes: Uint8Array, { start, end }: Range, size: number): Block {
  const blockEnd = Math.min(end, start + size);
  const text = decodeUtf8(bytes, start, blockEnd);
  const ascii = wasAscii(text, blockEnd - start) && !text.includes('\x1b');
  const binary = ascii ? text : toBinary(bytes, start, blockEnd);
  return { bytes, offset: start, binary, ascii, reachesEnd: blockEnd === end, context: undefined };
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
  return { block, fields, strays, its, start: block.offset, end, bodyStart };
}

/** Reads the header section at the start of a range. */
export function readHeader(bytes: Uint8Array, range: Range, owner: HeaderOwner, settings: Settings): Header {
  const largestBlock = settings.maxHeaderSize + CRLF_SIZE;
  // A search for the empty line would run past the end of an enclosed message.
  const isWholeMessage = owner === 'message' && range.end === bytes.length;
  for (let size = isWholeMessage ? likelySize(bytes, range.start) : FIRST_BLOCK.ofPart; ; size *= 4) {
    const header = splitBlock(decodeBlock(bytes, range, Math.min(size, largestBlock)), owner, settings);
    const isTooLarge = header ? header.end - header.start > settings.maxHeaderSize : size > largestBlock;
    if (isTooLarge) throw limitError(settings, 'maxHeaderSize');
    if (header) return header;
  }
}
