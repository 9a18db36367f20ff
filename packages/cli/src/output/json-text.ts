// Writes a text as JSON in UTF-8, if it needs only the everyday escapes. Each function gives where its output ends,
// or -1, and needs the room that `roomFor` says.

// An enum, since the bundler writes its members out as numbers.
export enum Code {
  LineFeed = 0x0a,
  Space = 0x20,
  Quote = 0x22,
  Comma = 0x2c,
  Minus = 0x2d,
  Zero = 0x30,
  OpenBracket = 0x5b,
  Backslash = 0x5c,
  CloseBracket = 0x5d,
  OpenBrace = 0x7b,
  CloseBrace = 0x7d,
  Delete = 0x7f,
}

/** Two views of the same memory. */
export interface Output {
  bytes: Buffer;
  words: DataView;
}

export const WORD_SIZE = 4;

/** The letter of each everyday escape, by the character's code. */
const ESCAPES = new Uint8Array(256);
for (const char of '"\\\n\r\t') ESCAPES[char.charCodeAt(0)] = JSON.stringify(char).charCodeAt(2);

/** In UTF-8, a code unit takes at most this many bytes. */
const MAX_UNIT_SIZE = 3;

/** The text is encoded this far ahead of its place. Each escape uses up a byte of that. */
const leadFor = (length: number): number => length + 2 * WORD_SIZE;

export const roomFor = (length: number): number => leadFor(length) + length * MAX_UNIT_SIZE + WORD_SIZE;

const isPlain = (code: number): boolean =>
  code >= Code.Space && code < Code.Delete && code !== Code.Quote && code !== Code.Backslash;

/** Flags, in its top bit, the first byte of a little-endian word that is not plain. Later flags may be false. */
function flagNotPlain(word: number): number {
  const controls = word - 0x20202020;
  const deleteOrEightBit = (word + 0x01010101) | word;
  const quotes = (word ^ 0x22222222) - 0x01010101;
  const backslashes = (word ^ 0x5c5c5c5c) - 0x01010101;
  return (controls | deleteOrEightBit | quotes | backslashes) & 0x80808080;
}

const bytesBeforeFlag = (flags: number): number => (31 - Math.clz32(flags & -flags)) >> 3;

/** A control, a mark of direction or its neighbour, or U+FFFD, which may stand for a lone surrogate. */
function mayNeedRareEscape(bytes: Uint8Array, index: number): boolean {
  const byte = bytes[index];
  if (byte === 0xc2) return bytes[index + 1] < 0xa0;
  if (byte === 0xe2) return bytes[index + 1] === 0x81 || (bytes[index + 1] === 0x80 && bytes[index + 2] >= 0xa8);
  return byte <= Code.Delete || (byte === 0xef && bytes[index + 1] === 0xbf);
}

/** For a short text, which is copied in less time than a call into the runtime takes. It may have no escape at all. */
export function writePlainText({ bytes }: Output, start: number, text: string): number {
  const { length } = text;
  let size = start;
  bytes[size++] = Code.Quote;
  for (let index = 0; index < length; index++) {
    // Texts come in so many of the engine's forms that it is slow to look the method up on each.
    const code = String.prototype.charCodeAt.call(text, index);
    if (!isPlain(code)) return -1;
    bytes[size++] = code;
  }
  bytes[size++] = Code.Quote;
  return size;
}

/** Encodes the text further on, and moves it into place a word at a time. */
export function writeEverydayText({ bytes, words }: Output, start: number, text: string): number {
  let size = start;
  let index = start + leadFor(text.length);
  const end = index + bytes.write(text, index);
  // This stops the inner loop.
  bytes[end] = Code.Quote;
  bytes[size++] = Code.Quote;
  for (; ; index++) {
    let flags = 0;
    for (; ; index += WORD_SIZE, size += WORD_SIZE) {
      const word = words.getInt32(index, true);
      words.setInt32(size, word, true);
      flags = flagNotPlain(word);
      if (flags) break;
    }
    index += bytesBeforeFlag(flags);
    size += bytesBeforeFlag(flags);
    if (index === end) break;
    const letter = ESCAPES[bytes[index]];
    if (letter) bytes[size++] = Code.Backslash;
    else if (mayNeedRareEscape(bytes, index)) return -1;
    bytes[size++] = letter || bytes[index];
  }
  bytes[size++] = Code.Quote;
  return size;
}
