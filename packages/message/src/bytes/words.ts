// Looks at four bytes at once, as a little-endian word. A byte is flagged in its top bit. Only the first flag is sure.

export const WORD_SIZE = 4;

export const wordsOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export const flagEightBit = (word: number): number => word & 0x80808080;

/** Flags `=`, or a byte that is at most CR. */
export function flagEqualsOrLineEnd(word: number): number {
  const equals = word ^ 0x3d3d3d3d;
  return (((equals - 0x01010101) & ~equals) | ((word - 0x0e0e0e0e) & ~word)) & 0x80808080;
}

export const bytesBeforeFlag = (flags: number): number => (31 - Math.clz32(flags & -flags)) >> 3;
