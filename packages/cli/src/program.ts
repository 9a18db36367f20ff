// The commands and their flags.
import { Command } from 'commander';
import { version } from '../package.json';
import { parse } from './commands/parse.js';
import { choice, dialectOption, draftFlags, list, originFlags, readingFlags } from './flags.js';
import { oneLine } from './output/safe.js';

import { guarded } from './output/stdout.js';

const examples = (...lines: string[]): string => `\nExamples:\n${lines.map((line) => `  imf ${line}`).join('\n')}`;

// Scripts run `imf parse` once for each file, so it starts without the code of the other commands.
const others = (): Promise<typeof import('./commands/others.js')> => import('./commands/others.js');

const INPUTS = 'messages, mbox files, Maildirs or folders; stdin if there are none, or for "-"';

function addReaders(program: Command): void {
  const reader = (name: string, description: string): Command =>
    readingFlags(program.command(name).description(description).argument('[inputs...]', INPUTS));
  reader('parse', 'print messages as JSON or CSV')
    .addOption(choice('--format <format>', 'output format', ['json', 'csv']))
    .option('--fields <names>', 'the keys or columns, parted by commas; header:NAME is any field', list)
    .option('--content', 'include the content of attachments, in base64')
    .addHelpText('after', examples('parse mail.eml', 'parse takeout.mbox --fields date,from,subject --format csv'))
    .action(parse);
  reader('show', 'print messages for a person to read')
    .option('--headers', 'print every field')
    .addHelpText('after', examples('show mail.eml', 'show --headers < mail.eml'))
    .action(async (inputs, flags) => (await others()).show(inputs, flags));
  reader('extract', 'save attachments under safe names, overwriting nothing')
    .option('-o, --output <folder>', 'where to save them', '.')
    .addHelpText('after', examples('extract mail.eml -o attachments'))
    .action(async (inputs, flags) => (await others()).extract(inputs, flags));
  reader('lint', 'list every fault, with its place and its rule')
    .addOption(choice('--format <format>', 'output format', ['text', 'json']))
    .option('--ignore <codes>', 'leave out these codes; may be repeated', list)
    .option('-q, --quiet', 'print only what makes it fail, and no summary')
    .option('--strict', 'fail on obsolete syntax too')
    .option('--require-crlf', 'make LF line ends an error')
    .option('--no-utf8', 'make UTF-8 in the header an error')
    .addHelpText('after', examples('lint mail.eml', 'lint Maildir --strict --ignore line-over-78'))
    .action(async (inputs, flags) => (await others()).lint(inputs, flags));
  reader('fix', 'rewrite obsolete and broken fields with the same meaning')
    .option('--write', 'replace each file, atomically')
    .option('--diff', 'show the changes and write nothing')
    .addHelpText(
      'after',
      examples('fix mail.eml > fixed.eml', 'fix --diff inbox.mbox', 'fix --dialect rfc733 --write old.eml'),
    )
    .action(async (inputs, flags) => (await others()).fix(inputs, flags));
  reader('convert', 'copy messages between mbox, Maildir and .eml folders')
    .addOption(
      choice('--to <format>', 'what to write', ['mbox', 'maildir', 'eml']).default(undefined).makeOptionMandatory(),
    )
    .option('-o, --output <path>', 'a new file or a folder; an mbox goes to stdout without it')
    .addHelpText(
      'after',
      examples('convert takeout.mbox --to maildir -o Maildir', 'convert old.mail --dialect auto --to mbox -o new.mbox'),
    )
    .action(async (inputs, flags) => (await others()).convert(inputs, flags));
  reader('thread', 'draw the conversations as a tree')
    .addOption(choice('--format <format>', 'output format', ['text', 'json']))
    .addHelpText('after', examples('thread list.mbox'))
    .action(async (inputs, flags) => (await others()).thread(inputs, flags));
  reader('trace', 'list the Received hops in order, with their delays')
    .addOption(choice('--format <format>', 'output format', ['text', 'json']))
    .addHelpText('after', examples('trace mail.eml'))
    .action(async (inputs, flags) => (await others()).trace(inputs, flags));
}

function addWriters(program: Command): void {
  const answerer = (name: string, description: string): Command =>
    program
      .command(name)
      .description(description)
      .argument('[input]', 'the original message; stdin if there is none')
      .addOption(dialectOption(true));
  draftFlags(program.command('compose').description('write a new message'))
    .addHelpText(
      'after',
      examples(
        "compose --from ann@example.org --to bob@example.org --subject Hi --text 'Hello'",
        'compose --json draft.json',
      ),
    )
    .action(async (flags) => (await others()).compose(flags));
  draftFlags(answerer('reply', 'write a reply to a message'))
    .option('--all', "also copy the original's To and Cc")
    .addHelpText('after', examples("reply mail.eml --from bob@example.org --all --text 'Agreed.'"))
    .action(async (input, flags) => (await others()).reply(input, flags));
  originFlags(answerer('resend', 'put a Resent block on a message'))
    .addHelpText('after', examples('resend mail.eml --from bob@example.org --to cy@example.org'))
    .action(async (input, flags) => (await others()).resend(input, flags));
}

function addLookUps(program: Command): void {
  const fieldReader = (name: 'address' | 'date', description: string, example: string): Command =>
    program
      .command(name)
      .description(description)
      .argument('<text>', 'the body of a field')
      .addOption(dialectOption(false))
      .option('--strict', 'fail unless it is strict')
      .addHelpText('after', examples(`${name} '${example}'`))
      .action(async (text, flags) => (await others())[name](text, flags));
  fieldReader('address', 'read a list of addresses', 'Lee, Ann <ann@example.org>');
  fieldReader('date', 'read a date', '21 Nov 97 09:55 EST');
  program
    .command('explain')
    .description('say what a diagnostic means and how to mend it')
    .argument('[code]', 'a diagnostic code; all are listed if there is none')
    .addHelpText('after', examples('explain missing-sender'))
    .action(async (code) => (await others()).explain(code));
}

export function createProgram(): Command {
  const program = new Command('imf')
    .description('Read, check and write Internet mail.')
    .version(version)
    .exitOverride(({ exitCode }) => process.exit(exitCode ? 2 : 0))
    .configureOutput({
      writeOut: (text) => guarded(process.stdout).write(text),
      outputError: (text, write) =>
        write(
          `imf: ${oneLine(
            text
              .replace(/^error: /, '')
              .trim()
              .replaceAll('\n', ' '),
          )}\n`,
        ),
    })
    .addHelpText(
      'after',
      examples('show mail.eml', 'lint mail.eml', 'parse takeout.mbox --fields date,from,subject', 'help parse'),
    )
    .addHelpText('after', '\nExit status: 0 for success, 1 for faults in the mail, 2 for a usage or file error.');
  addReaders(program);
  addWriters(program);
  addLookUps(program);
  return program;
}
