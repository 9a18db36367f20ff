import { classifyMessage } from '@imf/bounce';
import { parseMessage } from '@imf/message';
import { expect, test } from 'vitest';
import { imf } from './support/command.js';
import { describeReference, reference, referenceFiles } from './support/reference.js';

test.each(['forward', 'resend'])('%s --keep-bcc keeps the blind recipients', (command) => {
  const args = [command, '--from', 'a@x', '--to', 'b@x', '--keep-bcc'];
  expect(imf(args, { input: 'From: a@x\nBcc: hidden@x\n\n' }).out).toContain('Bcc: hidden@x');
});

test('reply --to-list', () => {
  const input = 'From: a@x\nList-Post: <mailto:list@x>\n\n';
  expect(imf(['reply', '--from', 'b@x', '--to-list'], { input }).out).toContain('\r\nTo: list@x\r\n');
});

describeReference('mayAutoReply', () => {
  test('is false for every bounce and list message', () => {
    const files = referenceFiles(
      'corpus',
      /^(lists|arf-stalwart|bounce-sisimai\/mail)\/.*\.eml$|^bounce-mailman\/.*\.txt$/,
    );
    expect(files.length).toBeGreaterThan(600);
    expect(files.filter((path) => classifyMessage(parseMessage(reference(path))).mayAutoReply)).toEqual([]);
  });
});
