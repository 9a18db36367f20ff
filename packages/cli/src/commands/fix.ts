import type { Dialect } from '@imf/lexer';
import { type Message, type Repair, repairMessage } from '@imf/message';
import { writeMbox } from '@imf/message/mbox';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import type { ReadingFlags } from '../flags.js';
import { eachFile, eachInFile, eachMessage } from '../input/each.js';
import { type Item, placeOf } from '../input/items.js';
import type { Opened } from '../input/open.js';
import { headText } from '../input/sniff.js';
import { Tape } from '../input/tape.js';
import { listFolder } from '../input/walk.js';
import { colours } from '../output/colours.js';
import { fail, note } from '../output/failure.js';
import { Replacement } from '../output/files.js';
import { oneLine, safe } from '../output/safe.js';
import { print, printMail } from '../output/stdout.js';

interface FixFlags extends ReadingFlags {
  write?: boolean;
  diff?: boolean;
}

type Sink = (bytes: Uint8Array) => Promise<void> | void;

/** Repairs a message, and lists on stderr what was changed and what was left. */
function repair(message: Message<Dialect>, item: Item, flags: FixFlags): Repair {
  const repaired = repairMessage(message, { maxDiagnostics: flags.maxDiagnostics });
  const place = placeOf(item);
  if (flags.dialect === 'auto') note(`${place}: read as ${message.dialect}`);
  for (const { field, codes, after, before, breaksSignature } of repaired.changes) {
    note(`${place}: ${after || !before ? 'rewrote' : 'removed'} ${field || 'a line'} (${codes.join(', ')})`);
    if (breaksSignature) note(`${place}: warning: ${field} is DKIM-signed, and the signature will no longer verify`);
  }
  for (const { code, message: problem, line } of repaired.remaining.diagnostics)
    note(`${place}: left at line ${line}: ${problem} (${code})`);
  if (repaired.remaining.conformance === 'invalid') fail(1);
  return repaired;
}

function printDiff(before: Message<Dialect>, { message, changes }: Repair, place: string): Promise<void> {
  if (!changes.length) return Promise.resolve();
  const [old, mended] = [before, message].map((version) =>
    Buffer.from(headText(Buffer.from(version.toBytes())), 'latin1')
      .toString()
      .replace(/\r\n?/g, '\n'),
  );
  const name = oneLine(place);
  const lines = safe(
    createTwoFilesPatch(name, name, old, mended, undefined, undefined, {
      context: 1,
      headerOptions: FILE_HEADERS_ONLY,
    }),
  ).split('\n');
  return print(
    lines
      .map((line) => (line[0] === '+' ? colours.green(line) : line[0] === '-' ? colours.red(line) : line))
      .join('\n'),
  );
}

/** Writes the file with its messages repaired, and says whether any changed. */
async function rewrite(path: string, opened: Opened, flags: FixFlags, sink: Sink): Promise<boolean> {
  // An mbox is read as it is stored, with no unquoting, and all but its changed messages is copied.
  const tape = opened.format.startsWith('mbox') ? new Tape() : undefined;
  const input: Opened = tape ? { ...opened, format: 'mboxcl2', chunks: tape.record(opened.chunks) } : opened;
  const copy = async (offset: number): Promise<void> => {
    for (const chunk of tape?.take(offset) ?? []) await sink(chunk);
  };
  let changed = false;
  await eachInFile(path, input, flags, true, async (original, item) => {
    const { message, changes } = repair(original, item, flags);
    changed ||= changes.length > 0;
    await copy(item.messageOffset);
    tape?.take(item.messageOffset + original.toBytes().length);
    for await (const chunk of item.inArchive && !tape ? writeMbox([message]) : [message.toBytes()]) await sink(chunk);
  });
  await copy(Infinity);
  return changed;
}

async function replace(path: string, opened: Opened, flags: FixFlags): Promise<void> {
  if (path === '-') throw new Error('--write needs a file');
  if (!opened.verbatim || !/^(eml$|mbox)/.test(opened.format)) {
    throw new Error('--write replaces only plain messages and mbox files; use imf convert, or redirect the output');
  }
  const replacement = new Replacement(path);
  try {
    if (await rewrite(path, opened, flags, (bytes) => replacement.write(bytes))) replacement.commit();
  } finally {
    replacement.close();
  }
}

export async function fix(inputs: string[], flags: FixFlags): Promise<void> {
  if (flags.diff && flags.write) throw new Error('--diff only previews, so it cannot go with --write');
  if (flags.diff)
    return eachMessage(inputs, flags, (message, item) =>
      printDiff(message, repair(message, item, flags), placeOf(item)),
    );
  if (!flags.write && inputs.some((input) => inputs.length > 1 || listFolder(input)))
    throw new Error('several files need --write or --diff');
  await eachFile(inputs, flags, async (path, opened) => {
    await (flags.write ? replace(path, opened, flags) : rewrite(path, opened, flags, printMail));
  });
}
