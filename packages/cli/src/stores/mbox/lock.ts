// The locks on an mbox. Node can take only the dot lock. Linux shows the others, and who has the file open.
import {
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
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

/** Does the work while deliverers that honour `FILE.lock` wait. */
export function withDotLock(path: string, work: () => void): void {
  const lock = `${path}.lock`;
  if (isLeftByKilledRun(lock)) rmSync(lock, { force: true });
  try {
    writeFileSync(lock, `${process.pid}\nimf\n`, { flag: 'wx' });
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === 'EEXIST' ? lockedError() : error;
  }
  try {
    work();
  } finally {
    rmSync(lock, { force: true });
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
