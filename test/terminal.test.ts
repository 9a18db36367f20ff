import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { COMMAND, folderWith, imf, jsonLines, ROOT } from './support/command.js';

const LONG = 'A subject that goes on and on '.repeat(5);
const HOST = `${'relay.'.repeat(15)}example.org`;
const mbox = (count) =>
  Array.from(
    { length: count },
    (_, n) =>
      `From a Mon Mar  4 10:00:00 2024\nReceived: from ${HOST} by ${HOST}; 4 Mar 2024 10:00:09 +0000\nFrom: Person ${n} <a@x>\nDate: 4 Mar 2024 10:00 +0000\n` +
      `Message-ID: <${n}@x>\nIn-Reply-To: <${n - 1}@x>\nSubject: ${n ? 'Re: ' : ''}${LONG}\n\nHi\n\n`,
  ).join('');

const has = (program) => process.env.CI || spawnSync('sh', ['-c', `command -v ${program}`]).status === 0;

describe.skipIf(!has('python3'))('on a terminal', () => {
  function run(args, { count = 3, width = 80, PAGER = 'sed s/^/paged:/' } = {}) {
    const cwd = folderWith({ 'a.mbox': mbox(count) });
    const command = [
      join(ROOT, 'test/support/terminal.py'),
      String(width),
      process.execPath,
      COMMAND,
      ...args,
      'a.mbox',
    ];
    const { stdout, status } = spawnSync('python3', command, {
      cwd,
      encoding: 'utf8',
      env: { ...process.env, NO_COLOR: '1', PAGER },
    });
    return { status, lines: stdout.trimEnd().split('\n') };
  }

  test.each(['list', 'thread', 'trace'].flatMap((name) => [40, 80, 110].map((width) => [name, width])))(
    '%s fits %i columns',
    (name, width) => {
      const { lines } = run([name, '--no-pager'], { count: 40, width });
      expect(lines.length).toBeGreaterThanOrEqual(40);
      expect(lines.filter((line) => line.length > width)).toEqual([]);
    },
  );

  test('only long output goes to the pager', () => {
    const paged = (...args) => run(...args).lines.filter((line) => line.startsWith('paged:')).length;
    expect([paged(['list']), paged(['list'], { count: 50 }), paged(['list', '--no-pager'], { count: 50 })]).toEqual([
      0, 50, 0,
    ]);
  });

  test('a pager that is missing loses nothing, and one that leaves early is no error', () => {
    expect(run(['list'], { count: 50, PAGER: 'no-such-pager' }).lines).toHaveLength(50);
    expect(run(['list'], { count: 5000, PAGER: 'head -1' })).toMatchObject({
      status: 0,
      lines: [expect.stringContaining('Person 0')],
    });
  });
});

test('a pipe gets whole lines, and thread does not repeat a subject', () => {
  expect(imf(['list'], { input: mbox(1) }).out).toContain(LONG.trim());
  expect(imf(['thread'], { input: mbox(3) }).out.split(LONG.trim())).toHaveLength(2);
});

test('list --limit and --format', () => {
  const list = (...args) => imf(['list', '--limit', '2', ...args], { input: mbox(5) }).out;
  expect(jsonLines(list('--format', 'json'))).toMatchObject([
    { from: [{ name: 'Person 0' }], hasAttachments: false },
    { source: 'stdin' },
  ]);
  expect(list('--format', 'csv')).toMatch(/^\ufeffsource,offset,date,from,subject,size,hasAttachments\r\n(.*\r\n){2}$/);
});

test.each([
  ['missing-date', 'explain', 'mising-date'],
  ['missing-date', 'lint', '--ignore', 'missing-dat'],
  ['subject', 'parse', '--fields', 'subjet'],
  ['from', 'list', '--search', 'form:ann'],
  ['unread', 'list', '--search', 'is:unraed'],
])('%s is suggested by %s', (wanted, ...args) => {
  expect(imf(args)).toMatchObject({ status: 2, err: expect.stringContaining(`did you mean ${wanted}?`) });
});

test("a server's fault is not the sender's to mend", () => {
  const input = `Received: by x; 31 Feb 2024 10:00:00 +0000\nFrom: a@x\nDate: 4 Mar 2024 10:00 +0000\nMessage-ID: <1@x>\n\n`;
  expect(imf(['lint'], { input })).toMatchObject({
    status: 1,
    out: expect.stringContaining('Nothing needs mending by the sender'),
  });
  expect(imf(['lint', '--fail-on', 'sender'], { input }).status).toBe(0);
  expect(imf(['lint', '--fail-on', 'sender'], { input: `To: a@x; b@x\n${input}` }).status).toBe(1);
});

describe('completion', () => {
  const script = (shell) => imf(['completion', shell]).out;
  const run = (shell, code) => spawnSync(shell, ['-c', `${script(shell)}\n${code}`], { encoding: 'utf8' }).stdout;

  test.skipIf(!has('bash')).each([
    ['imf thr', 'thread'],
    ['imf list --lim', '--limit'],
    ['imf convert --to h', 'html'],
    ['imf completion z', 'zsh'],
  ])('in bash: %s', (line, word) => {
    expect(
      run('bash', `COMP_WORDS=(${line}); COMP_CWORD=${line.split(' ').length - 1}; _imf; echo "\${COMPREPLY[*]}"`),
    ).toBe(`${word}\n`);
  });

  test.skipIf(!has('fish'))('in fish', () =>
    expect(run('fish', 'complete -C "imf convert --to ht"')).toMatch(/^html\b/),
  );

  test.skipIf(!has('zsh'))('in zsh', () => {
    const cwd = folderWith({ _imf: script('zsh') });
    const session = `zmodload zsh/zpty; zpty shell zsh -f -i
      zpty -w shell 'fpath=($PWD $fpath); autoload -Uz compinit; compinit -u -D; imf() { echo "got:$3:" }'
      zpty -w shell $'imf convert --to ht\\t'; zpty -w shell exit; zpty -r shell`;
    expect(spawnSync('zsh', ['-c', session], { cwd, encoding: 'utf8', timeout: 30_000 }).stdout).toContain('got:html:');
  });
});

test.skipIf(!has('groff'))('the man page has each command and flag, and groff finds no fault', () => {
  const { stdout, stderr } = spawnSync(
    'groff',
    ['-man', '-Tascii', '-P-cbou', '-wall', '-Wbreak', join(ROOT, 'packages/cli/dist/imf.1')],
    { encoding: 'utf8' },
  );
  expect(stderr).toBe('');
  expect(stdout).toMatch(/imf list[\s\S]*--limit[\s\S]*imf keygen/);
});
