// Finds the mail files under a path, and the mail folder that each is in.
import { existsSync, fstatSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { UNFINISHED_MARK } from '../files/unfinished.js';
import { note, reportFailure } from '../output/failure.js';
import { decodeStoredName, folderAt } from '../stores/maildir/folder-names.js';
import { isMaildirName } from '../stores/maildir/names.js';
import { isOtherTakeoutFile, isSideFile } from '../stores/side-files.js';

export interface Source {
  /** `-` for stdin. */
  path: string;
  /** The mail folder that the file is in. */
  folder: string[];
  /** Whether it was found in a folder, and not named by the user. */
  wasFound: boolean;
  /** Who may read it, given the folders above it, as the mode of a copy. */
  mode: number;
  /** 0 for stdin or a pipe. */
  size: number;
  /** If only a piece of it is to be read: the messages that start in this range. */
  range?: { start: number; end: number };
}

/** What is read of a folder's own files, and whether its sub-folders are mail folders. */
type Layout = 'plain' | 'maildir' | 'apple';

interface Place extends Source {
  layout: Layout;
}

/** In the order of a file manager: 2 before 10. */
function byName(names: string[]): string[] {
  const key = (name: string): string => name.replace(/\d+/g, (digits) => digits.padStart(20, '0'));
  return names
    .map((name) => [key(name), name])
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, name]) => name);
}

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

/** An archiver may have dropped the empty ones of cur, new and tmp, and then the names of the files decide. */
function isMaildir(path: string): boolean {
  const present = ['cur', 'new', 'tmp'].filter((name) => isFolder(join(path, name)));
  // Folders of .eml files may have these names too.
  const holdsEmlFiles = (name: string): boolean =>
    readdirSync(join(path, name)).some((file) => file.endsWith('.eml') && !isMaildirName(file));
  if (present[0] === 'cur' && present.length > 1 && !holdsEmlFiles('cur')) return true;
  return present.some((name) => name !== 'tmp' && readdirSync(join(path, name)).some(isMaildirName));
}

/** Those who cannot enter a folder cannot read what is in it. */
const modeWithin = (mode: number): number => 0o600 | (mode & 0o010 ? 0o060 : 0) | (mode & 0o001 ? 0o006 : 0);

/** The place that a sub-folder is, or `undefined` if it holds no mail. */
function enter(parent: Place, path: string, isInMaildir: boolean): Place | undefined {
  const name = basename(path);
  const inner = (layout: Layout, ...levels: string[]): Place => ({
    ...parent,
    path,
    layout,
    folder: [...parent.folder, ...levels],
  });
  // What is in tmp has not arrived.
  if (isInMaildir && name === 'tmp') return undefined;
  if (isInMaildir && (name === 'cur' || name === 'new')) return inner('plain');
  if (name.startsWith('.')) return isMaildir(path) ? inner('maildir', ...folderAt(path)) : undefined;
  if (isInMaildir || parent.layout === 'maildir') return inner('maildir', name);
  if (isSideFile(name) || (name === 'Attachments' && isFolder(join(parent.path, 'Messages')))) return undefined;
  if (/\.(imap)?mbox$/.test(name)) return inner('apple', name.replace(/\.\w+$/, ''));
  return parent.layout === 'apple'
    ? inner('apple')
    : inner('plain', name.endsWith('.sbd') ? decodeStoredName(name.slice(0, -'.sbd'.length)) : name);
}

function collect(place: Place, sources: Source[], seen: Set<string>): void {
  const real = realpathSync(place.path);
  if (seen.has(real)) return;
  seen.add(real);
  const names = byName(readdirSync(place.path));
  if (names.includes(UNFINISHED_MARK)) note(`imf: ${place.path}: warning: the command that wrote it did not finish`);
  const isInMaildir = isMaildir(place.path);
  const mode = place.mode & modeWithin(statSync(place.path).mode);
  // A folder called Takeout may hold the downloads themselves.
  const isOfTakeout = (name: string): boolean =>
    !/\.(zip|tar|t?gz)$/i.test(name) && isOtherTakeoutFile(join(real, name));
  // Beside a Maildir's folders lie the files of servers and indexers.
  const isMail = (name: string): boolean =>
    !isSideFile(name) &&
    !isOfTakeout(name) &&
    (!(isInMaildir || place.layout === 'maildir') || /\.(eml|mbox|msg)(\.gz)?$/i.test(name));
  for (const name of names) {
    const path = join(place.path, name);
    try {
      const stats = statSync(path, { throwIfNoEntry: isMail(name) });
      const inner = stats?.isDirectory() && enter({ ...place, mode }, path, isInMaildir);
      // Thunderbird keeps an empty file for a folder that has no mail.
      const isEmptyFolder = stats?.size === 0 && ['msf', 'sbd'].some((suffix) => existsSync(`${path}.${suffix}`));
      if (inner) collect(inner, sources, seen);
      else if (stats?.isFile() && isMail(name) && !isEmptyFolder) {
        sources.push({
          path,
          folder: place.folder,
          wasFound: true,
          mode: mode & (stats.mode | 0o600),
          size: stats.size,
        });
      }
    } catch (error) {
      reportFailure(error, path);
    }
  }
}

/** The file itself, or the files in a folder and below it, in order. */
export function listSources(path: string): Source[] {
  const stats = path === '-' ? fstatSync(0) : statSync(path);
  const size = path !== '-' && stats.isFile() ? stats.size : 0;
  const source = { path, folder: [], wasFound: false, mode: (stats.mode & 0o666) | 0o600, size };
  if (path === '-' || !stats.isDirectory()) return [source];
  const sources: Source[] = [];
  const layout = /\.(imap)?mbox[/\\]?$/.test(path) ? 'apple' : 'plain';
  collect({ ...source, mode: 0o666, layout }, sources, new Set());
  if (!sources.length) note(`imf: ${path}: has no mail`);
  return sources;
}
