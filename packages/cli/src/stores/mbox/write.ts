import { createFromLine } from '@imf/message/internal';
import { writeMbox } from '@imf/message/mbox';
import { NewFile } from '../../files/new-file.js';
import { printMail } from '../../output/stdout.js';
import type { Copy, Target } from '../target.js';

/** With no line, the library takes the one in the message's own file, or makes one from the Date field. */
const fromLineOf = ({ message, item, state: { arrival } }: Copy): string =>
  item.fromLine || (arrival ? createFromLine(message, arrival) : '');

export const entryOf = (copy: Copy): AsyncIterable<Uint8Array> =>
  writeMbox([{ message: copy.message, fromLine: fromLineOf(copy) }]);

/** Without a path it goes to stdout. */
export function mboxTarget(path: string | undefined): Target {
  const file = path === undefined ? undefined : new NewFile(path);
  return {
    keeps: [],
    async add(copy) {
      file?.restrictTo(copy.item.mode);
      for await (const chunk of entryOf(copy)) {
        if (file) file.write(chunk);
        else await printMail(chunk);
      }
    },
    finish(count) {
      if (count || !process.exitCode) file?.commit();
    },
  };
}
