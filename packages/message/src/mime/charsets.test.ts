// The bytes in hex were made by Python's codecs, so that no expected value comes from our own tables.

import { describe, expect, test } from 'vitest';
import { readEverywhere, withBody } from '../../../../test/support/charsets.js';
import { parseMessage, validateMessage } from '../index.js';

describe('a label is believed though its bytes are valid UTF-8', () => {
  const samples = [
    ['iso-8859-2', 'PÓŁ', '50d3a3'],
    ['iso-8859-2', 'VÝŠKA', '56dda94b41'],
    ['iso-8859-2', 'DĹŽKA', '44c5ae4b41'],
    ['iso-8859-2', 'PĂŞI', '50c3aa49'],
    ['windows-1252', 'CAFÉ”', '434146c994'],
    ['windows-1252', 'Gruß…', '477275df85'],
    ['windows-1252', 'café\xa0»', '636166e9a0bb'],
    ['windows-1252', 'NESCAFÉ®', '4e4553434146c9ae'],
    ['windows-1252', 'IRMÃ”', '49524dc394'],
    ['windows-1251', 'Её', 'c5b8'],
    ['windows-1251', 'Ні', 'cdb3'],
    ['koi8-r', 'её', 'c5a3'],
    ['gbk', '谢谢', 'd0bbd0bb'],
    ['gbk', '学习', 'd1a7cfb0'],
    ['gbk', '茅', 'c3a9'],
    ['gbk', '目录', 'c4bfc2bc'],
    ['euc-kr', '캐치', 'c4b3c4a1'],
    ['euc-jp', '辿', 'c3a9'],
    ['tis-620', 'รก', 'c3a1'],
  ];
  test.each(samples)('%s %s', (label, text, hex) => {
    const bytes = Buffer.from(hex, 'hex');
    expect(() => new TextDecoder('utf-8', { fatal: true }).decode(bytes)).not.toThrow();
    expect(readEverywhere(label, bytes)).toEqual(Array(4).fill(text));
  });
});

describe('UTF-8 is read under a wrong label', () => {
  const texts = [
    'café',
    'Öl',
    'It’s',
    '5 €',
    '© 2024',
    'Zażółć',
    'Привет',
    'Καλημέρα',
    '会议通知',
    '회의 안내',
    'Hi 😀',
  ];
  const labels = ['iso-8859-1', 'us-ascii', 'iso-8859-15', 'windows-1250', 'windows-1251', 'koi8-r', 'iso-2022-jp'];
  const pairs = [
    ...labels.flatMap((label) => texts.map((text) => [label, text])),
    ...['gb2312', 'big5', 'shift_jis', 'euc-kr'].flatMap((label) =>
      ['Grüße', 'Привет', '会议通知', '회의 안내'].map((text) => [label, text]),
    ),
  ];
  test.each(pairs)('%s %s', (label, text) =>
    expect(readEverywhere(label, Buffer.from(text))).toEqual(Array(4).fill(text)),
  );
});

describe('text with no label', () => {
  const russian = 'Добрый день';
  const bytes = Buffer.from('e4cfc2d2d9ca20c4c5ced8', 'hex');
  const codes = (input) => validateMessage(input).diagnostics.map(({ code }) => code);

  test.each(['utf-8', 'us-ascii', 'unknown-8bit'])('takes fallbackCharset, as does text that is not %s', (label) => {
    expect(readEverywhere(label, bytes, { fallbackCharset: 'koi8-r' })).toEqual(Array(4).fill(russian));
  });

  test('takes a charset that the message names before fallbackCharset', () => {
    const input = withBody('Subject: =?koi8-r?Q?a?=', bytes);
    expect(parseMessage(input, { fallbackCharset: () => 'windows-1251' }).text).toBe(russian);
    expect(codes(input)).toContain('undeclared-charset');
  });

  test('a wrong fallbackCharset is the mistake of the program', () => {
    expect(() => parseMessage('', { fallbackCharset: 'nothing' })).toThrow(RangeError);
  });
});
