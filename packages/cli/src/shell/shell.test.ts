import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { imf, ROOT } from '../../../../test/support/command.js';

const matchesIn = (text, pattern) => Array.from(text.matchAll(pattern), ([, word]) => word);

const commands = matchesIn(imf(['--help']).out, /^ {2}(\w+) \[options\]/gm);
const flags = matchesIn(imf(['help', 'convert']).out, /^ {2}(?:-\w, )?--(?!help)([\w-]+)/gm);

test('the help has commands and flags to compare with', () => {
  expect(commands).toEqual(expect.arrayContaining(['show', 'keygen', 'man']));
  expect(flags).toEqual(expect.arrayContaining(['to', 'search', 'split-folders']));
});

test.each([
  ['bash', /^ +(\w+),\*\)/gm, /[' ]--([\w-]+)/g],
  ['zsh', /^ +(\w+)\) _arguments/gm, /'\*--([\w-]+)=?\[/g],
  ['fish', /__fish_use_subcommand -a (\w+)/g, / -l ([\w-]+)/g],
])('the completion for %s has each command, and each flag of convert', (shell, command, flag) => {
  const { out } = imf(['completion', shell]);
  expect(matchesIn(out, command)).toEqual(expect.arrayContaining(commands));
  expect(matchesIn(out, flag)).toEqual(expect.arrayContaining([...flags, 'max-depth', 'max-html-nodes']));
});

test('the man page that is installed has each command, and each flag of convert', () => {
  const page = readFileSync(join(ROOT, 'packages/cli/dist/imf.1'), 'utf8').replaceAll('\\-', '-');
  expect(matchesIn(page, /^\.SS imf (\w+)/gm)).toEqual(expect.arrayContaining(commands));
  const section = page.split('\n.SS ').find((text) => text.startsWith('imf convert'));
  expect(matchesIn(section, /^\\fB(?:-\w, )?--([\w-]+)/gm).sort()).toEqual(flags.toSorted());
});
