import { Readable } from 'node:stream';
import { createTransport } from 'nodemailer';
import { expect, test } from 'vitest';
import { composeMessage, parseMessage, validateMessage } from '../index.js';

const transport = createTransport({ streamTransport: true, buffer: true });
const BASE = { from: 'ann@example.org', to: 'bob@example.net', text: 'Hi' };

function summarise(message) {
  const isGiven = ({ name }) => /^(x-|list-|importance)/i.test(name);
  return {
    fields: message.fields
      .filter(isGiven)
      .map(({ name, text }) => `${name.toLowerCase()}: ${text}`)
      .sort(),
    attachments: message.attachments.map(({ contentType, parameters, contentId, inline, content, filename }) => ({
      ...{ contentType, contentId, inline, filename, method: parameters.get('method') },
      content: Buffer.from(content).toString('latin1').trimEnd(),
    })),
  };
}

test.each([
  { headers: { 'X-A': ['1', 'Zoë'], 'X-B': { prepared: true, value: 'b' }, 'X-C': 5 } },
  { headers: [{ key: 'X-A', value: '1' }] },
  { priority: 'high' },
  { priority: 'low' },
  { list: { help: 'a@x.org?subject=help', post: 'x.org/p', id: { url: 'l.x.org', comment: 'News' } } },
  { list: { unsubscribe: [['u@x.org', { url: 'https://x.org/u', comment: 'Stop' }]] } },
  { icalEvent: { method: 'request', filename: 'a.ics', content: 'BEGIN:VCALENDAR\r\nEND:VCALENDAR\r\n' } },
  { icalEvent: 'BEGIN:VCALENDAR\r\nEND:VCALENDAR\r\n' },
  {
    html: '<img src="cid:a">',
    attachments: [{ filename: 'a.png', cid: 'a', content: 'iVBORw==', encoding: 'base64' }],
  },
  { attachments: [{ filename: 'a.pdf', content: 'ff00', encoding: 'hex', contentDisposition: 'inline' }] },
])('a draft with %j says what nodemailer makes of it', async (keys) => {
  const theirs = parseMessage((await transport.sendMail({ ...BASE, ...structuredClone(keys) })).message);
  expect(summarise(theirs)).not.toEqual(summarise(composeMessage(BASE)));
  expect(summarise(composeMessage({ ...BASE, ...keys }))).toEqual(summarise(theirs));
});

test.each([
  ['path', /attachments\[0\]\.path.*readFile/],
  ['href', /attachments\[0\]\.href.*fetch/],
])('%s says what to write', (key, error) => {
  expect(() => composeMessage({ ...BASE, attachments: [{ [key]: 'a.pdf' }] })).toThrow(error);
});

const treeOf = (part) =>
  part.parts.length
    ? { [part.contentType]: part.parts.map(treeOf) }
    : `${part.contentType} ${String(Buffer.from(part.content)).trimEnd()}`;

test.each([
  { html: false, attachments: null, alternatives: false },
  { text: null, html: '<p>Hi' },
  { html: '<p>Hi', amp: '<html ⚡4email>Zoë' },
  {
    html: '<p>Hi',
    amp: { content: 'PGI+', encoding: 'base64' },
    attachments: [{ cid: 'a', filename: 'a.png', content: 'x' }],
  },
  { alternatives: [{ contentType: 'text/x-web-markdown', content: '**Zoë**' }] },
  { text: undefined, alternatives: [{ contentType: 'text/html', content: Buffer.from('<p>a') }] },
  {
    html: '<p>Hi',
    icalEvent: 'BEGIN:VCALENDAR',
    alternatives: [{ contentType: 'text/a', content: 'a' }, { content: 'b' }],
  },
])('a draft with %j has the parts that nodemailer gives it', async (keys) => {
  const ours = composeMessage({ ...BASE, ...keys }, { onWarning: ({ message }) => expect.fail(message) });
  const theirs = parseMessage((await transport.sendMail({ ...BASE, ...keys })).message);
  expect(treeOf(ours.root)).toEqual(treeOf(theirs.root));
  expect(validateMessage(ours).conformance).toBe('strict');
});

test.each([
  ['raw', { raw: 'Subject: a\n\nb' }, /^raw.*parseMessage\(raw\)/],
  ['no from', { from: undefined }, /^from.*write from: '/],
  ['a messageId with no @', { messageId: '1234' }, /^messageId.*add a domain/],
  [
    'a Node stream as content',
    { attachments: [{ content: Readable.from(['a']) }] },
    /attachments\[0\].content.*arrayBuffer/,
  ],
  ['a web stream as content', { attachments: [{ content: new Blob(['a']).stream() }] }, /arrayBuffer/],
  ['a data: URL as a path', { attachments: [{ path: 'data:,a' }] }, /fetch\(path\)/],
  ['a raw attachment', { attachments: [{ raw: 'a' }] }, /attachments\[0\].raw.*give content/],
  ['a stream as html', { html: Readable.from(['a']) }, /^html.*\.text\(\)/],
  ['bytes as text', { text: Buffer.from('a') }, /^text.*TextDecoder/],
  ['a path as html', { html: { path: 'a.html' } }, /^html.*readFile/],
])('a draft with %s is refused with what to write', (_, keys, error) => {
  expect(() => composeMessage({ ...BASE, ...keys })).toThrow(error);
});
