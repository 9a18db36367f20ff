import type { Command } from 'commander';
import { examples } from '../flags.js';
import { TOPICS } from '../help/topics.js';
import { print } from '../output/stdout.js';
import { manPage } from '../shell/man-page.js';

export function define(command: Command): void {
  command
    .description('print the manual page, for the man command to display')
    .addHelpText('after', examples('man | man -l -'))
    .action(async () => {
      const topics = await Promise.all(Object.values(TOPICS).map(({ load }) => load()));
      await print(manPage(command.parent as Command, topics));
    });
}
