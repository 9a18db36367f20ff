import type { Command } from 'commander';
import { examples } from '../flags.js';
import { print } from '../output/stdout.js';
import { manPage } from '../shell/man-page.js';

export function define(command: Command): void {
  command
    .description('print the manual page, in roff')
    .addHelpText('after', examples('man | man -l -'))
    .action(() => print(manPage(command.parent as Command)));
}
