import { Report } from '@imf/lexer/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mutate, seeded } from '../../../test/support/random.js';
import { runs } from '../../../test/support/runs.js';
import { FormatError, formatDateTime, parseDateTime, toDate, toISOString } from './index.js';
import { readDateTime } from './parse/date-time.js';
import { readDateTimeFast } from './parse/fast-path.js';
import { readLooseDateFast } from './parse/value.js';

function read(text, dialect?) {
  const { value, conformance } = parseDateTime(text, { dialect });
  return [conformance, value && toISOString(value)];
}

describe('reading', () => {
  test.each([
    ['Thu, 29 Feb 2024 09:05 +0530', 'strict', '2024-02-29T09:05:00+05:30'],
    ['31 Dec 2016 23:59:60 -0000', 'strict', '2016-12-31T23:59:60-00:00'],
    ['1 Jan 49 00:00 EST', 'obsolete', '2049-01-01T00:00:00-05:00'],
    ['1 Jan 50 00(c):00 Z', 'obsolete', '1950-01-01T00:00:00-00:00'],
    ['1Jan10310:00GMT', 'obsolete', '2003-01-01T10:00:00+00:00'],
    ['Mon, 1 Jan 2002 00:00 +0000', 'invalid', '2002-01-01T00:00:00+00:00'],
    ['1 Jan 1899 00:00 +0060', 'invalid', '1899-01-01T00:00:00-00:00'],
    ['1 Jan 2002 9:39:2', 'invalid', '2002-01-01T09:39:02-00:00'],
    ['1 Jan 2002 10:00 GMT+1', 'invalid', '2002-01-01T10:00:00+01:00'],
    ['1 Jan 2002 10:00 +-0500', 'invalid', '2002-01-01T10:00:00-05:00'],
    ['1 Jan 2002 10:00 +05:30', 'invalid', '2002-01-01T10:00:00+05:30'],
    ['1 Jan 2002 10:00 0530', 'invalid', '2002-01-01T10:00:00+05:30'],
    ['1 January 2002 3:11:43 PM Eastern Daylight Time', 'invalid', '2002-01-01T15:11:43-04:00'],
    ['1 Jan 2002 12:00 AM CEST', 'invalid', '2002-01-01T00:00:00+02:00'],
    ['1 Jan 2002 10:00 IST', 'invalid', '2002-01-01T10:00:00-00:00'],
    ['Sat Sep 21 08:18:08 2002', 'invalid', '2002-09-21T08:18:08-00:00'],
    ['Sat Sep 21 08:18:08 EDT 2002', 'invalid', '2002-09-21T08:18:08-04:00'],
    ['Sat Sep 21 2002 08:18:08 GMT-0700 (PDT)', 'invalid', '2002-09-21T08:18:08-07:00'],
    ['2002/09/14 Sat 02:29:32 CDT', 'invalid', '2002-09-14T02:29:32-05:00'],
    ['2002-09-14T02:29:32.123Z', 'invalid', '2002-09-14T02:29:32+00:00'],
    ['2002-09-14T02:29:32-03:00', 'invalid', '2002-09-14T02:29:32-03:00'],
    ['20020914T022932Z', 'invalid', '2002-09-14T02:29:32+00:00'],
    ['14.09.2002 10:00 +0100 junk', 'invalid', '2002-09-14T10:00:00+01:00'],
    ['29 Feb 1900 00:00 +0000', 'invalid', undefined],
    ['1 Jan 2002 24:00 +0000', 'invalid', undefined],
    ['yesterday', 'invalid', undefined],
    ['', 'invalid', undefined],
  ])('%s', (text, ...expected) => expect(read(text)).toEqual(expected));

  test.each([
    ['rfc724', 'Thursday, 26 August 1976 1429-YDT', 'strict', '1976-08-26T14:29:00-08:00'],
    ['rfc724', '8/26/06 1429-Z', 'strict', '1906-08-26T14:29:00+00:00'],
    ['rfc724', '26 Aug 76 14:29 EDT', 'invalid', '1976-08-26T14:29:00-04:00'],
    ['rfc733', '29 June 1982 23:42-BST', 'strict', '1982-06-29T23:42:00-11:00'],
    ['rfc733', '27-Jul-82 170421 NST', 'strict', '1982-07-27T17:04:21-03:30'],
    ['rfc733', '25 Jun 82 8:16:29-PDT (Fri)', 'invalid', '1982-06-25T08:16:29-07:00'],
    ['rfc733', 'Wednesday, 28 July 1982, 13:15-EDT', 'invalid', '1982-07-28T13:15:00-04:00'],
    ['rfc733', '1 Jul 1982 at 0944-PDT', 'invalid', '1982-07-01T09:44:00-07:00'],
    ['rfc733', '06/30/82 20:14:17', 'invalid', '1982-06-30T20:14:17-00:00'],
    ['rfc733', 'Thursday, May 26, 1983 3:27PM-EDT', 'invalid', '1983-05-26T15:27:00-04:00'],
    ['rfc822', '26 Aug 82 14:29 EDT', 'strict', '1982-08-26T14:29:00-04:00'],
    ['rfc822', '26 Aug 1982 14:29 EDT', 'invalid', '1982-08-26T14:29:00-04:00'],
  ])('%s: %s', (dialect, text, ...expected) => expect(read(text, dialect)).toEqual(expected));

  test('the shortcut equals the general parser', () => {
    const random = seeded(1);
    const length = runs({ quick: 6000, full: 60_000 });
    const texts = Array.from({ length }, () =>
      mutate('Fri, 21 Nov 1997 09:55:06 -0600 (CST)', [...'0169 +-(\\é'], random).slice(random.pick([0, 4, 5])),
    );
    const taken = texts.filter(readDateTimeFast);
    expect(taken.length).toBeGreaterThan(length / 60);
    for (const text of taken) {
      const report = new Report();
      expect(parseDateTime(text), text).toEqual(report.result(readDateTime(report, text)));
    }
  });
});

