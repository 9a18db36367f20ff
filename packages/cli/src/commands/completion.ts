import { Argument, type Command } from 'commander';
import { examples } from '../flags.js';
import { print } from '../output/stdout.js';
import { COMPLETIONS } from '../shell/completions.js';

export function define(command: Command): void {
  command
    .description('print a script with which your shell completes commands and flags')
    .addArgument(new Argument('<shell>', 'your shell').choices(Object.keys(COMPLETIONS)))
    .addHelpText(
      'after',
      examples('completion bash >> ~/.bashrc', 'completion fish > ~/.config/fish/completions/imf.fish'),
    )
    .action((shell: keyof typeof COMPLETIONS) => print(COMPLETIONS[shell](command.parent as Command)));
}
