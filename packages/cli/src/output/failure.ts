import { clearProgress } from './progress.js';
import { oneLine } from './safe.js';
import { flush } from './stdout.js';

const SYSTEM_ERRORS: Record<string, string | undefined> = {
  ENOENT: 'no such file or folder',
  EACCES: 'permission denied',
  EEXIST: 'already exists, and is not overwritten',
  EISDIR: 'is a folder',
  ENOTDIR: 'is not a folder',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be too large',
  EROFS: 'the disk is read-only',
};

/** A failure to write, which ends the command: the next input would fail too. */
export class OutputError extends Error {
  readonly place: string | undefined;

  constructor(cause: unknown, place?: string) {
    super('', { cause });
    this.place = place;
  }
}

/** A mistake in the command line that shows only once a message has been read. */
export class UsageError extends Error {}

/** A mistake that a topic of `imf help` explains. */
export class TopicError extends Error {
  readonly topic: string;

  constructor(message: string, topic: string) {
    super(message);
    this.topic = topic;
  }
}

/** Does the work, and blames the output if it fails. */
export function writing<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof OutputError ? error : new OutputError(error, path);
  }
}

/** Work goes on when nobody reads its notes. */
const ignoreClosedPipe = (): void => {};

/** Raises the exit status: 1 for faults in the mail, 2 for a usage or file error. */
export function fail(status: 1 | 2): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), status);
}

export interface Note {
  text: string;
  /** It is not to be repeated, whichever thread comes to it. */
  isOnce?: boolean;
}

const notedOnce = new Set<string>();

let writeNote = ({ text }: Note): void => writeToStderr(text);

export function divertNotes(sink: (note: Note) => void): void {
  writeNote = sink;
}

/** While a pager has the screen, notes wait for the end. */
export function holdNotes(): void {
  const held: string[] = [];
  divertNotes(({ text }) => void held.push(text));
  process.once('exit', () => held.forEach(writeToStderr));
}

/** Does work that the user has not asked to hear about. Its notes are dropped, and it leaves the exit status alone. */
export function withoutNotes<T>(work: () => T): { result: T; hasNotes: boolean } {
  const [sink, { exitCode }] = [writeNote, process];
  let hasNotes = false;
  writeNote = () => {
    hasNotes = true;
  };
  try {
    const result = work();
    return { result, hasNotes };
  } finally {
    writeNote = sink;
    if (hasNotes) process.exitCode = exitCode;
  }
}

/** One line on stderr. */
export function note(text: string): void {
  flush();
  writeNote({ text });
}

export function noteOnce(text: string): void {
  if (notedOnce.has(text)) return;
  notedOnce.add(text);
  flush();
  writeNote({ text, isOnce: true });
}

function writeToStderr(text: string): void {
  clearProgress();
  if (!process.stderr.listeners('error').includes(ignoreClosedPipe)) process.stderr.on('error', ignoreClosedPipe);
  process.stderr.write(`${oneLine(text)}\n`);
}

function describe(error: unknown, place: string | undefined): string {
  if (error instanceof OutputError) return describe(error.cause, error.place);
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
  if (error instanceof TopicError) note(`imf: for an explanation with examples, run: imf help ${error.topic}`);
}
