// The manual page in roff, made from the commands' own help.
import type { Command } from 'commander';
import type { Block, Topic } from '../help/topic.js';
import { LimitOption } from '../limit-flags.js';

const roff = (text: string): string =>
  text.replaceAll('\\', '\\e').replaceAll('-', '\\-').replaceAll("'", '\\(aq').replace(/^\./gm, '\\&.');

const entry = (term: string, description: string): string => `.TP\n\\fB${roff(term)}\\fR\n${roff(description)}`;

const example = (line: string): string => `.PP\n.B ${roff(line).replaceAll('"', '\\(dq')}`;

/** They are only in the text that follows the help. */
function examplesOf(command: Command): string[] {
  const texts: string[] = [];
  command.configureOutput({ writeOut: (text) => void texts.push(text) }).outputHelp();
  return texts.join('').match(/(?<=^ {2})imf .*/gm) ?? [];
}

function describe(command: Command): string[] {
  const help = command.createHelp();
  const hasLimits = command.options.some((option) => option instanceof LimitOption);
  return [
    `.SS ${roff(`imf ${command.name()} ${command.usage()}`)}`,
    roff(command.description().replace(/^./, (letter) => letter.toUpperCase())),
    ...help.visibleArguments(command).map((argument) => entry(argument.name(), help.argumentDescription(argument))),
    ...help
      .visibleOptions(command)
      .flatMap((option) => (option.long === '--help' ? [] : entry(option.flags, help.optionDescription(option)))),
    ...(hasLimits ? [`.PP\n${roff('It also takes the --max-* flags: see LIMITS below.')}`] : []),
    ...examplesOf(command).map(example),
  ];
}

function describeBlock(block: Block): string[] {
  if (typeof block === 'string') return [`.PP\n${roff(block)}`];
  if ('examples' in block) return block.examples.map((line) => example(`imf ${line}`));
  return block.entries.map(({ term, text }) => entry(term, text));
}

export function manPage(program: Command, topics: Topic[]): string {
  const lines = [
    `.TH IMF 1 "" "imf ${program.version()}" "User Commands"`,
    '.nh\n.ad l',
    '.SH NAME\nimf \\- read, check and write Internet mail',
    '.SH SYNOPSIS\n.B imf\n.I command\n[options] [inputs...]',
    '.SH COMMANDS',
    ...program.commands.flatMap(describe),
    ...topics.flatMap(({ title, blocks }) => [`.SH ${title.toUpperCase()}`, ...blocks.flatMap(describeBlock)]),
    '.SH ENVIRONMENT',
    entry('PAGER', 'Shows long output on a terminal; less by default.'),
    entry('NO_COLOR', 'Turns colour off.'),
    '.SH EXIT STATUS\n0 for success, 1 for a problem in the mail, 2 for a mistake in the command or a file that cannot be read or written.',
  ];
  return `${lines.join('\n')}\n`;
}
