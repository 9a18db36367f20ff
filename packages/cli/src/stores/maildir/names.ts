// The names in a Maildir and in its Maildir++ folders.
import { basename, dirname } from 'node:path';
import { FLAG_LETTERS, FLAGS, type Flag } from '../state.js';

/** Windows has no colon in a file name, so programs there use `;` or `!`. */
const INFO = /[:;!]2,([A-Za-z]*)$/;

/** A time and a unique part, or the flags. */
export const isMaildirName = (name: string): boolean => /^\d{9,}[._].+/.test(name) || INFO.test(name);

export const isInMaildir = (path: string): boolean =>
  INFO.test(path) || (/^(cur|new)$/.test(basename(dirname(path))) && isMaildirName(basename(path)));

const lettersOf = (path: string): string => INFO.exec(path)?.[1] ?? '';

export const flagsOfName = (path: string): Flag[] =>
  FLAGS.filter((flag) => lettersOf(path).includes(FLAG_LETTERS[flag]));

/** Small letters stand for the keywords in a folder's dovecot-keywords. */
export const keywordLettersOf = (path: string): string => lettersOf(path).replace(/[A-Z]/g, '');

export function writeInfo(flags: Flag[]): string {
  const letters = flags.map((flag) => FLAG_LETTERS[flag]).join('');
  return `${process.platform === 'win32' ? ';' : ':'}2,${letters}`;
}

/** Servers believe `S=`, the size, and `W=`, the size with CRLF line ends. */
export function withSizes(name: string, bytes: Uint8Array): string {
  let bareLineEnds = 0;
  for (const [index, byte] of bytes.entries()) if (byte === 0x0a && bytes[index - 1] !== 0x0d) bareLineEnds++;
  return name.replace(/,S=\d+/, `,S=${bytes.length}`).replace(/,W=\d+/, `,W=${bytes.length + bareLineEnds}`);
}

/** The modified UTF-7 of RFC 3501 §5.1.3. */
function decodeLevel(name: string): string {
  return name.replace(/&([A-Za-z\d+,]*)-/g, (written, digits: string) => {
    const units = Buffer.from(digits.replaceAll(',', '/'), 'base64');
    return units.length % 2 ? written : units.swap16().toString('utf16le') || '&';
  });
}

/** A dot would start a level and a slash a path, so they are encoded too. */
function encodeLevel(name: string): string {
  return name.replace(/&|[^\x20-\x2d\x30-\x5b\x5d-\x7e]+/g, (run) => {
    const digits = run === '&' ? '' : Buffer.from(run, 'utf16le').swap16().toString('base64');
    return `&${digits.replaceAll('/', ',').replaceAll('=', '')}-`;
  });
}

/** `.Work.2024` */
export const readFolderName = (name: string): string[] => name.split('.').filter(Boolean).map(decodeLevel);

const MAX_NAME_LENGTH = 250;

export const writeFolderName = (folder: string[]): string =>
  folder
    .map((level) => `.${encodeLevel(level)}`)
    .join('')
    .slice(0, MAX_NAME_LENGTH);
