import { quickView } from '../bytes/native.js';
import type { SourceReader } from '../bytes/source-reader.js';
import { NOTHING, type Read } from './pieces.js';

const MAX_PIECE = 2 ** 18;

/** The source in pieces of a bounded size, which are our own. */
export function piecesOf(source: SourceReader): Read {
  let rest: Uint8Array = NOTHING;
  return async () => {
    source.throwIfStopped();
    while (!rest.length) {
      const chunk = await source.read();
      if (!chunk) return undefined;
      rest = chunk;
    }
    // A copy, since a source may fill one buffer again and again.
    const piece = rest.slice(0, MAX_PIECE);
    rest = rest.subarray(piece.length);
    return quickView(piece);
  };
}
