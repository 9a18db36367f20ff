// The completions in real shells, and the man page in groff.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, imf, ROOT } from '../../../../test/support/command.js';
import { needProgram } from '../../../../test/support/skip.js';

describe('completion', () => {
  /** What is typed before Tab, and the line after it. */
  const LINES = [
    ['thr', 'thread'],
    ['hel', 'help'],
    ['list --lim', 'list --limit'],
    ['list --max-dep', 'list --max-depth'],
    ['convert --to h', 'convert --to html'],
    ['convert --to=h', 'convert --to=html'],
    ['parse a.eml --format=p', 'parse a.eml --format=parquet'],
    ['parse --fields subj', 'parse --fields subject'],
    ['parse --fields date,from,subj', 'parse --fields date,from,subject'],
    ['parse --fields=date,mark', 'parse --fields=date,markdown'],
    ['parse --fields header:X-Spam,subj', 'parse --fields header:X-Spam,subject'],
    ['parse --fields date,hea', 'parse --fields date,header:'],
    ['sign --fields from,subj', 'sign --fields from,subject'],
    ['lint --ignore lf-line-e', 'lint --ignore lf-line-ends'],
    ['help sea', 'help search'],
    ['help lim', 'help limits'],
    ['help thr', 'help thread'],
    ['completion z', 'completion zsh'],
    ['show mai', 'show mail.eml'],
  ];
  const completed = LINES.map(([, line]) => line);
  const keys = LINES.map(([typed]) => `imf ${typed}\t\n`).join('');
  const ECHO = 'imf() { echo "got<$*>"; }';
  const echoed = (text) => Array.from(text.matchAll(/got<([^$>]*)>/g), ([, line]) => line);

  function run(shell, args, input) {
    needProgram(shell);
    const cwd = folderWith({ _imf: imf(['completion', shell]).out, 'mail.eml': '', keys });
    const env = { ...process.env, HOME: cwd, INPUTRC: '/dev/null', TERM: 'vt100' };
    return spawnSync(shell, args, { cwd, env, input, encoding: 'utf8', timeout: 30_000 }).stdout;
  }

  test('in bash', () => {
    expect(echoed(run('bash', ['--norc', '-i'], `. ./_imf; ${ECHO}\n${keys}`))).toEqual(completed);
  });

  test('in fish', () => {
    const calls = LINES.map(([typed]) => `complete -C "imf ${typed}" | cut -f1 | head -1`);
    const words = run('fish', ['-c', `source _imf; ${calls.join('; ')}`]);
    expect(words.trimEnd().split('\n')).toEqual(completed.map((line) => line.split(' ').at(-1)));
  });

  test('in zsh', () => {
    const session = `zmodload zsh/zpty; zpty shell zsh -f -i
      zpty -w shell 'fpath=($PWD $fpath); autoload -Uz compinit; compinit -u -D; ${ECHO}'
      zpty -w shell "$(<keys)"; zpty -w shell exit; zpty -r shell`;
    // zsh leaves an = after a flag that takes a value.
    expect(echoed(run('zsh', ['-c', session])).map((line) => line.replace(/=$/, ''))).toEqual(completed);
  });
});

test('groff sets the man page, and finds no fault', () => {
  needProgram('groff');
  const { stdout, stderr } = spawnSync(
    'groff',
    ['-man', '-Tascii', '-P-cbou', '-wall', '-Wbreak', join(ROOT, 'packages/cli/dist/imf.1')],
    { encoding: 'utf8' },
  );
  expect(stderr).toBe('');
  expect(stdout).toMatch(/imf list[\s\S]*--limit[\s\S]*imf keygen/);
});
