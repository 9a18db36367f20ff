import { classifyMessage, type Kind, type Recipient } from '@imf/bounce';
import { toISOString } from '@imf/datetime';
import type { Command } from 'commander';
import { examples, formatOption, type ReadingFlags, readsMail } from '../flags.js';
import { eachMessage } from '../input/each.js';
import { colours } from '../output/colours.js';
import { note } from '../output/failure.js';
import { oneLine, toJsonLine } from '../output/safe.js';
import { print } from '../output/stdout.js';
import { isFirstShard } from '../reading-flags.js';
import { csvRow } from '../records/csv.js';
import { placeOf } from '../stores/item.js';

interface BouncesFlags extends ReadingFlags {
  format: 'text' | 'csv' | 'json';
  hard?: boolean;
}

interface Row extends Recipient {
  kind: Kind;
  originalMessageId?: string;
  date?: string;
  source: string;
  offset: number;
}

const CSV_KEYS: (keyof Row)[] = [
  'address',
  'kind',
  'hard',
  'reason',
  'status',
  'replyCode',
  'diagnostic',
  'originalAddress',
  'originalMessageId',
  'date',
  'source',
  'offset',
];

const LISTED_KINDS: Kind[] = ['bounce', 'delay', 'complaint'];

export function define(command: Command): void {
  readsMail(command, { division: 'threads' })
    .description('list the recipients in bounces, delay reports and spam complaints')
    .addOption(formatOption('text', 'csv', 'json'))
    .option('--hard', 'list only hard bounces, whose addresses are gone for good')
    .addHelpText('after', examples('bounces Maildir', 'bounces bounces.mbox --hard --format csv > dead.csv'))
    .action(bounces);
}

function describe(row: Row, { format }: BouncesFlags): string {
  if (format === 'json') return toJsonLine(row);
  if (format === 'csv') return csvRow(CSV_KEYS.map((key) => String(row[key] ?? '')));
  const { address, kind, hard, reason, status, replyCode } = row;
  const hardness = hard ? 'hard' : 'soft';
  const label = kind === 'bounce' ? `${hardness} bounce` : kind;
  const codes = colours.dim([replyCode, status].filter(Boolean).join(' '));
  return `${`${oneLine(address).padEnd(36)} ${label.padEnd(12)} ${reason.padEnd(15)} ${codes}`.trimEnd()}\n`;
}

async function bounces(inputs: string[], flags: BouncesFlags): Promise<void> {
  if (flags.format === 'csv' && isFirstShard(flags)) await print(`\ufeff${csvRow(CSV_KEYS)}`);
  await eachMessage(inputs, flags, async (message, item) => {
    const { kind, recipients, originalMessageId } = classifyMessage(message);
    if (!LISTED_KINDS.includes(kind)) return;
    if (!recipients.length) note(`imf: ${placeOf(item)}: is a ${kind} that names no recipient`);
    const date = message.date && toISOString(message.date);
    for (const recipient of recipients.filter(({ hard }) => hard || !flags.hard)) {
      const row = { ...recipient, kind, originalMessageId, date, source: item.source, offset: item.offset };
      await print(describe(row, flags));
    }
  });
}
