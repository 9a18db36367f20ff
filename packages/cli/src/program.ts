import { Command } from 'commander';
import { version } from '../package.json';
import { COMMANDS } from './commands/table.js';
import { examples } from './flags.js';
import { oneLine } from './output/safe.js';
import { guarded } from './output/stdout.js';

function describeUsageError(text: string): string {
  const problem = text.replace(/^error: /, '').trim();
  return `imf: ${oneLine(problem.replaceAll('\n', ' '))}\n`;
}

function createProgram(): Command {
  return (
    new Command('imf')
      .description('Read, check and write Internet mail.')
      .version(version)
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
      .addHelpText('after', '\nExit status: 0 for success, 1 for faults in the mail, 2 for a usage or file error.')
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
  const names = Object.hasOwn(COMMANDS, args[0]) ? [args[0]] : Object.keys(COMMANDS);
  for (const name of names) (await COMMANDS[name]()).define(withVersion(program.command(name)));
  await program.parseAsync(args, { from: 'user' });
}
