import { parseMessage } from '@imf/message';
import { expect, test } from 'vitest';
import { markdownOf, textOf } from '../index.js';

const html = (source) => parseMessage(`Content-Type: text/html\n\n${source}`);

const LONG = 'A fee for the late return. '.repeat(9).trim();

test.each([textOf, markdownOf])('the lines of a cell stay apart', (write) => {
  const text = write(html('<table><tr><td>Flat 2<br>14 High St<td><p>Unit 7<p>300 Mill Rd</table>'));
  expect(text).toContain('Flat 2; 14 High St');
  expect(text).toContain('Unit 7; 300 Mill Rd');
});

test('a long cell or a list does not undo a table with headers', () => {
  const long = 'The pump leaks. '.repeat(20).trim();
  const rows = `<tr><th>Id<th>Issue<th>Owner<tr><td>1<td>${long}<td>Ann<tr><td>2<td><ol><li>a<li>b</ol><td><tr><td>3<td><td>Bob`;
  expect(markdownOf(html(`<table>${rows}</table>`))).toBe(
    `| Id | Issue | Owner |\n| --- | --- | --- |\n| 1 | ${long} | Ann |\n| 2 | 1. a; 2. b |  |\n| 3 |  | Bob |`,
  );
});

test('a credit does not read as a debit', () => {
  const rows = '<tr><td><b>Date</b><td><b>Debit</b><td><b>Credit</b><tr><td>1 May<td><td>50<tr><td>2 May<td>20<td>';
  expect(textOf(html(`<table role=presentation>${rows}</table>`))).toBe(
    'Date | Debit | Credit\n1 May | | 50\n2 May | 20',
  );
});

test('two numbers on the lines of a heading stay apart', () => {
  expect(markdownOf(html('<h1>Unit 7<br>300 Mill Rd</h1>'))).toBe('# Unit 7; 300 Mill Rd');
});

test('headings in td cells keep their columns over a long cell', () => {
  const rows = `<tr><td>Item<td>Debit<td>Credit<tr><td>${LONG}<td><td>50<tr><td>Rent<td>20<td>`;
  expect(textOf(html(`<table>${rows}</table>`))).toBe(`Item | Debit | Credit\n${LONG} | | 50\nRent | 20`);
});

test('headings in a table of their own keep their columns', () => {
  const tables = '<table><tr><th>Date<th>Debit<th>Credit</table><table><tr><td>1 May<td><td>50</table>';
  expect(markdownOf(html(tables))).toBe('| Date | Debit | Credit |\n| --- | --- | --- |\n| 1 May |  | 50 |');
});

const HEADINGS = '<table><tr><th>Date<th>Debit<th>Credit</table>';
const [DEBIT, CREDIT] = ['<tr><td>1 May<td>3<td>', '<tr><td>2 May<td><td>5'];

test.each([
  ['after a line and a rule', `${HEADINGS}<br><hr><table>${DEBIT}${CREDIT}</table>`],
  ['as a table each', `${HEADINGS}<table>${DEBIT}</table><table>${CREDIT}</table>`],
  ['in a layout', `<table><tr><td>${HEADINGS}<tr><td><table>${DEBIT}</table><tr><td><table>${CREDIT}</table></table>`],
  ['in plain cells', `<table><tr><td>Date<td>Debit<td>Credit${DEBIT}${CREDIT}</table>`],
])('rows stay under their headings %s', (_, source) => {
  expect(markdownOf(html(source))).toBe(
    '| Date | Debit | Credit |\n| --- | --- | --- |\n| 1 May | 3 |  |\n| 2 May |  | 5 |',
  );
});

test('two columns of figures keep their empty cells', () => {
  expect(textOf(html('<table><tr><td>Debit<td>Credit<tr><td><td>5<tr><td>3<td></table>'))).toBe(
    'Debit | Credit\n| 5\n3',
  );
});

test('a plain menu is not the headings of the words below it', () => {
  const tables =
    '<table><tr><td>Home<td>Shop<td>Help</table><table><tr><td>Free delivery<td>Easy returns<td>Call us</table>';
  expect(markdownOf(html(tables))).not.toContain('---');
});

test('a row of links is not the headings of the table below it', () => {
  const links = ['Home', 'Shop', 'Help']
    .map((name) => `<th><a href="https://example.org/${name}">${name}</a>`)
    .join('');
  const tables = `<table><tr>${links}</table><table><tr><td>Tea<td>Milk<td>Jam</table>`;
  expect(markdownOf(html(tables))).not.toContain('---');
});

test('a bar in a cell is not taken for the end of it', () => {
  expect(textOf(html('<table><tr><td>Tea | green<td>4<tr><td>Milk<td>2</table>'))).toBe('Tea \\| green | 4\nMilk | 2');
});

test('an empty mailto adds nothing', () => {
  expect(textOf(html('Write to <a href="mailto:">help@example.org</a>'))).toBe('Write to help@example.org');
});

