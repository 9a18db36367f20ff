// The commands that print mail.
import { readFileSync } from 'node:fs';
import { parseMessage } from '@imf/message';
import { describe, expect, test } from 'vitest';
import { imf, jsonLines } from '../../../../test/support/command.js';
import { conversation, mail, mbox } from '../../../../test/support/mailboxes.js';

describe('parse', () => {
  test('one message is its JSON, with attachment content only on request', () => {
    expect(JSON.parse(imf(['parse', 'examples/hello.eml']).out)).toEqual(
      JSON.parse(JSON.stringify(parseMessage(readFileSync('examples/hello.eml')))),
    );
    expect(atob(JSON.parse(imf(['parse', '--content', 'examples/hello.eml']).out).attachments[0].content)).toBe(
      'item,price\ncoffee,3\n',
    );
  });
});

describe('show', () => {
  test('HTML is shown as text', () => {
    expect(
      imf(['show'], { input: 'Subject: S\nContent-Type: text/html\n\n<style>p{}</style><p>a &amp; b</p>' }).out,
    ).toBe('Subject: S\n\na & b\n');
  });

  test('HTML of any depth keeps its text', () => {
    expect(imf(['show'], { input: `Content-Type: text/html\n\n${'<div><b>'.repeat(20_000)}Deep` }).out.trim()).toBe(
      'Deep',
    );
  });
});

test('list stops at --limit, as JSON and as CSV', () => {
  const list = (...args) => imf(['list', '--limit', '2', ...args], { input: conversation(5) }).out;
  expect(jsonLines(list('--format', 'json'))).toMatchObject([
    { from: [{ name: 'Person 0' }], hasAttachments: false },
    { source: 'stdin' },
  ]);
  expect(list('--format', 'csv')).toMatch(/^\ufeffsource,offset,date,from,subject,size,hasAttachments\r\n(.*\r\n){2}$/);
});

test('thread draws the replies as a tree', () => {
  const input = mbox(
    mail('a'),
    mail('b', 'References: <a@x>\n'),
    mail('c', 'References: <a@x> <b@x>\n'),
    mail('d', 'In-Reply-To: <a@x>\n'),
  );
  expect(imf(['thread'], { input }).out.replace(/ {2}a@x.*/g, '')).toBe('a\n├─ b\n│  └─ c\n└─ d\n');
});

test('trace gives the hops in order, with their delays', () => {
  expect(JSON.parse(imf(['trace', '--format', 'json', 'examples/hello.eml']).out).hops).toMatchObject([
    { from: 'laptop', delaySeconds: 2 },
    { by: 'mx.example.net', delaySeconds: 45 },
  ]);
});
