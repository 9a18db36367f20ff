import { toISOString } from '@imf/datetime';
import { type Dialect, leavesOf, type Message } from '@imf/message';
import { withIsoText } from '@imf/message/internal';
import { normalise } from '@imf/pages/search/text';
import { type Command, Option } from 'commander';
import { examples, formatOption, limitOption, type ReadingFlags, readsMail } from '../flags.js';
import { contentsOf, isFile } from '../input/contents.js';
import { eachMessage, eachUpTo } from '../input/each.js';
import { cutTo, fitTo } from '../output/cells.js';
import { colours } from '../output/colours.js';
import { oneLine, toJsonLine } from '../output/safe.js';
import { SortedLines, type SortKey } from '../output/sorted-lines.js';
import { isTerminal, print } from '../output/stdout.js';
import { screenWidth } from '../output/width.js';
import { describeSize, toMinute } from '../output/words.js';
import { isFirstShard } from '../reading-flags.js';
import { ID_LENGTH, idOf } from '../stores/id.js';
import { type Item, placeOf } from '../stores/item.js';
import { stateOf } from '../stores/read-state.js';

interface ListFlags extends ReadingFlags {
  format: 'text' | 'json' | 'csv';
  limit?: number;
  places?: boolean;
  sort?: keyof typeof SORT_KEYS;
  reverse?: boolean;
}

/** Of the CSV. Programs that load it count on just these, so the id is only in the JSON. */
const COLUMNS = ['source', 'offset', 'date', 'from', 'subject', 'size', 'hasAttachments'] as const;

type KeyReader = (message: Message<Dialect>, item: Item) => SortKey;

const SORT_KEYS = {
  date: (message, item) => message.date?.epochMs ?? stateOf(message, item).arrival,
  from: ({ from: [author] }) => (author ? normalise(author.name || author.address) : undefined),
  size: (message) => message.toBytes().length,
} satisfies Record<string, KeyReader>;

export function define(command: Command): void {
  readsMail(command, { division: 'threads' })
    .description('print a line for each message, with its id; @ marks attachments')
    .addOption(formatOption('text', 'json', 'csv'))
    .addOption(limitOption())
    .addOption(
      new Option('--sort <key>', 'sort the list: oldest first, by sender from A to Z, or smallest first').choices(
        Object.keys(SORT_KEYS),
      ),
    )
    .option('--reverse', 'print in the opposite order')
    .option('--places', 'also print the file and position of each message')
    .addHelpText(
      'after',
      examples(
        'list takeout.mbox --sort date --reverse --limit 20',
        "list Maildir --search 'from:ann has:attachment' --places",
      ),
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
  if (width >= 140) return { date: '2024-03-04 10:00 +01:00'.length, sender: 24, showsSize: true };
  if (width >= 110) return { date: '2024-03-04 10:00'.length, sender: 22, showsSize: true };
  return { date: '2024-03-04'.length, sender: Math.floor((width - ID_LENGTH) / 4), showsSize: false };
}

function toLine(message: Message<Dialect>, item: Item, flags: ListFlags): string {
  const { date, from, subject } = message;
  const layout = layoutFor(screenWidth);
  const time = (date ? toMinute(toISOString(date)) : '(no date)').slice(0, layout.date).padEnd(layout.date);
  const sender = fitTo(layout.sender, from[0]?.name || from[0]?.address || '(no sender)');
  const size = layout.showsSize ? ` ${describeSize(message.toBytes().length).padStart(8)}` : '';
  const room = screenWidth - layout.date - layout.sender - size.length - ID_LENGTH - '   @ '.length;
  const clip = hasAttachments(message, flags) ? '@' : ' ';
  const title = cutTo(room, subject || '(no subject)');
  const line = `${colours.dim(`${idOf(message, item)} ${time}`)} ${sender}${size && colours.dim(size)} ${clip} ${title}`;
  // A place is copied into other commands, so it is never cut.
  return flags.places ? `${line}${isTerminal ? '\n' : ''}  ${colours.dim(oneLine(placeOf(item)))}\n` : `${line}\n`;
}

function toRecord(message: Message<Dialect>, item: Item, flags: ListFlags): Record<(typeof COLUMNS)[number], unknown> {
  const { date, from, subject } = message;
  return {
    source: item.source,
    offset: item.offset,
    date: date && withIsoText(date),
    from,
    subject,
    size: message.toBytes().length,
    hasAttachments: hasAttachments(message, flags),
  };
}

async function openWriter(flags: ListFlags): Promise<(message: Message<Dialect>, item: Item) => string> {
  if (flags.format === 'text') return (message, item) => toLine(message, item, flags);
  if (flags.format === 'json')
    return (message, item) => toJsonLine({ ...toRecord(message, item, flags), id: idOf(message, item) });
  const { csvRow, toCell } = await import('../records/csv.js');
  if (isFirstShard(flags)) await print(`\ufeff${csvRow([...COLUMNS])}`);
  return (message, item) =>
    csvRow(Object.entries(toRecord(message, item, flags)).map(([name, value]) => toCell(name, value)));
}

async function list(inputs: string[], flags: ListFlags): Promise<void> {
  const { sort, reverse, limit } = flags;
  const isReordered = sort !== undefined || reverse;
  if (isReordered && flags.shard) {
    throw new Error(
      `--shard cannot be used with ${sort ? '--sort' : '--reverse'}, which needs all of the input at once`,
    );
  }
  const write = await openWriter(flags);
  if (!isReordered) return eachUpTo(limit, inputs, flags, (message, item) => print(write(message, item)));
  const keyOf: KeyReader = sort ? SORT_KEYS[sort] : () => undefined;
  const lines = new SortedLines(flags);
  await eachMessage(inputs, { ...flags, usesThreads: false }, (message, item) =>
    lines.add(keyOf(message, item), write(message, item)),
  );
  for (const line of lines) await print(line);
}
