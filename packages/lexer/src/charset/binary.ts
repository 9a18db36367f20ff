// A "binary string" holds one byte in each character.
import { isAscii } from '../characters.js';

/** Well within the number of arguments that any engine takes. */
const BYTES_PER_CALL = 8192;

/**
 * The bytes of a string that has one character for each byte, as `atob` returns. Only the low 8 bits of a character count.
 * @example fromBinaryString(atob('/wA=')); // Uint8Array [255, 0]
 */
export function fromBinaryString(binary: string): ReturnType<Uint8Array['slice']> {
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

/**
 * A string with one character for each byte, as `btoa` takes. `TextDecoder` cannot make one, since its `latin1` is
 * windows-1252.
 * @example const base64 = btoa(toBinaryString(attachment.content));
 */
export function toBinaryString(bytes: Uint8Array): string {
  let binary = '';
  for (let index = 0; index < bytes.length; index += BYTES_PER_CALL) {
    binary += String.fromCharCode.apply(null, bytes.subarray(index, index + BYTES_PER_CALL) as unknown as number[]);
  }
  return binary;
}

/** The UTF-8 bytes of a text. */
export const utf8Binary = (text: string): string =>
  isAscii(text) ? text : toBinaryString(new TextEncoder().encode(text));

/** Decodes short base64 leniently: foreign characters are skipped, and padding starts a new run. */
export function base64ToBinary(text: string): string {
  // One digit alone holds no byte.
  const decodeRun = (digits: string): string => atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits);
  return text
    .replace(/[^A-Za-z\d+/=]/g, '')
    .split(/=+/)
    .map(decodeRun)
    .join('');
}

/** Writes each byte that the global `pattern` finds as `mark` and two hex digits. */
export const escapeHex = (binary: string, pattern: RegExp, mark: string): string =>
  binary.replace(pattern, (byte) => mark + byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0'));

const HEX_ESCAPES = { '=': /=([\dA-F]{2})/gi, '%': /%([\dA-F]{2})/gi };

/** Resolves each `=XX` or `%XX`. */
export const unescapeHex = (text: string, mark: '=' | '%'): string =>
  text.replace(HEX_ESCAPES[mark], (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
