import { LF } from '@imf/lexer/internal';
import { fileChunks, type OpenFile } from './open.js';
import { positionOf } from './pieces.js';

export function countLineEnds(bytes: Uint8Array): number {
  let count = 0;
  for (let index = bytes.indexOf(LF); index >= 0; index = bytes.indexOf(LF, index + 1)) count++;
  return count;
}

/** A thread gets the pieces of a file in order, so it counts on from the last. */
let counted = { path: '', position: 0, lines: 0 };

/** The line on which an opened piece starts. It is the one thing for which the bytes before a piece are read. */
export async function firstLineOf(file: OpenFile): Promise<number> {
  const end = positionOf(file);
  if (counted.path !== file.path || counted.position > end) counted = { path: file.path, position: 0, lines: 0 };
  for await (const chunk of counted.position < end ? fileChunks(file.path, counted.position) : []) {
    const before = chunk.subarray(0, end - counted.position);
    counted.lines += countLineEnds(before);
    counted.position += before.length;
    if (counted.position === end) break;
  }
  return counted.lines + 1;
}
