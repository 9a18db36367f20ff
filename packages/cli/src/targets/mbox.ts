import { formatDateTime } from '@imf/datetime';
import { writeMbox } from '@imf/message/mbox';
import { NewFile } from '../output/new-file.js';
import { printMail } from '../output/stdout.js';
import type { Copy, Target } from './target.js';

const LAST_YEAR = Date.UTC(9999, 0);

/** RFC 4155: the "From " line has the time of arrival. With none, the library makes a line from the Date field. */
function fromLineOf({ message, item, state: { arrival = 0 } }: Copy): string {
  if (item.fromLine || arrival <= 0 || arrival >= LAST_YEAR) return item.fromLine;
  const address = message.returnPath ?? (message.sender ?? message.from[0])?.address ?? '';
  const [weekday, day, month, year, time] = formatDateTime(new Date(arrival)).split(/,? /);
  const origin = /^[!-~]{1,320}$/.test(address) ? address : 'MAILER-DAEMON';
  return `From ${origin} ${weekday} ${month} ${day.padStart(2)} ${time} ${year}`;
}

/** Without a path it goes to stdout. */
export function mboxTarget(path: string | undefined): Target {
  const file = path === undefined ? undefined : new NewFile(path);
  return {
    keeps: [],
    async add(copy) {
      file?.restrictTo(copy.item.mode);
      for await (const chunk of writeMbox([{ message: copy.message, fromLine: fromLineOf(copy) }])) {
        if (file) file.write(chunk);
        else await printMail(chunk);
      }
    },
    finish(count) {
      if (count || !process.exitCode) file?.commit();
    },
  };
}
