import { TextDecoder } from '@exodus/bytes/encoding-browser.js';
import { resolveCharset } from './labels.js';
import { decodeHz, decodeIso2022Jp, decodeIso2022Kr, decodeUtf7 } from './seven-bit.js';

export type Decoder = (bytes: Uint8Array) => string;

/** Labels come from messages, so the cache is bounded. */
const MAX_CACHED = 256;
const decoders = new Map<string, Decoder>();

/** RFC 2781 §3.2: the label UTF-16 leaves the byte order to the mark. */
function decodeUtf16(bytes: Uint8Array): string {
  const isBigEndian = bytes[0] === 0xfe && bytes[1] === 0xff;
  return new TextDecoder(isBigEndian ? 'utf-16be' : 'utf-16le').decode(bytes);
}

const OWN_DECODERS: Record<string, Decoder | undefined> = {
  'utf-7': decodeUtf7,
  'utf-16le': decodeUtf16,
  'iso-2022-jp': decodeIso2022Jp,
  'iso-2022-kr': decodeIso2022Kr,
  hz: decodeHz,
};

function standardDecoder(encoding: string): Decoder {
  const decoder = new TextDecoder(encoding, { ignoreBOM: encoding === 'utf-8' });
  return (bytes) => decoder.decode(bytes);
}

/** The decoder for a charset label, or `undefined` if the label is unknown. */
export function decoderFor(label: string): Decoder | undefined {
  let decoder = decoders.get(label);
  if (decoder) return decoder;
  const encoding = resolveCharset(label);
  if (!encoding) return undefined;
  if (decoders.size >= MAX_CACHED) decoders.clear();
  decoder = OWN_DECODERS[encoding] ?? standardDecoder(encoding);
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
