import { spawn } from 'node:child_process';
import { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { note } from './failure.js';
import { guarded } from './stdout.js';

/** How a pager ends when the user stops it. A shell reports a signal as 128 plus its number. */
const USERS_ENDINGS = [0, 'SIGINT', 130, 'SIGQUIT', 131, 'SIGHUP', 129, 'SIGPIPE', 141];

/** The input of a pager. If the pager fails, all the output goes to the terminal instead. */
export class PagerStream extends Writable {
  readonly #input: Writable;
  readonly #ended: Promise<void>;
  /** Nothing tells how much of it a pager showed before it failed. */
  readonly #sent: Uint8Array[] = [];
  #hasFailed = false;

  constructor(command: string) {
    super();
    let wasInterrupted = false;
    // The pager deals with Ctrl-C, and would be left on the screen if this process ended first. `less -K` then exits with 2.
    process.on('SIGINT', () => {
      wasInterrupted = true;
    });
    const env = { LESS: 'FRX', ...process.env };
    const pager = spawn(command, { shell: true, stdio: ['pipe', 'inherit', 'inherit'], env });
    // The pager's status says what a failed write means.
    this.#input = pager.stdin.on('error', () => {});
    this.#ended = new Promise<number | string>((resolve) => {
      pager.on('error', ({ message }) => resolve(message));
      pager.on('exit', (status, signal) => resolve(signal ?? status ?? 0));
    }).then((ending) => {
      if (!wasInterrupted && !USERS_ENDINGS.includes(ending)) this.#printInstead(command, ending);
    });
  }

  override _write(bytes: Uint8Array, _: string, done: (error?: Error | null) => void): void {
    if (this.#hasFailed) return void guarded(process.stdout).write(bytes, done);
    this.#sent.push(bytes);
    this.#input.write(bytes, async (error) => {
      if (error) await this.#ended;
      const hasUserLeft = error && !this.#hasFailed;
      done(hasUserLeft ? Object.assign(new Error('the pager was closed'), { code: 'EPIPE' }) : null);
    });
  }

  /** Ends the output, and waits until the user has left the pager. */
  async close(): Promise<void> {
    // The only error is that of a user who has left.
    await finished(this.end()).catch(() => {});
    this.#input.end();
    await this.#ended;
  }

  #printInstead(command: string, ending: number | string): void {
    this.#hasFailed = true;
    for (const bytes of this.#sent.splice(0)) guarded(process.stdout).write(bytes);
    const cause = typeof ending === 'number' ? `status ${ending}` : ending;
    note(`imf: the pager "${command}" failed (${cause}), so the output was printed without it`);
  }
}
