import { isMainThread } from 'node:worker_threads';
import { Command } from 'commander';
import { version } from '../package.json';
import { COMMANDS } from './commands/table.js';
import { examples } from './flags.js';
import { oneLine } from './output/safe.js';
import { guarded, isTerminal } from './output/stdout.js';

function describeUsageError(text: string): string {
  const problem = text.replace(/^error: /, '').trim();
  return `imf: ${oneLine(problem.replaceAll('\n', ' '))}\n`;
}

const NO_PAGER = 'do not send long output to $PAGER';

function createProgram(): Command {
  return (
    new Command('imf')
      .description('Read, check and write Internet mail.')
      .version(version)
      .option('--no-pager', NO_PAGER)
      // Or the value in `compose --subject -Very` would be taken for -V.
      .enablePositionalOptions()
      .exitOverride(({ exitCode }) => process.exit(exitCode ? 2 : 0))
      .configureOutput({
        writeOut: (text) => guarded(process.stdout).write(text),
        outputError: (text, write) => write(describeUsageError(text)),
      })
      .addHelpText(
        'after',
        examples('show mail.eml', 'lint mail.eml', 'parse takeout.mbox --fields date,from,subject', 'help parse'),
      )
      .addHelpText('after', '\nExit status: 0 for success, 1 for faults in the mail, 2 for any other error.')
  );
}

/** `imf parse --version` works too, but only the program's own help lists it. */
function withVersion(command: Command): Command {
  command.version(version).options[0].hideHelp();
  return command;
}

export async function runProgram(args: string[]): Promise<void> {
  const program = createProgram();
  // The help, and the hint for a misspelt name, need every command.
  const names = Object.hasOwn(COMMANDS, args[0]) && !COMMANDS[args[0]].needsAll ? [args[0]] : Object.keys(COMMANDS);
  for (const name of names) {
    const { load, group, isPaged } = COMMANDS[name];
    const command = withVersion(program.command(name)).helpGroup(group);
    (await load()).define(command);
    if (isPaged) command.option('--no-pager', NO_PAGER);
  }
  program.commandsGroup(COMMANDS.man.group).helpCommand('help [command]', 'describe a command and its flags');

  let endPaging: (() => Promise<void>) | undefined;
  program.hook('preAction', async (_, command) => {
    const isWanted = isTerminal && isMainThread && program.opts().pager && command.opts().pager;
    if (isWanted) endPaging = (await import('./output/pager.js')).pageLongOutput();
  });
  try {
    await program.parseAsync(args, { from: 'user' });
  } finally {
    await endPaging?.();
  }
}
