import { isMainThread } from 'node:worker_threads';
import { Command, CommanderError } from 'commander';
import { version } from '../package.json';
import { COMMANDS } from './commands/table.js';
import { examples } from './flags.js';
import { hintFor } from './help/hints.js';
import { listTopics, TOPICS } from './help/topics.js';
import { oneLine } from './output/safe.js';
import { isTerminal, print } from './output/stdout.js';

function describeUsageError(text: string): string {
  const problem = text.replace(/^error: /, '').trim();
  const hint = hintFor(problem);
  return `imf: ${oneLine(problem.replaceAll('\n', ' '))}\n${hint ? `imf: ${hint}\n` : ''}`;
}

const NO_PAGER = 'print long output directly, without $PAGER or less';

/** `writeHelp` gets the help or the version, after which parsing ends with a CommanderError. */
function createProgram(writeHelp: (text: string) => void): Command {
  return (
    new Command('imf')
      .description('Read, check and write Internet mail.')
      .version(version, undefined, 'print the version of imf')
      .helpOption('-h, --help', 'print this help')
      .option('--no-pager', NO_PAGER)
      // Or the value in `compose --subject -Very` would be taken for -V.
      .enablePositionalOptions()
      .exitOverride((ending) => {
        if (ending.exitCode) process.exit(2);
        throw ending;
      })
      .configureOutput({
        writeOut: writeHelp,
        outputError: (text, write) => write(describeUsageError(text)),
      })
      .addHelpText('after', listTopics())
      .addHelpText(
        'after',
        examples('show mail.eml', 'lint mail.eml', 'parse takeout.mbox --fields date,from,subject', 'help parse'),
      )
      .addHelpText('after', '\nExit status: 0 for success, 1 for a problem in the mail, 2 for any other error.')
  );
}

/** `imf parse --version` works too, but only the program's own help lists it. */
function withVersion(command: Command): Command {
  command.version(version).options[0].hideHelp();
  return command;
}

/** Gives the function that ends the output. */
const startPaging = async (): Promise<() => Promise<void>> => (await import('./output/pager.js')).pageLongOutput();

/** Help ends the parsing early, so `--no-pager` is looked for in the arguments. */
async function printHelp(text: string, args: string[]): Promise<void> {
  const endPaging = isTerminal && !args.includes('--no-pager') ? await startPaging() : undefined;
  await print(text);
  await endPaging?.();
}

const TOPIC_WIDTH = 80;

async function describeTopic(name: string): Promise<string> {
  const [{ formatTopic }, { screenWidth }] = await Promise.all([
    import('./help/topic.js'),
    import('./output/width.js'),
  ]);
  return formatTopic(await TOPICS[name].load(), Math.min(screenWidth, TOPIC_WIDTH));
}

function wantsPager(command: Command): boolean {
  const { pager, ...flags } = command.opts();
  const flag = COMMANDS[command.name()].pagedOnlyWith;
  return pager && command.parent?.opts().pager && (!flag || flags[flag]);
}

export async function runProgram(args: string[]): Promise<void> {
  const [first, second] = args.filter((arg) => arg !== '--no-pager');
  if (first === 'help' && Object.hasOwn(TOPICS, second)) return printHelp(await describeTopic(second), args);

  const help: string[] = [];
  const program = createProgram((text) => help.push(text));
  // The help, and the hint for a misspelt name, need every command.
  const names = Object.hasOwn(COMMANDS, args[0]) && !COMMANDS[args[0]].needsAll ? [args[0]] : Object.keys(COMMANDS);
  for (const name of names) {
    const { load, group, isPaged } = COMMANDS[name];
    const command = withVersion(program.command(name)).helpGroup(group);
    (await load()).define(command);
    if (isPaged) command.option('--no-pager', NO_PAGER);
  }
  program
    .commandsGroup(COMMANDS.man.group)
    .helpCommand('help [command]', 'explain a command and its flags, or a topic');

  let endPaging: (() => Promise<void>) | undefined;
  program.hook('preAction', async (_, command) => {
    if (isTerminal && isMainThread && wantsPager(command)) endPaging = await startPaging();
  });
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    await printHelp(help.join(''), args);
  } finally {
    await endPaging?.();
  }
}
