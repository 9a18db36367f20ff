// What the commands share of their flags and help.
import { DIALECTS } from '@imf/lexer';
import { charsetFor } from '@imf/lexer/internal';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { noteSkipped } from './input/skipped.js';
import { limitOptions } from './limit-flags.js';
import { INPUT_FORMATS, type ReadingFlags, type Shard } from './reading-flags.js';

export type { ReadingFlags };

export const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  imf ${line}`).join('\n')}`;

/** Parses a flag that may be given several times. */
export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** Parses a flag that may be given several times, each time with several items. */
export function commaList(value: string, earlier: string[] = []): string[] {
  const items = value.split(',').map((item) => item.trim());
  return [...earlier, ...items.filter(Boolean)];
}

/** A flag whose value is items separated by commas. The shell completes the items, and the command checks them. */
export class ListOption extends Option {
  readonly listItems: () => string[];

  constructor(flags: string, description: string, listItems: () => string[]) {
    super(flags, description);
    this.listItems = listItems;
    this.argParser(commaList);
  }
}

export function wholeNumber(value: string): number {
  if (!/^\d+$/.test(value)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(value);
}

function knownCharset(label: string): string {
  if (!charsetFor(label)) throw new InvalidArgumentError('It must be a charset such as windows-1251, koi8-r or gbk.');
  return label;
}

export const charsetOption = (): Option =>
  new Option(
    '--charset <label>',
    'the charset of text that names none, such as windows-1251; by default imf guesses',
  ).argParser(knownCharset);

function idList(value: string, earlier: string[] = []): string[] {
  const ids = commaList(value.toLowerCase());
  if (!ids.length || !ids.every((id) => /^[\da-f]{10}$/.test(id))) {
    throw new InvalidArgumentError(
      'It must be an id as imf list prints it, such as 3fa9c1d27b. For a Message-ID, use --search rfc822msgid:ID.',
    );
  }
  return [...earlier, ...ids];
}

export const idOption = (): Option =>
  new Option(
    '--id <id>',
    'use only the message with this id, as imf list and imf thread print it; may be repeated',
  ).argParser(idList);

export const limitOption = (): Option =>
  new Option('-n, --limit <count>', 'print at most this many messages').argParser(wholeNumber);

export const unpackTnefOption = (): Option =>
  new Option('--unpack-tnef', 'replace each winmail.dat with the text and attachments inside it');

/** The first format is the default. */
export const formatOption = (...formats: string[]): Option =>
  new Option('--format <format>', 'the format to print in').choices(formats).default(formats[0]);

export const dialectOption = (...beyondDialects: 'auto'[]): Option =>
  new Option(
    '--dialect <dialect>',
    `the version of the mail standard to follow; the default is today's, rfc5322${beyondDialects.length ? ', and auto chooses one for each message' : ''}`,
  ).choices([...DIALECTS, ...beyondDialects]);

function jobCount(value: string): number {
  if (!/^[1-9]\d{0,2}$/.test(value)) throw new InvalidArgumentError('It must be a whole number from 1 to 999.');
  return Number(value);
}

function shardOf(value: string): Shard {
  const [index, count] = /^(\d{1,9})\/(\d{1,9})$/.exec(value)?.slice(1).map(Number) ?? [];
  if (!(index >= 1 && index <= count))
    throw new InvalidArgumentError('It must be K/N, with K from 1 to N, such as 2/8.');
  return { index, count };
}

/** What a command says of its work, from which the number of threads is chosen. */
export interface Work<Flags> {
  /** How it can be divided: among threads and shards, only among shards, or not at all. */
  division: 'threads' | 'shards' | 'whole';
  /** Whether it judges each message or decodes its body. Threads then pay on a smaller input. No by default. */
  isHeavy?(flags: Flags): boolean;
  /** The help for `--verbose`, if that does more than usual. */
  verbose?: string;
}

/** Refuses bad flags before anything is written. */
async function checkReading<Flags extends ReadingFlags>(
  command: Command,
  { division, isHeavy }: Work<Flags>,
): Promise<void> {
  const flags = command.opts<Flags>();
  const { search, shard, unique } = flags;
  if (shard && (unique || division === 'whole')) {
    throw new Error(
      `--shard cannot be used with ${unique ? '--unique' : command.name()}, which needs all of the input at once`,
    );
  }
  if (search !== undefined) (await import('./search/match.js')).compileSearch(search, {});
  command.setOptionValue('usesThreads', division === 'threads');
  command.setOptionValue('isHeavy', isHeavy?.(flags) ?? false);
}

async function endReading(flags: ReadingFlags): Promise<void> {
  if (flags.unique) (await import('./search/duplicates.js')).reportDuplicates();
  noteSkipped(flags);
}

/** Gives a command the inputs and flags of one that reads mail. */
export function readsMail<Flags extends ReadingFlags>(
  command: Command,
  work: Work<Flags> = { division: 'whole' },
): Command {
  const { division } = work;
  command
    .argument(
      '[inputs...]',
      'the mail to read: .eml, mbox, .msg or .pst files, Maildirs, folders, .zip or .tar files, or databases; with none, or "-", imf reads stdin',
    )
    .optionsGroup('Choosing messages:')
    .option(
      '--search <query>',
      "use only the messages that match, such as 'from:ann has:attachment'; see imf help search",
    )
    .addOption(idOption())
    .option('--unique', 'skip duplicates of a message')
    .hook('preAction', (self) => checkReading(self, work))
    .addOption(
      new Option(
        '--shard <K/N>',
        'split the input into N pieces and read only piece K, such as 2/8, to share the work among machines',
      )
        .argParser(shardOf)
        .hideHelp(division === 'whole'),
    )
    .optionsGroup('Reading:')
    .addOption(
      new Option('-j, --jobs <count>', 'how many threads to use; by default one for each core, if that is faster')
        .argParser(jobCount)
        .hideHelp(division !== 'threads'),
    )
    .option('--verbose', work.verbose ?? 'name each file that is skipped')
    .hook('postAction', (self) => endReading(self.opts()))
    .addOption(dialectOption('auto'))
    .addOption(
      new Option(
        '--input-format <format>',
        'the format of the input; by default imf recognises it by its content',
      ).choices(INPUT_FORMATS),
    )
    .addOption(charsetOption())
    .addHelpText('after', '\nThe --max-* flags raise the limits on very large mail: see imf help limits.');
  for (const option of limitOptions()) command.addOption(option.argParser(wholeNumber));
  return command.optionsGroup('Options:');
}
