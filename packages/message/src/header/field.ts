import { unfold } from '@imf/lexer';
import {
  decodeCharset,
  decodeWordsWith,
  ENCODED_WORD,
  escapeHex,
  fromBinaryString,
  isSpace,
} from '@imf/lexer/internal';
import { type Bytes, plainView } from '../bytes/native.js';
import { decodeIfUtf8 } from '../bytes/utf.js';

export interface Field {
  /** As written. */
  readonly name: string;
  /** Unfolded, without white space at its ends. */
  readonly value: string;
  /** The value with its encoded words decoded. */
  readonly text: string;
  /** The whole header, from its name to its last line ending. */
  readonly raw: Bytes;
}

/** What a header belongs to, which knows the rest of the message. */
export interface CharsetContext {
  /** The charset of 8-bit text that has no label, or a wrong one. */
  guessCharset(bytes: Uint8Array): string | undefined;
}

/** The header section that fields are cut from. */
export interface Block {
  bytes: Uint8Array;
  /** Where `binary` starts in `bytes`. */
  offset: number;
  /** One character for each byte. */
  binary: string;
  /** True if it is known to be all ASCII, with no escape that could start ISO-2022-JP. */
  ascii: boolean;
  /** Whether the message or part ends where the block does. */
  reachesEnd: boolean;
  context: CharsetContext | undefined;
}

type FieldPlace = Pick<HeaderField, 'start' | 'bodyStart' | 'bodyEnd' | 'end'>;

/** A field, decoded on first use. Its offsets are into the message's bytes. */
export class HeaderField implements Field {
  readonly name: string;
  readonly start: number;
  /** After the colon. */
  readonly bodyStart: number;
  /** Before the last line end. */
  bodyEnd: number;
  end: number;
  folded = false;
  readonly #block: Block;
  #value: string | undefined;

  constructor(block: Block, name: string, { start, bodyStart, bodyEnd, end }: FieldPlace) {
    this.name = name;
    this.start = start;
    this.bodyStart = bodyStart;
    this.bodyEnd = bodyEnd;
    this.end = end;
    this.#block = block;
  }

  /** The whole field as written, one character for each byte. */
  get lines(): string {
    const { binary, offset } = this.#block;
    return binary.slice(this.start - offset, this.end - offset);
  }

  /** The body as written, one character for each byte. */
  get body(): string {
    const { binary, offset } = this.#block;
    return binary.slice(this.bodyStart - offset, this.bodyEnd - offset);
  }

  /** The value, one character for each byte. */
  get binary(): string {
    const { binary, bytes, offset } = this.#block;
    let { bodyStart: start, bodyEnd: end } = this;
    while (start < end && isSpace(bytes[start])) start++;
    while (end > start && isSpace(bytes[end - 1])) end--;
    const trimmed = binary.slice(start - offset, end - offset);
    return this.folded ? unfold(trimmed) : trimmed;
  }

  get value(): string {
    this.#value ??= this.#block.ascii ? this.binary : this.#decode(this.binary);
    return this.#value;
  }

  /** The value for parsers, which decode encoded words knowing nothing of the message. */
  get source(): string {
    if (!this.value.includes('=?')) return this.value;
    const text = this.#withRawBytesEscaped();
    // The words of a label that their bytes do not fit get the label that the message suggests.
    const betterLabels = new Map<string, string | undefined>();
    decodeWordsWith(text, (bytes, label) => {
      const guess = (): undefined => void betterLabels.set(label, this.guessCharset(bytes));
      return decodeCharset(bytes, label, { guess }).text;
    });
    if (!betterLabels.size) return text;
    return text.replace(ENCODED_WORD, (word, label: string) =>
      word.replace(label, betterLabels.get(label.toLowerCase()) ?? label),
    );
  }

  /** Raw bytes inside an encoded word are escaped, to be read in the word's own charset. */
  #withRawBytesEscaped(): string {
    const { value } = this;
    if (this.#block.ascii || !value.includes('=?') || this.isUtf8) return value;
    return this.#decode(this.binary.replace(ENCODED_WORD, (word) => escapeHex(word, /[\x80-\xff]/g, '=')));
  }

  /** Whether its bytes are valid UTF-8, as ASCII is. */
  get isUtf8(): boolean {
    return decodeIfUtf8(fromBinaryString(this.binary)) !== undefined;
  }

  get text(): string {
    const text = this.#withRawBytesEscaped();
    return text.includes('=?') ? decodeWordsWith(text, (bytes, label) => this.#decodeBytes(bytes, label)) : text;
  }

  get raw(): Bytes {
    return plainView(this.#block.bytes, this.start, this.end);
  }

  /** For bytes of this field that have no label, or a wrong one. */
  guessCharset(bytes: Uint8Array): string | undefined {
    return this.#block.context?.guessCharset(bytes);
  }

  #decode(binary: string): string {
    return /[\x1b\x80-\xff]/.test(binary) ? this.#decodeBytes(fromBinaryString(binary), '') : binary;
  }

  #decodeBytes(bytes: Uint8Array, label: string): string {
    return decodeCharset(bytes, label, { guess: () => this.guessCharset(bytes) }).text;
  }

  toJSON(): { name: string; value: string } {
    return { name: this.name, value: this.value };
  }

  [Symbol.for('nodejs.util.inspect.custom')](): unknown {
    return this.toJSON();
  }
}
