// The locks on an mbox. Node can take only the dot lock. Linux shows the others, and who has the file open.
import {
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isRunning } from '../../files/unfinished.js';

export const lockedError = (): Error => new Error('is locked by a mail program, so it is not replaced');

/** A process may end at any moment, and most of /proc is hidden from other users. */
function ifVisible<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}

function isLeftByKilledRun(lock: string): boolean {
  const pid = /^(\d+)\nimf\n$/.exec(ifVisible(() => readFileSync(lock, 'latin1')) ?? '')?.[1];
  return pid !== undefined && !isRunning(Number(pid));
}

/** A deliverer locks the name that it was given, so each link on the way to a file has a dot lock too. The file's is last. */
export function dotLocksOf(path: string): string[] {
  const name = join(realpathSync(dirname(path)), basename(path));
  const further = lstatSync(name).isSymbolicLink() ? dotLocksOf(resolve(dirname(name), readlinkSync(name))) : [];
  return [`${name}.lock`, ...further];
}

/** Says whether the lock was taken. A link may lie in a folder that only deliverers can write to, such as /var/mail. */
function takeDotLock(lock: string, { isOfLink }: { isOfLink: boolean }): boolean {
  try {
    if (isLeftByKilledRun(lock)) rmSync(lock, { force: true });
    writeFileSync(lock, `${process.pid}\nimf\n`, { flag: 'wx' });
    return true;
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (code === 'EEXIST') throw lockedError();
    if (isOfLink && ['EACCES', 'EPERM', 'EROFS'].includes(code)) return false;
    throw error;
  }
}

/** Does the work while deliverers that honour `FILE.lock` wait. */
export function withDotLocks(locks: string[], work: () => void): void {
  const taken: string[] = [];
  try {
    for (const lock of locks) if (takeDotLock(lock, { isOfLink: lock !== locks.at(-1) })) taken.push(lock);
    work();
  } finally {
    for (const lock of taken) rmSync(lock, { force: true });
  }
}

/** By fcntl or flock, held or waited for. The device is not compared, since some file systems show another here. */
function hasKernelLock({ ino }: Stats): boolean {
  return new RegExp(` [\\da-f]+:[\\da-f]+:${ino} `).test(ifVisible(() => readFileSync('/proc/locks', 'latin1')) ?? '');
}

/** The mode of the link says how the file was opened. */
function isWriterOf(link: string, path: string, { dev, ino }: Stats): boolean {
  if (!readlinkSync(link).startsWith(path)) return false;
  const target = statSync(link);
  return target.dev === dev && target.ino === ino && (lstatSync(link).mode & 0o200) !== 0;
}

/** Whether another program has locked the file, or has opened it to write and so may be about to. */
export function isInUse(path: string, file: Stats): boolean {
  if (!existsSync('/proc/self/fd')) return false;
  const others = readdirSync('/proc').filter((name) => /^\d+$/.test(name) && Number(name) !== process.pid);
  const writes = (pid: string): boolean | undefined =>
    ifVisible(() => readdirSync(`/proc/${pid}/fd`))?.some((fd) =>
      ifVisible(() => isWriterOf(`/proc/${pid}/fd/${fd}`, path, file)),
    );
  return hasKernelLock(file) || others.some(writes);
}
