// Bytes of text as a person would read them, whether their label is right, wrong or missing.
import { fromBinaryString, toBinaryString } from './binary.js';
import { type Charset, charsetFor, decodeAs, isSevenBit } from './decoders.js';
import { saysNothing } from './labels.js';
import { isMislabelledUtf8 } from './mislabelled.js';

/** Names the charset of 8-bit text that is not UTF-8 and has no label, or a wrong one. */
export type CharsetGuesser = (bytes: Uint8Array) => string | undefined;

export interface DecodedText {
  text: string;
  /** Whether it is ASCII, or was read as its label says without a fault. */
  isAsLabelled: boolean;
}

export interface DecodeHints {
  guess?: CharsetGuesser;
  /** The bytes read as UTF-8, if the caller has that. */
  asUtf8?: string;
}

/** Two-byte characters between the escapes of ISO-2022-JP, and the designator of ISO-2022-KR. */
const RAW_JAPANESE = /\x1b\$[B@](?:[\x21-\x7e]{2})+(?:\x1b|\r?\n|$)/;
const RAW_KOREAN = '\x1b$)C';

const UTF8_SEQUENCE = /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})/g;
/** An accent inside a word, or a dash or quotation mark: in windows-1252 these bytes are never meant as they stand. */
const TELLTALE_CHARACTER = /[a-z][\xc0-\xff]|[\u2000-\u203f]/;
/** A character that a limit on length has cut short. */
const CUT_SEQUENCE = /[\xe0-\xf4][\x80-\xbf]{1,2}(?![\x80-\xff])/g;

const asLabelled = (text: string): DecodedText => ({ text, isAsLabelled: true });
const recovered = (text: string): DecodedText => ({ text, isAsLabelled: false });

/** How much of some bytes is UTF-8, as counted in their reading as UTF-8. */
interface Utf8Share {
  characters: number;
  faults: number;
}

function measureUtf8(bytes: Uint8Array, asUtf8: string): Utf8Share {
  let characters = 0;
  let faults = 0;
  for (const run of asUtf8.match(/[^\0-\x7f]+/g) ?? []) {
    for (let index = 0; index < run.length; index++) {
      if (run.charCodeAt(index) === 0xfffd) faults++;
      else characters++;
    }
  }
  // The text may itself hold U+FFFD.
  for (let index = faults ? bytes.indexOf(0xef) : -1; index >= 0; index = bytes.indexOf(0xef, index + 1)) {
    if (bytes[index + 1] === 0xbf && bytes[index + 2] === 0xbd) faults--;
  }
  return { characters, faults };
}

let upperHalf: string | undefined;

function decodeStrays(binary: string): string {
  upperHalf ??= decodeAs(
    'windows-1252',
    Uint8Array.from({ length: 128 }, (_, index) => 0x80 + index),
  );
  const table = upperHalf;
  return binary.replace(CUT_SEQUENCE, '\ufffd').replace(/[\x80-\xff]/g, (char) => table[char.charCodeAt(0) - 0x80]);
}

/** Bytes beyond ASCII, of which some are no UTF-8. */
function decodeMixedRun(run: Uint8Array): string {
  const pieces = toBinaryString(run).split(UTF8_SEQUENCE);
  const isSequence = (index: number): boolean => index % 2 === 1;
  return pieces
    .map((piece, index) => (isSequence(index) ? decodeAs('utf-8', fromBinaryString(piece)) : decodeStrays(piece)))
    .join('');
}

/** `ZoÃ« MÃ¼lleré`: UTF-8, with each byte that is no part of it read as windows-1252. */
function recoverStrayBytes(bytes: Uint8Array, asUtf8: string): string {
  let byteIndex = 0;
  let textIndex = 0;
  // Each run of characters beyond ASCII was decoded from one run of 8-bit bytes.
  return asUtf8.replace(/[^\0-\x7f]+/g, (run, index: number) => {
    const start = byteIndex + index - textIndex;
    textIndex = index + run.length;
    for (byteIndex = start; byteIndex < bytes.length && bytes[byteIndex] > 0x7f; ) byteIndex++;
    return run.includes('\ufffd') ? decodeMixedRun(bytes.subarray(start, byteIndex)) : run;
  });
}

