import { composeMessage, createReply, LimitError, parseMessage } from '@imf/message';
import { describe, expect, test } from 'vitest';
import { htmlOf, markdownOf, quoteMessage, textOf } from '../index.js';

const html = (source) => parseMessage(`Content-Type: text/html\n\n<!doctype html>${source}`);
const inner = (...args) =>
  htmlOf(...args)
    .replace(/^<div[^>]*>|<\/div>$/g, '')
    .replace(/^<div>(.*)<\/div>$/s, '$1')
    .replace(/imf-[\da-f]{20}/g, 'S');
const sheetOf = (css, options) =>
  /flow-root}(.*)<\/style>/s.exec(inner(html(`<style>${css}</style>a`), options))?.[1] ?? '';

test.each([
  ['<script>x()</script><p onclick="x()" id=a class=b>a</div></div>', '<p>a</p>'],
  ['<a href=" java\tscript:x()">a</a><a href="/logout">b</a><a href="http:c">c</a>', '<a>a</a><a>b</a><a>c</a>'],
  ['<form action=//x><input name=a><button formaction=//x>b</button></form>', '<div>b</div>'],
  [
    '<p style="position:fixed;color:rgb(1,2,3);background:red url(//x);border:u\\72l(x)">a',
    '<p style="color:rgb(1,2,3);background:red none">a</p>',
  ],
  ['<p style="background:image-set(\'//x\' 1x);width:expression(x);animation:a 1s">a', '<p>a</p>'],
  ['<img src=//x/a srcset="//x/b 2x" alt=a><div background=//x/c>', '<img alt="a" /><div></div>'],
  ['<img src="data:image/svg+xml,a">', '<img />'],
  ['<o:p>a</o:p><o:p hidden>b</o:p>', 'a<span hidden="">b</span>'],
  ['<pre>\n\na</pre>', '<pre>\n\na</pre>'],
  ['<a href="#a%20b">c</a><a name="a b"></a>', '<a href="#S-a_20_b">c</a><a name="S-a_20_b"></a>'],
  ['<p><button><div>a', '<div><div>a</div></div>'],
])('%s', (source, clean) => expect(inner(html(source))).toBe(clean));

test.each([
  ['p,.a>#b{color:red!important}', '.S p,.S .S-a>#S-b{color:red!important}'],
  ['html,body,:root{margin:1rem}', '.S imf-html,.S imf-body,.S :is(imf-html){margin:16px}'],
  ['html{font-size:50%}p{top:2rem}', '.S imf-html{font-size:50%}.S p{top:16px}'],
  ['td[class="a b"],[class*=c]{top:0}', ".S td[class='S-a S-b'],.S [class*='c']{top:0}"],
  ['@media only screen and (max-width:600px){p{top:0}}', '@media only screen and (max-width:600px){.S p{top:0}}'],
  ['@media (width<=600px){p{top:0}}', '@media (width <= 600px){.S p{top:0}}'],
  ['@media (prefers-color-scheme:dark){p{top:0}}', '@media (max-width:0){.S p{top:0}}'],
  ['p{top:1rem}:not(a:link){color:red}', '.S p{top:16px}.S :not(a:link){color:red}'],
  ['p{--a:red;color:var(--a)}', '.S p{--S-a:red;color:var(--S-a)}'],
  ['p::before{content:"\\3c/style>"}', ".S p::before{content:'\\3c /style>'}"],
  ['~p{top:0}&{top:0}:host{top:0}@import "a";@font-face{src:url(a)}@keyframes a{to{top:0}}b{top:0}', '.S b{top:0}'],
])('the sheet %s', (css, scoped) => expect(sheetOf(css)).toBe(scoped));

