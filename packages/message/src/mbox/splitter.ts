import { CR, LF, SPACE } from '@imf/lexer/internal';
import { beforeLineEnd } from '../bytes/lines.js';
import { measureBom } from '../bytes/utf.js';
import { findDeclaredEnd, judgeDeclaredEnd } from './content-length.js';
import { formOf, type Separator } from './separators.js';
import { Window } from './window.js';

/** Where a message starts in an archive. */
interface Opening {
  /** Of its separator. */
  offset: number;
  /** Of its first byte. */
  messageOffset: number;
  separator: string;
}

/** One message of an archive. */
export interface Piece extends Opening {
  /** `undefined` if it is past the size limit. */
  bytes: Uint8Array | undefined;
  /** The offset of the first line in it that was not taken for a separator, though it has a header after it. */
  possibleSeparator?: number;
}

export interface SplitterOptions {
  separator: Separator;
  /** An empty line closes each message, and is no part of it. */
  emptyLineAfter: boolean;
  contentLength: boolean;
  maxSize: number;
  /** Where the first byte is in the archive. */
  position: number;
  /** The archive's first line, if the bytes start later. */
  firstLine: string | undefined;
}

/** The most of a separator's line and the next that is looked at. */
const LOOKAHEAD = 1024;
/** LF, CR and LF: enough to tell whether an empty line came before. */
const LOOKBEHIND = 3;
const BOM_SIZE = 3;

/** A "From " line, and a field that headers often start with. */
const LOOKS_LIKE_SEPARATOR =
  /^From [^\n]*\n(return-path|received|delivered-to|message-id|mime-version|from|date|subject|x-[\w-]+):/i;

/** Finds the messages in a stream of bytes. It holds one message at a time, whatever the chunks are. */
export class Splitter {
  readonly window: Window;
  readonly #options: SplitterOptions;
  /** No separator starts before this. */
  #searched: number;
  /** The message under way; `undefined` if it is being skipped. */
  #open: Opening | undefined;
  /** Where its Content-Length says that it ends. */
  #declaredEnd: number | 'nowhere' | 'not-read' = 'not-read';

  #ownForm: string | undefined;
  #possibleSeparator: number | undefined;

  constructor(options: SplitterOptions) {
    this.#ownForm = options.firstLine?.startsWith('From ') ? formOf(options.firstLine) : undefined;
    this.#options = options;
    this.window = new Window(options.position);
    this.#searched = options.position;
    if (!options.position) this.#open = { offset: 0, messageOffset: 0, separator: '' };
  }

  /** The offset before which no new message will be found. */
  get settled(): number {
    return this.#open?.offset ?? this.#searched;
  }

