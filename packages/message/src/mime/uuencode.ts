import { beforeLineEnd, nextLine } from '../bytes/lines.js';
import { hasAt } from '../bytes/native.js';

/** Decodes the lines between `begin` and `end`. A body with no `begin` line is not uuencoded, and stays as it is. */
export function decodeUuencode(bytes: Uint8Array): Uint8Array {
  let index = 0;
  while (index < bytes.length && !hasAt(bytes, index, 'begin ')) index = nextLine(bytes, index);
  if (index === bytes.length) return bytes;
  const out = new Uint8Array(bytes.length + 64);
  let size = 0;
  for (index = nextLine(bytes, index); index < bytes.length && !hasAt(bytes, index, 'end'); ) {
    const next = nextLine(bytes, index);
    const end = beforeLineEnd(bytes, index, next);
    // Transport may have cut the spaces, which are zeros, from the end of a line.
    const sixBits = (at: number): number => (at < end ? (bytes[at] - 32) & 63 : 0);
    const count = Math.min(sixBits(index), out.length - size);
    for (let byte = 0; byte < count; byte++) {
      const at = index + 1 + byte + Math.floor(byte / 3);
      out[size++] = ((sixBits(at) << 6) | sixBits(at + 1)) >> (4 - 2 * (byte % 3));
    }
    index = next;
  }
  return out.subarray(0, size);
}
