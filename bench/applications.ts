// How the time of @imf/body, @imf/bounce and the part edits grows on hostile input, from 50 kB to 500 kB.
import { imf } from './built.js';

const HTML = [
  '<div>',
  '<p>',
  '<',
  '<a ',
  '<a href="x">y',
  '<table><tr><td>a<td>',
  '<tr><td>a<td>b',
  '<blockquote>a<br>',
  '<li>a',
  '</b>',
  '&',
  '<!--',
  '<style>',
  ' ',
  'a ',
  '<img src=cid:a>',
  '<p style="a:b;',
  '<p style="color:rgb(1">',
  'x<br>',
  '<b>a</b>',
];
const TEXT = [
  '\n',
  '>',
  '> a\nb\n',
  '-',
  '--\n',
  '---\n',
  '---\n\n',
  '- ',
  'From: a\n',
  'On 1 ',
  'On 1 <\n',
  'a wrote:\n',
  '```\n',
  'From: a@b.c, ',
  '--- a --- From: a@b.c>',
  'A: b\n\n',
  'www.',
  '> > a\n',
  'Sent from my a\n',
  'a@',
  'a@b.c\n',
  'a@b.c ',
  '<a@b.c>:\n550 x\n',
  'http://',
  '.',
  ' ',
  'a',
  'Final-Recipient: a@b\n',
  '550 ',
  'user ',
  '{"a":',
  'domain ',
  'deliver ',
];

type Parsed = ReturnType<typeof imf.parseMessage<'rfc5322'>>;

const WORK: Record<string, (message: Parsed) => unknown> = {
  htmlOf: imf.htmlOf,
  splitReply: imf.splitReply,
  markdownOf: imf.markdownOf,
  splitForward: imf.splitForward,
  classifyMessage: imf.classifyMessage,
  sending: (message) => imf.validateMessage(message, { sending: true }),
  withAttachment: (message) => message.withAttachment({ content: 'a' }),
};

function time(work: (message: Parsed) => unknown, type: string, unit: string, size: number): number {
  const source = `From: MAILER-DAEMON\nContent-Type: text/${type}\n\n${unit.repeat(size / unit.length)}x`;
  const times = [0, 1].map(() => {
    const start = performance.now();
    work(imf.parseMessage(source));
    return performance.now() - start;
  });
  return Math.min(...times);
}

let count = 0;
let slowest = 0;
for (const [type, units] of Object.entries({ html: HTML, plain: TEXT })) {
  for (const [name, work] of Object.entries(WORK)) {
    for (const unit of units) {
      const [small, large] = [50_000, 500_000].map((size) => time(work, type, unit, size));
      count++;
      slowest = Math.max(slowest, large);
      const isSuspect = large > 100 && large > 20 * small;
      if (isSuspect || large > 1000)
        console.log(`${name} ${JSON.stringify(unit)}: ${small.toFixed(0)} ms, then ${large.toFixed(0)} ms`);
    }
  }
}
console.log(`${count} cases; the slowest takes ${slowest.toFixed(0)} ms.`);