  append(chunk: Uint8Array): void {
    this.window.append(chunk, Math.min(this.#open?.messageOffset ?? Infinity, this.#searched - LOOKBEHIND));
  }

  /** The next message, or `undefined` if the window holds no more. */
  next(): Piece | undefined {
    const { window } = this;
    for (;;) {
      const following = this.#findOpening();
      const open = this.#open;
      const end = following?.offset ?? (window.isComplete ? window.end : this.#searched);
      // The limit does not count the empty line after a message.
      const isTooLarge = open !== undefined && end - open.messageOffset > this.#options.maxSize + '\r\n'.length;
      if (!following && !window.isComplete && !isTooLarge) return undefined;
      const piece: Piece | undefined = open && (isTooLarge ? { ...open, bytes: undefined } : this.#close(open, end));
      if (piece) piece.possibleSeparator = this.#possibleSeparator;
      this.#possibleSeparator = undefined;
      this.#open = following;
      this.#declaredEnd = 'not-read';
      if (following) this.#searched = following.messageOffset;
      if (piece || !following) return piece;
    }
  }

  #close({ offset, messageOffset, separator }: Opening, end: number): Piece | undefined {
    const bytes = this.window.view(messageOffset, end);
    // White space is a message only if a "From " line says so.
    if (!separator.startsWith('From ')) {
      const content = bytes.subarray(messageOffset ? 0 : measureBom(bytes));
      if (content.every((byte) => byte <= SPACE)) return undefined;
    }
    const size = beforeLineEnd(bytes, 0, bytes.length);
    const endsInEmptyLine = size === 0 || bytes[size - 1] === LF || messageOffset + size === this.#declaredEnd;
    const dropsLineEnd = this.#options.emptyLineAfter && endsInEmptyLine;
    return { offset, messageOffset, separator, bytes: dropsLineEnd ? bytes.subarray(0, size) : bytes };
  }

  /** The next separator, or `undefined` if there is none or more bytes are needed to tell. */
  #findOpening(): Opening | undefined {
    const { window } = this;
    if (window.end <= BOM_SIZE && !window.isComplete) return undefined;
    for (let offset = this.#findCandidate(this.#searched); offset >= 0; offset = this.#findCandidate(offset + 1)) {
      if (offset > BOM_SIZE) this.#searched = offset;
      const separator = this.#separatorAt(offset);
      if (separator === undefined) return undefined;
      if (!separator) continue;
      const verdict = this.#options.contentLength ? this.#judgeContentLength(offset) : 'outside-body';
      if (verdict === 'need-more') return undefined;
      if (verdict === 'outside-body') return { offset, messageOffset: offset + separator.length, separator };
    }
    this.#searched = Math.max(this.#searched, window.end - this.#options.separator.needle.length - 1);
    return undefined;
  }

  /** The next line that starts as a separator does, or -1. The first line of an archive always counts. */
  #findCandidate(from: number): number {
    const { window } = this;
    if (from >= window.end) return -1;
    if (from === 0) return measureBom(window.view(0, BOM_SIZE));
    return window.findLineWith(this.#options.separator.needle, from);
  }

  /** The separator at an offset: `''` if there is none, and `undefined` if more bytes are needed to tell. */
  #separatorAt(offset: number): string | undefined {
    const { window } = this;
    const ahead = window.text(offset, offset + LOOKAHEAD);
    const secondLine = ahead.indexOf('\n') + 1 || ahead.length;
    const endOfTwoLines = ahead.indexOf('\n', secondLine) + 1;
    if (!endOfTwoLines && ahead.length < LOOKAHEAD && !window.isComplete) return undefined;
    const text = ahead.slice(0, endOfTwoLines || ahead.length);
    const lineEndSize = window.at(offset - 2) === CR ? 2 : 1;
    const followsEmptyLine = offset <= BOM_SIZE || window.at(offset - lineEndSize - 1) === LF;
    // A program that took the whole mbox for one body may have quoted its first line.
    const quoteLength = offset <= BOM_SIZE && text.startsWith('>From ') ? 1 : 0;
    const unquoted = text.slice(quoteLength);
    if (offset <= BOM_SIZE && unquoted.startsWith('From ')) this.#ownForm = formOf(text.slice(quoteLength, secondLine));
    const length = this.#options.separator.measure({ text: unquoted, followsEmptyLine, ownForm: this.#ownForm });
    const isInDoubt = !length && offset > BOM_SIZE && !this.#options.contentLength && LOOKS_LIKE_SEPARATOR.test(text);
    if (isInDoubt) this.#possibleSeparator ??= offset;
    return text.slice(0, length && quoteLength + length);
  }

  /** Whether the open message's Content-Length covers an offset. */
  #judgeContentLength(offset: number): 'inside-body' | 'outside-body' | 'need-more' {
    if (!this.#open?.separator) return 'outside-body';
    if (this.#declaredEnd === 'not-read') {
      this.#declaredEnd =
        findDeclaredEnd(this.window, this.#open.messageOffset, offset, this.#options.maxSize) ?? 'nowhere';
    }
    if (this.#declaredEnd === 'nowhere' || offset >= this.#declaredEnd) return 'outside-body';
    const verdict = judgeDeclaredEnd(this.window, this.#declaredEnd);
    if (verdict === 'need-more') return verdict;
    if (verdict === 'believed') return 'inside-body';
    this.#declaredEnd = 'nowhere';
    return 'outside-body';
  }
}
