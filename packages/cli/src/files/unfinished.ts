// Work that is interrupted must not look finished, nor leave hidden copies of mail.
import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Lies in an output folder until the command has finished. */
export const UNFINISHED_MARK = '.imf-unfinished';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const SIGNAL_CHECK_MS = 50;

const temporaries = new Set<string>();
const sweptFolders = new Set<string>();
let nextSignalCheck = 0;

function removeTemporaries(): void {
  for (const path of temporaries) rmSync(path, { force: true, recursive: true });
}

function cleanUpAtExit(): void {
  process.once('exit', removeTemporaries);
  for (const signal of SIGNALS) {
    process.once(signal, () => {
      removeTemporaries();
      // With no listener left, this ends the process as the signal would have.
      process.kill(process.pid, signal);
    });
  }
}

export function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Removes what a killed process left. */
function sweep(folder: string): void {
  for (const name of readdirSync(folder)) {
    const pid = /^\.imf-(\d+)\.partial$/.exec(name)?.[1];
    if (pid && !isRunning(Number(pid))) rmSync(join(folder, name), { force: true, recursive: true });
  }
}

/** This process's hidden file or folder in a folder. It is removed when the process ends, or else by the next one. */
export function temporaryIn(folder: string): string {
  const path = join(folder, `.imf-${process.pid}.partial`);
  if (!temporaries.size) cleanUpAtExit();
  temporaries.add(path);
  if (!sweptFolders.has(folder)) sweep(folder);
  sweptFolders.add(folder);
  return path;
}

/** Files are read without waiting, so a signal's listener runs only if the work pauses. */
export function letSignalsIn(): Promise<void> | undefined {
  if (!temporaries.size || Date.now() < nextSignalCheck) return undefined;
  nextSignalCheck = Date.now() + SIGNAL_CHECK_MS;
  return new Promise((resolve) => setImmediate(resolve));
}

/** Marks a folder, and says whether an earlier command had left it marked. */
export function markUnfinished(folder: string): boolean {
  const path = join(folder, UNFINISHED_MARK);
  if (existsSync(path)) return true;
  writeFileSync(path, 'imf was interrupted while it wrote this folder. Run the same command again to finish.\n');
  return false;
}

export const markFinished = (folder: string): void => rmSync(join(folder, UNFINISHED_MARK), { force: true });
