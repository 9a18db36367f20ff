import type { Command } from 'commander';
import { commaList, examples, formatOption, type ReadingFlags, readsMail, unpackTnefOption } from '../flags.js';
import { eachMessage } from '../input/each.js';
import { toJsonLine } from '../output/safe.js';
import { print } from '../output/stdout.js';
import { type ColumnOptions, MESSAGE_KEYS, pickColumns } from '../records/columns.js';

interface ParseFlags extends ReadingFlags, ColumnOptions {
  format: 'json' | 'csv';
  fields?: string[];
}

const CSV_KEYS = ['source', 'offset', 'date', 'from', 'to', 'cc', 'subject', 'messageId', 'attachments'];

export function define(command: Command): void {
  readsMail(command)
    .description('print messages as JSON or CSV')
    .addOption(formatOption('json', 'csv'))
    .option('--fields <names>', 'the keys or columns, parted by commas; header:NAME is any field', commaList)
    .option('--content', 'include the content of attachments, in base64')
    .addOption(unpackTnefOption())
    .addHelpText('after', examples('parse mail.eml', 'parse takeout.mbox --fields date,from,subject --format csv'))
    .action((inputs: string[], flags: ParseFlags) => (flags.format === 'csv' ? printCsv : printJson)(inputs, flags));
}

const withDialect = (keys: string[], { dialect }: ParseFlags): string[] =>
  dialect === 'auto' ? ['dialect', ...keys] : keys;

async function printCsv(inputs: string[], flags: ParseFlags): Promise<void> {
  const { csvRow, toCell } = await import('../records/csv.js');
  const columns = pickColumns(flags.fields ?? withDialect(CSV_KEYS, flags), flags);
  // Excel reads a file as UTF-8 only if it has a byte order mark.
  await print(`\ufeff${csvRow(columns.map(({ name }) => name))}`);
  await eachMessage(inputs, { ...flags, keepNames: true }, (message, item) =>
    print(csvRow(columns.map(({ name, read }) => toCell(name, read(message, item))))),
  );
}

async function printJson(inputs: string[], flags: ParseFlags): Promise<void> {
  const columns = pickColumns(withDialect(flags.fields ?? MESSAGE_KEYS, flags), flags);
  await eachMessage(inputs, flags, (message, item) => {
    const values: Record<string, unknown> = item.isAlone ? {} : { source: item.source, offset: item.offset };
    for (const { name, read } of columns) values[name] = read(message, item);
    return print(toJsonLine(values, item.isAlone ? 2 : undefined));
  });
}
