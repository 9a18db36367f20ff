import type { Dialect } from '@imf/lexer';
import { isBefore2822 } from '@imf/lexer/internal';
import { type Message, repairMessage } from '@imf/message';
import { type Command, Option } from 'commander';
import { examples, type ReadingFlags, readsMail, unpackTnefOption } from '../flags.js';
import { eachMessage } from '../input/each.js';
import { note } from '../output/failure.js';
import { Tally } from '../output/tally.js';
import { plural } from '../output/words.js';
import { emlTarget, type FileNames } from '../stores/eml/write.js';
import { maildirTarget } from '../stores/maildir/write.js';
import { missingFromFields, withFlagFields, withFolderField, withLabelField } from '../stores/mbox/fields.js';
import { mboxTarget } from '../stores/mbox/write.js';
import { mboxFoldersTarget } from '../stores/mbox/write-folders.js';
import { stateOf } from '../stores/read-state.js';
import type { State } from '../stores/state.js';
import type { Target } from '../stores/target.js';

interface ConvertFlags extends ReadingFlags {
  to: 'mbox' | 'maildir' | 'eml' | 'html';
  fileNames?: FileNames;
  output?: string;
  splitFolders?: boolean;
  addFields?: boolean;
  includeDeleted?: boolean;
}

export function define(command: Command): void {
  readsMail(command, { division: 'shards' })
    .description('copy mail to an mbox, a Maildir, .eml files or pages for a browser')
    .addOption(
      new Option('--to <format>', 'what to write').choices(['mbox', 'maildir', 'eml', 'html']).makeOptionMandatory(),
    )
    .option('-o, --output <path>', 'a new file or a folder; without it, an mbox or a .msg goes to stdout')
    .addOption(
      new Option('--file-names <form>', 'of .eml files; numbers by default').choices(['number', 'date-subject']),
    )
    .option('--split-folders', 'write an mbox for each folder, as Thunderbird keeps them')
    .option('--add-fields', 'keep flags, labels and folders in header fields where the target has no place for them')
    .option('--include-deleted', 'also copy deleted mail that the target cannot mark as deleted')
    .addOption(unpackTnefOption())
    .addHelpText(
      'after',
      examples(
        'convert mail.msg --to eml -o mail.eml',
        'convert takeout.mbox --to maildir -o Maildir',
        'convert archive.pst --to html -o Archive',
        'convert old.mail --dialect auto --to mbox -o new.mbox',
      ),
    )
    .action(convert);
}

async function openTarget(flags: ConvertFlags): Promise<Target> {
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

/** A folder of .eml files or of pages has no mark of deletion that a mail program heeds. */
function wouldComeBack(state: State, missing: string[], { to, addFields }: ConvertFlags): boolean {
  const hasNoMarks = to === 'eml' || to === 'html';
  const losesFlags = missing.includes('flags') && !addFields;
  return state.flags.includes('deleted') && (hasNoMarks || losesFlags);
}

async function convert(inputs: string[], flags: ConvertFlags): Promise<void> {
  const target = await openTarget(flags);
  const dialects = new Tally();
  const notKept = new Tally();
  let deleted = 0;
  let count = 0;
  await eachMessage(inputs, flags, async (original, item) => {
    const state = stateOf(original, item);
    const missing = missingFromFields(original, state).filter((key) => !target.keeps.some((kept) => kept === key));
    if (!flags.includeDeleted && wouldComeBack(state, missing, flags)) return void deleted++;
    const upgraded = isBefore2822(original.dialect) ? repairMessage(original).message : original;
    const message = flags.addFields ? withFields(upgraded, state, missing) : upgraded;
    await target.add({ message, item, state, number: String(count + 1).padStart(6, '0') });
    count++;
    dialects.add(original.dialect);
    for (const key of flags.addFields || flags.to === 'html' ? [] : missing) notKept.add(key);
  });
  target.finish(count);

  const choices = flags.dialect ? `, read as ${dialects.describe()}` : '';
  if (count || !process.exitCode) note(`imf: wrote ${plural(count, 'message')}${count ? choices : ''}`);
  if (deleted) note(`imf: left out ${plural(deleted, 'deleted message')}; --include-deleted copies them`);
  for (const [what, times] of notKept.byCount()) {
    note(`imf: not kept: the ${what} of ${plural(times, 'message')}; use --add-fields to keep that in the header`);
  }
}
