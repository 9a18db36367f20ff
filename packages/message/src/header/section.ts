import { binaryToBytes, CR, isArpanet, isBefore2822, isWsp, trimSpace } from '@imf/lexer/internal';
import { nextLine } from '../bytes/lines.js';
import { decodeUtf8, indexOfBytes, toBinary, wasAscii } from '../bytes/native.js';
import { limitError, type Settings } from '../options.js';
import { type Block, HeaderField } from './field.js';
import { followsItsLine, isItsLine, readItsLine } from './its.js';
import { COLON, findColon, skipName } from './names.js';

export interface Header {
  block: Block;
  fields: HeaderField[];
  /** Lines that are no field and no fold, as fields with no name. */
  strays: HeaderField[];
  /** Whether the first fields stand for an ITS line. */
  its: boolean;
  start: number;
  /** After the last line of the last field. */
  end: number;
  /** Equal to `end` if no empty line follows the header. */
  bodyStart: number;
}

/** Splits the lines of a block. It gives up if it needs more of the message than the block has. */
class LineReader {
  readonly header: Header;
  readonly #text: string;
  readonly #complete: boolean;
  readonly #manyWords: boolean;
  /** The line at `#start` ends at `#end`, and the next begins at `#next`. */
  #start = 0;
  #end = 0;
  #next = 0;

  constructor(block: Block, complete: boolean, manyWords: boolean) {
    const start = block.offset;
    this.header = { block, fields: [], strays: [], its: false, start, end: start, bodyStart: start };
    this.#text = block.binary;
    this.#complete = complete;
    this.#manyWords = manyWords;
  }

  /** Moves to the line at `start`. False if the block does not hold all of it. */
  #moveTo(start: number): boolean {
    const text = this.#text;
    const lf = text.indexOf('\n', start);
    this.#start = start;
    this.#end = lf < 0 ? text.length : lf > start && text.charCodeAt(lf - 1) === CR ? lf - 1 : lf;
    this.#next = lf < 0 ? text.length : lf + 1;
    return lf >= 0 || this.#complete;
  }

  get #line(): string {
    return this.#text.slice(this.#start, this.#end);
  }

  #push(list: HeaderField[], name: string, bodyStart: number): HeaderField {
    const { block } = this.header;
    const { offset } = block;
    const field = new HeaderField(
      block,
      name,
      offset + this.#start,
      offset + bodyStart,
      offset + this.#end,
      offset + this.#next,
    );
    list.push(field);
    return field;
  }

  /** The field that starts on this line, if one does. */
  #readField(): HeaderField | undefined {
    const text = this.#text;
    const start = this.#start;
    const nameEnd = skipName(text, start, this.#end);
    if (nameEnd > start && text.charCodeAt(nameEnd) === COLON)
      return this.#push(this.header.fields, text.slice(start, nameEnd), nameEnd + 1);
    // RFC 724's own example leaves out this colon.
    if (this.#manyWords && /^date +\d/i.test(this.#line))
      return this.#push(this.header.fields, text.slice(start, nameEnd), nameEnd);
    const colon = findColon(text, start, this.#end, this.#manyWords);
    if (colon < 0) return undefined;
    return this.#push(this.header.fields, trimSpace(text, start, colon).replace(/[ \t]+/g, ' '), colon + 1);
  }

  /** The next field's line before the empty line, 0 if there is none, or -1 if the block is too short to tell. */
  #findLaterField(pattern: RegExp): number {
    const start = this.#start;
    let found = 0;
    while (!found && this.#end > this.#start && !this.#text.startsWith('--', this.#start)) {
      if (!this.#moveTo(this.#next)) return -1;
      if (pattern.test(this.#line)) found = this.#start;
    }
    this.#moveTo(start);
    return found;
  }

  split(isMessage: boolean, readsIts: boolean): Header | undefined {
    const { header } = this;
    const { offset } = header.block;
    const text = this.#text;
    let last: HeaderField | undefined;
    let strayUntil = 0;
    if (!this.#moveTo(0)) return undefined;
    const crlf = this.#next - this.#end === 2;
    if (readsIts && isItsLine(this.#line)) {
      header.its = true;
      header.fields = readItsLine(header.block, this.#end, this.#next);
      if (!this.#moveTo(this.#next)) return undefined;
    }
    while (this.#end > this.#start) {
      const start = this.#start;
      let field: HeaderField | undefined;
      const isFold = last !== undefined && isWsp(text.charCodeAt(start));
      if (!isFold) {
        if (header.its && !followsItsLine(this.#line)) break;
        // A part may have no header. A delimiter may hold a colon, and so does a URL.
        if (!last && !isMessage && /^[a-z]+:\/\//.test(this.#line)) break;
        if (text[start] === '-' && /^--\S+\s*$/.test(this.#line)) break;
        field = this.#readField();
      }
      // §4.1 lets a field hold a bare LF.
      if (last && (isFold || (!field && crlf && last.end - last.bodyEnd === 1))) {
        last.bodyEnd = offset + this.#end;
        last.end = offset + this.#next;
        last.folded = true;
      } else if (field) last = field;
      else {
        if (start >= strayUntil)
          strayUntil = this.#findLaterField(last || isMessage ? LATER_FIELD : LATER_CONTENT_FIELD);
        if (strayUntil < 0) return undefined;
        if (!strayUntil) break;
        last = this.#push(header.strays, '', start);
      }
      if (!this.#moveTo(this.#next)) return undefined;
    }
    header.end = offset + this.#start;
    header.bodyStart = this.#end > this.#start ? header.end : offset + this.#next;
    return header;
  }
}

const LATER_FIELD = /^(?!--)[!-9;-~]+[ \t]*:(?!\/\/)/;
const LATER_CONTENT_FIELD = /^content-[!-9;-~]+:/i;

const EMPTY_LINES = { lf: /* @__PURE__ */ binaryToBytes('\n\n'), crlf: /* @__PURE__ */ binaryToBytes('\n\r\n') };

/** How far it is to the first empty line. It is only a first guess, since line ends may be mixed. */
function likelySize(bytes: Uint8Array, start: number): number {
  const needle = bytes[nextLine(bytes, start) - 2] === CR ? EMPTY_LINES.crlf : EMPTY_LINES.lf;
  const found = indexOfBytes(bytes, needle, start);
  return found < 0 ? 4096 : Math.min(found - start + needle.length, 65_536);
}

/** Reads the header section at `start` (RFC 5322 §2.2), decoding little more of the message than it takes. */
export function readHeader(
  bytes: Uint8Array,
  start: number,
  end: number,
  settings: Settings,
  isMessage: boolean,
): Header {
  const { dialect, maxHeaderSize } = settings;
  for (let size = end === bytes.length && isMessage ? likelySize(bytes, start) : 256; ; size *= 4) {
    const blockEnd = Math.min(end, start + Math.min(size, maxHeaderSize + 2));
    const text = decodeUtf8(bytes, start, blockEnd);
    const ascii = wasAscii(text, blockEnd - start);
    const block = {
      bytes,
      offset: start,
      binary: ascii ? text : toBinary(bytes, start, blockEnd),
      ascii,
      charset: 'windows-1252',
    };
    const header = new LineReader(block, blockEnd === end, isArpanet(dialect)).split(
      isMessage,
      isMessage && isBefore2822(dialect),
    );
    if (header ? header.end - start > maxHeaderSize : size > maxHeaderSize + 2)
      throw limitError(settings, 'maxHeaderSize');
    if (header) return header;
  }
}
