// The names of the files in a Maildir.
import { basename, dirname } from 'node:path';
import { FLAG_LETTERS, FLAGS, type Flag } from '@imf/pages/mail/state';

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
