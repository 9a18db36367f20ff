import { toISOString } from '@imf/datetime';
import { type Dialect, leavesOf, type Message } from '@imf/message';
import { withIsoText } from '@imf/message/internal';
import type { Command } from 'commander';
import { examples, formatOption, type ReadingFlags, readsMail, wholeNumber } from '../flags.js';
import { contentsOf, isFile } from '../input/contents.js';
import { eachMessage, stopReading } from '../input/each.js';
import { cutTo, fitTo } from '../output/cells.js';
import { colours } from '../output/colours.js';
import { oneLine, toJsonLine } from '../output/safe.js';
import { isTerminal, print } from '../output/stdout.js';
import { screenWidth } from '../output/width.js';
import { describeSize, toMinute } from '../output/words.js';
import { isFirstShard } from '../reading-flags.js';
import { type Item, placeOf } from '../stores/item.js';

interface ListFlags extends ReadingFlags {
  format: 'text' | 'json' | 'csv';
  limit?: number;
  places?: boolean;
}

const COLUMNS = ['source', 'offset', 'date', 'from', 'subject', 'size', 'hasAttachments'] as const;

export function define(command: Command): void {
  readsMail(command, { division: 'threads' })
    .description('print a line for each message; @ marks attachments')
    .addOption(formatOption('text', 'json', 'csv'))
    .option('-n, --limit <count>', 'stop after this many messages', wholeNumber)
    .option('--places', 'also say where each message is')
    .addHelpText(
      'after',
      examples('list takeout.mbox --limit 20', "list Maildir --search 'from:ann has:attachment' --places"),
    )
    .action(list);
}

/** With no attached part, a file can only be uuencoded in the text. Most text need not be decoded to rule that out. */
function isOnlyText(message: Message<Dialect>): boolean {
  if (message.attachments.length) return false;
  const { buffer, byteOffset, length } = message.toBytes();
  const mayHideBegin = leavesOf(message.root).some(({ transferEncoding }) => !/^[78]bit$/.test(transferEncoding));
  return !mayHideBegin && !Buffer.from(buffer, byteOffset, length).includes('begin ');
}

/** As `has:attachment` decides it. */
const hasAttachments = (message: Message<Dialect>, flags: ListFlags): boolean =>
  !isOnlyText(message) && contentsOf(message, flags).attachments.some(isFile);

/** A narrower screen drops the zone, then the time and the size, so that the subject keeps its room. */
function layoutFor(width: number): { date: number; sender: number; showsSize: boolean } {
  if (width >= 130) return { date: '2024-03-04 10:00 +01:00'.length, sender: 24, showsSize: true };
  if (width >= 100) return { date: '2024-03-04 10:00'.length, sender: 22, showsSize: true };
  return { date: '2024-03-04'.length, sender: Math.floor(width / 4), showsSize: false };
}

function toLine(message: Message<Dialect>, item: Item, flags: ListFlags): string {
  const { date, from, subject } = message;
  const layout = layoutFor(screenWidth);
  const time = (date ? toMinute(toISOString(date)) : '(no date)').slice(0, layout.date).padEnd(layout.date);
  const sender = fitTo(layout.sender, from[0]?.name || from[0]?.address || '(no sender)');
  const size = layout.showsSize ? ` ${describeSize(message.toBytes().length).padStart(8)}` : '';
  const room = screenWidth - layout.date - layout.sender - size.length - '  @ '.length;
  const clip = hasAttachments(message, flags) ? '@' : ' ';
  const title = cutTo(room, subject || '(no subject)');
  const line = `${colours.dim(time)} ${sender}${size && colours.dim(size)} ${clip} ${title}`;
  // A place is copied into other commands, so it is never cut.
  return flags.places ? `${line}${isTerminal ? '\n' : ''}  ${colours.dim(oneLine(placeOf(item)))}\n` : `${line}\n`;
}

function toRecord(
  message: Message<Dialect>,
  { source, offset }: Item,
  flags: ListFlags,
): Record<(typeof COLUMNS)[number], unknown> {
  const { date, from, subject } = message;
  return {
    source,
    offset,
    date: date && withIsoText(date),
    from,
    subject,
    size: message.toBytes().length,
    hasAttachments: hasAttachments(message, flags),
  };
}

async function openWriter(flags: ListFlags): Promise<(message: Message<Dialect>, item: Item) => string> {
  if (flags.format === 'text') return (message, item) => toLine(message, item, flags);
  if (flags.format === 'json') return (message, item) => toJsonLine(toRecord(message, item, flags));
  const { csvRow, toCell } = await import('../records/csv.js');
  if (isFirstShard(flags)) await print(`\ufeff${csvRow([...COLUMNS])}`);
  return (message, item) =>
    csvRow(Object.entries(toRecord(message, item, flags)).map(([name, value]) => toCell(name, value)));
}

async function list(inputs: string[], flags: ListFlags): Promise<void> {
  const write = await openWriter(flags);
  let room = flags.limit ?? Infinity;
  if (!room) return;
  await eachMessage(inputs, room === Infinity ? flags : { ...flags, usesThreads: false }, (message, item) => {
    if (--room === 0) stopReading();
    return print(write(message, item));
  });
}
