// Long strings in little memory.

/** Bundlers drop a read whose result is not kept. */
const lastRead = new Uint16Array(1);

/** V8 copies a shorter string at once. */
const MIN_CHAIN_LENGTH = 13;

/**
 * V8 holds a string that was built by `+=` or `replace` as a chain, at 32 bytes a link, until something reads it.
 * parse5 may add a link for each character.
 */
export function compact(text: string): string {
  if (text.length >= MIN_CHAIN_LENGTH) lastRead[0] = text.charCodeAt(0);
  return text;
}

const PIECE_LENGTH = 1 << 16;

/** Replacing takes many times the memory of its text, so a long one goes in pieces. */
export function piecesOf(text: string): string[] {
  if (text.length <= PIECE_LENGTH) return [text];
  const starts = Array.from({ length: Math.ceil(text.length / PIECE_LENGTH) }, (_, index) => index * PIECE_LENGTH);
  return starts.map((start) => text.slice(start, start + PIECE_LENGTH));
}

/** For a change that looks at one character at a time. */
export function inPieces(text: string, change: (piece: string) => string): string {
  if (text.length <= PIECE_LENGTH) return compact(change(text));
  return piecesOf(text)
    .map((piece) => compact(change(piece)))
    .join('');
}

/** With single spaces for all its white space, and none at its ends. */
export const oneLine = (text: string): string => inPieces(text, (piece) => piece.replace(/\s{2,}|[^\S ]/g, ' ')).trim();
