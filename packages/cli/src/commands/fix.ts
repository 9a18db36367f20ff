import { statSync } from 'node:fs';
import type { Dialect } from '@imf/lexer';
import { type Message, type Repair, repairMessage } from '@imf/message';
import { writeMbox } from '@imf/message/mbox';
import type { Command } from 'commander';
import { Replacement } from '../files/replacement.js';
import { examples, type ReadingFlags, readsMail } from '../flags.js';
import { eachFile, eachInFile, eachMessage } from '../input/each.js';
import type { OpenFile } from '../input/open.js';
import { Tape } from '../input/tape.js';
import { describeChanges } from '../output/diff.js';
import { fail, note, OutputError } from '../output/failure.js';
import { listRepairs, RepairSummary } from '../output/repairs.js';
import { outliveReader, print, printMail } from '../output/stdout.js';
import { plural } from '../output/words.js';
import { type Item, placeOf } from '../stores/item.js';

interface FixFlags extends ReadingFlags {
  write?: boolean;
  diff?: boolean;
}

const summary = new RepairSummary();

type Sink = (bytes: Uint8Array) => Promise<void> | void;

export function define(command: Command): void {
  readsMail(command, { division: 'whole', verbose: 'list each change in an archive, and each file that is skipped' })
    .description('fix broken and obsolete headers, without changing their meaning')
    .option('--write', 'replace each file with the fixed mail, instead of printing it')
    .option('--diff', 'only show what would change')
    .addHelpText(
      'after',
      examples('fix mail.eml > fixed.eml', 'fix --diff inbox.mbox', 'fix --dialect rfc733 --write old.eml'),
    )
    .action(fix);
}

/** Repairs a message, and reports what was changed and what was left. */
function repair(message: Message<Dialect>, item: Item, flags: FixFlags): Repair {
  const repaired = repairMessage(message, { maxDiagnostics: flags.maxDiagnostics });
  const place = placeOf(item);
  if (item.isAlone || flags.verbose) {
    if (flags.dialect === 'auto') note(`${place}: read as ${message.dialect}`);
    listRepairs(place, repaired);
  } else summary.add(place, message.dialect, repaired);
  if (repaired.remaining.conformance === 'invalid') fail(1);
  return repaired;
}

async function preview(original: Message<Dialect>, item: Item, flags: FixFlags): Promise<void> {
  const { message, changes } = repair(original, item, flags);
  if (changes.length) await print(describeChanges(placeOf(item), original, message));
}

/** Writes the file with its messages repaired, and says whether any changed. */
async function rewrite(file: OpenFile, flags: FixFlags, sink: Sink): Promise<boolean> {
  // An mbox is read as it is stored, with no unquoting, and all but its changed messages is copied.
  const tape = file.format.startsWith('mbox') ? new Tape() : undefined;
  const input: OpenFile = tape ? { ...file, format: 'mboxcl2', chunks: tape.record(file.chunks) } : file;
  const copy = async (offset: number): Promise<void> => {
    for (const chunk of tape?.take(offset) ?? []) await sink(chunk);
  };
  let changed = false;
  const put = async (message: Message<Dialect>, item: Item, original = message): Promise<void> => {
    await copy(item.messageOffset);
    tape?.take(item.messageOffset + original.toBytes().length);
    for await (const chunk of item.inArchive && !tape ? writeMbox([message]) : [message.toBytes()]) await sink(chunk);
  };
  const putRepaired = (original: Message<Dialect>, item: Item): Promise<void> => {
    const { message, changes } = repair(original, item, flags);
    changed ||= changes.length > 0;
    return put(message, item, original);
  };
  let others = 0;
  await eachInFile(input, flags, putRepaired, (message, item) => {
    others++;
    return put(message, item);
  });
  await copy(Infinity);
  if (others && !flags.write) note(`imf: the output also has ${plural(others, 'other message')}, copied unchanged`);
  return changed;
}

async function replace(file: OpenFile, flags: FixFlags): Promise<void> {
  const { path } = file;
  if (path === '-') throw new Error('--write needs a file');
  if (!file.verbatim || !/^(eml$|mbox)/.test(file.format)) {
    throw new Error('--write replaces only plain messages and mbox files; use imf convert, or redirect the output');
  }
  const replacement = new Replacement(path, { isMbox: file.format.startsWith('mbox') });
  try {
    if (await rewrite(file, flags, (bytes) => replacement.write(bytes))) replacement.commit();
  } finally {
    replacement.close();
  }
}

const isFolder = (input: string): boolean => input !== '-' && statSync(input).isDirectory();

async function fix(inputs: string[], flags: FixFlags): Promise<void> {
  outliveReader();
  await fixAll(inputs, flags);
  summary.print({ withDialects: flags.dialect === 'auto' });
}

async function fixAll(inputs: string[], flags: FixFlags): Promise<void> {
  if (flags.diff && flags.write) throw new Error('--diff only previews, so it cannot be used with --write');
  if (flags.diff) return eachMessage(inputs, flags, (message, item) => preview(message, item, flags));
  if (flags.write) return eachFile(inputs, flags, (file) => replace(file, flags));
  if (inputs.length > 1 || inputs.some(isFolder)) throw new Error('several files need --write or --diff');
  await eachFile(inputs, flags, async (file) => {
    if (file.packed) throw new OutputError(new Error('a .zip or .tar needs --diff; use imf convert first'));
    await rewrite(file, flags, printMail);
  });
}
