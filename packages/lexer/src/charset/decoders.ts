import { TextDecoder } from '@exodus/bytes/encoding-browser.js';
import { CODE_PAGES, codePageDecoder } from './code-pages.js';
import { resolveCharset } from './labels.js';
import { decodeHz, decodeIso2022Jp, decodeIso2022Kr, decodeUtf7 } from './seven-bit.js';

export interface Charset {
  /** As WHATWG names it, where it does. */
  name: string;
  decode(bytes: Uint8Array): string;
}

/** Labels come from messages, so the cache is bounded. */
const MAX_CACHED = 256;
const charsets = new Map<string, Charset | undefined>();

/** By the byte order mark, else by where the zero bytes are, else as the label says. */
function decodeUtf16(bytes: Uint8Array, labelled: 'utf-16le' | 'utf-16be'): string {
  let encoding = labelled;
  const evenZeros = bytes.reduce((lead, byte, index) => (byte ? lead : lead + (index % 2 ? -1 : 1)), 0);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) encoding = 'utf-16be';
  else if (bytes[0] === 0xff && bytes[1] === 0xfe) encoding = 'utf-16le';
  else if (Math.abs(evenZeros) * 8 > bytes.length) encoding = evenZeros > 0 ? 'utf-16be' : 'utf-16le';
  return new TextDecoder(encoding).decode(bytes);
}

const SEVEN_BIT: Record<string, Charset['decode'] | undefined> = {
  'utf-7': decodeUtf7,
  'iso-2022-jp': decodeIso2022Jp,
  'iso-2022-kr': decodeIso2022Kr,
  hz: decodeHz,
};

export const isSevenBit = ({ name }: Charset): boolean => name in SEVEN_BIT;

function createDecoder(name: string, label: string): Charset['decode'] {
  if (name in CODE_PAGES) return codePageDecoder(name);
  if (name.startsWith('utf-16')) {
    // RFC 2781 §4.3: UTF-16 is big-endian. Microsoft's "unicode" is not.
    const order = name === 'utf-16be' || /^utf-?16$/i.test(label) ? 'utf-16be' : 'utf-16le';
    return (bytes) => decodeUtf16(bytes, order);
  }
  const ownDecoder = SEVEN_BIT[name];
  if (ownDecoder) return ownDecoder;
  const decoder = new TextDecoder(name, { ignoreBOM: true });
  return (bytes) => decoder.decode(bytes);
}

/** The charset that a label names, or `undefined` if the label is unknown. */
export function charsetFor(label: string): Charset | undefined {
  if (!charsets.has(label)) {
    if (charsets.size >= MAX_CACHED) charsets.clear();
    const name = resolveCharset(label);
    charsets.set(label, name ? { name, decode: createDecoder(name, label) } : undefined);
  }
  return charsets.get(label);
}

/** For a label that is known to name a charset. */
export const decodeAs = (label: string, bytes: Uint8Array): string => (charsetFor(label) as Charset).decode(bytes);
