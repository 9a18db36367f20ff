import { composeMessage, parseMessage } from '@imf/message';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { markdownOf, splitReply } from '../index.js';

const format = 'markdown';
const ofHtml = (html) => parseMessage(`Subject: Re: x\nContent-Type: text/html\n\n${html}`);
const ATTRIBUTION = 'On 4 March 2024 at 10:00, Ann wrote:';
const HISTORY = `<div>${ATTRIBUTION}</div><blockquote><i>Lunch?</i></blockquote>`;
const LINK = '<p>See <a href="https://x.example/">the menu</a>.</p>';

test('each part is Markdown', () => {
  const html = `${LINK}<ul><li>Soup</li></ul><div>Thanks<br>-- <br><b>Bob</b></div>${HISTORY}`;
  for (const input of [ofHtml(html), html]) {
    expect(splitReply(input, { format })).toEqual({
      reply: 'See [the menu](https://x.example/).\n\n- Soup\n\nThanks',
      signature: '\\--  \n**Bob**',
      quoted: `${ATTRIBUTION}\n\n> *Lunch?*`,
    });
  }
});

test('a table and code are written as by markdownOf, also inside a layout that holds the history', () => {
  const own = '<table><tr><th>A<th>B<tr><td>1<br>2<td><tr><td>3<td>4</table><pre>a\n\n  b</pre>';
  const { reply } = splitReply(ofHtml(`<table><tr><td>${own}${HISTORY}</table>`), { format });
  expect(reply).toBe(markdownOf(ofHtml(own)));
});

test('with links: false, a link is only its text', () => {
  expect(splitReply(ofHtml(LINK + HISTORY), { format, links: false }).reply).toBe('See the menu.');
});

test('plain text is escaped', () => {
  expect(splitReply('Use *this*.\n\nAnn wrote:\n> Lunch?', { format })).toEqual({
    reply: 'Use \\*this\\*.',
    signature: '',
    quoted: 'Ann wrote:\n\n> Lunch?',
  });
});

test('of two twins, the HTML is used unless it splits in another place', () => {
  const text = `See the menu.\n\n${ATTRIBUTION}\n> Lunch?`;
  const replyOf = (html) =>
    splitReply(composeMessage({ from: 'b@x.org', subject: 'Re: x', text, html }), { format }).reply;
  expect(replyOf(LINK + HISTORY)).toBe('See [the menu](https://x.example/).');
  expect(replyOf(`${LINK}<p>Lunch?</p>`)).toBe('See the menu.');
});

test("a desk's marker cuts a long message at the right line", () => {
  const html = `<div>${'a<br>'.repeat(7000)}last<br>Answer here<br>old</div>`;
  const { reply, quoted } = splitReply(html, { format, marker: 'Answer here' });
  expect([reply.slice(-8), quoted]).toEqual(['a  \nlast', 'Answer here  \nold']);
});

test('every word is in the same part as in text', () => {
  const piece = fc.constantFrom(
    '<p>W</p>',
    'W<br>',
    '<b>W<br>W</b> ',
    '<hr>',
    '<br>-- <br>',
    '<blockquote>W',
    '</blockquote>',
    '<ol><li>W<li>W</ol>',
    '<table><tr><td>W<br>W<td>W<tr><td><td>W</table>',
    '<table><tr><td>',
    '<pre>W\n\nW</pre>',
    `<div>${ATTRIBUTION}</div>`,
  );
  const words = (parts) => Object.values(parts).map((text) => text.match(/w\d+/g)?.sort());
  const property = fc.property(fc.array(piece, { size: 'medium', maxLength: 14 }), (pieces) => {
    let count = 0;
    const message = ofHtml(pieces.join('').replaceAll('W', () => `w${count++}`));
    expect(words(splitReply(message, { format }))).toEqual(words(splitReply(message)));
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('an unknown format is refused', () => {
  expect(() => splitReply('Yes.', { format: 'html' })).toThrow('Unknown format "html": use text or markdown');
});