test('the fast path for values gives that of the general parser', () => {
  const parts = [
    ['', 'Mon, ', 'Tue,\t'],
    ['4', '04', '30', '0'],
    [' Feb ', '  Mar\t', ' Foo '],
    ['2024', '0102', '1899'],
    [' 9:05', ' 23:59:60', '   24:00', ' 10:61'],
    ['', ' +0130', ' -0000', ' +0000', '  -1959', ' GMT', ' EDT', ' UT', ' PM', ' CET'],
    ['', ' (a b)', '\t()'],
  ];
  const text = fc.tuple(...parts.map((choices) => fc.constantFrom(...choices))).map((texts) => texts.join(''));
  const taken = fc.sample(text, { seed: 1, numRuns: 10_000 }).filter(readLooseDateFast);
  expect(taken.length).toBeGreaterThan(1000);
  for (const text of taken) expect(readLooseDateFast(text), text).toEqual(readDateTime(new Report(), text));
});

describe('writing', () => {
  test('the offset and -0000 are kept', () => {
    for (const text of ['Fri, 21 Nov 1997 09:55:06 -0330', 'Sat, 31 Dec 2016 23:59:60 -0000']) {
      expect(formatDateTime(parseDateTime(text).value)).toBe(text);
    }
  });

  test('a Date is in UTC unless a zone is given', () => {
    const date = new Date('2024-07-01T00:00:00Z');
    expect(formatDateTime(date)).toBe('Mon, 1 Jul 2024 00:00:00 +0000');
    expect(formatDateTime(date, { timeZone: 'America/St_Johns' })).toBe('Sun, 30 Jun 2024 21:30:00 -0230');
  });

  test.each([
    [new Date(Number.NaN)],
    [new Date('1899-01-01')],
    [new Date(0), { timeZone: 'Nowhere' }],
    [new Date(0), { offsetMinutes: 0.5 }],
  ])('%s with %j is refused', (date, options = {}) => expect(() => formatDateTime(date, options)).toThrow(FormatError));

  test('any instant reads back', () => {
    const readsBack = (seconds, offsetMinutes) => {
      const { value, conformance } = parseDateTime(formatDateTime(new Date(seconds * 1000), { offsetMinutes }));
      expect([conformance, toDate(value).getTime(), value.offsetMinutes]).toEqual([
        'strict',
        seconds * 1000,
        offsetMinutes,
      ]);
    };
    fc.assert(fc.property(fc.integer({ min: -2e9, max: 3e11 }), fc.integer({ min: -5999, max: 5999 }), readsBack), {
      seed: 1,
      numRuns: 2000,
    });
  });
});
