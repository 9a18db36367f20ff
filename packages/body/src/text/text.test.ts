import { composeMessage, parseMessage } from '@imf/message';
import { describe, expect, test } from 'vitest';
import { htmlOf, markdownOf, textOf } from '../index.js';

const html = (source) => parseMessage(`Content-Type: text/html\n\n${source}`);
const both = (text, html) => composeMessage({ from: 'a@x', text, html });

describe('textOf', () => {
  test.each([
    ['<ul><li>a<li>b</ul><ol><li>c</ol>', ' * a\n * b\n\n 1. c'],
    ['<ul><li>a<ol type=I start=4><li>b<br>c<li value=9>d</ol></ul>', ' * a\n    IV. b\n        c\n    IX. d'],
    ['<ol type=a start=27><li>a</ol><ol reversed><li>b<li>c</ol>', ' aa. a\n\n 2. b\n 1. c'],
    ['<table><tr><th>Item<th>Price<tr><td><p>Tea</p><td>2 &euro;</table>', 'Item | Price\nTea | 2 €'],
    ['<table><tr><td><h1>a</h1><td><table><tr><td>b</table></table>', 'a\n\nb'],
    [
      '<a href="https://x.example/a">Go</a> <a href="https://x.example/">x.example</a>',
      'Go <https://x.example/a> x.example',
    ],
    ['<a href="https://x.example/a"><div>a</div><div>b</div></a>', 'a\nb <https://x.example/a>'],
    ['<base href="https://x.example/a/"><a href=b>c</a> <a href=#d>e</a>', 'c <https://x.example/a/b> e'],
    ['<title>t</title><style>p{}</style><div style="display:none">x</div><img src=a alt=Logo>', '[Logo]'],
    ['a<blockquote>b<p>c</p><blockquote>d</blockquote></blockquote>e', 'a\n\n> b\n>\n> c\n>\n> > d\n\ne'],
    ['<div>a</div><div><br></div><div>b<br></div><div>c</div>', 'a\n\nb\nc'],
    ['<span style="display:block">a</span><div style="display:inline">b</div>c', 'a\nbc'],
    ['<div style="display:flex"><span>a</span><span>b</span></div>', 'a b'],
    ['<div style="white-space:pre-line">a   b\n c</div><pre>  d\n e</pre>', 'a b\nc\n\n  d\n e'],
    ['$19<sup>99</sup> 1<sup>st</sup> H<sub>2</sub>O <sup>1</sup>2', '$19^99 1st H2O 1 2'],
    ['$19<span style="vertical-align:top;font-size:50%">99</span>', '$19^99'],
    ['in&shy;voice می&zwnj;خواهم 👩&zwj;💻', 'invoice می\u200cخواهم 👩\u200d💻'],
    ['<s>20</s><b>15</b> <span style="padding:0 9px">1</span>2<img src=a width=9 height=1>3', '~~20~~ 15; 1 2 3'],
    ['$5<span style="position:relative;top:-8px">49</span> <span style="font-family:Wingdings">J</span>', '$5^49 ☺'],
    ['<ruby>漢<rt>かん</rt>字<rt>じ</rt></ruby>', '漢字'],
    ['<ol><li>a</li><ol><li>b</li></ol><li>c</li></ol>', ' 1. a\n     1. b\n 2. c'],
    ['<table><tfoot><td>e<td>f<td>g<tbody><td rowspan=2>a<td>b<td>c<tr><td>d</table>', 'a | b | c\n| d\ne | f | g'],
    ['<table><th>a<th>b<tr><td><table><td><img><td>c</table><td>d</table>', 'a | b\nc | d'],
    ['<style>i:nth-child(odd),b:last-of-type{display:none}</style><i>a</i><i>b</i><b>c</b><b>d</b><i>e</i>', 'bc'],
    ['<frameset><frame src=a></frameset>b', 'b'],
    [`${'<div>'.repeat(20_000)}deep`, 'deep'],
  ])('reads case %#', (source, text) => expect(textOf(html(source))).toBe(text));

  test.each([
    '<p hidden>x</p>',
    '<p style="color:#fff">x</p><p style="transform:scale(0)">x</p>',
    '<style>.a{display:none}</style><p class=a>x</p>',
    '<style>#a{display:none}.b{display:block}</style><p id=a class=b>x</p>',
    '<style>.a{display:none!important}</style><p class=a style="display:block">x</p>',
    '<style>@media screen and (min-width:480px){div>p:first-child{display:none}}</style><div><p>x</div>',
    '<p style="font-size:0">x<span style="font-size:2em">x</span></p>',
    '<p style="font:0/0 a">x</p>',
    '<p style="color:rgba(0,0,0,0)">x</p>',
    '<body bgcolor=ffffff><font color=white>x</font>',
    '<p style="position:absolute;left:-9999px">x</p>',
    '<span style="position:absolute;width:1px;height:1px;overflow:hidden">x</span>',
    '<img alt=x width=1 height=1>',
    '<svg><title>x</title>x</svg><template>x</template>',
  ])('leaves out %s', (hidden) => expect(textOf(html(`${hidden}<div>a</div>`))).toBe('a'));

  test.each([
    '<div style="font-size:0"><div style="font-size:13px">a</div></div>',
    '<div style="visibility:hidden"><b style="visibility:visible">a</b></div>',
    '<style>@media (max-width:600px){p{display:none}}@media print{p{display:none}}</style><p>a',
    '<style>p:hover,p::before{display:none}p,p:unknown{display:none}</style><p>a',
    '<style>p{display:none}p{display:block}</style><p>a',
    '<table><td style="height:0;overflow:hidden">a</table>',
    '<div style="background:#fff url(x);color:#fff">a</div>',
    '<div style="color:transparent;background-clip:text">a</div>',
    '<noscript>a</noscript>',
  ])('keeps %s', (shown) => expect(textOf(html(shown))).toBe('a'));
});

describe('the choice of a body', () => {
  const long = `<p>${'The party is on 9 June. '.repeat(9)}`;

  test.each([
    'Your mail program cannot display HTML.',
    'Im Browser ansehen: https://x.example/1',
    'https://x.example/1',
  ])('%j gives way to the HTML', (note) => expect(textOf(both(note, long))).toContain('9 June'));

  test.each([
    ['Party on 9 June', long],
    ['See https://x.example/1', '<p>See <a href="https://x.example/1">this</a>'],
    ['My client has no HTML view.', '<p>My client has no <b>HTML</b> view.'],
  ])('%j stays', (text, rich) => expect(textOf(both(text, rich)).trim()).toBe(text));

  test('the HTML can be preferred, unless it has no text', () => {
    expect(textOf(both('plain', '<p>rich'), { prefer: 'html' })).toBe('rich');
    expect(textOf(both('plain', '<img src=a>'), { prefer: 'html' }).trim()).toBe('plain');
    expect(markdownOf(both('plain', '<img src=a>'))).toBe('plain');
    expect(htmlOf(both('plain', '<img src=a>'))).toContain('<img');
    expect(htmlOf(both('plain', '<p hidden>a</p>&nbsp;'))).toContain('plain');
    expect(() => textOf(both('a', 'b'), { prefer: 'pdf' })).toThrow(RangeError);
  });

  test("HTML under a list's plain footer is still read as HTML", () => {
    const parts = '--b\nContent-Type: text/html\n\n<p hidden>x</p><p>Hi\n--b\n\nThe list\n--b--';
    expect(textOf(parseMessage(`Content-Type: multipart/mixed; boundary=b\n\n${parts}`))).toBe('Hi\n\nThe list');
  });
});