test('with no doctype, classes have no case and values need no unit', () => {
  const message = parseMessage('Content-Type: text/html\n\n<style>.A{width:5;color:00ff00}</style><p class=a>');
  expect(inner(message)).toMatch(/\.S-a{width:5px;color:#00ff00}.*class="S-a"/);
});

test('a message always has the same names, and another has others', () => {
  const [a, again, b] = ['a', 'a', 'b'].map(
    (text) => htmlOf(html(`<style>p{top:0}</style>${text}`)).match(/imf-\w+/)[0],
  );
  expect(a).toBe(again);
  expect(a).not.toBe(b);
});

test('mail that sets a colour is black on white elsewhere, and other mail takes the colours of the page', () => {
  expect(htmlOf(html('<font color=navy>a'))).toContain('background:#fff');
  expect(htmlOf(html('<b>a'))).not.toContain('background');
});

test('the box has room for a body that is all positioned', () => {
  expect(htmlOf(html('<p style="position:absolute;top:50px">a'))).toMatch(/^<div[^>]*min-height:150px/);
});

test('plain text stays text, with its links', () => {
  const message = parseMessage('\n<b> https://x.example/?a&b. main.py, ann@example.org <www.x.example/a>');
  expect(
    inner(message)
      .replaceAll(' target="_blank" rel="noopener noreferrer"', '')
      .replace(/<\/?div.*?>/g, ''),
  ).toBe(
    '&lt;b&gt; <a href="https://x.example/?a&amp;b">https://x.example/?a&amp;b</a>. main.py, ' +
      '<a href="mailto:ann@example.org">ann@example.org</a> &lt;<a href="http://www.x.example/a">www.x.example/a</a>&gt;',
  );
});

describe('pictures', () => {
  const attachments = [{ content: 'GIF89a', contentId: 'a@b' }];

  test.each([
    ['<img src="cid:a%40b"><img src="http://x/t">'],
    ['<style>p{background:url(cid:a@b)}</style><p style="list-style-image:url(\'http://x/t\')">'],
    ['<body background="cid:a@b"><table background="http://x/t"></table>'],
  ])("in %s become data URLs or the caller's, and remote ones load only on request", (html) => {
    const message = composeMessage({ from: 'a@x', html, attachments });
    const sources = (options) =>
      Array.from(htmlOf(message, options).matchAll(/(?:src="|background="|url\(')(.*?)["']/g), ([, url]) => url);
    expect(sources()).toEqual([`data:image/gif;base64,${btoa('GIF89a')}`]);
    expect(sources({ inlineImage: (part) => `/${part.contentId}`, remoteImages: true })).toEqual([
      '/a@b',
      'http://x/t',
    ]);
    expect(sources({ inlineImage: () => undefined, remoteImages: (url) => `/proxy?${url}` })).toEqual([
      '/proxy?http://x/t',
    ]);
  });

  test('RFC 2557 §5: a relative Content-Location is resolved against that of the multipart, or none', () => {
    const parts =
      '--b\nContent-Type: text/html\n\n<img src="./a/1.gif">\n--b\nContent-Type: image/gif\nContent-Location: a/1.gif\n\nGIF89a\n--b--';
    for (const location of ['Content-Location: http://x.example/\n', '']) {
      const message = parseMessage(`${location}Content-Type: multipart/related; boundary=b\n\n${parts}`);
      expect(htmlOf(message)).toContain('src="data:image/gif');
    }
  });

  test('a quote has its styles inline, and its pictures as parts that the answer cites', () => {
    const source =
      '<style>.a{color:red!important;top:0}@media (max-width:400px){.a{left:0}}</style><img class=a style="color:blue" src="cid:a@b"><img src="cid:a@b">';
    const original = composeMessage({ from: 'a@x', html: source, attachments });
    expect(Object.keys(quoteMessage(original))).toEqual(['text', 'html']);
    const quote = quoteMessage(original, { pictures: 'attach' });
    expect(quote.html).toContain('style="top:0;color:blue;color:red"');
    expect(quote.html).not.toMatch(/<style|class=|data:/);
    const answer = createReply(original, { from: 'b@x', ...quote });
    expect(answer.attachments).toMatchObject([{ contentType: 'image/gif', inline: true }]);
    expect(htmlOf(answer).match(/src="data:image\/gif/g)).toHaveLength(2);
  });
});

test.each([htmlOf, textOf, markdownOf, quoteMessage])('the limits of %o can be set', (read) => {
  const message = html('<p>a'.repeat(50));
  for (const limit of ['maxHtmlSize', 'maxHtmlNodes']) {
    expect(() => read(message, { [limit]: 60 })).toThrow(expect.objectContaining({ limit, constructor: LimitError }));
    expect(() => read(message, { [limit]: 6000 })).not.toThrow();
  }
});
