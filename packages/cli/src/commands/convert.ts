import type { Dialect } from '@imf/lexer';
import { isBefore2822 } from '@imf/lexer/internal';
import { FormatError, LimitError, type Message, repairMessage } from '@imf/message';
import type { State } from '@imf/pages/mail/state';
import { missingFromFields, withFlagFields, withFolderField, withLabelField } from '@imf/pages/mail/state-fields';
import { type Command, Option } from 'commander';
import { letSignalsIn } from '../files/unfinished.js';
import { examples, type ReadingFlags, readsMail, unpackTnefOption } from '../flags.js';
import { eachMessage } from '../input/each.js';
import { note, reportFailure } from '../output/failure.js';
import { Tally } from '../output/tally.js';
import { plural } from '../output/words.js';
import type { BestCopies, Chosen } from '../search/best-copies.js';
import { reportDuplicates } from '../search/duplicates.js';
import { emlTarget, type FileNames } from '../stores/eml/write.js';
import { placeOf } from '../stores/item.js';
import { maildirTarget } from '../stores/maildir/write.js';
import { mboxTarget } from '../stores/mbox/write.js';
import { mboxFoldersTarget } from '../stores/mbox/write-folders.js';
import { stateOf } from '../stores/read-state.js';
import type { Target } from '../stores/target.js';

interface ConvertFlags extends ReadingFlags {
  to: 'mbox' | 'maildir' | 'eml' | 'html' | 'sqlite';
  fileNames?: FileNames;
  output?: string;
  splitFolders?: boolean;
  addFields?: boolean;
  includeDeleted?: boolean;
}

export function define(command: Command): void {
  readsMail(command, { division: 'shards' })
    .description('copy mail to an mbox, a Maildir, .eml files, web pages, or a database that is quick to search')
    .addOption(
      new Option('--to <format>', 'the format to convert to')
        .choices(['mbox', 'maildir', 'eml', 'html', 'sqlite'])
        .makeOptionMandatory(),
    )
    .option(
      '-o, --output <path>',
      'where to write: a new file, a folder, or a database to add to; without it, imf prints an mbox or a converted .msg to stdout',
    )
    .addOption(
      new Option('--file-names <form>', 'how to name .eml files; by default they are numbered').choices([
        'number',
        'date-subject',
      ]),
    )
    .option('--split-folders', 'write an mbox for each folder, as Thunderbird does')
    .option(
      '--add-fields',
      'add headers that keep flags, labels and folders, if the new format has no other place for them',
    )
    .option('--include-deleted', 'copy deleted mail even if the new format cannot mark it as deleted')
    .addOption(unpackTnefOption())
    .addHelpText(
      'after',
      examples(
        'convert mail.msg --to eml -o mail.eml',
        'convert takeout.mbox --to maildir -o Maildir',
        'convert takeout.zip --to sqlite -o mail.db',
        'convert archive.pst --to html -o Archive',
        'convert old.mail --dialect auto --to mbox -o new.mbox',
      ),
    )
    .action(convert);
}

async function openTarget(inputs: string[], flags: ConvertFlags): Promise<Target> {
  const { to, output, shard, splitFolders, fileNames } = flags;
  if (fileNames && to !== 'eml') throw new Error('--file-names needs --to eml');
  if (splitFolders) {
    if (to !== 'mbox' || !output || shard)
      throw new Error('--split-folders needs --to mbox and --output FOLDER, and no --shard');
    return mboxFoldersTarget(output);
  }
  if (shard && to !== 'mbox')
    throw new Error('--shard needs --to mbox, since the files of a folder are numbered in order');
  if (to === 'mbox') return mboxTarget(output === '-' ? undefined : output);
  if (to === 'eml') return emlTarget(output, fileNames);
  if (to === 'sqlite') {
    if (!output || output === '-') throw new Error('--to sqlite needs --output FILE');
    return (await import('../stores/sqlite/write.js')).databaseTarget(output, inputs, flags);
  }
  if (!output) throw new Error(`--to ${to} needs --output FOLDER`);
  if (to === 'html') return (await import('../stores/html/write.js')).htmlTarget(output, flags);
  return maildirTarget(output);
}

function withFields(original: Message<Dialect>, state: State, missing: string[]): Message<Dialect> {
  let message = original;
  if (missing.includes('flags')) message = withFlagFields(message, state.flags);
  if (missing.includes('folder')) message = withFolderField(message, state.folder);
  return missing.includes('labels') ? withLabelField(message, state.labels) : message;
}

const missingIn = ({ keeps }: Target, message: Message<Dialect>, state: State): string[] =>
  missingFromFields(message, state).filter((key) => !keeps.some((kept) => kept === key));

/** A folder of .eml files or of pages has no mark of deletion that a mail program heeds. */
function wouldComeBack(
  message: Message<Dialect>,
  state: State,
  target: Target,
  { to, addFields }: ConvertFlags,
): boolean {
  if (!state.flags.includes('deleted')) return false;
  const hasNoMarks = to === 'eml' || to === 'html';
  return hasNoMarks || (!addFields && missingIn(target, message, state).includes('flags'));
}

/** As with any other message, a fault of its own does not stop the rest. */
async function writeRemaining(copies: BestCopies, write: (copy: Chosen) => Promise<void>): Promise<void> {
  for (const copy of copies.remaining()) {
    try {
      await write({ ...copy, message: copy.item.read() });
    } catch (error) {
      if (!(error instanceof LimitError || error instanceof FormatError)) throw error;
      reportFailure(error, placeOf(copy.item), 1);
    }
    await letSignalsIn();
  }
}

async function convert(inputs: string[], flags: ConvertFlags): Promise<void> {
  const target = await openTarget(inputs, flags);
  const copies = flags.unique ? new (await import('../search/best-copies.js')).BestCopies(flags) : undefined;
  const dialects = new Tally();
  const notKept = new Tally();
  let deleted = 0;
  let count = 0;

  async function write({ message: original, item, state, position }: Chosen): Promise<void> {
    const missing = missingIn(target, original, state);
    // A database keeps the exact bytes.
    const upgraded =
      isBefore2822(original.dialect) && flags.to !== 'sqlite' ? repairMessage(original).message : original;
    const message = flags.addFields ? withFields(upgraded, state, missing) : upgraded;
    await target.add({ message, item, state, number: String(position).padStart(6, '0') });
    count++;
    dialects.add(original.dialect);
    for (const key of flags.addFields || flags.to === 'html' ? [] : missing) notKept.add(key);
  }

  // The reader would keep the first copy, and not the best.
  const outputFile = flags.to === 'sqlite' ? flags.output : undefined;
  await eachMessage(inputs, { ...flags, unique: false, outputFile }, (message, item) => {
    const state = stateOf(message, item);
    if (!flags.includeDeleted && wouldComeBack(message, state, target, flags)) return void deleted++;
    const chosen = copies ? copies.offer({ message, item, state }) : { message, item, state, position: count + 1 };
    return chosen && write(chosen);
  });
  if (copies) await writeRemaining(copies, write);
  await target.finish(count);
  count -= target.alreadyHad ?? 0;

  const choices = flags.dialect ? `, read as ${dialects.describe()}` : '';
  if (count || !process.exitCode) note(`imf: wrote ${plural(count, 'message')}${count ? choices : ''}`);
  reportDuplicates();
  if (deleted) note(`imf: left out ${plural(deleted, 'deleted message')}; --include-deleted copies them`);
  for (const [what, times] of notKept.byCount()) {
    note(`imf: not kept: the ${what} of ${plural(times, 'message')}; use --add-fields to keep that in added headers`);
  }
}
