import { isAscii } from '../characters.js';
import { base64ToBinary, fromBinaryString, unescapeHex } from '../charset/binary.js';
import { decodeCharset } from '../charset/decode.js';

/** encoded-word = "=?" charset ["*" language] "?" encoding "?" encoded-text "?=" (RFC 2047 §2, RFC 2231 §5) */
export const ENCODED_WORD = /=\?([^?*\s]+)(?:\*[^?\s]*)?\?([BQ])\?([^?]*)\?=/gi;

/** Makes text of the bytes of neighbouring words of one charset. */
export type RunDecoder = (bytes: Uint8Array, label: string) => string;

/** Neighbouring words that are not decoded yet. */
interface Run {
  /** In lower case, as is `encoding`. */
  label: string;
  binary: string;
  /** Encoded text that the next word may complete. */
  open: string;
  encoding: string;
}

function toBinary(encoding: string, payload: string): string {
  if (encoding === 'b') return base64ToBinary(payload);
  return unescapeHex(payload.replace(/\r?\n[ \t]*/g, '').replaceAll('_', ' '), '=');
}

/** Each word of UTF-7 ends its own run, and each of UTF-16 has its own byte order mark. */
const wordsStandAlone = (label: string): boolean => /utf-?(7|16)/.test(label);

/**
 * `=?utf-8?B?5a2j5bqm5o?= =?utf-8?B?ql5ZGK?=`, `=?utf-8?Q?=C?= =?utf-8?Q?3=A9?=`: the text was encoded, then cut.
 * A word that only lacks its padding has zeros in its spare bits, and is whole text.
 */
function isCutShort({ open, encoding, label }: Run, next: string): boolean {
  if (encoding === 'q') return /=[\dA-F]?$/i.test(open);
  if (open.length % 4 === 0 || open.endsWith('=')) return false;
  const isWhole = (digits: string): boolean =>
    decodeCharset(fromBinaryString(base64ToBinary(digits)), label).isAsLabelled;
  const hasSpareBits = !btoa(base64ToBinary(open)).startsWith(open);
  const nextIsShortToo = next.endsWith('=') && next.length % 4 !== 0;
  return hasSpareBits || nextIsShortToo || !isWhole(`${open}=${next}`);
}

/** As `decodeEncodedWords`, with the bytes read by `decodeRun`. */
export function decodeWordsWith(text: string, decodeRun: RunDecoder): string {
  let result = '';
  let copied = 0;
  let run: Run | undefined;
  function flush(): void {
    if (run) result += decodeRun(fromBinaryString(run.binary + toBinary(run.encoding, run.open)), run.label);
    run = undefined;
  }
  for (const match of text.matchAll(ENCODED_WORD)) {
    const { 0: word, 3: payload, index } = match;
    const label = match[1].toLowerCase();
    const encoding = match[2].toLowerCase();
    const between = text.slice(copied, index);
    const followsWord = copied > 0 && !/[^ \t\r\n]/.test(between);
    copied = index + word.length;
    if (!followsWord || !isAscii(payload) || run?.label !== label || wordsStandAlone(label)) flush();
    if (!followsWord) result += between;
    if (!isAscii(payload)) {
      // `=?utf-8?Q?caf=C3=A9_thé?=`: characters that were never encoded stay as they are.
      result += payload.replace(/[\0-\x7f]+/g, (ascii) =>
        decodeRun(fromBinaryString(toBinary(encoding, ascii)), label),
      );
    } else run = run ? extend(run, encoding, payload) : { label, binary: '', open: payload, encoding };
  }
  flush();
  return result + text.slice(copied);
}

function extend(run: Run, encoding: string, payload: string): Run {
  const { label, binary, open } = run;
  const completes = encoding === run.encoding && isCutShort(run, payload);
  const unfinished = encoding === 'b' ? open.length - (open.length % 4) : open.lastIndexOf('=');
  const whole = completes ? open.slice(0, unfinished) : open;
  return { label, encoding, binary: binary + toBinary(run.encoding, whole), open: open.slice(whole.length) + payload };
}

/**
 * Decodes the RFC 2047 encoded words in a text, and drops the white space between them. Neighbours of one charset
 * are decoded together, since mailers split characters and shift states over them.
 * @example decodeEncodedWords('=?iso-8859-1?Q?caf=E9?='); // 'café'
 */
export function decodeEncodedWords(text: string): string {
  return text.includes('=?') ? decodeWordsWith(text, (bytes, label) => decodeCharset(bytes, label).text) : text;
}
