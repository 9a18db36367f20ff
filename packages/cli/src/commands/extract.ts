import { displayAddresses } from '@imf/address';
import { toISOString } from '@imf/datetime';
import type { Attachment, Dialect, Message } from '@imf/message';
import { cleanFileName } from '@imf/message/internal';
import type { Command } from 'commander';
import mime from 'mime';
import picomatch from 'picomatch';
import { Saver } from '../files/save.js';
import { commaList, examples, formatOption, type ReadingFlags, readsMail, repeated } from '../flags.js';
import { contentsOf, isMessage, withEnclosed } from '../input/contents.js';
import { eachMessage } from '../input/each.js';
import { note } from '../output/failure.js';
import { oneLine, toJsonLine } from '../output/safe.js';
import { outliveReader, print } from '../output/stdout.js';
import { plural } from '../output/words.js';
import { csvRow } from '../records/csv.js';
import { type Item, placeOf } from '../stores/item.js';

interface ExtractFlags extends ReadingFlags {
  output: string;
  format: 'text' | 'json' | 'csv';
  type?: string[];
  name?: string[];
  nested?: boolean;
}

const CSV_KEYS = [
  'path',
  'filename',
  'contentType',
  'size',
  'source',
  'offset',
  'messageId',
  'date',
  'from',
  'subject',
] as const;

type Origin = Record<(typeof CSV_KEYS)[number], string | number | undefined>;

export function define(command: Command): void {
  readsMail(command)
    .description('save attachments to a folder, without overwriting any file')
    .option('-o, --output <folder>', 'the folder to save the attachments in', '.')
    .option(
      '--type <types>',
      'save only files of these types, such as pdf, image or application/zip; may be repeated',
      commaList,
    )
    .option('--name <pattern>', 'save only files whose name matches, such as "invoice*.pdf"; may be repeated', repeated)
    .option('--nested', 'also look inside forwarded messages')
    .addOption(formatOption('text', 'json', 'csv'))
    .addHelpText('after', '\nWith --format json or csv, imf prints which message each file came from.')
    .addHelpText(
      'after',
      examples('extract mail.eml -o attachments', 'extract takeout.mbox --type pdf --nested --format csv > index.csv'),
    )
    .action(extract);
}

const matcher = (patterns: string[]): ((text: string) => boolean) => picomatch(patterns, { nocase: true, dot: true });

/** `pdf` is an extension, and `image` a top-level type. */
const typePatterns = (type: string): string[] =>
  type.includes('/') ? [type] : [`${type}/*`, mime.getType(type) ?? `*/${type}`];

function createFilter({ type, name }: ExtractFlags): (attachment: Attachment) => boolean {
  const hasType = type && matcher(type.flatMap(typePatterns));
  const hasName = name && matcher(name);
  // Many programs call every file application/octet-stream, so its name counts too.
  return ({ contentType, filename = '' }) =>
    (!hasType || hasType(contentType) || hasType(mime.getType(filename) ?? '')) &&
    (!hasName || hasName(cleanFileName(filename)));
}

function originOf(path: string, attachment: Attachment, message: Message<Dialect>, { source, offset }: Item): Origin {
  const { filename, contentType, content } = attachment;
  const { messageId, subject } = message;
  const date = message.date && toISOString(message.date);
  const from = displayAddresses(message.from);
  return { path, filename, contentType, size: content.length, source, offset, messageId, date, from, subject };
}

function describe(origin: Origin, { format }: ExtractFlags): string {
  if (format === 'csv') return csvRow(CSV_KEYS.map((key) => String(origin[key] ?? '')));
  return format === 'json' ? toJsonLine(origin) : `${oneLine(String(origin.path))}\n`;
}

async function extract(inputs: string[], flags: ExtractFlags): Promise<void> {
  outliveReader();
  const saver = new Saver(flags.output);
  const isWanted = createFilter(flags);
  let count = 0;
  let passedOver = 0;
  if (flags.format === 'csv') await print(`\ufeff${csvRow([...CSV_KEYS])}`);
  await eachMessage(inputs, flags, async (message, item) => {
    const contents = contentsOf(message, flags);
    if (contents.wasSigned) note(`imf: ${placeOf(item)}: is signed with S/MIME; the signature is not verified`);
    for (const attachment of (flags.nested ? withEnclosed(contents, flags, placeOf(item)) : contents).attachments) {
      const { filename = '', contentType, content } = attachment;
      if (!isWanted(attachment)) {
        if (isMessage(attachment) && !flags.nested) passedOver++;
        continue;
      }
      const name = cleanFileName(filename) || `attachment.${mime.getExtension(contentType) ?? 'bin'}`;
      const path = saver.save(name, content, { mode: item.mode });
      count++;
      await print(describe(originOf(path, attachment, message, item), flags));
    }
  });
  saver.finish();
  const isFiltered = flags.type || flags.name || flags.search;
  if (!count && !process.exitCode) note(`imf: there are no ${isFiltered ? 'such ' : ''}attachments`);
  if (passedOver) note(`imf: did not look inside ${plural(passedOver, 'forwarded message')}; --nested does`);
}
