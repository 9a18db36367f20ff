// Tests that tell a window when it holds enough. Each is called again as the window grows.
import { CR, LF } from '@imf/lexer/internal';
import type { Entity } from '../mime/entity.js';
import { splitMultipart } from '../mime/multipart.js';

type IsEnough = (bytes: Uint8Array) => boolean;

/** Past this size, a window is searched again only once it has doubled. */
const SMALL_WINDOW = 4096;

/** Makes a test for an empty line, which looks at each byte once. */
export function emptyLineTest(from = 0): IsEnough {
  let lineStart = from;
  let searched = from;
  return (bytes) => {
    for (let end = bytes.indexOf(LF, searched); end >= 0; end = bytes.indexOf(LF, lineStart)) {
      const isEmpty = end === lineStart || (end === lineStart + 1 && bytes[lineStart] === CR);
      if (isEmpty) return true;
      lineStart = end + 1;
    }
    searched = bytes.length;
    return false;
  };
}

/** Makes a test of whether the declared boundary has opened a part. The entity holds only its header. */
export function firstPartTest({ end: bodyStart, parameters }: Entity): IsEnough {
  const boundary = parameters.get('boundary');
  let searched = 0;
  return (bytes) => {
    const bodySize = bytes.length - bodyStart;
    const isWorthSearching = searched <= SMALL_WINDOW || bodySize >= 2 * searched;
    if (!boundary || !isWorthSearching) return false;
    searched = bodySize;
    const wholeLines = { start: bodyStart, end: Math.max(bodyStart, bytes.lastIndexOf(LF) + 1) };
    return splitMultipart(bytes, wholeLines, boundary, 0) !== undefined;
  };
}
