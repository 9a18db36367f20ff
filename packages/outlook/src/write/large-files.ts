// The writer holds a message as strings, several times over. A large file goes around it: a stand-in is written in its
// place, and the file's bytes are put there afterwards.
import { type AttachmentInput, leavesOf, parseMessage } from '@imf/message';
import { asSingleBytes, concat, encodeUtf8, hasEightBitBytes } from '../bytes.js';
import { UNLIMITED } from '../options.js';

export const LARGE_FILE = 2 ** 20;

const DIGITS = /* @__PURE__ */ encodeUtf8('ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/');
const PADDING = 0x3d;
/** They give the 76 digits of a line (RFC 2045 §6.8). */
const BYTES_PER_LINE = 57;
/** No stand-in is longer, even in base64. */
const MAX_STAND_IN = 200;

function encodeBase64(bytes: Uint8Array): Uint8Array {
  const encoded = new Uint8Array(Math.ceil(bytes.length / 3) * 4 + Math.ceil(bytes.length / BYTES_PER_LINE) * 2);
  let at = 0;
  for (let start = 0; start < bytes.length; start += BYTES_PER_LINE) {
    const end = Math.min(bytes.length, start + BYTES_PER_LINE);
    for (let index = start; index < end; index += 3) {
      const bits = (bytes[index] << 16) | ((bytes[index + 1] ?? 0) << 8) | (bytes[index + 2] ?? 0);
      encoded[at++] = DIGITS[bits >> 18];
      encoded[at++] = DIGITS[(bits >> 12) & 63];
      encoded[at++] = index + 1 < end ? DIGITS[(bits >> 6) & 63] : PADDING;
      encoded[at++] = index + 2 < end ? DIGITS[bits & 63] : PADDING;
    }
    encoded[at++] = 0x0d;
    encoded[at++] = 0x0a;
  }
  return encoded;
}

export class LargeFiles {
  /** Of them all. It differs from that of any message that they enclose, and so can make boundaries differ. */
  size = 0;
  readonly #byStandIn = new Map<string, Uint8Array>();

  /** A stand-in is a message, and is 8-bit if the file is, so that it gets the fields that the file would get. */
  setAside(attachment: AttachmentInput): AttachmentInput {
    const { content } = attachment;
    if (!(content instanceof Uint8Array) || content.length < LARGE_FILE) return attachment;
    this.size += content.length;
    const standIn = encodeUtf8(`X-Stand-In: ${this.size}\r\n\r\n${hasEightBitBytes(content) ? 'é' : 'e'}\r\n`);
    this.#byStandIn.set(asSingleBytes(standIn), content);
    return { ...attachment, content: standIn };
  }

  putBack(written: Uint8Array): Uint8Array {
    if (!this.size) return written;
    const pieces: Uint8Array[] = [];
    let copied = 0;
    for (const leaf of leavesOf(parseMessage(written, UNLIMITED).root)) {
      const { body, transferEncoding } = leaf;
      const file = body.length <= MAX_STAND_IN && this.#byStandIn.get(asSingleBytes(leaf.content));
      if (!file) continue;
      const start = body.byteOffset - written.byteOffset;
      pieces.push(written.subarray(copied, start), transferEncoding === 'base64' ? encodeBase64(file) : file);
      copied = start + body.length;
    }
    return concat([...pieces, written.subarray(copied)]);
  }
}