/** `ESC $ B`: the escapes of ISO 2022 mean the same under any label. */
function recoverRawEscapes(bytes: Uint8Array, ascii: string): string | undefined {
  if (!ascii.includes('\x1b')) return undefined;
  if (RAW_JAPANESE.test(ascii)) return decodeAs('iso-2022-jp', bytes);
  return ascii.includes(RAW_KOREAN) ? decodeAs('iso-2022-kr', bytes) : undefined;
}

/** `caf\xe9` with no label, or under that of UTF-8: the guess, else windows-1252. */
function recoverLegacyText(
  bytes: Uint8Array,
  asUtf8: string,
  { characters, faults }: Utf8Share,
  guess: CharsetGuesser | undefined,
): string {
  if (characters > faults) return recoverStrayBytes(bytes, asUtf8);
  const label = guess?.(bytes);
  const charset = label ? charsetFor(label) : undefined;
  if (charset && charset.name !== 'windows-1252' && charset.name !== 'utf-8') return charset.decode(bytes);
  const hasUtf8 = characters === faults || (characters > 0 && TELLTALE_CHARACTER.test(asUtf8));
  return hasUtf8 ? recoverStrayBytes(bytes, asUtf8) : decodeAs('windows-1252', bytes);
}

/** 8-bit Japanese is often labelled ISO-2022-JP. */
const guessJapanese: CharsetGuesser = (bytes) =>
  ['euc-jp', 'shift_jis'].find((label) => !decodeAs(label, bytes).includes('\ufffd'));

/** Text in UTF-16 has a zero byte in each space and line end, and is valid UTF-8 only if it is very short. */
function decodeUnderUtf16(bytes: Uint8Array, charset: Charset, asUtf8: string): DecodedText {
  const isUtf8 = !/[\0\ufffd]/.test(asUtf8) && (bytes.length % 2 === 1 || bytes.length > 24);
  return isUtf8 ? recovered(asUtf8) : asLabelled(charset.decode(bytes));
}

function decodeUnderLegacyLabel(bytes: Uint8Array, charset: Charset, asUtf8: string): DecodedText {
  const text = charset.decode(bytes);
  // Most legacy text has no valid sequence at all.
  if (/[^\0-\x7f\ufffd]/.test(asUtf8)) {
    const { characters, faults } = measureUtf8(bytes, asUtf8);
    const isMostlyUtf8 = !faults || (characters > 2 * faults && (characters > 20 || charset.name === 'windows-1252'));
    const otherReading = faults && isMostlyUtf8 ? recoverStrayBytes(bytes, asUtf8) : asUtf8;
    if (isMostlyUtf8 && isMislabelledUtf8(text, otherReading, charset.name)) return recovered(otherReading);
  }
  return { text, isAsLabelled: !text.includes('\ufffd') };
}

/** Correctly labelled text is read by its label, however short it is. */
export function decodeCharset(bytes: Uint8Array, label: string, hints: DecodeHints = {}): DecodedText {
  const { asUtf8 = decodeAs('utf-8', bytes) } = hints;
  const charset = saysNothing(label) ? undefined : charsetFor(label);
  if (charset?.name.startsWith('utf-16')) return decodeUnderUtf16(bytes, charset, asUtf8);

  const isAscii = asUtf8.length === bytes.length && !asUtf8.includes('\ufffd');
  if (isAscii && charset && isSevenBit(charset)) return asLabelled(charset.decode(bytes));
  if (isAscii) {
    const shifted = recoverRawEscapes(bytes, asUtf8);
    return shifted === undefined ? asLabelled(asUtf8) : recovered(shifted);
  }

  const isUtf8Label = charset?.name === 'utf-8';
  if (charset && !isUtf8Label && !isSevenBit(charset)) return decodeUnderLegacyLabel(bytes, charset, asUtf8);
  const share = asUtf8.includes('\ufffd') ? measureUtf8(bytes, asUtf8) : undefined;
  if (!share?.faults) return { text: asUtf8, isAsLabelled: isUtf8Label };
  const guess = charset?.name === 'iso-2022-jp' ? guessJapanese : hints.guess;
  return recovered(recoverLegacyText(bytes, asUtf8, share, guess));
}
