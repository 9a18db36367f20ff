import { eachMessage } from '../input/each.js';
import { toJsonLine } from '../output/safe.js';
import { print } from '../output/stdout.js';
import { MESSAGE_KEYS, type ParseFlags, pickColumns } from './columns.js';

const CSV_KEYS = ['source', 'offset', 'date', 'from', 'to', 'cc', 'subject', 'messageId', 'attachments'];

const withDialect = (keys: string[], { dialect }: ParseFlags): string[] =>
  dialect === 'auto' ? ['dialect', ...keys] : keys;

async function parseToCsv(inputs: string[], flags: ParseFlags): Promise<void> {
  const { csvRow } = await import('./csv.js');
  const columns = pickColumns(flags.fields ?? withDialect(CSV_KEYS, flags), flags);
  // Excel reads a file as UTF-8 only if it has a byte order mark.
  await print(`\ufeff${csvRow(columns.map(([name]) => ['', name]))}`);
  await eachMessage(inputs, flags, (message, item) =>
    print(csvRow(columns.map(([name, read]) => [name, read(message, item)]))),
  );
}

export async function parse(inputs: string[], flags: ParseFlags): Promise<void> {
  if (flags.format === 'csv') return parseToCsv(inputs, flags);
  const columns = pickColumns(withDialect(flags.fields ?? MESSAGE_KEYS, flags), flags);
  await eachMessage(inputs, flags, (message, item, alone) => {
    const values: Record<string, unknown> = alone ? {} : { source: item.source, offset: item.offset };
    for (const [name, read] of columns) values[name] = read(message, item);
    return print(toJsonLine(values, alone ? 2 : undefined));
  });
}
