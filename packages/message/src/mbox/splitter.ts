import { CR, isSpace, LF } from '@imf/lexer/internal';
import { beforeLineEnd, nextLine } from '../bytes/lines.js';
import { hasAt, indexOfBytes, quickView, toBinary } from '../bytes/native.js';
import { UTF8_BOM } from '../header/preface.js';
import type { Separator } from './separators.js';

/** One message of an archive. */
export interface Piece {
  /** Of its separator. */
  offset: number;
  /** Of its first byte. */
  messageOffset: number;
  separator: string;
  /** `undefined` if it is past the size limit. */
  bytes: Uint8Array | undefined;
}

export interface SplitterOptions {
  separator: Separator;
  /** An empty line closes each message, and is no part of it. */
  emptyLineAfter: boolean;
  contentLength: boolean;
  maxSize: number;
  /** Where the first byte is in the archive. */
  position: number;
}

/** The most of a separator's line and the next that is looked at. */
const LOOKAHEAD = 1024;
const MIN_CAPACITY = 1 << 18;

/** Finds the messages in a stream of bytes. It holds one message at a time, whatever the chunks are. */
export class Splitter {
  readonly #options: SplitterOptions;
  /** Pieces are views of it, so what has been written to it never changes. */
  #store: Uint8Array = new Uint8Array(0);
  /** The filled part of the store. The indices below are into it. */
  #bytes: Uint8Array = this.#store;
  /** Where the store starts in the archive. */
  #base: number;
  #start = 0;
  /** No separator starts before this. */
  #searched = 0;
  /** The message under way; `undefined` if it is being skipped. */
  #open: Omit<Piece, 'bytes'> | undefined;
  /** Where Content-Length says that it ends: `undefined` until its header is read, and -1 if nowhere. */
  #declaredEnd: number | undefined;

  constructor(options: SplitterOptions) {
    this.#options = options;
    this.#base = options.position;
    if (!options.position) this.#open = { offset: 0, messageOffset: 0, separator: '' };
  }

  /** The offset before which no new message will be found. */
  get settled(): number {
    return this.#open?.offset ?? this.#base + this.#searched;
  }

  /** Takes the whole archive, without a copy. */
  adopt(archive: Uint8Array): void {
    this.#bytes = quickView(archive);
  }

  append(chunk: Uint8Array): void {
    let size = this.#bytes.length;
    if (size + chunk.length > this.#store.length) {
      // Three bytes more are kept, to tell whether an empty line came before.
      const from = Math.max(0, Math.min(this.#open ? this.#start : size, this.#searched - 3));
      const tail = this.#bytes.subarray(from);
      size = tail.length;
      this.#store = quickView(new Uint8Array(Math.max(MIN_CAPACITY, size * 2 + chunk.length)));
      this.#store.set(tail);
      this.#base += from;
      this.#start -= from;
      this.#searched -= from;
    }
    this.#store.set(chunk, size);
    this.#bytes = this.#store.subarray(0, size + chunk.length);
  }

  /** The next message, or `undefined` if more bytes are needed. `ended` says that none will come. */
  next(ended: boolean): Piece | undefined {
    for (;;) {
      const found = this.#findSeparator(ended);
      const open = this.#open;
      const end = found?.[0] ?? (ended ? this.#bytes.length : this.#searched);
      const isOver = end - this.#start > this.#options.maxSize + 2;
      if (!found && !ended && !(open && isOver)) return undefined;
      const piece = open && (isOver ? { ...open, bytes: undefined } : this.#close(open, end));
      this.#open = undefined;
      if (found) this.#openAt(...found);
      if (piece || !found) return piece;
    }
  }

  #openAt(index: number, separator: string): void {
    this.#start = index + separator.length;
    this.#searched = this.#start;
    this.#declaredEnd = undefined;
    this.#open = { offset: this.#base + index, messageOffset: this.#base + this.#start, separator };
  }

  #close({ offset, messageOffset, separator }: Omit<Piece, 'bytes'>, end: number): Piece | undefined {
    const bytes = this.#bytes;
    const start = this.#start;
    // White space is a message only if a "From " line says so.
    let text = !messageOffset && hasAt(bytes, 0, UTF8_BOM) ? 3 : start;
    while (text < end && (isSpace(bytes[text]) || bytes[text] < 32)) text++;
    if (text >= end && !separator.startsWith('From ')) return undefined;
    const last = beforeLineEnd(bytes, start, end);
    const closed = last === start || bytes[last - 1] === LF || this.#base + last === this.#declaredEnd;
    return {
      offset,
      messageOffset,
      separator,
      bytes: bytes.subarray(start, this.#options.emptyLineAfter && closed ? last : end),
    };
  }

  /** The separator at `index`: `''` if there is none, and `undefined` if more bytes are needed to tell. */
  #separatorAt(index: number, ended: boolean): string | undefined {
    const bytes = this.#bytes;
    const limit = Math.min(bytes.length, index + LOOKAHEAD);
    const second = nextLine(bytes, index, limit);
    const end = nextLine(bytes, second, limit);
    if (!ended && limit < index + LOOKAHEAD && (end === second || bytes[end - 1] !== LF)) return undefined;
    const text = toBinary(bytes, index, end);
    const before = index - (bytes[index - 2] === CR ? 3 : 2);
    const afterEmptyLine = this.#base + index <= 3 || bytes[before] === LF;
    return text.slice(0, Math.max(0, this.#options.separator.measure(text, afterEmptyLine)));
  }

  #findSeparator(ended: boolean): [index: number, separator: string] | undefined {
    const bytes = this.#bytes;
    const { needle } = this.#options.separator;
    for (let index = this.#searched; index < bytes.length; index++) {
      if (this.#base + index === 0) {
        if (bytes.length < 4 && !ended) return undefined;
        if (hasAt(bytes, 0, UTF8_BOM)) index = 3;
      } else {
        const found = indexOfBytes(bytes, needle, Math.max(0, index - 1));
        if (found < 0) break;
        index = found + 1;
      }
      this.#searched = index < 4 && !this.#base ? 0 : index;
      const separator = this.#separatorAt(index, ended);
      const inBody = separator && this.#options.contentLength && this.#isInDeclaredBody(index, ended);
      if (separator === undefined || inBody === undefined) return undefined;
      if (separator && !inBody) return [index, separator];
    }
    this.#searched = Math.max(this.#searched, bytes.length - needle.length);
    return undefined;
  }

  /** Whether a Content-Length covers `index`. It is believed only if a separator or the end follows where it says. */
  #isInDeclaredBody(index: number, ended: boolean): boolean | undefined {
    const bytes = this.#bytes;
    if (!this.#open?.separator) return false;
    if (this.#declaredEnd === undefined) {
      const head = toBinary(bytes, this.#start, Math.min(index, this.#start + (1 << 20)));
      const emptyLine = /\n\r?\n/.exec(head);
      const length = emptyLine && Number(/^content-length:[ \t]*(\d+)/im.exec(head.slice(0, emptyLine.index))?.[1]);
      this.#declaredEnd =
        emptyLine && (length as number) <= this.#options.maxSize
          ? this.#open.messageOffset + emptyLine.index + emptyLine[0].length + (length as number)
          : -1;
    }
    const end = this.#declaredEnd - this.#base;
    if (index >= end) return false;
    if (!ended && bytes.length < end + 9) return undefined;
    const after = end > bytes.length ? 'too long' : toBinary(bytes, end, Math.min(end + 9, bytes.length));
    if (!/^(\r?\n){0,2}(From |$)/.test(after)) this.#declaredEnd = -1;
    return this.#declaredEnd >= 0;
  }
}
