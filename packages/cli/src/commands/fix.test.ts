import { chmodSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, imf } from '../../../../test/support/command.js';
import { archive, mail, mbox } from '../../../../test/support/mailboxes.js';

test('--write changes only the field, and keeps the mode', () => {
  const archive = (to) => mbox(mail('a', to), 'A: b\n\nFrom here\n>From there\n');
  const cwd = folderWith({ box: archive('To : b@x\n') });
  chmodSync(join(cwd, 'box'), 0o640);
  expect(imf(['fix', '--diff', 'box'], { cwd }).out).toContain('-To : b@x\n+To: b@x\n');
  expect(imf(['fix', '--write', 'box'], { cwd }).err).toContain('fixed: space-before-colon (1)');
  expect([readdirSync(cwd), readFileSync(join(cwd, 'box'), 'utf8'), statSync(join(cwd, 'box')).mode & 0o777]).toEqual([
    ['box'],
    archive('To: b@x\n'),
    0o640,
  ]);
});

test('what is left gives status 1', () => {
  expect(imf(['fix'], { input: mail('a', 'To: root\n') })).toMatchObject({
    status: 1,
    out: mail('a', 'To: root\n'),
    err: expect.stringContaining('missing-domain'),
  });
});

test('an archive is summed up, with its signatures last', () => {
  const signed = archive(50, 'DKIM-Signature: v=1; h=to; b=x\nTo : b@example.org\n');
  const lines = imf(['fix'], { input: signed }).err.trim().split('\n');
  expect(lines.length).toBeLessThan(12);
  expect(lines.findLast((line) => line.startsWith('imf:'))).toContain('signature of 50 messages');
});
