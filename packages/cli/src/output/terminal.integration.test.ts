// The command on a pseudo-terminal, which Python opens.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { beforeEach, describe, expect, test } from 'vitest';
import { COMMAND, folderWith, ROOT } from '../../../../test/support/command.js';
import { conversation } from '../../../../test/support/mailboxes.js';
import { needProgram } from '../../../../test/support/skip.js';

beforeEach(() => needProgram('python3'));

describe('on a terminal', () => {
  function run(args, { count = 3, width = 80, PAGER = 'sed s/^/paged:/', mail = conversation(count) } = {}) {
    const cwd = folderWith({ 'a.mbox': mail });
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

  test.each(['1', '2'])('a search that matches nothing says so, on %s jobs', (jobs) => {
    expect(run(['list', '--search', 'absent', '--jobs', jobs])).toEqual({
      status: 0,
      lines: [expect.stringContaining('nothing matched the search in 3 messages')],
    });
  });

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

  test('lint wraps its advice between words', () => {
    const mail = 'From: Lee, Ann <a@x>\nDate: 4 Mar 2024 10:00 +0000\n\n';
    const [narrow, wide] = [40, 500].map((width) => run(['lint', '--no-pager'], { mail, width }).lines);
    expect(wide.some((line) => line.startsWith('  Caused by') && line.length > 40)).toBe(true);
    expect(narrow.filter((line) => line.length > 40)).toEqual([]);
    expect(narrow.join(' ').split(/ +/)).toEqual(wide.join(' ').split(/ +/));
  });

  const isPaged = (...args) => run(...args).lines.every((line) => line.startsWith('paged:'));

  test.each(['--help', 'help convert', 'convert --help', 'help search'])('imf %s goes to the pager', (line) => {
    const args = line.split(' ');
    expect(run(args).status).toBe(0);
    expect([args, [...args, '--no-pager'], ['--no-pager', ...args]].map((one) => isPaged(one))).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('short help does not', () => expect(isPaged(['man', '--help'])).toBe(false));

  test('fix is paged only with --diff', () => {
    const mail = conversation(50).replaceAll('Subject:', 'Subject :');
    const hasPaged = (...args) => run(['fix', ...args], { mail }).lines.some((line) => line.startsWith('paged:'));
    expect([hasPaged('--diff'), hasPaged('--diff', '--no-pager'), hasPaged()]).toEqual([true, false, false]);
  });

  test.each([
    ['before it reads', 'false', 50],
    ['before it reads more than a pipe holds', 'false', 5000],
    ['after it has read some', 'head -1 >/dev/null; exit 3', 5000],
    ['after it has read all', 'cat >/dev/null; exit 3', 50],
    ['by a signal', 'kill -KILL $$', 50],
  ])('a pager that fails %s loses nothing', (_, PAGER, count) => {
    const { status, lines } = run(['list'], { count, PAGER });
    expect(lines.pop()).toMatch(/the pager .* failed/);
    expect({ status, lines }).toEqual(run(['list'], { count, PAGER: 'cat' }));
  });

  test('a user who stops the pager with Ctrl-C is not shown the output again', () => {
    expect(run(['list'], { count: 50, PAGER: 'head -1; kill -INT $$' }).lines).toHaveLength(1);
  });

  test('a pager that is missing loses nothing, and one that leaves early is no error', () => {
    expect(run(['list'], { count: 50, PAGER: 'no-such-pager' }).lines).toHaveLength(50);
    expect(run(['list'], { count: 5000, PAGER: 'head -1' })).toMatchObject({
      status: 0,
      lines: [expect.stringContaining('Person 0')],
    });
  });
});
