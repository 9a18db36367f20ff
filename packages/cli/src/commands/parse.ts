import { isMainThread } from 'node:worker_threads';
import type { Command } from 'commander';
import { examples, formatOption, ListOption, type ReadingFlags, readsMail, unpackTnefOption } from '../flags.js';
import { eachMessage } from '../input/each.js';
import { toJsonLine } from '../output/safe.js';
import { divertOutput, flush, isTerminal, print, writeToStdout } from '../output/stdout.js';
import { isFirstShard } from '../reading-flags.js';
import { type Column, type ColumnOptions, listColumnNames, MESSAGE_KEYS, pickColumns } from '../records/columns.js';

interface ParseFlags extends ReadingFlags, ColumnOptions {
  format: 'json' | 'csv' | 'parquet';
  fields?: string[];
}

const TABLE_KEYS = ['source', 'offset', 'date', 'from', 'to', 'cc', 'subject', 'messageId', 'attachments'];

const PRINTERS = { json: printJson, csv: printCsv, parquet: printParquet };

/** The keys for which a body is decoded or the message is judged. */
const HEAVY_KEYS = ['text', 'html', 'body', 'markdown', 'reply', 'conformance', 'diagnostics'];

/** Without --fields, JSON has the bodies and a table does not. */
const isHeavy = ({ fields, format }: ParseFlags): boolean =>
  fields ? fields.some((field) => HEAVY_KEYS.includes(field)) : format === 'json';

export function define(command: Command): void {
  readsMail(command, { division: 'threads', isHeavy })
    .description('print messages as JSON, CSV or Parquet')
    .addOption(formatOption('json', 'csv', 'parquet'))
    .addOption(
      new ListOption(
        '--fields <names>',
        'print only these keys or columns, separated by commas, such as date,from,subject,body; header:NAME is any header',
        listColumnNames,
      ),
    )
    .option('--content', 'include the content of attachments, in base64')
    .addOption(unpackTnefOption())
    .addHelpText('after', examples('parse mail.eml', 'parse takeout.mbox --fields date,from,subject --format csv'))
    .action((inputs: string[], flags: ParseFlags) => PRINTERS[flags.format](inputs, flags));
}

const withDialect = (keys: string[], { dialect }: ParseFlags): string[] =>
  dialect === 'auto' ? ['dialect', ...keys] : keys;

const distinct = (columns: Column[]): Column[] => [...new Map(columns.map((column) => [column.name, column])).values()];

async function printCsv(inputs: string[], flags: ParseFlags): Promise<void> {
  const { csvRow, toCell } = await import('../records/csv.js');
  const columns = pickColumns(flags.fields ?? withDialect(TABLE_KEYS, flags), { ...flags, keepNames: true });
  // Excel reads a file as UTF-8 only if it has a byte order mark.
  if (isFirstShard(flags)) await print(`\ufeff${csvRow(columns.map(({ name }) => name))}`);
  await eachMessage(inputs, { ...flags, keepNames: true }, (message, item) =>
    print(csvRow(columns.map(({ name, read }) => toCell(name, read(message, item))))),
  );
}

async function printJson(inputs: string[], flags: ParseFlags): Promise<void> {
  const keys = withDialect(flags.fields ?? MESSAGE_KEYS, flags);
  const ofLoneMessage = pickColumns(keys, flags);
  const columns = distinct(pickColumns(['source', 'offset', ...keys], flags));
  await eachMessage(inputs, flags, (message, item) => {
    const record: Record<string, unknown> = {};
    for (const { name, read } of item.isAlone ? ofLoneMessage : columns) record[name] = read(message, item);
    return print(toJsonLine(record, item.isAlone ? 2 : 0));
  });
}

/** Rows travel as lines of JSON, from this thread or from workers, to the one writer. */
async function printParquet(inputs: string[], flags: ParseFlags): Promise<void> {
  if (isTerminal) throw new Error('Parquet is binary: redirect it to a file, as in > mail.parquet');
  const columns = distinct(pickColumns(flags.fields ?? withDialect(TABLE_KEYS, flags), { ...flags, keepNames: true }));
  const { ParquetTable } = await import('../records/parquet.js');
  const table = isMainThread
    ? new ParquetTable(
        columns.map(({ name }) => name),
        writeToStdout,
      )
    : undefined;
  if (table) divertOutput((lines) => table.addRows(lines));
  await eachMessage(inputs, { ...flags, keepNames: true }, (message, item) =>
    print(`${JSON.stringify(columns.map(({ read }) => read(message, item)))}\n`),
  );
  flush();
  table?.finish();
}
