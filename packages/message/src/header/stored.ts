// A message as people save it: with a byte order mark, as UTF-16, or with CR line ends.
import { CR, fromBinaryString, LF } from '@imf/lexer/internal';
import { encodeUtf8, quickView } from '../bytes/native.js';
import { codeUnitsOf, detectUtf16, type Utf16 } from '../bytes/utf.js';
import { limitError, type Settings } from '../options.js';

export type MessageInput = Uint8Array | ArrayBuffer | string;

export interface Stored {
  settings: Settings;
  /** What was given. */
  original: Uint8Array;
  /** What is parsed: the original, with UTF-16 as UTF-8 and CR line ends as LF. */
  bytes: Uint8Array;
  utf16: Utf16 | undefined;
  crLineEnds: boolean;
  /** It came as characters, so its 8-bit text is UTF-8 whatever a charset parameter says. */
  isText: boolean;
}

function toBytes(input: MessageInput): Uint8Array {
  if (input instanceof Uint8Array) return input;
  if (typeof input === 'string') return encodeUtf8(input);
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (typeof input?.byteLength === 'number') return new Uint8Array(input);
  throw new TypeError(
    'A message must be a Uint8Array, an ArrayBuffer or a string; use readMessage for a stream or a Blob',
  );
}

/** The fast path: the first line has no control byte before its LF or CRLF. */
function startsWithPlainLine(bytes: Uint8Array): boolean {
  let index = 0;
  while (index < bytes.length && bytes[index] > CR) index++;
  return bytes[bytes[index] === CR ? index + 1 : index] === LF;
}

/** Whether CR alone ends the lines: it does if no LF comes before the header's end, or none but a last one. */
function hasCrLineEnds(bytes: Uint8Array): boolean {
  if (startsWithPlainLine(bytes)) return false;
  const firstLf = bytes.indexOf(LF);
  const end = firstLf < 0 ? bytes.length : firstLf - 1;
  let bareCrCount = 0;
  let index = 0;
  // Empty lines before the header are not its end.
  while (firstLf >= 0 && bytes[index] === CR) index++;
  for (; index < end; index++) {
    if (bytes[index] !== CR) continue;
    const endsHeader = bytes[index + 1] === CR && index + 2 < end;
    if (firstLf < 0 || endsHeader) return true;
    bareCrCount++;
  }
  return bareCrCount > 1 && firstLf === bytes.length - 1;
}

const utf16ToUtf8 = (bytes: Uint8Array, encoding: Utf16): Uint8Array =>
  encodeUtf8(new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes));

const crToLf = (bytes: Uint8Array): Uint8Array =>
  bytes.map((byte, index) => (byte === CR && bytes[index + 1] !== LF ? LF : byte));

/** `source` is the message that the bytes were made from, if they were. */
export function openStored(input: MessageInput, settings: Settings, source?: Stored): Stored {
  // A string that is too long is refused before it is encoded.
  if (typeof input === 'string' && input.length > settings.maxMessageSize) throw limitError(settings, 'maxMessageSize');
  const original = toBytes(input);
  if (original.length > settings.maxMessageSize) throw limitError(settings, 'maxMessageSize');
  const utf16 = detectUtf16(original);
  const unicode = quickView(utf16 ? utf16ToUtf8(original, utf16) : original);
  const crLineEnds = hasCrLineEnds(unicode);
  const bytes = crLineEnds ? quickView(crToLf(unicode)) : unicode;
  const isText = typeof input === 'string' || utf16 !== undefined || source?.isText === true;
  return { settings, original, bytes, utf16, crLineEnds, isText };
}

/** Makes a function from offsets in `bytes` to offsets in `original`. It is quickest with rising offsets. */
export function offsetMapper({ bytes, original, utf16 }: Stored): (offset: number) => number {
  if (!utf16) return (offset) => offset;
  let at = 0;
  let mapped = 0;
  return (offset) => {
    while (at < offset) mapped += 2 * codeUnitsOf(bytes[at++]);
    while (at > offset) mapped -= 2 * codeUnitsOf(bytes[--at]);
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

/** The same for text in which each character is a byte. */
export function encodeBinaryLike(stored: Stored, binary: string): Uint8Array {
  if (stored.utf16) return encodeLike(stored, new TextDecoder().decode(fromBinaryString(binary)));
  return fromBinaryString(stored.crLineEnds ? binary.replace(/\r?\n/g, '\r') : binary);
}