test('a title above the headings leaves a single figure under its column', () => {
  const rows = '<tr><td colspan=2>March<tr><td>Debit<td>Credit<tr><td><td>50';
  const message = html(`<table>${rows}</table>`);
  expect(textOf(message)).toBe('March\nDebit | Credit\n| 50');
  expect(markdownOf(message)).toContain('| Debit | Credit |\n|  | 50 |');
});

test('a title above the headings does not undo a table with a long cell', () => {
  const rows = `<tr><td colspan=3>March<tr><td>Item<td>Debit<td>Credit<tr><td>${LONG}<td><td>50`;
  expect(textOf(html(`<table>${rows}</table>`))).toBe(`March\nItem | Debit | Credit\n${LONG} | | 50`);
});

test('two bold headings beside an empty corner keep their columns', () => {
  const rows = `<tr><td><td><b>Before</b><td><b>After</b><tr><td>Rule 1<td><td>${LONG}`;
  expect(markdownOf(html(`<table>${rows}</table>`))).toBe(
    `|  | Before | After |\n| --- | --- | --- |\n| Rule 1 |  | ${LONG} |`,
  );
});

test('a table that CSS makes of div elements keeps its columns', () => {
  const sheet = '<style>.row { display: table-row } .row div { display: table-cell }</style>';
  const row = (...cells) => `<div class=row>\n${cells.map((cell) => `<div>${cell}</div>\n`).join('')}</div>`;
  expect(textOf(html(sheet + row('Date', 'Debit', 'Credit') + row('1 May', '', '50')))).toBe(
    'Date | Debit | Credit\n1 May | | 50',
  );
});

test('a currency sign in a cell of its own stays with its amount', () => {
  expect(textOf(html('<table><tr><th>Item<th>Amount<tr><td>Fee<td><table><tr><td>$<td>5</table></table>'))).toBe(
    'Item | Amount\nFee | $ 5',
  );
});

test('a word in a CSS row that has no cells stays whole', () => {
  expect(textOf(html('<div style="display:table-row"><b>He</b><i>llo</i></div>'))).toBe('Hello');
});

test('text that floats to the right stays in the order of the HTML', () => {
  expect(textOf(html('<span style="float:right">$5</span>Tea'))).toBe('$5 Tea');
});

test('the description of an image has no brackets in a row of values', () => {
  expect(textOf(html('<table><tr><td>API<td><img src=x alt=No></table>'))).toBe('API | No');
});

const ORDER = '<tr><th>Item<th>Qty<th>Price<tr><td>Tea<td>2<td>$5';

test.each([
  ['<tr><td>Total<td colspan=2 align=RIGHT>$10', '| Total |  | $10 |'],
  ['<tr><td>Total<td colspan=2 style="text-align:right">$10', '| Total |  | $10 |'],
  ['<tr><td>Total<td colspan=2 class=sum>$10', '| Total |  | $10 |'],
  ['<tr align=right><td>Total<td colspan=2>$10', '| Total |  | $10 |'],
  ['<tr><td>Total<td colspan=2> <p align=right>$10</p>', '| Total |  | $10 |'],
  ['<tr><td>Total<td colspan=9 align=right>$10', '| Total |  | $10 |'],
  ['<tr><td>Cups<td colspan=2>10', '| Cups | 10 |  |'],
  ['<tr><td>Cups<td colspan=2 align=right style="text-align:left">10', '| Cups | 10 |  |'],
  ['<tr><td colspan=2 align=right>Tax at 8%<td>$1', '| Tax at 8% |  | $1 |'],
])('a figure that spans columns stands under the one where it is shown: %s', (row, expected) => {
  expect(markdownOf(html(`<style>.sum{text-align:right}</style><table>${ORDER}${row}</table>`))).toContain(expected);
});

test('a figure at the right stays under a heading that spans the same columns', () => {
  const rows = '<tr><th>Item<th colspan=2>Price<tr><td>Tea<td colspan=2 align=right>$5';
  expect(textOf(html(`<table>${rows}</table>`))).toBe('Item | Price\nTea | $5');
});

test('a figure at the right of a whole row is no label', () => {
  const rows = '<tr><th>Item<th>Qty<th>Price<tr><td>Tea<td>2<td>$4<tr><td colspan=3 align=right>$4.80';
  expect(
    markdownOf(html(`<table>${rows}</table>`))
      .split('\n')
      .at(-1),
  ).toBe('|  |  | $4.80 |');
});

test.each([textOf, markdownOf])('an empty line keeps amounts in step with the labels beside them', (write) => {
  const row = (...cells) => write(html(`<table><tr><td>${cells.join('<td>')}</table>`));
  expect(row('Goods<br>Post<br>Tax', '$10<br>&nbsp;<br>$1')).toMatch(/^Goods; Post; Tax . \$10; ; \$1$/);
  expect(row('Goods<br>Post<br>Tax', '<br>$2<br>$1')).toMatch(/^Goods; Post; Tax . ; \$2; \$1$/);
  expect(row('Goods<br><br>Tax', '$10<br><br>$1')).toMatch(/^Goods; Tax . \$10; \$1$/);
});
