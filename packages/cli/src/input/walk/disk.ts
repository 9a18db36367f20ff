// Lists a file or folder on the disk for the walk.
import { existsSync, fstatSync, readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { basename, join, resolve, sep } from 'node:path';
import { modeWithin } from '../../files/privacy.js';
import { UNFINISHED_MARK } from '../../files/unfinished.js';
import { note, reportFailure } from '../../output/failure.js';
import type { Placement, SkipReason, Source } from '../source.js';
import { walk } from './layout.js';
import type { Directory, TreeFile } from './tree.js';

interface DiskFile {
  path: string;
  mode: number;
  time?: number;
  /** Why it cannot be opened. */
  obstacle?: SkipReason;
  error?: unknown;
}

interface Listing {
  /** The real path of the input. */
  root: string;
  /** The real paths of the directories outside it that links have led to. */
  followed: Set<string>;
}

/** A directory that is being listed. */
interface Position {
  path: string;
  /** Who may read what is in it, given the folders above it. */
  mode: number;
  isHidden: boolean;
  /** Whether a link has led out of the input. */
  isOutside: boolean;
}

/** In the order of a file manager: 2 before 10. */
function byName<T extends { name: string }>(entries: T[]): T[] {
  const keyOf = ({ name }: T): string => name.replace(/\d+/g, (digits) => digits.padStart(20, '0'));
  return entries
    .map((entry) => ({ key: keyOf(entry), entry }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ entry }) => entry);
}

/**
 * A directory is listed once, under its own name if it is inside the input. In a hidden folder, programs keep links to
 * anywhere, such as Wine's to the whole disk, so there only a Maildir is followed.
 */
function isWorthListing(path: string, parent: Position, isLink: boolean, { root, followed }: Listing): boolean {
  if (!isLink && !parent.isOutside) return true;
  const real = realpathSync(path);
  if (join(real, sep).startsWith(join(root, sep))) return false;
  const isOfMaildir = /^(cur|new)$/.test(basename(path)) || existsSync(join(path, 'cur'));
  if (followed.has(real) || (isLink && parent.isHidden && !isOfMaildir)) return false;
  followed.add(real);
  return true;
}

function listEntry(
  parent: Position,
  name: string,
  isLink: boolean,
  listing: Listing,
): Directory<DiskFile> | TreeFile<DiskFile> {
  const path = join(parent.path, name);
  const unopened = (obstacle: SkipReason, error?: unknown): TreeFile<DiskFile> => ({
    name,
    size: 1,
    value: { path, mode: parent.mode, obstacle, error },
  });
  try {
    const stats = statSync(path);
    if (stats.isFile())
      return { name, size: stats.size, value: { path, mode: parent.mode & (stats.mode | 0o600), time: stats.mtimeMs } };
    if (!stats.isDirectory()) return unopened('special');
    if (!isWorthListing(path, parent, isLink, listing)) return unopened('link');
    const isHidden = parent.isHidden || name.startsWith('.');
    return listDirectory({ ...parent, path, isHidden, isOutside: parent.isOutside || isLink }, stats, listing);
  } catch (error) {
    return unopened(isLink ? 'link' : 'unreadable', error);
  }
}

function listDirectory(position: Position, stats: Stats, listing: Listing): Directory<DiskFile> {
  const { path } = position;
  const entries = byName(readdirSync(path, { withFileTypes: true }));
  if (entries.some(({ name }) => name === UNFINISHED_MARK))
    note(`imf: ${path}: warning: the command that wrote it did not finish`);
  const inside = { ...position, mode: position.mode & modeWithin(stats.mode) };
  return {
    name: basename(resolve(path)),
    entries: entries.map((entry) => listEntry(inside, entry.name, entry.isSymbolicLink(), listing)),
  };
}

function readText({ value }: TreeFile<DiskFile>): string | undefined {
  try {
    return value.obstacle ? undefined : readFileSync(value.path, 'utf8');
  } catch {
    return undefined;
  }
}

function sourceOf({ size, value }: TreeFile<DiskFile>, placement: Placement): Source {
  const { path, mode, time, obstacle, error } = value;
  const mayBeMailFolder = obstacle === 'unreadable' && placement.otherwise === 'notMail';
  if (error && (placement.expects === 'mail' || mayBeMailFolder)) reportFailure(error, path);
  const source = { ...placement, path, mode, time, wasFound: true, size: placement.isSkipped || obstacle ? 0 : size };
  return obstacle ? { ...source, isSkipped: true, otherwise: obstacle } : source;
}

/** The file itself, or every file in a folder and below it, in order. */
export function listSources(path: string): Source[] {
  const stats = path === '-' ? fstatSync(0) : statSync(path);
  const origin = { inputName: path === '-' ? '' : basename(resolve(path)), accounts: [] };
  const root: Placement = { folder: [], origin, expects: 'mail', otherwise: 'notMail' };
  if (path === '-' || !stats.isDirectory()) {
    const size = path !== '-' && stats.isFile() ? stats.size : 0;
    return [{ ...root, path, wasFound: false, mode: (stats.mode & 0o666) | 0o600, size }];
  }
  const real = realpathSync(path);
  const tree = listDirectory({ path, mode: 0o666, isHidden: false, isOutside: false }, stats, {
    root: real,
    followed: new Set(),
  });
  const sources: Source[] = [];
  walk(tree, {
    root,
    namesAbove: real.split(sep),
    readText,
    onFile: (file, placement) => sources.push(sourceOf(file, placement)),
  });
  if (sources.every(({ isSkipped }) => isSkipped)) note(`imf: ${path}: has no mail`);
  return sources;
}
