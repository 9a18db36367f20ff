import { clearProgress } from './progress.js';
import { oneLine } from './safe.js';
import { flush, guarded } from './stdout.js';

const SYSTEM_ERRORS: Record<string, string | undefined> = {
  ENOENT: 'no such file or folder',
  EACCES: 'permission denied',
  EEXIST: 'already exists, and is not overwritten',
  EISDIR: 'is a folder',
  ENOTDIR: 'is not a folder',
  ENOSPC: 'the disk is full',
};

/** Raises the exit status: 1 for faults in the mail, 2 for a usage or file error. */
export function fail(status: 1 | 2): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), status);
}

/** One line on stderr. */
export function note(text: string): void {
  flush();
  clearProgress();
  guarded(process.stderr).write(`${oneLine(text)}\n`);
}

function describe(error: unknown, place: string | undefined): string {
  const { code = '', path, message, limit } = error as NodeJS.ErrnoException & { limit?: string };
  const flag = limit && `; raise it with --${limit.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  const problem =
    SYSTEM_ERRORS[code] ?? (code.startsWith('Z_') ? `broken gzip data (${message})` : message + (flag ?? ''));
  const where = place ?? (SYSTEM_ERRORS[code] && path);
  return where ? `${where}: ${problem}` : problem;
}

export function reportFailure(error: unknown, place?: string, status: 1 | 2 = 2): void {
  fail(status);
  note(`imf: ${describe(error, place)}`);
}
