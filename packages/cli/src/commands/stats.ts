import { toISOString } from '@imf/datetime';
import type { Command } from 'commander';
import { examples, formatOption, type ReadingFlags, readsMail, wholeNumber } from '../flags.js';
import { eachMessage } from '../input/each.js';
import { bar, fitTo } from '../output/cells.js';
import { colours } from '../output/colours.js';
import { toJsonLine } from '../output/safe.js';
import { print } from '../output/stdout.js';
import { describeSize, plural } from '../output/words.js';

interface StatsFlags extends ReadingFlags {
  format: 'text' | 'json';
  top: number;
}

interface Row {
  name: string;
  count: number;
  bytes: number;
}

type Table = Map<string, Row>;

export function define(command: Command): void {
  readsMail(command)
    .description('count messages and their sizes by month, sender and attachment type')
    .addOption(formatOption('text', 'json'))
    .option('--top <count>', 'how many senders and attachment types to show in the text format', wholeNumber, 10)
    .addHelpText('after', examples('stats takeout.mbox', 'stats Maildir --search larger:5M'))
    .action(stats);
}

function count(table: Table, name: string, bytes: number): void {
  // A copy of the name, since a slice of a header would keep the whole header alive.
  const row = table.get(name) ?? { name: Buffer.from(name).toString(), count: 0, bytes: 0 };
  table.set(row.name, row);
  row.count++;
  row.bytes += bytes;
}

const byName = (table: Table): Row[] => [...table.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
const byCount = (table: Table): Row[] => byName(table).sort((a, b) => b.count - a.count);

function draw(title: string, rows: Row[], limit: number): string {
  if (!rows.length) return '';
  const largest = rows.reduce((most, row) => Math.max(most, row.count), 0);
  const lines = rows.slice(0, limit).map((row) => {
    const figures = `${String(row.count).padStart(7)} ${describeSize(row.bytes).padStart(9)}`;
    return `  ${fitTo(36, row.name)} ${figures} ${colours.cyan(bar(row.count, largest))}\n`;
  });
  const rest = rows.length > limit ? `  and ${rows.length - limit} more\n` : '';
  return `\n${colours.bold(title)}\n${lines.join('')}${rest}`;
}

async function stats(inputs: string[], flags: StatsFlags): Promise<void> {
  const [monthTable, senderTable, typeTable]: Table[] = [new Map(), new Map(), new Map()];
  let messages = 0;
  let bytes = 0;
  await eachMessage(inputs, flags, (message) => {
    const { date, from, attachments } = message;
    const size = message.toBytes().length;
    messages++;
    bytes += size;
    count(monthTable, date ? toISOString(date).replace(/-\d\dT.*/, '') : 'no date', size);
    count(senderTable, from[0]?.address.toLowerCase() || from[0]?.name || 'no sender', size);
    for (const { contentType, content } of attachments) count(typeTable, contentType, content.length);
  });
  const [months, senders, attachmentTypes] = [byName(monthTable), byCount(senderTable), byCount(typeTable)];
  if (flags.format === 'json') return print(toJsonLine({ messages, bytes, months, senders, attachmentTypes }, 2));
  await print(`${plural(messages, 'message')}, ${describeSize(bytes)}\n`);
  await print(draw('By month', months, Infinity));
  await print(draw('By sender', senders, flags.top));
  await print(draw('Attachments by type', attachmentTypes, flags.top));
}
