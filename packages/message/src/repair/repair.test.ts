import { describe, expect, test } from 'vitest';
import { repairMessage } from '../index.js';

const repair = (text, options?) => repairMessage(Buffer.from(text, 'latin1'), options);
const repaired = (text, options?) => Buffer.from(repair(text, options).message.toBytes()).toString('latin1');

describe('repairMessage', () => {
  test.each([
    ['To : a@x', 'To: a@x'],
    ['To: A. B <@r:a@x> (c),, b @ y . z', 'To: "A. B" <a@x> (c), b@y.z'],
    ['To: Lee, Ann <a@x>; b at y', 'To: "Lee, Ann" <a@x>, b@y'],
    ['To: "Joe <a@x>', 'To: Joe <a@x>'],
    ['To: a@x\nTo: b@y', 'To: a@x, b@y'],
    ['Date: 21 Nov 97 09:55 EST', 'Date: Fri, 21 Nov 1997 09:55:00 -0500'],
    ['Date: Mon, 21 Nov 1997 09:55 IST', 'Date: Fri, 21 Nov 1997 09:55:00 -0000 (IST)'],
    ['Message-ID: a@x', 'Message-ID: <a@x>'],
    ['References: <a@x>, words <b @x>', 'References: <a@x> <b@x>'],
    ['Return-Path: a@x', 'Return-Path: <a@x>'],
    ['Received: by a (b); 1 Jan 2002 00:00 GMT', 'Received: by a (b); Tue, 1 Jan 2002 00:00:00 +0000'],
    ['Subject: Malm\xf6bo\n \n x', 'Subject: =?utf-8?Q?Malm=C3=B6bo__x?='],
    ['Content-Disposition: a; filename="\xe9"', "Content-Disposition: a; filename*=utf-8''%C3%A9"],
  ])('%j', (before, after) => {
    expect(repaired(`X:  1\n${before}\n\nBody \xe9`)).toBe(`X:  1\n${after}\n\nBody \xe9`);
    expect(repair(`X:  1\n${after}\n\n`).changes).toEqual([]);
  });

  test.each([
    'To: root',
    'To: a@x, Ann Lee',
    'To: a@x(<b@y>',
    'Date: soon',
    'Date: 01/02/2002 10:00 +0000',
    'Date: 1 Jan 2002',
    'Message-ID: <no-domain>',
    'In-Reply-To: Your note',
  ])('%j is left and reported', (field) => {
    const { changes, remaining } = repair(`X: 1\n${field}\n\n`);
    expect([changes, remaining.diagnostics.some(({ line }) => line === 2)]).toEqual([[], true]);
  });

  test('a change is listed, with its harm to a signature', () => {
    expect(repair('DKIM-Signature: bh=cc; h=From : To\nTo : a@x\nCc : b@x\n\n').changes).toEqual([
      { field: 'To', codes: ['space-before-colon'], before: 'To : a@x', after: 'To: a@x', breaksSignature: true },
      { field: 'Cc', codes: ['space-before-colon'], before: 'Cc : b@x', after: 'Cc: b@x', breaksSignature: false },
    ]);
  });

  test('an empty field goes, unless a stray line needs it to stay in the header', () => {
    expect(repaired('A: 1\nCc:\n\nBody')).toBe('A: 1\n\nBody');
    expect(repaired('A: 1\nstray\nCc:\n\nBody')).toBe('A: 1\nstray\nCc:\n\nBody');
  });

  test('CRs before a header with LF line ends do not make a repair end its line in CR', () => {
    expect(repaired('\r\r\nSubject: \xe9\n\nBody')).toBe('\r\r\nSubject: =?utf-8?B?w6k=?=\n\nBody');
    expect(repair(repaired('\r\rSubject: \xe9\n\nBody')).changes).toEqual([]);
  });

  test('the end of the header is completed', () =>
    expect([repaired('A: 1'), repaired('A: 1\nBody')]).toEqual(['A: 1\r\n', 'A: 1\n\nBody']));
});

describe('upgrading', () => {
  test('each original is kept', () => {
    const old =
      'Date: 8/26/76 1429-EDT\nFrom: Al Bee at H\nTo: G: I: a at H;, "Box 1";\nMessage-Id: <a b at H>\nMy note: x\n\nBody';
    const { message, remaining } = repair(old, { dialect: 'rfc724' });
    expect(message.fields.map(({ name, value }) => `${name}: ${value}`)).toEqual([
      ...[
        'Date: Thu, 26 Aug 1976 14:29:00 -0400',
        'From: "Al Bee"@H',
        'To: G: a@H;, Box 1:;',
        'Message-Id: <a%20b@H>',
        'My-note: x',
      ],
      ...old
        .replace('My note', 'My-note')
        .split('\n', 5)
        .map((line) => `X-Original-${line}`),
    ]);
    expect(remaining.conformance).toBe('strict');
    expect(repairMessage(message.toBytes(), { dialect: 'rfc724' }).changes).toEqual([]);
  });

  test('an ITS line becomes fields', () => {
    expect(repaired('A@AI 10/20/79 02:03:57 Re: Hi\nBody\n', { dialect: 'rfc733' })).toBe(
      'From: A@AI\nDate: Sat, 20 Oct 1979 02:03:57 -0000\nSubject: Hi\nX-Original-ITS-Header: A@AI 10/20/79 02:03:57 Re: Hi\n\nBody\n',
    );
  });
});
