import { Report } from '@imf/lexer/internal';
import { expect, test } from 'vitest';
import { readDateTime } from './date-time.js';
import { readOddZoneFast } from './fast-zone.js';

test('the fast path for odd zones equals the general parser', () => {
  let taken = 0;
  for (const start of [
    'Mon, 4 Mar 2024 10:00:00',
    '04 Mar 2024 23:59:60',
    'Tue, 4 Mar 2024 10:00:00',
    '4 Mar 2024 10:00',
  ]) {
    for (const zone of [
      '',
      ' ',
      ' GMT',
      ' ut',
      ' PDT',
      ' UTC',
      ' CET',
      ' Z',
      '-EST',
      '  EST',
      ' EST ',
      ' +0100 (a:bc',
      ' +01:00',
    ]) {
      const [fast, general] = [new Report(), new Report()];
      const value = readOddZoneFast(fast, start + zone);
      if (!value) continue;
      taken++;
      expect(fast.result(value)).toEqual(general.result(readDateTime(general, start + zone)));
    }
  }
  expect(taken).toBe(8);
});
