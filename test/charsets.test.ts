// Python's codecs make the bytes, so that no expected value comes from our own tables.
import { execFileSync } from 'node:child_process';
import { parseMessage, validateMessage } from '@imf/message';
import { describe, expect, test } from 'vitest';
import { folderWith, imf } from './support/command.js';

function python(script, input) {
  const program = `import json, sys\nprint(json.dumps([${script} for codec, text in json.load(sys.stdin)]))`;
  return JSON.parse(execFileSync('python3', ['-c', program], { input: JSON.stringify(input) }));
}

/** Gives each `[codec, text]` its bytes as a third item. */
function encoded(samples) {
  const hex = python('text.encode(codec).hex()', samples);
  return samples.map((sample, index) => [...sample, Buffer.from(hex[index], 'hex')]);
}

const withBody = (header, bytes) => Buffer.concat([Buffer.from(`${header}\r\n\r\n`), bytes]);

/** The same bytes under a label as a body, an encoded word and a file name. */
function readEverywhere(label, bytes, options) {
  const name = bytes.toString('hex').replace(/../g, '%$&');
  const word = `=?${label}?B?${bytes.toString('base64')}?=`;
  const header = `Subject: ${word}\r\nFrom: ${word} <a@x>\r\nContent-Type: text/plain; charset=${label}; name*=${label}''${name}`;
  const { text, subject, from, root } = parseMessage(withBody(header, bytes), options);
  return [text, subject, from[0].name, root.filename];
}

test('the DOS and Mac code pages', () => {
  const dos = [437, 737, 775, 850, 852, 855, 857, 858, 860, 861, 862, 863, 865, 866].map((page) => [
    `cp${page}`,
    `IBM${page}`,
  ]);
  const mac = ['croatian', 'greek', 'iceland', 'turkish', 'roman'].map((name) => [`mac_${name}`, `x-mac-${name}`]);
  const pages = [...dos, ...mac, ['mac_latin2', 'x-mac-ce'], ['mac_romanian', 'x-mac-romanian']];
  const texts = python("bytes(range(128, 256)).decode(codec, 'replace')", pages);
  const upperHalf = Buffer.from(Array.from({ length: 128 }, (_, index) => 128 + index));
  for (const [index, [, label]] of pages.entries())
    expect(readEverywhere(label, upperHalf), label).toEqual(Array(4).fill(texts[index]));
});

describe('a label is believed though its bytes are valid UTF-8', () => {
  const samples = encoded([
    ['iso-8859-2', 'PÓŁ'],
    ['iso-8859-2', 'VÝŠKA'],
    ['iso-8859-2', 'DĹŽKA'],
    ['iso-8859-2', 'PĂŞI'],
    ['windows-1252', 'CAFÉ”'],
    ['windows-1252', 'Gruß…'],
    ['windows-1252', 'café\xa0»'],
    ['windows-1252', 'NESCAFÉ®'],
    ['windows-1252', 'IRMÃ”'],
    ['windows-1251', 'Её'],
    ['windows-1251', 'Ні'],
    ['koi8-r', 'её'],
    ['gbk', '谢谢'],
    ['gbk', '学习'],
    ['gbk', '茅'],
    ['gbk', '目录'],
    ['euc-kr', '캐치'],
    ['euc-jp', '辿'],
    ['tis-620', 'รก'],
  ]);
  test.each(samples)('%s %s', (label, text, bytes) => {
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
  const [[, russian, bytes]] = encoded([['koi8-r', 'Добрый день']]);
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

  test('the command guesses, and leaves Western text alone', () => {
    const western = [
      'Le café est prêt à 9h',
      'Grüße',
      '£5',
      'It’s “fine” – ok',
      'Søren Kierkegård',
      '¿Qué tal, señor?',
      'Þórður Guðmundsson',
      'São João, ação',
      'è così',
      'Copyright © 2002 ®',
      'Hyvää päivää',
      'm² ½ price',
      '«Été»',
    ];
    const samples = encoded([
      ...western.map((text) => ['cp1252', text]),
      ...['cp1251', 'koi8_r', 'cp866'].map((codec) => [codec, 'Добрый день, высылаем счёт']),
      ['gbk', '会议通知'],
      ['big5', '請查收附件中的季度報告'],
      ['shift_jis', '会議の件です'],
      ['euc_jp', '会議の件です。よろしく'],
      ['euc_kr', '회의 안내입니다'],
      ['cp1253', 'Καλημέρα, σας στέλνω το αρχείο'],
      ['cp1255', 'שלום, מצורף הקובץ'],
      ['cp1256', 'مرحبا، الملف مرفق'],
      ['cp874', 'สวัสดีครับ ส่งไฟล์ให้แล้ว'],
      ['cp1254', 'Merhaba, dosyayı ekte gönderiyorum. Teşekkürler'],
      ['cp1250', 'Dzień dobry, przesyłam fakturę za październik.'],
      ['cp1250', 'Dobrý den, posílám přílohu, děkuji.'],
    ]);
    const cwd = folderWith(
      Object.fromEntries(samples.map(([, , body], index) => [`${index}.eml`, withBody('From: a@x', body)])),
    );
    const lines = imf(['parse', '.', '--fields', 'text'], { cwd }).out.trim().split('\n');
    expect(lines.map((line) => JSON.parse(line).text)).toEqual(samples.map(([, text]) => text));
    expect(imf(['show', '--charset', 'koi8-r'], { input: withBody('From: a@x', bytes.subarray(0, 1)) }).out).toContain(
      'Д',
    );
  });
});
