// The completions in real shells, and the man page in groff.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, imf, ROOT } from '../../../../test/support/command.js';
import { needProgram } from '../../../../test/support/skip.js';

describe('completion', () => {
  const script = (shell) => imf(['completion', shell]).out;
  const run = (shell, code) => spawnSync(shell, ['-c', `${script(shell)}\n${code}`], { encoding: 'utf8' }).stdout;

  test.each([
    ['imf thr', 'thread'],
    ['imf list --lim', '--limit'],
    ['imf convert --to h', 'html'],
    ['imf completion z', 'zsh'],
  ])('in bash: %s', (line, word) => {
    needProgram('bash');
    expect(
      run('bash', `COMP_WORDS=(${line}); COMP_CWORD=${line.split(' ').length - 1}; _imf; echo "\${COMPREPLY[*]}"`),
    ).toBe(`${word}\n`);
  });

  test('in fish', () => {
    needProgram('fish');
    expect(run('fish', 'complete -C "imf convert --to ht"')).toMatch(/^html\b/);
  });

  test('in zsh', () => {
    needProgram('zsh');
    const cwd = folderWith({ _imf: script('zsh') });
    const session = `zmodload zsh/zpty; zpty shell zsh -f -i
      zpty -w shell 'fpath=($PWD $fpath); autoload -Uz compinit; compinit -u -D; imf() { echo "got:$3:" }'
      zpty -w shell $'imf convert --to ht\\t'; zpty -w shell exit; zpty -r shell`;
    expect(spawnSync('zsh', ['-c', session], { cwd, encoding: 'utf8', timeout: 30_000 }).stdout).toContain('got:html:');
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
