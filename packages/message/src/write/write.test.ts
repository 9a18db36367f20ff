import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { drafts } from '../../../../test/support/drafts.js';
import { runs } from '../../../../test/support/runs.js';
import {
  composeMessage,
  createDeliveries,
  createReply,
  FormatError,
  parseMessage,
  resendMessage,
  validateMessage,
} from '../index.js';

const FIXED = { now: () => new Date(0), random: () => 0 };
const text = (bytes) => Buffer.from(bytes).toString();
const addresses = (list) => list.map(({ address }) => address);
const shape = ({ contentType, parts }) => (parts.length ? [contentType, ...parts.map(shape)] : contentType);

describe('composeMessage', () => {
  test('the plainest message', () => {
    expect(text(composeMessage({ from: 'a@x', text: 'Hi\n' }, FIXED).toBytes()).split('\r\n')).toEqual([
      ...[
        'Date: Thu, 1 Jan 1970 00:00:00 +0000',
        'From: a@x',
        `Message-ID: <${'0'.repeat(32)}@x>`,
        'MIME-Version: 1.0',
      ],
      ...['Content-Type: text/plain; charset=utf-8', 'Content-Transfer-Encoding: 7bit', '', 'Hi', ''],
    ]);
    expect(composeMessage({ from: 'a@x' }).messageId).not.toBe(composeMessage({ from: 'a@x' }).messageId);
  });

  test('the multipart shape, even if the randomness repeats', () => {
    const attachments = [{ content: 'a' }, { content: 'b', contentType: 'image/png', contentId: 'i' }];
    expect(shape(composeMessage({ from: 'a@x', text: 't', html: 'h', attachments }, FIXED).root)).toEqual([
      'multipart/mixed',
      ['multipart/alternative', 'text/plain', ['multipart/related', 'text/html', 'image/png']],
      'application/octet-stream',
    ]);
  });

  test('an enclosed message takes no encoding', () => {
    const [part] = composeMessage({
      from: 'a@x',
      attachments: [{ content: 'Subject: S\n\nx', contentType: 'message/rfc822' }],
    }).root.parts;
    expect([part.transferEncoding, part.message.subject]).toEqual(['7bit', 'S']);
  });

  test.each([
    [{ from: undefined }, 'from'],
    [{ from: 'a@x, b@x' }, 'sender'],
    [{ to: ['b@x', { address: 'c@x\r\nBcc: d@x' }] }, 'to[1].address'],
    [{ messageId: 'a@x\r\nX: y' }, 'messageId'],
    [{ references: ['a@x', 'b\0@x'] }, 'references[1]'],
    [{ subject: '\ud800' }, 'subject'],
    [{ date: '01/02/2024 10:00 +0000' }, 'date'],
    [{ fields: { 'X\r\nY': 'z' } }, 'fields["X\\r\\nY"]'],
    [{ fields: { From: 'b@x' } }, 'fields'],
    [{ fields: [['Content-Type', 'a/b']] }, 'fields[0]'],
    [{ attachments: [{ content: '', contentType: 'a/b\r\nX: y' }] }, 'attachments[0].contentType'],
    [{ attachments: [{ content: '', contentId: 'a\nb' }] }, 'attachments[0].contentId'],
  ])('%j is refused', (draft, path) => {
    expect(() => composeMessage({ from: 'a@x', ...draft })).toThrow(
      expect.objectContaining({ name: 'FormatError', path }),
    );
  });

  test.each([false, true])('any draft is strict and reads back, with utf8 %s', (utf8) => {
    const readsBack = (draft) => {
      const bytes = composeMessage(draft, { utf8 }).toBytes();
      const { conformance, diagnostics } = validateMessage(bytes, { requireCrlf: true });
      expect([conformance, diagnostics.filter(({ code }) => !/^(utf8-text|line-over-78)$/.test(code))]).toEqual([
        'strict',
        [],
      ]);
      const { fields, ...values } = draft;
      const message = parseMessage(bytes);
      expect(message).toMatchObject(values);
      expect(message.get('X-Custom').text).toBe(fields['X-Custom']);
    };
    const unit = fc.oneof(
      fc.string({ unit: 'binary', maxLength: 2 }),
      fc.constantFrom(...' \t\n\0",\\=.é', '=?utf-8?Q?a?=', 'From ', '--=_', 'x'.repeat(70), '\ufeff'),
    );
    fc.assert(fc.property(drafts(fc.string({ unit }).map((value) => value.replace(/\r+\n/g, '\n'))), readsBack), {
      seed: 1,
      numRuns: runs({ quick: 40, full: 400 }),
    });
  });
});

