// Cuts a multipart's body at its delimiters as it arrives (RFC 2046 §5.1.1).
import { CR, LF } from '@imf/lexer/internal';
import { beforeLineEnd } from '../bytes/lines.js';
import { hasAt } from '../bytes/native.js';
import { type Delimiter, delimiterFinder } from '../mime/multipart.js';
import { join, NOTHING, type Read, skipAll } from './pieces.js';

/** The white space that may follow a boundary on its line. */
const MAX_PADDING = 1000;

/** `read` gives the preamble at first, and after each `next` the following part. */
export class Sections {
  readonly #source: Read;
  readonly #boundary: string;
  #held: Uint8Array = NOTHING;
  #hasSourceEnded = false;
  #isInPreamble = true;
  /** Whether `#held` starts a section. Otherwise it starts with a line end, or inside a line. */
  #isAtStart = true;
  /** What has ended the present section. */
  #ending: 'delimiter' | 'close' | 'end' | undefined;

  constructor(source: Read, boundary: string) {
    this.#source = source;
    this.#boundary = boundary;
  }

  get wasClosed(): boolean {
    return this.#ending === 'close';
  }

  readonly read: Read = async () => {
    while (!this.#ending) {
      const piece = this.#take();
      if (piece.length) return piece;
      if (!this.#ending) await this.#readMore();
    }
    return undefined;
  };

  /** Skips what is left of this section, and says whether a part follows. */
  async next(): Promise<boolean> {
    await skipAll(this.read);
    if (this.#ending === 'delimiter' && !this.#held.length) await this.#readMore();
    if (this.#ending !== 'delimiter' || !this.#held.length) return false;
    this.#ending = undefined;
    this.#isAtStart = true;
    this.#isInPreamble = false;
    return true;
  }

  async #readMore(): Promise<void> {
    const piece = await this.#source();
    if (piece) this.#held = join(this.#held, piece);
    else this.#hasSourceEnded = true;
  }

  #findDelimiter(end: number): Delimiter | undefined {
    const find = delimiterFinder(this.#held, { start: 0, end }, this.#boundary);
    let delimiter = find(this.#isAtStart ? 0 : 1);
    while (this.#isInPreamble && delimiter?.closes) delimiter = find(delimiter.end);
    return delimiter;
  }

  /** Where what is surely content ends: before a last line that may yet become a delimiter, and the line end above it. */
  #measureContent(lastLine: number): number {
    const held = this.#held;
    const length = held.length - lastLine;
    const startsLine = lastLine > 0 || this.#isAtStart;
    const isShort = length <= this.#boundary.length + MAX_PADDING;
    if (startsLine && isShort && hasAt(held, lastLine, `--${this.#boundary}`.slice(0, length)))
      return beforeLineEnd(held, 0, lastLine);
    return held.length - Number(held.at(-1) === CR);
  }

  #take(): Uint8Array {
    const held = this.#held;
    const wholeLines = this.#hasSourceEnded ? held.length : held.lastIndexOf(LF) + 1;
    const delimiter = this.#findDelimiter(wholeLines);
    if (delimiter) {
      this.#ending = delimiter.closes ? 'close' : 'delimiter';
      this.#held = held.subarray(delimiter.end);
      return held.subarray(0, beforeLineEnd(held, 0, delimiter.start));
    }
    if (this.#hasSourceEnded) this.#ending = 'end';
    const end = this.#hasSourceEnded ? held.length : this.#measureContent(wholeLines);
    this.#held = held.subarray(end);
    this.#isAtStart &&= end === 0;
    return held.subarray(0, end);
  }
}
