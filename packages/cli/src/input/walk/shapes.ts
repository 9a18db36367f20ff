// What a directory is, told by the names in it. Empty directories say nothing, since archivers may drop them.

import { roleOfName } from '@imf/pages/mail/role-names';
import { isMaildirName } from '../../stores/maildir/names.js';
import { hasMailExtension } from './side-files.js';
import { type Directory, directoriesIn, filesIn, isDirectory } from './tree.js';

type AnyDirectory = Directory<unknown>;

const MAILDIR_PARTS = ['cur', 'new', 'tmp'];

function namesIn(directory: AnyDirectory, part: string): string[] {
  const inner = directoriesIn(directory).find(({ name }) => name === part);
  return inner ? filesIn(inner).map(({ name }) => name) : [];
}

/** As `convert --to eml` names its files, in a folder that may be called `cur`. */
const OUR_EML_NAME = /^(\d{6,8}|(\d{4}-\d\d-\d\d \d{4}|undated) .*)\.eml$/;

/** Thunderbird's store of one file for each message is a `cur` of .eml files, with nothing beside it. */
function isFilePerMessageStore(directory: AnyDirectory): boolean {
  const isOnlyCur = directory.entries.every(
    (entry) => entry.name === 'cur' || entry.name.startsWith('.') || (isDirectory(entry) && !entry.entries.length),
  );
  return isOnlyCur && namesIn(directory, 'cur').every((name) => name.endsWith('.eml') && !OUR_EML_NAME.test(name));
}

/** `isLikely` says that its name or its neighbours are those of a Maildir. */
export function isMaildir(directory: AnyDirectory, isLikely: boolean): boolean {
  const parts = directoriesIn(directory).filter(({ name }) => MAILDIR_PARTS.includes(name));
  if (!parts.length) return false;
  const [inCur, inNew, inTmp] = MAILDIR_PARTS.map((part) => namesIn(directory, part));
  const isArriving = (name: string): boolean => isMaildirName(name) && !hasMailExtension(name);
  if (isLikely || inCur.some(isMaildirName) || inNew.some(isMaildirName) || inTmp.some(isArriving)) return true;
  if (!parts.some(({ name }) => name === 'cur')) return false;
  // Ordinary folders of .eml files may have these names too.
  if (inCur.some(hasMailExtension)) return isFilePerMessageStore(directory);
  return inCur.length > 0 || parts.length > 1;
}

/** Maildir++ keeps its folders in directories such as `.Sent`. */
export const hasMaildirFolders = (directory: AnyDirectory): boolean =>
  directoriesIn(directory).some((inner) => inner.name.startsWith('.') && isMaildirFolder(inner));

export const isMaildirFolder = (directory: AnyDirectory): boolean =>
  isMaildir(
    directory,
    directoriesIn(directory).some(({ name }) => name === 'cur' || name === 'new'),
  );

export const hasThunderbirdIndex = ({ entries }: AnyDirectory): boolean =>
  entries.some(({ name }) => name.endsWith('.msf'));

/** It holds an inbox, or two other special folders. */
export function hasSpecialFolders({ entries }: AnyDirectory): boolean {
  const mayBeFolder = (entry: AnyDirectory['entries'][number]): boolean =>
    isDirectory(entry)
      ? entry.entries.length > 0
      : !/\.(eml|emlx|msg)$/i.test(entry.name) && !isMaildirName(entry.name);
  const names = entries.filter(mayBeFolder).map(({ name }) => name.replace(/\.(mbox|mbx|imapmbox|sbd)$/, ''));
  const roles = new Set(names.flatMap((name) => roleOfName(name) ?? []));
  roles.delete('archive');
  return roles.has('inbox') || roles.size > 1;
}
