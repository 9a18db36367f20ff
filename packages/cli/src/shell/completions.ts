// Scripts that complete commands, flags and their choices. Anything else is completed as a file name.
import type { Command, Option } from 'commander';

const optionsOf = (command: Command): Option[] => command.createHelp().visibleOptions(command);
const namesOf = ({ short, long }: Option): string[] => [short, long].filter((name) => name !== undefined);
const wordsOf = (command: Command): readonly string[] => command.registeredArguments[0]?.argChoices ?? [];
const takesValue = ({ required, optional }: Option): boolean => required || optional;

/** For all three shells, a single-quoted string cannot hold its quote. */
const quoted = (text: string): string => `'${text.replaceAll("'", '’').replaceAll('\\', '')}'`;

function bash({ commands }: Command): string {
  const cases = commands.flatMap((command) => [
    ...optionsOf(command).flatMap((option) => {
      const patterns = namesOf(option).map((name) => `${command.name()},${name}`);
      return option.argChoices ? `    ${patterns.join('|')}) words='${option.argChoices.join(' ')}' ;;` : [];
    }),
    `    ${command.name()},*) words='${wordsOf(command).join(' ')}' flags='${optionsOf(command).flatMap(namesOf).join(' ')}' ;;`,
  ]);
  return `_imf() {
  local typed=\${COMP_WORDS[COMP_CWORD]} words= flags=
  case \${COMP_WORDS[1]},\${COMP_WORDS[COMP_CWORD-1]} in
    *,"\${COMP_WORDS[0]}"|help,*) words='${commands.map((command) => command.name()).join(' ')} help' flags='--help --version --no-pager' ;;
${cases.join('\n')}
  esac
  [[ $typed == -* ]] && words=$flags
  COMPREPLY=($(compgen -W "$words" -- "$typed"))
}
complete -o default -F _imf imf
`;
}

function zshArguments(command: Command): string {
  const options = optionsOf(command).flatMap((option) => {
    const action = option.argChoices ? `(${option.argChoices.join(' ')})` : '_files';
    const description = option.description.replace(/[[\]]/g, '');
    return namesOf(option).map((name) =>
      quoted(`*${name}[${description}]${takesValue(option) ? `:value:${action}` : ''}`),
    );
  });
  const rest = wordsOf(command).length ? `*:word:(${wordsOf(command).join(' ')})` : '*:file:_files';
  return `    ${command.name()}) _arguments ${[...options, quoted(rest)].join(' \\\n      ')} ;;`;
}

function zsh({ commands }: Command): string {
  return `#compdef imf
_imf() {
  local -a subcommands=(
${commands.map((command) => `    ${quoted(`${command.name()}:${command.description()}`)}`).join('\n')}
  )
  if (( CURRENT == 2 )) || [[ $words[2] == help ]]; then _describe command subcommands; return; fi
  shift words; (( CURRENT-- ))
  case $words[1] in
${commands.map(zshArguments).join('\n')}
  esac
}
if [[ $funcstack[1] == _imf ]]; then _imf; else compdef _imf imf; fi
`;
}

function fishLines(command: Command): string[] {
  const start = `complete -c imf -n '__fish_seen_subcommand_from ${command.name()}'`;
  const options = optionsOf(command).map((option) => {
    const names = namesOf(option).map((name) => name.replace(/^--?/, (dashes) => (dashes === '--' ? '-l ' : '-s ')));
    const value = option.argChoices ? [`-x -a '${option.argChoices.join(' ')}'`] : takesValue(option) && '-r';
    return [start, ...names, value, '-d', quoted(option.description)].filter(Boolean).join(' ');
  });
  return [
    `complete -c imf -f -n __fish_use_subcommand -a ${command.name()} -d ${quoted(command.description())}`,
    ...(wordsOf(command).length ? [`${start} -f -a '${wordsOf(command).join(' ')}'`] : []),
    ...options,
  ];
}

const fish = ({ commands }: Command): string => `${commands.flatMap(fishLines).join('\n')}\n`;

export const COMPLETIONS = { bash, zsh, fish };
