import { composeMessage, validateMessage } from '@imf/message';
import { describe, expect, test } from 'vitest';
import { imf } from '../../../../test/support/command.js';
import { mail, mbox } from '../../../../test/support/mailboxes.js';

const DATE = 'Mon, 4 Mar 2024 10:00:00 +0100';
const delivered = (fields = '') =>
  `Return-Path: <a@x>\nDelivered-To: b@x\nReceived: by x; 4 Mar 24 10:00 +0000\nFrom: a@x\nDate: ${DATE}\nMessage-ID: <1@x>\n${fields}\n${'long '.repeat(30)}\n`;

describe('the report', () => {
  test('ordinary delivered mail needs no fixing, though a server wrote an old date', () => {
    const { out, status } = imf(['lint'], { input: delivered() });
    expect(status).toBe(0);
    expect(out).toMatch(/^Not shown: \d+ notes.*\nNothing needs fixing\..*\n$/);
    expect(imf(['lint', '--all'], { input: delivered() }).out).toContain('two-digit-year');
  });

  test('lines are those of the file, and the span is underlined', () => {
    const { status, out } = imf(['lint', '--quiet'], { input: mbox(mail('a'), mail('b', 'To: 日本 <a@x>;\n')) });
    expect([status, out.split('\n')]).toEqual([
      1,
      [
        expect.stringMatching(/^stdin:14:13: error semicolon-separator: .*§3\.4/),
        '  14 | To: 日本 <a@x>;',
        `     | ${' '.repeat(14)}^`,
        '',
      ],
    ]);
  });

  test('repeats are folded, with the way to fix them', () => {
    const { out } = imf(['lint'], { input: delivered('To: a@x; b@x; c@x\n') });
    expect(out.match(/semicolon-separator.*/g)).toEqual([expect.stringContaining('2 times')]);
    expect(out).toContain('Caused by the sender');
  });

  test('--summary is the table of codes, and JSON has cause and cost', () => {
    const input = `From a Mon Mar  4 10:00:00 2024\n${delivered()}\n`.repeat(3);
    expect(imf(['lint', '--summary'], { input }).out).toMatch(
      /^ +count.*\n(.*\n)* +3 +3 +lf-line-ends +storage +none\n/,
    );
    expect(JSON.parse(imf(['lint', '--format', 'json'], { input: delivered() }).out).diagnostics).toContainEqual(
      expect.objectContaining({ code: 'line-over-78', cause: 'sender', cost: 'none' }),
    );
  });

  test('JSON has the dialect that auto chose', () => {
    expect(
      JSON.parse(imf(['lint', '--format', 'json', '--dialect', 'auto', 'examples/arpanet.eml']).out),
    ).toMatchObject({ dialect: 'rfc724', conformance: 'strict' });
  });
});

describe('the exit status', () => {
  test('obsolete syntax fails only with --strict', () => {
    const status = (...args) => imf(['lint', ...args], { input: mail('a', 'To : b@x\n') }).status;
    expect([status(), status('--strict'), status('--strict', '--ignore', 'space-before-colon')]).toEqual([0, 1, 0]);
  });

  test("a server's error is not the sender's to fix", () => {
    const input = `Received: by x; 31 Feb 2024 10:00:00 +0000\nFrom: a@x\nDate: 4 Mar 2024 10:00 +0000\nMessage-ID: <1@x>\n\n`;
    expect(imf(['lint'], { input })).toMatchObject({
      status: 1,
      out: expect.stringContaining('The sender has nothing to fix'),
    });
    expect(imf(['lint', '--fail-on', 'sender'], { input }).status).toBe(0);
    expect(imf(['lint', '--fail-on', 'sender'], { input: `To: a@x; b@x\n${input}` }).status).toBe(1);
  });
});

describe('the reason for status 1', () => {
  const relayed = `Received: by x; 31 Feb 2024 10:00:00 +0000\n${delivered()}`;
  const REASON = /\nThe exit status is 1 because any error counts\. Use --fail-on sender .*\n$/;

  test.each([
    ['one message', relayed, []],
    ['an mbox on two threads', `From a Mon Mar  4 10:00:00 2024\n${relayed}\n`.repeat(3), ['--jobs', '2']],
  ])('is the last line if there is nothing to fix in %s', (_, input, args) => {
    expect(imf(['lint', ...args], { input })).toMatchObject({ status: 1, out: expect.stringMatching(REASON) });
  });

  test('is also given if what the sender can fix is only a warning', () => {
    const { status, out } = imf(['lint'], { input: `In-Reply-To: <0@example.org>\n${relayed}` });
    expect([status, out]).toEqual([1, expect.stringMatching(/1 problem to fix.*\nThe exit status is 1 because/)]);
  });

  test.each([
    ['the status is 0', relayed, ['--fail-on', 'sender']],
    ['the status is 2', relayed, ['-', 'missing.eml']],
    ['there is something to fix', `To: a@x; b@x\n${relayed}`, []],
  ])('is not printed if %s', (_, input, args) => {
    expect(imf(['lint', ...args], { input }).out).toMatch(/ to fix\..*\n$/);
  });
});

describe('--sending', () => {
  const draft = (more) => composeMessage({ from: 'a@example.org', to: 'b@example.net', text: 'Hi', ...more });
  const logo = { content: 'x', contentType: 'image/png', contentId: 'a@b' };
  const oneClick = (url) => ({ 'List-Unsubscribe': `<${url}>`, 'List-Unsubscribe-Post': 'List-Unsubscribe=One-Click' });

  test.each([
    ['bcc-left-in', draft({ bcc: 'c@example.net' }), draft()],
    ['sent-without-message-id', draft().withoutField('Message-ID'), draft()],
    [
      'cid-without-part',
      draft({ html: '<img src="cid:b@b">', attachments: [logo] }),
      draft({ html: 'Use cid:x <img src="cid:a%40b">', attachments: [logo] }),
    ],
    ['empty-text-alternative', draft({ text: ' ', html: 'Hi' }), draft({ html: 'Hi' })],
    ['no-one-click-unsubscribe', draft({ fields: oneClick('http://x/') }), draft({ fields: oneClick('https://x/') })],
    [
      'name-like-other-address',
      draft({ from: '"help@bank.example" <a@example.org>' }),
      draft({ from: '"A@example.org" <a@example.org>' }),
    ],
    ['raw-8bit-field', draft().withField('Subject', 'é', { utf8: true }), draft({ subject: 'é' })],
  ])('%s is a warning, only for sending', (code, faulty, sound) => {
    const added = (message, options) =>
      validateMessage(message, options).diagnostics.filter((one) => one.code === code);
    expect(added(faulty, { sending: true })).toMatchObject([{ severity: 'warning' }]);
    expect([added(faulty), validateMessage(sound, { sending: true }).diagnostics]).toEqual([[], []]);
  });

  test('--fail-on warning fails on such a warning', () => {
    const status = (message, ...args) => imf(['lint', '--sending', ...args], { input: message.toBytes() }).status;
    const blind = draft({ bcc: 'c@example.net' });
    expect([status(blind), status(blind, '--fail-on', 'warning'), status(draft(), '--fail-on=warning')]).toEqual([
      0, 1, 0,
    ]);
  });
});

test('explain gives the section, and the way to fix it', () =>
  expect(imf(['explain', 'missing-sender']).out).toMatch(/§3\.6\.2[\s\S]*To fix it/));
