import { TextDecoder } from '@exodus/bytes/encoding-browser.js';
import { base64ToBinary, binaryToBytes, bytesToBinary } from './binary.js';
import { resolveCharset } from './labels.js';

export type Decoder = (bytes: Uint8Array) => string;

const decoders = new Map<string, Decoder>();

const decodeBinary = (binary: string, label: string): string => decodeCharset(binaryToBytes(binary), label);

/** Decodes pairs of 7-bit bytes as the EUC characters that they stand for. */
const decodeShifted = (run: string, label: string): string =>
  decodeBinary(
    run.replace(/[!-~]/g, (char) => String.fromCharCode(char.charCodeAt(0) | 128)),
    label,
  );

/** The encodings that WHATWG leaves out, as what to replace in the binary string and how. */
const REWRITES: Record<string, [RegExp, (match: string, run: string) => string] | undefined> = {
  // RFC 2152
  'utf-7': [/\+([A-Za-z\d+/]*)-?/g, (_, run) => (run ? decodeBinary(base64ToBinary(run), 'utf-16be') : '+')],
  // RFC 1557
  'iso-2022-kr': [/\x1b\$\)C|\x0f|\x0e([^\x0f\n]*)/g, (_, run = '') => decodeShifted(run, 'euc-kr')],
  // RFC 1843
  hz: [
    /~(?:~|\r?\n|\{((?:[!-}][!-~])*)(?:~\})?)/g,
    (match, run = '') => (match === '~~' ? '~' : decodeShifted(run, 'gbk')),
  ],
};

function createDecoder(encoding: string): Decoder {
  const rewrite = REWRITES[encoding];
  if (rewrite) return (bytes) => bytesToBinary(bytes).replace(...rewrite);
  const decoder = new TextDecoder(encoding, { ignoreBOM: encoding === 'utf-8' });
  if (encoding === 'iso-2022-jp') {
    // Joined pieces put two escapes in a row, which WHATWG takes for an error. Chromium even remembers the last escape
    // of the text before, so each text gets a new decoder.
    return (bytes) =>
      new TextDecoder(encoding).decode(binaryToBytes(bytesToBinary(bytes).replace(/\x1b[($].(?=\x1b)/g, '')));
  }
  if (encoding !== 'utf-16le') return (bytes) => decoder.decode(bytes);
  // RFC 2781 §3.2: the label UTF-16 leaves the byte order to the mark.
  return (bytes) => (bytes[0] === 0xfe && bytes[1] === 0xff ? decodeCharset(bytes, 'utf-16be') : decoder.decode(bytes));
}

/** The decoder for a charset label, or `undefined` if the label is unknown. */
export function decoderFor(label: string): Decoder | undefined {
  let decoder = decoders.get(label);
  if (decoder) return decoder;
  const encoding = resolveCharset(label);
  if (!encoding) return undefined;
  // Labels come from messages, so the cache is bounded.
  if (decoders.size > 255) decoders.clear();
  decoder = createDecoder(encoding);
  decoders.set(label, decoder);
  return decoder;
}

/** Decodes bytes by a label. Under an unknown label they are UTF-8 if valid, else windows-1252. */
export function decodeCharset(bytes: Uint8Array, label: string): string {
  const decoder = decoderFor(label);
  if (decoder) return decoder(bytes);
  const text = decodeCharset(bytes, 'utf-8');
  return text.includes('\ufffd') ? decodeCharset(bytes, 'windows-1252') : text;
}
