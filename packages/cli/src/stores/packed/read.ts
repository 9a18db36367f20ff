// The files of a .zip, .tar or .tgz are read as they would be in a folder, straight from the archive.
import { type OpenFile, openChunks, type Packed } from '../../input/open.js';
import type { Source } from '../../input/walk.js';
import { note } from '../../output/failure.js';
import { DEFAULT_ARCHIVE_RATIO, type ReadingFlags } from '../../reading-flags.js';
import { decodeStoredName, readFolderName } from '../maildir/folder-names.js';
import { isMaildirName } from '../maildir/names.js';
import { isOtherTakeoutFile, isSideFile } from '../side-files.js';
import { type Member, RatioError } from './member.js';

/** What servers keep at the top of a Maildir and of its folders. */
const OF_MAILDIR = /^(maildirfolder|maildirsize|subscriptions|courierimap.*)$/;

/** The mail folder of a member, or `undefined` if it is not mail. */
function folderOf(name: string): string[] | undefined {
  const levels = name.split('/').filter((level) => !/^\.{0,2}$/.test(level));
  const file = levels.pop() ?? '';
  if (isSideFile(file) || OF_MAILDIR.test(file) || isOtherTakeoutFile(name)) return undefined;
  if (levels.at(-1) === 'tmp' && isMaildirName(file)) return undefined;
  if (/^(cur|new)$/.test(levels.at(-1) ?? '') && isMaildirName(file)) {
    return levels.slice(0, -1).flatMap((level) => (level.startsWith('.') ? readFolderName(level) : level));
  }
  // A hidden folder at the top, such as .thunderbird, is what was packed.
  if (levels.some((level, index) => isSideFile(level) && (index > 0 || !level.startsWith('.')))) return undefined;
  return levels.map((level) => decodeStoredName(level.replace(/\.(sbd|(imap)?mbox)$/, '')));
}

async function membersOf(source: Source, packed: Packed, maxRatio: number): Promise<AsyncIterable<Member>> {
  if (packed.packing === 'tar') return (await import('./tar.js')).membersOfTar(packed, maxRatio);
  if (!source.size) throw new Error('is a .zip, which cannot be read from a pipe: name the file');
  return (await import('./zip.js')).membersOfZip(source.path, maxRatio);
}

/** A member that cannot be read goes to `onFailure`, and the rest goes on. */
export async function eachMember(
  source: Source,
  packed: Packed,
  flags: ReadingFlags,
  handle: (file: OpenFile) => Promise<void>,
  onFailure: (error: unknown, path: string) => void,
): Promise<void> {
  const archive = source.path === '-' ? 'stdin' : source.path;
  let hasFiles = false;
  for await (const member of await membersOf(source, packed, flags.maxArchiveRatio ?? DEFAULT_ARCHIVE_RATIO)) {
    const levels = folderOf(member.name);
    if (!levels) continue;
    hasFiles = true;
    const path = `${archive}/${member.name}`;
    const place = { path, folder: [...source.folder, ...levels], wasFound: true, mode: source.mode, size: 0 };
    try {
      const opened = await openChunks(await member.read((error) => onFailure(error, path)), flags.inputFormat, {
        mayBeEmpty: true,
      });
      if (opened && 'packing' in opened) throw new Error('is an archive inside an archive; unpack the outer one first');
      if (opened) await handle({ ...place, ...opened, verbatim: false, packedTime: member.time, isOnlyInput: false });
    } catch (error) {
      if (error instanceof RatioError) throw error;
      onFailure(error, path);
    }
  }
  if (!hasFiles) note(`imf: ${archive}: has no mail`);
}
