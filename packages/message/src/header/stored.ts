// A message as people save it: with a byte order mark, as UTF-16, or with CR line ends.
import { CR, LF } from '@imf/lexer/internal';
import { encodeUtf8, quickView } from '../bytes/native.js';
import { limitError, type Settings } from '../options.js';

export type MessageInput = Uint8Array | ArrayBuffer | string;

export interface Stored {
  settings: Settings;
  /** What was given. */
  original: Uint8Array;
  /** What is parsed: the original, with UTF-16 as UTF-8 and CR line ends as LF. */
  bytes: Uint8Array;
  utf16: 'utf-16le' | 'utf-16be' | undefined;
  crLineEnds: boolean;
  /** It came as characters, so its 8-bit text is UTF-8 whatever a charset parameter says. */
  isText: boolean;
}

function toBytes(input: MessageInput): Uint8Array {
  if (input instanceof Uint8Array) return input;
  if (typeof input === 'string') return encodeUtf8(input);
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (typeof input?.byteLength === 'number') return new Uint8Array(input);
  throw new TypeError('A message must be a Uint8Array, an ArrayBuffer or a string');
}

/** By its byte order mark, or by the zero bytes beside the letters of a first field name. */
function detectUtf16(bytes: Uint8Array): Stored['utf16'] {
  const [first, second] = [bytes[0], bytes[1]];
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && bytes[2] && bytes[3] === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && bytes[2] === 0 && bytes[3])) return 'utf-16be';
  return undefined;
}

/** Whether CR alone ends the lines: it does if no LF comes before the header's end, or none but a last one. */
function hasCrLineEnds(bytes: Uint8Array): boolean {
  const firstLf = bytes.indexOf(LF);
  const end = firstLf < 0 ? bytes.length : firstLf - 1;
  let count = 0;
  let index = 0;
  // Empty lines before the header are not its end.
  while (firstLf >= 0 && bytes[index] === CR) index++;
  for (; index < end; index++) {
    if (bytes[index] !== CR) continue;
    if (firstLf < 0 || (bytes[index + 1] === CR && index + 2 < end)) return true;
    count++;
  }
  return count > 1 && firstLf === bytes.length - 1;
}

export function openStored(input: MessageInput, settings: Settings, isText = typeof input === 'string'): Stored {
  const original = typeof input === 'string' && input.length > settings.maxMessageSize ? undefined : toBytes(input);
  if (!original || original.length > settings.maxMessageSize) throw limitError(settings, 'maxMessageSize');
  const utf16 = detectUtf16(original);
  let bytes = quickView(utf16 ? encodeUtf8(new TextDecoder(utf16, { ignoreBOM: true }).decode(original)) : original);
  const crLineEnds = hasCrLineEnds(bytes);
  if (crLineEnds) bytes = bytes.map((byte, index, all) => (byte === CR && all[index + 1] !== LF ? LF : byte));
  return { settings, original, bytes: quickView(bytes), utf16, crLineEnds, isText: isText || !!utf16 };
}

/** Makes a function from offsets in `bytes` to offsets in `original`. It is quickest with rising offsets. */
export function offsetMapper({ bytes, original, utf16 }: Stored): (offset: number) => number {
  if (!utf16) return (offset) => offset;
  const width = (byte: number): number => (byte >= 0xf0 ? 4 : (byte & 0xc0) === 0x80 ? 0 : 2);
  let at = 0;
  let mapped = 0;
  return (offset) => {
    while (at < offset) mapped += width(bytes[at++]);
    while (at > offset) mapped -= width(bytes[--at]);
    return Math.min(mapped, original.length);
  };
}

/** New text in the form that the message is stored in. */
export function encodeLike({ utf16, crLineEnds }: Stored, text: string): Uint8Array {
  const stored = crLineEnds ? text.replace(/\r?\n/g, '\r') : text;
  if (!utf16) return encodeUtf8(stored);
  const view = new DataView(new ArrayBuffer(stored.length * 2));
  for (let index = 0; index < stored.length; index++)
    view.setUint16(index * 2, stored.charCodeAt(index), utf16 === 'utf-16le');
  return new Uint8Array(view.buffer);
}
