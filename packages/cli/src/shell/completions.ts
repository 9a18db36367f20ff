// Scripts that complete commands, flags and their values. Anything else is completed as a file name.
import type { Command, Option } from 'commander';
import { ListOption } from '../flags.js';
import { TOPICS } from '../help/topics.js';
import { LimitOption } from '../limit-flags.js';

const optionsOf = (command: Command): Option[] => [
  ...command.createHelp().visibleOptions(command),
  ...command.options.filter((option) => option instanceof LimitOption),
];
const namesOf = ({ short, long }: Option): string[] => [short, long].filter((name) => name !== undefined);
const wordsOf = (command: Command): readonly string[] => command.registeredArguments[0]?.argChoices ?? [];
const takesValue = ({ required, optional }: Option): boolean => required || optional;
const valuesOf = (option: Option): string | undefined =>
  (option instanceof ListOption ? option.listItems() : option.argChoices)?.join(' ');

const HELP = 'explain a command or a topic';

/** For all three shells, a single-quoted string cannot hold its quote. */
const quoted = (text: string): string => `'${text.replaceAll("'", '’')}'`;

function bashCases(command: Command): string[] {
  const options = optionsOf(command);
  const withValues = options.flatMap((option) => {
    const patterns = namesOf(option).map((name) => `${command.name()},${name}`);
    const values = valuesOf(option);
    const list = option instanceof ListOption ? ' is_list=1' : '';
    return values ? `    ${patterns.join('|')}) words='${values}'${list} ;;` : [];
  });
  const flags = options.flatMap(namesOf).join(' ');
  return [...withValues, `    ${command.name()},*) words='${wordsOf(command).join(' ')}' flags='${flags}' ;;`];
}

/** Bash splits COMP_WORDS at `=` and `:`, and replaces only what follows them. So the words come from the line. */
function bash({ commands }: Command): string {
  const names = commands.map((command) => command.name()).join(' ');
  return `_imf() {
  local line=\${COMP_LINE:0:COMP_POINT} words= flags= is_list= start= before
  local typed=\${line##*[[:space:]]}
  read -ra before <<< "\${line%"$typed"}"
  local previous=\${before[\${#before[@]}-1]}
  if [[ $typed == --*=* ]]; then previous=\${typed%%=*} start=\${typed%%=*}= typed=\${typed#*=}; fi
  case \${before[1]},$previous in
    ,*) words='${names} help' flags='--help --version --no-pager' ;;
    help,help) words='${names} ${Object.keys(TOPICS).join(' ')}' ;;
${commands.flatMap(bashCases).join('\n')}
  esac
  [[ $typed == -* ]] && words=$flags
  if [[ $is_list ]]; then
    start=$start\${typed%"\${typed##*,}"} typed=\${typed##*,}
    compopt -o nospace 2>/dev/null
  fi
  [[ $COMP_WORDBREAKS == *=* ]] && start=\${start##*=}
  [[ $COMP_WORDBREAKS == *:* ]] && start=\${start##*:}
  COMPREPLY=($(compgen -P "$start" -W "$words" -- "$typed"))
}
complete -o default -F _imf imf
`;
}

function zshAction(option: Option): string {
  const values = valuesOf(option)?.replaceAll(':', '\\:');
  if (!values) return '_files';
  return option instanceof ListOption ? `_sequence compadd - ${values}` : `(${values})`;
}

function zshSpecs(option: Option): string[] {
  const description = `[${option.description.replace(/[[\]\\]/g, '')}]`;
  return namesOf(option).map((name) => {
    if (!takesValue(option)) return `*${name}${description}`;
    // With `=`, the value may be in the same word or the next.
    return `*${name}${name === option.long ? '=' : ''}${description}:value:${zshAction(option)}`;
  });
}

function zshArguments(command: Command): string {
  const rest = wordsOf(command).length ? `*:word:(${wordsOf(command).join(' ')})` : '*:file:_files';
  const specs = [...optionsOf(command).flatMap(zshSpecs), rest];
  return `    ${command.name()}) _arguments ${specs.map(quoted).join(' \\\n      ')} ;;`;
}

function zsh({ commands }: Command): string {
  const topics = Object.entries(TOPICS).map(([name, { summary }]) => quoted(`${name}:${summary}`));
  return `#compdef imf
_imf() {
  local -a subcommands=(
${commands.map((command) => `    ${quoted(`${command.name()}:${command.description()}`)}`).join('\n')}
  )
  if (( CURRENT == 2 )); then subcommands+=('help:${HELP}'); _describe command subcommands; return; fi
  if [[ $words[2] == help ]]; then subcommands+=(${topics.join(' ')}); _describe topic subcommands; return; fi
  shift words; (( CURRENT-- ))
  case $words[1] in
${commands.map(zshArguments).join('\n')}
  esac
}
if [[ $funcstack[1] == _imf ]]; then _imf; else compdef _imf imf; fi
`;
}

/** Prints each of its arguments after the items that are typed already. */
const FISH_LIST = `function __imf_list
  set -l start (commandline -ct | string replace -r -- '^--[^=]*=' '' | string replace -r -- '[^,]*$' '')
  printf '%s\\n' "$start"$argv
end`;

function fishValue(option: Option): string | false {
  const values = valuesOf(option);
  if (!values) return takesValue(option) && '-r';
  return `-x -a '${option instanceof ListOption ? `(__imf_list ${values})` : values}'`;
}

const fishTopic = (name: string, summary: string): string =>
  `complete -c imf -f -n '__fish_seen_subcommand_from help' -a ${name} -d ${quoted(summary)}`;

function fishLines(command: Command): string[] {
  const start = `complete -c imf -n '__fish_seen_subcommand_from ${command.name()}'`;
  const options = optionsOf(command).map((option) => {
    const names = namesOf(option).map((name) => name.replace(/^--?/, (dashes) => (dashes === '--' ? '-l ' : '-s ')));
    return [start, ...names, fishValue(option), '-d', quoted(option.description)].filter(Boolean).join(' ');
  });
  return [
    `complete -c imf -f -n __fish_use_subcommand -a ${command.name()} -d ${quoted(command.description())}`,
    fishTopic(command.name(), command.description()),
    ...(wordsOf(command).length ? [`${start} -f -a '${wordsOf(command).join(' ')}'`] : []),
    ...options,
  ];
}

function fish({ commands }: Command): string {
  const lines = [
    FISH_LIST,
    ...commands.flatMap(fishLines),
    `complete -c imf -f -n __fish_use_subcommand -a help -d '${HELP}'`,
    ...Object.entries(TOPICS).map(([name, { summary }]) => fishTopic(name, summary)),
  ];
  return `${lines.join('\n')}\n`;
}

export const COMPLETIONS = { bash, zsh, fish };
