// Input made to find work that grows faster than its size. Each shape is built from a count of repeats.

const RUNS = [
  ...['(', ')', '<', '>', ':', ',', ';', '=?', '"', '[', '\\', '@', '.', ' ', '\r\n ', 'é', '\x00', '1', '-', '\r'],
  ...[
    '(\\(',
    '"\\',
    '[\\[',
    '()',
    '(a)',
    'a ',
    'a,',
    'a.',
    'a@',
    '@a',
    'a: ',
    'a@b ',
    'a@b,',
    '<a@b>',
    '<a> ',
    '<@a,',
    'a at ',
  ],
  ...[
    '=?utf-8?Q?a?=',
    '=?utf-8?B?w6k=?= ',
    '=?x?Q?',
    '=?a?Q?a?= x',
    ' a=b',
    ';a=b',
    ';a*1*=%41',
    ';a="',
    ' from a',
    'Re: ',
    '[a] ',
  ],
];
const FIELDS = [
  'To',
  'Date',
  'Subject',
  'References',
  'Received',
  'Content-Type',
  'Keywords',
  'Return-Path',
  'Authentication-Results',
  'List-Id',
];
const START = 'From: ann@example.org\r\n';
const MULTIPART = `${START}Content-Type: multipart/mixed; boundary=bb\r\n\r\n--bb\r\n\r\n`;

const body =
  (fields: string, unit: string, tail = 'x') =>
  (count: number): string =>
    `${START}${fields}\r\n${unit.repeat(count)}${tail}`;
const encoded = (encoding: string): string => `Content-Transfer-Encoding: ${encoding}\r\n`;
const typed = (type: string): string => `Content-Type: ${type}\r\n`;

type Shape = [name: string, build: (count: number) => string];

export const SHAPES: Shape[] = [
  ...FIELDS.flatMap((field) =>
    RUNS.map(
      (run): Shape => [
        `${field}: ${JSON.stringify(run)}`,
        (count) => `${START}${field}: x ${run.repeat(count)}x\r\n\r\n`,
      ],
    ),
  ),
  ...['X: y', 'To: a@b', 'Resent-From: a@b', 'Received: by a', 'stray', 'stray\r\nX: y', 'X: é', 'From x', ' '].map(
    (line): Shape => [
      `lines of ${JSON.stringify(line)}`,
      (count) => `${START}${`${line}\r\n`.repeat(count)}Date: x\r\n\r\n`,
    ],
  ),
  ...['--b\r\n', '--bbb\r\n', '--bb x\r\n', '--bb', '-', '\r\n'].map(
    (unit): Shape => [
      `near-boundaries ${JSON.stringify(unit)}`,
      (count) => `${MULTIPART}${unit.repeat(count)}x\r\n--bb--`,
    ],
  ),
  ['parts', (count) => MULTIPART + 'é\r\n--bb\r\nX: é\r\n\r\n'.repeat(Math.min(count >> 4, 9000))],
  ['empty lines first', (count) => '\r\n'.repeat(count) + START],
  ['"From " lines', body('', '\r\nFrom a \r\n>From ')],
  ...['=', '= ', ' ', '=\r\n', '=C3'].map(
    (unit): Shape => [`quoted-printable ${JSON.stringify(unit)}`, body(encoded('quoted-printable'), unit)],
  ),
  ...['=', 'QQ==\r\n', '\r\n', ' ', 'Q', '= '].map(
    (unit): Shape => [`base64 ${JSON.stringify(unit)}`, body(encoded('base64'), unit)],
  ),
  ['uuencode', body(encoded('x-uuencode'), 'begin \r\n')],
  ...['> a \r\n', '>', 'a \r\n'].map(
    (unit): Shape => [`flowed ${JSON.stringify(unit)}`, body(typed('text/plain; format=flowed'), unit)],
  ),
  ...[
    ['utf-7', '+AOk-'],
    ['hz', '~{'],
    ['iso-2022-kr', '\x0e!!'],
    ['iso-2022-jp', '\x1b$B'],
  ].map(([charset, unit]): Shape => [charset, body(typed(`text/plain; charset=${charset}`), unit)]),
  ['delivery status', body(typed('message/delivery-status'), 'Final-Recipient: a\r\n\r\n')],
];
