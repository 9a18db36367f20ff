import { parseMessage } from '@imf/message';
import { expect, test } from 'vitest';
import { markdownOf, textOf } from '../index.js';

const html = (source) => parseMessage(`Content-Type: text/html\n\n${source}`);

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

test('an empty mailto adds nothing', () => {
  expect(textOf(html('Write to <a href="mailto:">help@example.org</a>'))).toBe('Write to help@example.org');
});
