import { Command } from 'commander';
import { expect, test } from 'vitest';
import { COMMANDS } from './commands/table.js';

/** The flags that a command's action would get. */
async function flagsOf(line) {
  const [name, ...args] = line.split(' ');
  const command = new Command(name);
  (await COMMANDS[name].load()).define(command);
  await command.action(() => {}).parseAsync(args, { from: 'user' });
  return command.opts();
}

test.each(['lint', 'show', 'parse', 'parse --format csv --fields date,text', 'parse --fields diagnostics'])(
  'imf %s judges messages or decodes bodies, so it is heavy',
  async (line) => expect(await flagsOf(line)).toMatchObject({ usesThreads: true, isHeavy: true }),
);

test.each(['list', 'trace', 'parse --format csv', 'parse --fields date,from'])(
  'imf %s can use threads, but is light',
  async (line) => expect(await flagsOf(line)).toMatchObject({ usesThreads: true, isHeavy: false }),
);

test.each(['stats', 'thread', 'verify'])('imf %s stays on one thread', async (line) => {
  expect(await flagsOf(line)).toMatchObject({ usesThreads: false });
});
