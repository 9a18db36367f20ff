import { toISOString } from '@imf/datetime';
import type { Dialect, Message } from '@imf/message';
import type { Command } from 'commander';
import { examples, type ReadingFlags, readsMail } from '../flags.js';
import { isOutlookBody } from '../input/contents.js';
import { eachMessage } from '../input/each.js';
import { fitTo } from '../output/cells.js';
import { colours } from '../output/colours.js';
import { oneLine } from '../output/safe.js';
import { print } from '../output/stdout.js';
import { describeSize, toMinute } from '../output/words.js';
import { placeOf } from '../stores/item.js';

interface ListFlags extends ReadingFlags {
  places?: boolean;
}

export function define(command: Command): void {
  readsMail(command, 'threads')
    .description('print a line for each message: date, sender, size, @ for attachments, and subject')
    .option('--places', 'also say where each message is')
    .addHelpText('after', examples('list takeout.mbox', "list Maildir --search 'from:ann has:attachment' --places"))
    .action(list);
}

function columnsOf(message: Message<Dialect>): string[] {
  const { date, from, subject, attachments } = message;
  return [
    colours.dim((date ? toMinute(toISOString(date)) : '(no date)').padEnd(23)),
    fitTo(24, from[0]?.name || from[0]?.address || '(no sender)'),
    colours.dim(describeSize(message.toBytes().length).padStart(8)),
    attachments.some((attachment) => !isOutlookBody(attachment)) ? '@' : ' ',
    oneLine(subject || '(no subject)'),
  ];
}

function list(inputs: string[], flags: ListFlags): Promise<void> {
  return eachMessage(inputs, flags, (message, item) => {
    const place = flags.places ? `  ${colours.dim(oneLine(placeOf(item)))}` : '';
    return print(`${columnsOf(message).join(' ')}${place}\n`);
  });
}
