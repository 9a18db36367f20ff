import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { folderWith, imf, startImf } from '../../../../test/support/command.js';
import { conversation, LONG_SUBJECT, mail, mbox } from '../../../../test/support/mailboxes.js';

describe('text from a message stays text', () => {
  const hostile =
    'From: =?utf-8?Q?=1B[2J=0AForged?= <a@x>\nSubject: \x1b]0;x\x07\u009b\u202e\nReceived: by \x1b[2J\nTo : \x1b\n\n\x1b[31m\r\b';

  test.each(['show', 'show --headers', 'parse', 'parse --format csv', 'lint', 'thread', 'trace', 'fix --diff'])(
    '%s has no raw control',
    (command) => {
      const { out, err } = imf(command.split(' '), { input: hostile });
      expect(out).toMatch(/\\x1b|\\u001b/);
      expect((out + err).replaceAll('\r\n', '\n')).not.toMatch(/[\0-\x08\x0b-\x1f\x7f-\x9f\u202e]/);
    },
  );

  test('CSV has a mark for Excel, and no formula', () => {
    const input = mbox('Subject: =1+1\n', 'Subject: =?utf-8?Q?_@a,"=C3=A9"?=\n');
    expect(imf(['parse', '--format', 'csv', '--fields', 'subject,to'], { input }).out).toBe(
      '\ufeffsubject,to\r\n\'=1+1,\r\n"\' @a,""é""",\r\n',
    );
  });
});

test('NO_COLOR wins over FORCE_COLOR', () => {
  const lint = (env) => imf(['lint', 'examples/broken.eml'], { env }).out.includes('\x1b[');
  expect([lint({ FORCE_COLOR: '1' }), lint({ FORCE_COLOR: '1', NO_COLOR: '1' })]).toEqual([true, false]);
});

test('a closed pipe is quiet', async () => {
  const child = startImf(['parse', 'big'], { cwd: folderWith({ big: mbox(mail('a')).repeat(5000) }) });
  child.stdout.destroy();
  const [errors, [status]] = await Promise.all([buffer(child.stderr), once(child, 'exit')]);
  expect([status, String(errors)]).toEqual([0, '']);
});

test('a pipe gets whole lines, and thread does not repeat a subject', () => {
  expect(imf(['list'], { input: conversation(1) }).out).toContain(LONG_SUBJECT.trim());
  expect(imf(['thread'], { input: conversation(3) }).out.split(LONG_SUBJECT.trim())).toHaveLength(2);
});

// terminal.integration.test.ts has a real one.
describe('when stdout is said to be a terminal', () => {
  function linesOf(args, count) {
    const cwd = folderWith({
      'terminal.cjs': "require('node:tty').isatty = (descriptor) => descriptor === 1;",
      'pager.cjs': "console.log('paged ' + require('node:fs').readFileSync(0, 'utf8').trimEnd().split('\\n').length);",
    });
    const env = { NODE_OPTIONS: '--require ./terminal.cjs', NO_COLOR: '1', COLUMNS: '40', PAGER: 'node pager.cjs' };
    return imf(args, { cwd, env, input: conversation(count) })
      .out.trimEnd()
      .split('\n');
  }

  test.each(['list', 'thread', 'trace'])('%s fits its width', (name) => {
    const lines = linesOf([name, '--no-pager'], 30);
    expect(lines.length).toBeGreaterThanOrEqual(30);
    expect(lines.filter((line) => line.length > 40)).toEqual([]);
  });

  test('output goes to the pager only if it is longer than the screen', () => {
    expect(linesOf(['list'], 3)).toHaveLength(3);
    expect(linesOf(['list'], 50)).toEqual(['paged 50']);
  });
});
