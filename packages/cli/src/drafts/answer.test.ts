import { expect, test } from 'vitest';
import { imf } from '../../../../test/support/command.js';

test.each(['forward', 'resend'])('%s --keep-bcc keeps the blind recipients', (command) => {
  const args = [command, '--from', 'a@x', '--to', 'b@x', '--keep-bcc'];
  expect(imf(args, { input: 'From: a@x\nBcc: hidden@x\n\n' }).out).toContain('Bcc: hidden@x');
});

test('reply --to-list answers the address in List-Post', () => {
  const input = 'From: a@x\nList-Post: <mailto:list@x>\n\n';
  expect(imf(['reply', '--from', 'b@x', '--to-list'], { input }).out).toContain('\r\nTo: list@x\r\n');
});
