// The names of Maildir++ folders, such as `.Work.2024`.
import { createHash } from 'node:crypto';

/** Lies in a folder whose name had to be changed for servers, and has its true name as a JSON list. */
export const TRUE_NAME_FILE = '.imf-folder';

const MAX_NAME_LENGTH = 250;
const HASH_LENGTH = 8;

/** The modified UTF-7 of RFC 3501 §5.1.3. */
function decodeLevel(name: string): string {
  return name.replace(/&([A-Za-z\d+,]*)-/g, (written, digits: string) => {
    const units = Buffer.from(digits.replaceAll(',', '/'), 'base64');
    return units.length % 2 ? written : units.swap16().toString('utf16le') || '&';
  });
}

function encodeRun(run: string): string {
  const digits = run === '&' ? '' : Buffer.from(run, 'utf16le').swap16().toString('base64');
  return `&${digits.replaceAll('/', ',').replaceAll('=', '')}-`;
}

const encodeLevel = (name: string): string => name.replace(/&|[^\x20-\x7e]+/g, encodeRun);

/** Thunderbird stores an IMAP folder under its name on the server. A name such as `R&D-1` is not one that was encoded. */
export function decodeStoredName(name: string): string {
  const decoded = decodeLevel(name);
  return encodeLevel(decoded) === name ? decoded : name;
}

/** A dot would start a level, a slash a path and a tilde a home folder, and the RFC forbids encoding any of them. */
const LOOK_ALIKES: Record<string, string> = { '.': '\u2024', '/': '\u2215', '\\': '\u2216', '~': '\u223c' };

function toServerName(level: string, index: number): string {
  // Servers know the inbox only in capitals.
  if (index === 0 && /^inbox$/i.test(level)) return 'INBOX';
  const marks = index === 0 ? /[./\\]|^~/g : /[./\\]/g;
  return level.replace(marks, (mark) => LOOK_ALIKES[mark]).replace(/[\p{Cc}\p{Cs}]/gu, '\ufffd');
}

const joinLevels = (levels: string[]): string => levels.map((level) => `.${encodeLevel(level)}`).join('');

/** A name that is too long is cut between characters, and ends in a hash so that it stays apart from others. */
export function writeFolderName(folder: string[]): string {
  const levels = folder.filter(Boolean).map(toServerName);
  if (joinLevels(levels).length <= MAX_NAME_LENGTH) return joinLevels(levels);
  const hash = createHash('sha256').update(levels.join('/')).digest('hex').slice(0, HASH_LENGTH);
  const characters = [...levels.join('/')].slice(0, MAX_NAME_LENGTH);
  const shortened = (): string => joinLevels(`${characters.join('')}-${hash}`.split('/'));
  while (shortened().length > MAX_NAME_LENGTH) characters.pop();
  return shortened();
}

/** As format 2 wrote it, with dots and slashes encoded. Dovecot cannot open such a folder. */
export function formatTwoName(folder: string[]): string {
  const levels = folder.map((level) => level.replace(/&|[^\x20-\x2d\x30-\x5b\x5d-\x7e]+/g, encodeRun));
  return `.${levels.join('.')}`.slice(0, MAX_NAME_LENGTH);
}

export const readFolderName = (name: string): string[] => name.split('.').filter(Boolean).map(decodeLevel);

/** `trueName` is the text of the folder's file. It counts only while the folder is still called what was made of it. */
export function folderNamed(name: string, trueName: string | undefined): string[] {
  try {
    const folder: string[] | undefined = trueName === undefined ? undefined : JSON.parse(trueName);
    if (folder && writeFolderName(folder) === name) return folder;
  } catch {
    // The name of the folder itself is nearly as good.
  }
  return readFolderName(name);
}
