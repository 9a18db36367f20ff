import { closeSync, mkdirSync, openSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Dialect } from '@imf/lexer';
import { isBefore2822 } from '@imf/lexer/internal';
import { type Message, repairMessage } from '@imf/message';
import { writeMbox } from '@imf/message/mbox';
import { type Command, Option } from 'commander';
import { examples, type ReadingFlags, readsMail } from '../flags.js';
import { eachMessage } from '../input/each.js';
import type { Item } from '../input/items.js';
import { listFolder } from '../input/walk.js';
import { note } from '../output/failure.js';
import { createSaver } from '../output/files.js';
import { printMail } from '../output/stdout.js';
import { plural } from '../output/words.js';

interface ConvertFlags extends ReadingFlags {
  to: 'mbox' | 'maildir' | 'eml';
  output?: string;
}

interface Target {
  add(message: Message<Dialect>, item: Item, number: string): Promise<void> | void;
  close?(count: number): void;
}

export function define(command: Command): void {
  readsMail(command)
    .description('copy messages between mbox, Maildir and .eml folders')
    .addOption(new Option('--to <format>', 'what to write').choices(['mbox', 'maildir', 'eml']).makeOptionMandatory())
    .option('-o, --output <path>', 'a new file or a folder; an mbox goes to stdout without it')
    .addHelpText(
      'after',
      examples('convert takeout.mbox --to maildir -o Maildir', 'convert old.mail --dialect auto --to mbox -o new.mbox'),
    )
    .action(convert);
}

function mboxTarget(path: string | undefined): Target {
  const descriptor = path === undefined ? undefined : openSync(path, 'wx');
  return {
    async add(message, { fromLine }) {
      for await (const chunk of writeMbox([{ message, fromLine }])) {
        if (descriptor === undefined) await printMail(chunk);
        else writeFileSync(descriptor, chunk);
      }
    },
    close(count) {
      if (descriptor !== undefined) closeSync(descriptor);
      if (path && !count && process.exitCode) rmSync(path);
    },
  };
}

function emlTarget(folder: string): Target {
  mkdirSync(folder, { recursive: true });
  const save = createSaver(folder);
  return { add: (message, _, number) => void save(`${number}.eml`, message.toBytes()) };
}

/** A Maildir's flags: those of the source's name, else what an mbox keeps in Status and X-Status. */
function maildirFlags(message: Message<Dialect>, { source }: Item): string {
  const status = (name: string, letter: string, flag: string): string =>
    message.get(name)?.value.includes(letter) ? flag : '';
  const own = /[:;!]2,([A-Za-z]*)$/.exec(source)?.[1];
  return own ?? status('X-Status', 'F', 'F') + status('X-Status', 'A', 'R') + status('Status', 'R', 'S');
}

function maildirTarget(folder: string): Target {
  for (const name of ['cur', 'new', 'tmp']) mkdirSync(join(folder, name), { recursive: true });
  const prefix = `${Math.floor(Date.now() / 1000)}.R${crypto.randomUUID().slice(0, 8)}`;
  return {
    add(message, item, number) {
      const name = `${prefix}Q${number}.imf`;
      const temporary = join(folder, 'tmp', name);
      writeFileSync(temporary, message.toBytes(), { flag: 'wx' });
      // Servers take the file's time for the time of arrival.
      const sent = (message.date?.epochMs ?? 0) / 1000;
      if (sent > 0 && sent < 2 ** 32) utimesSync(temporary, sent, sent);
      // Windows has no colon in a file name.
      renameSync(
        temporary,
        join(folder, 'cur', `${name}${process.platform === 'win32' ? ';' : ':'}2,${maildirFlags(message, item)}`),
      );
    },
  };
}

function openTarget({ to, output }: ConvertFlags): Target {
  if (to === 'mbox') return mboxTarget(output === '-' ? undefined : output);
  if (!output) throw new Error(`--to ${to} needs --output FOLDER`);
  return to === 'eml' ? emlTarget(output) : maildirTarget(output);
}

async function convert(inputs: string[], flags: ConvertFlags): Promise<void> {
  // The inputs are listed first, so that the output is never read as one.
  const files = inputs.flatMap((input) => listFolder(input) ?? input);
  const target = openTarget(flags);
  const dialects = new Map<Dialect, number>();
  let count = 0;
  if (files.length || !inputs.length) {
    await eachMessage(files, flags, async (message, item) => {
      const upgraded = isBefore2822(message.dialect) ? repairMessage(message).message : message;
      await target.add(upgraded, item, String(count + 1).padStart(6, '0'));
      count++;
      dialects.set(message.dialect, (dialects.get(message.dialect) ?? 0) + 1);
    });
  }
  target.close?.(count);
  const choices = flags.dialect
    ? `, read as ${[...dialects].map(([name, times]) => `${name} (${times})`).join(', ')}`
    : '';
  if (count || !process.exitCode) note(`imf: wrote ${plural(count, 'message')}${count ? choices : ''}`);
}
