// Compressed RTF (MS-OXRTFCP). A reference gives at most 17 bytes for 2, so the output is bounded by the input.
import { ByteReader, DamagedFileError, encodeUtf8 } from '../bytes.js';
import { type OutlookOptions, requireWithin } from '../options.js';

const COMPRESSED = 0x75465a4c;
const UNCOMPRESSED = 0x414c454d;
const WINDOW_SIZE = 4096;
const MAX_GROWTH = 9;

/** What the window holds at the start (§2.1.2.1). */
const DICTIONARY =
  '{\\rtf1\\ansi\\mac\\deff0\\deftab720{\\fonttbl;}{\\f0\\fnil \\froman \\fswiss \\fmodern \\fscript \\fdecor MS Sans ' +
  'SerifSymbolArialTimes New RomanCourier{\\colortbl\\red0\\green0\\blue0\r\n\\par \\pard\\plain\\f0\\fs20\\b\\i\\u\\tab\\tx';

function expand(input: Uint8Array, size: number): Uint8Array {
  const window = new Uint8Array(WINDOW_SIZE);
  window.set(encodeUtf8(DICTIONARY));
  const output = new Uint8Array(size);
  let written = 0;
  const windowEnd = (): number => (DICTIONARY.length + written) % WINDOW_SIZE;
  function put(byte: number): void {
    window[windowEnd()] = byte;
    output[written++] = byte;
  }
  // Each bit of a control byte says whether a reference or a byte follows.
  for (let at = 0, control = 1; at < input.length && written < size; control >>= 1) {
    if (control === 1) control = input[at++] | 0x100;
    if (!(control & 1)) {
      put(input[at++]);
      continue;
    }
    const reference = (input[at++] << 8) | input[at++];
    const start = reference >> 4;
    if (start === windowEnd()) return output.subarray(0, written);
    for (let offset = 0; offset < (reference & 15) + 2; offset++) put(window[(start + offset) % WINDOW_SIZE]);
  }
  if (written < size) throw new DamagedFileError('The compressed RTF is cut short');
  return output;
}

export function decompressRtf(bytes: Uint8Array, options: OutlookOptions): Uint8Array {
  const reader = new ByteReader(bytes, 'The compressed RTF');
  const [, size, method] = [reader.uint32(), reader.uint32(), reader.uint32(), reader.uint32()];
  const input = reader.take(reader.remaining);
  if (method === UNCOMPRESSED) return input.subarray(0, size);
  if (method !== COMPRESSED) throw new DamagedFileError('The RTF is compressed in an unknown way');
  const possibleSize = Math.min(size, input.length * MAX_GROWTH);
  requireWithin(options, 'maxMessageSize', possibleSize);
  return expand(input, possibleSize);
}