describe('createReply', () => {
  const header =
    'Resent-From: r@x\nFrom: a@x\nSender: s@x\nTo: Me <ME@x>, b@x\nCc: B@x, c@x, a@x\nBcc: d@x\nSubject: RE: re: Hi\nMessage-ID: <2@x>\n';
  const reply = (more, draft = {}) => createReply(parseMessage(more + header), { from: 'me@x', ...draft });

  test('§3.6.2: Reply-To counts before From', () => {
    expect([reply(''), reply('Reply-To: l@x\n')].map(({ to, cc }) => addresses([...to, ...cc]))).toEqual([
      ['a@x'],
      ['l@x'],
    ]);
  });

  test('§3.6.3: to all, without oneself, duplicates or Bcc', () => {
    const { to, cc, bcc } = reply('', { replyAll: true });
    expect([to, cc, bcc].map(addresses)).toEqual([['a@x'], ['b@x', 'c@x'], []]);
    expect(addresses(reply('', { replyAll: true, from: 'a@x', aliases: 'b@x' }).to)).toEqual(['ME@x']);
  });

  test.each([
    ['References: <0@x> <1@x>\n', ['0@x', '1@x', '2@x']],
    ['In-Reply-To: <1@x>\n', ['1@x', '2@x']],
    ['In-Reply-To: <0@x> <1@x>\n', ['2@x']],
  ])('§3.6.4, §3.6.5: %j', (more, references) =>
    expect(reply(more)).toMatchObject({ references, inReplyTo: ['2@x'], subject: 'Re: Hi' }),
  );

  test('Sender is never the fallback', () =>
    expect(() => createReply(parseMessage('Sender: s@x\n'), { from: 'me@x' })).toThrow(FormatError));
});

test('§3.6.6: resending prepends a block and changes nothing else', () => {
  const resent = resendMessage(parseMessage('From : a@x\n\nBody'), { from: 'b@x', to: 'c@x', messageId: 'i@x' }, FIXED);
  expect(text(resent.toBytes())).toBe(
    'Resent-Date: Thu, 1 Jan 1970 00:00:00 +0000\nResent-From: b@x\nResent-To: c@x\nResent-Message-ID: <i@x>\nFrom : a@x\n\nBody',
  );
});

describe('§3.6.3: createDeliveries', () => {
  const message = parseMessage('From: a@x\nTo: b@x\nBcc: c@x, d@x, b@x\n\nBody');
  const summary = (options, of = message) =>
    createDeliveries(of, options).map(({ envelope, bytes }) => [
      envelope.from,
      envelope.to.join(),
      parseMessage(bytes).get('Bcc')?.value,
    ]);

  test.each([
    [undefined, [['a@x', 'b@x,c@x,d@x', undefined]]],
    ['empty', [['a@x', 'b@x,c@x,d@x', '']]],
    [
      'separate',
      [
        ['a@x', 'b@x', undefined],
        ['a@x', 'c@x', 'c@x'],
        ['a@x', 'd@x', 'd@x'],
      ],
    ],
  ])('%s', (bcc, expected) => expect(summary({ bcc })).toEqual(expected));

  test('a resent message goes to its newest block', () => {
    expect(summary({}, resendMessage(message, { from: 'r@x', to: 's@x' }))).toEqual([['r@x', 's@x', undefined]]);
  });
});
