import { parseMessage } from '@imf/message';
import { expect, test } from 'vitest';
import { folderWith, imf } from '../../../../test/support/command.js';

test('a message that compose makes of a file and flags can be answered and resent', () => {
  const cwd = folderWith({
    'draft.json': '\ufeff{"from":"a@x","subject":"é","attachments":[{"path":"a.png"}]}',
    'a.png': 'x',
  });
  const { bytes: input } = imf(
    [
      'compose',
      '--json',
      'draft.json',
      '--to',
      'b@x',
      '--to',
      'c@x',
      '--date',
      '2024-03-04T10:00:00+01:00',
      '--field',
      'X-A: b',
    ],
    { cwd },
  );
  expect(parseMessage(input)).toMatchObject({
    subject: 'é',
    date: { hour: 10, offsetMinutes: 60 },
    attachments: [{ filename: 'a.png', contentType: 'image/png' }],
  });
  expect(parseMessage(imf(['reply', '--from', 'b@x', '--all', '--text', 'Yes'], { input }).bytes)).toMatchObject({
    subject: 'Re: é',
    to: [{ address: 'a@x' }],
    cc: [{ address: 'c@x' }],
    text: 'Yes',
  });
  expect(imf(['resend', '--from', 'b@x', '--to', 'd@x'], { input }).bytes.subarray(-input.length)).toEqual(input);
});

test('reply and forward quote HTML as text, and forward otherwise attaches the message', () => {
  const input = 'From: a@x.org\nSubject: s\nContent-Type: text/html\n\n<p>Lunch?';
  const fields = (args, names) =>
    JSON.parse(imf(['parse', '--fields', names], { input: imf(args, { input }).bytes }).out);
  expect(fields(['reply', '--from', 'b@x', '--text', 'Yes.', '--quote'], 'body,reply')).toEqual({
    body: 'Yes.\n\na@x.org wrote:\n> Lunch?\n',
    reply: 'Yes.',
  });
  expect(fields(['forward', '--from', 'b@x'], 'attachments').attachments).toMatchObject([{ filename: 's.eml' }]);
  expect(fields(['forward', '--from', 'b@x', '--quote'], 'text').text).toMatch(/Subject: s\n\nLunch\?/);
});

test.each(['reply', 'forward'])('%s --quote attaches each quoted picture once', (command) => {
  const cwd = folderWith({ 'a.gif': 'GIF89a' });
  const from = ['--from', 'a@example.org', '--to', 'b@example.org'];
  const input = imf(['compose', ...from, '--html', '<img src="cid:a.gif">', '--inline', 'a.gif'], { cwd }).bytes;
  const { html, attachments } = parseMessage(imf([command, ...from, '--quote', '--html', 'Hi'], { input }).bytes);
  expect(attachments).toHaveLength(1);
  expect(html).toContain(`src="cid:${attachments[0].contentId}"`);
});
