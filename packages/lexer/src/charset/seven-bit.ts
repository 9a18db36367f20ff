// The encodings that shift between character sets inside 7-bit text.
import { TextDecoder } from '@exodus/bytes/encoding-browser.js';
import { base64ToBinary, fromBinaryString, toBinaryString } from './binary.js';

const decodeBinary = (binary: string, encoding: string): string =>
  new TextDecoder(encoding).decode(fromBinaryString(binary));

/** Decodes pairs of 7-bit bytes as the EUC characters that they stand for. */
function decodeShifted(run: string, encoding: string): string {
  const withHighBits = run.replace(/[\x21-\x7e]/g, (char) => String.fromCharCode(char.charCodeAt(0) | 0x80));
  return decodeBinary(withHighBits, encoding);
}

/** RFC 2152: UTF-16 in base64, between `+` and an optional `-`. */
export function decodeUtf7(bytes: Uint8Array): string {
  return toBinaryString(bytes).replace(/\+([A-Za-z\d+/]*)-?/g, (_, run: string) =>
    run ? decodeBinary(base64ToBinary(run), 'utf-16be') : '+',
  );
}

/** RFC 1557: a designator, then Korean between Shift Out and Shift In or the end of the line. */
export function decodeIso2022Kr(bytes: Uint8Array): string {
  return toBinaryString(bytes).replace(/\x1b\$\)C|\x0f|\x0e([^\x0f\n]*)/g, (_, run = '') =>
    decodeShifted(run, 'euc-kr'),
  );
}

/** RFC 1843: Chinese between `~{` and `~}`, with `~~` for a tilde and `~` before a soft line break. */
export function decodeHz(bytes: Uint8Array): string {
  return toBinaryString(bytes).replace(/~(?:~|\r?\n|\{((?:[\x21-\x7d][\x21-\x7e])*)(?:~\})?)/g, (match, run = '') =>
    match === '~~' ? '~' : decodeShifted(run, 'gbk'),
  );
}

/** An escape, and the text up to the next one. */
const JIS_RUN = /(\x1b[$(][@BJI])?([^\x1b]+|\x1b(?![$(][@BJI]))/g;
/** Windows writes half-width katakana between Shift Out and Shift In. */
const SHIFTED_KATAKANA = /\x0e([\x21-\x5f]*)\x0f?/g;

/**
 * RFC 1468, as mail has it. WHATWG's decoder takes two escapes in a row for an error, and so a space or line break
 * among two-byte characters, so it is given one stretch of those at a time.
 */
export function decodeIso2022Jp(bytes: Uint8Array): string {
  const decoder = new TextDecoder('euc-jp');
  const decodePairs = (run: string): string => decoder.decode(fromBinaryString(run).map((byte) => byte | 0x80));
  const katakana = (run: string): string =>
    run.replace(/[\x21-\x5f]/g, (char) => String.fromCharCode(char.charCodeAt(0) + 0xff40));
  const withoutIdleEscapes = toBinaryString(bytes).replace(/\x1b[$(][@BJI](?=\x1b[$(]|$)/g, '');
  let shift = '';
  return withoutIdleEscapes.replace(JIS_RUN, (_, newShift = shift, run: string) => {
    shift = newShift;
    if (shift[1] === '$') return run.replace(/[\x21-\x7e]+/g, decodePairs);
    return shift[2] === 'I' ? katakana(run) : run.replace(SHIFTED_KATAKANA, (_, shifted: string) => katakana(shifted));
  });
}
