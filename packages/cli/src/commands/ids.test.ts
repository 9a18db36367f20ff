import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { folderWith, imf, jsonLines } from '../../../../test/support/command.js';
import { mail, mbox } from '../../../../test/support/mailboxes.js';

const sha = (text) => createHash('sha256').update(text).digest('hex').slice(0, 10);
const [ONE, TWO] = [mail('one'), mail('two')];
const input = mbox(ONE, TWO, TWO);

describe('ids', () => {
  test('list, thread and --fields give the start of the SHA-256 of the message', () => {
    const ids = [ONE, TWO, TWO].map(sha);
    expect(imf(['list'], { input }).out.match(/^\w+/gm)).toEqual(ids);
    expect(imf(['thread'], { input }).out.match(/\w+$/gm)).toEqual(ids);
    for (const args of ['list --format json', 'thread --format json', 'parse --fields id']) {
      expect(jsonLines(imf(args.split(' '), { input }).out).map(({ id }) => id)).toEqual(ids);
    }
  });

  test('--id picks messages, in any case and several at once', () => {
    const subjects = (ids) => jsonLines(imf(['parse', '--id', ids], { input }).out).map(({ subject }) => subject);
    expect(subjects(sha(ONE).toUpperCase())).toEqual(['one']);
    expect(subjects(`${sha(TWO)},${sha(ONE)}`)).toEqual(['one', 'two', 'two']);
  });

  test('reply takes its original from an archive, even if that has copies of it', () => {
    const { out, status } = imf(['reply', '--id', sha(TWO), '--from', 'b@example.org', '--text', 'Yes'], { input });
    expect([status, out]).toEqual([0, expect.stringContaining('Subject: Re: two')]);
  });

  test.each([[[]], [['--jobs', '2']]])('an id that no message has is named, and the status is 1', (jobs) => {
    const cwd = folderWith({ 'in.mbox': input });
    const { status, err } = imf(['show', 'in.mbox', '--id', sha(ONE), '--id', '0123456789', ...jobs], { cwd });
    expect([status, err]).toEqual([1, 'imf: no message has the id 0123456789\n']);
  });

  test('a Message-ID in place of an id is refused with the way to search for it', () => {
    const { status, err } = imf(['show', '--id', '<one@x>'], { input });
    expect([status, err]).toEqual([2, expect.stringContaining('rfc822msgid:')]);
  });
});

describe('order and limits', () => {
  const messages = [
    'From: Zoe <a@x>\nDate: 4 Mar 2024 10:00 +0000\nSubject: a\n\nA middling body',
    'From: émile <z@x>\nDate: 4 Mar 2024 11:00 +0300\nSubject: b\n\n.',
    `Date: 5 Mar 2024 10:00 +0000\nSubject: c\n\n${'long '.repeat(30)}`,
  ];
  const archive = mbox(...messages.map((text) => `${text}\n`));

  test.each([
    ['--sort date', 'bac'],
    ['--sort date --reverse --limit 2', 'ca'],
    ['--sort from', 'bac'],
    ['--sort from --reverse', 'abc'],
    ['--sort size --reverse', 'cab'],
    ['--reverse', 'cba'],
  ])('list %s', (args, order) => {
    const { out } = imf(['list', '--format', 'json', ...args.split(' ')], { input: archive });
    expect(jsonLines(out).reduce((all, { subject }) => all + subject, '')).toBe(order);
  });

  test('show --limit stops after that many', () => {
    expect(imf(['show', '--limit', '2'], { input: archive }).out.match(/(?<=^Subject: )./gm)).toEqual(['a', 'b']);
  });
});
