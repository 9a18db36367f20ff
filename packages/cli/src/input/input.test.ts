import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { folderWith, imf, jsonLines } from '../../../../test/support/command.js';
import { FROM_LINE, mail, mbox, subjectsIn } from '../../../../test/support/mailboxes.js';

const htmlMail = (subject, html) => `Subject: ${subject}\nContent-Type: text/html; charset=utf-8\n\n${html}\n`;

test('every container is told by its content', () => {
  const cwd = folderWith({
    'in/1': mbox(mail('a'), mail('b')),
    'in/2': gzipSync(mbox(mail('c'))),
    'in/3': `${mail('d').length}  \n${mail('d')}<?xml version="1.0"?><plist></plist>\n`,
    'in/4/cur/x:2,S': mail('e'),
    'in/4/tmp/x': mail('unfinished'),
    'in/4/dovecot-uidlist': '3 V1',
    'in/5': Buffer.from(`\ufeff${mbox(mail('f'), mail('g'))}`, 'utf16le'),
    'in/6': mbox(mail('h'), mail('i')).replaceAll('\n', '\r'),
    'in/10': `${mail('j')}\x1f\n${mail('k')}\x1f`,
    'in/11': ` 5-JAN-76 19:37:03-EST,901;000000000001\n${mail('l')}`,
    'in/.DS_Store': '\0',
  });
  expect(subjectsIn(cwd, 'in').join('')).toBe('abcdefghijkl');
  expect(JSON.parse(imf(['parse', 'in/3'], { cwd }).out).text).toBe('Body\n');
});

describe('a message that cannot be read', () => {
  test('a bad message is reported, and the rest go on', () => {
    const input = mbox(mail('a'), mail('b', `X: ${'y'.repeat(500)}\n`), mail('c'));
    const { status, out, err } = imf(['parse', '--fields', 'subject', '--max-header-size', '400'], { input });
    expect([status, jsonLines(out)]).toEqual([
      1,
      [
        { source: 'stdin', offset: 0, subject: 'a' },
        { source: 'stdin', offset: input.lastIndexOf(FROM_LINE), subject: 'c' },
      ],
    ]);
    expect(err).toMatch(/^imf: stdin at byte \d+: .*--max-header-size\n$/);
  });

  test('HTML past a limit names the flag, and the other messages give their Markdown', () => {
    const input = mbox(htmlMail('a', '<h1>One</h1>'), htmlMail('b', '<p>x'.repeat(50)), htmlMail('c', '<li>Three'));
    const { status, out, err } = imf(['parse', '--fields', 'markdown', '--max-html-nodes', '50'], { input });
    expect(jsonLines(out).map(({ markdown }) => markdown)).toEqual(['# One', '- Three']);
    expect(err).toMatch(/^imf: stdin at byte \d+: .*--max-html-nodes\n$/);
    expect(status).toBe(1);
  });

  test('a failure of any kind names its message, and the rest goes on', () => {
    const fault = "String.prototype.normalize = function () { throw new TypeError('A bug'); };";
    const cwd = folderWith({ 'fault.cjs': fault, 'in.mbox': mbox(htmlMail('a', 'é tea'), htmlMail('b', 'tea')) });
    const env = { NODE_OPTIONS: '--require ./fault.cjs' };
    expect(imf(['list', 'in.mbox', '--search', 'tea'], { cwd, env })).toMatchObject({
      status: 1,
      out: expect.stringMatching(/^[^\n]* b\n$/),
      err: 'imf: in.mbox at byte 0: A bug\n',
    });
  });
});
