import { textOf } from '@imf/body';
import { parseMessage } from '@imf/message';
import { afterAll, beforeEach, expect, test, vi } from 'vitest';
import { divertNotes } from '../output/failure.js';
import { takeSharedCounts } from '../output/tally.js';
import { compileSearch } from './match.js';
import { noteIfNothingMatched } from './outcomes.js';

// The quick tests share their modules, and those with these mocks must be this file's alone.
vi.hoisted(() => vi.resetModules());
afterAll(() => vi.resetModules());

const stdout = vi.hoisted(() => ({ isTerminal: true, flush() {} }));
vi.mock('../output/stdout.js', () => stdout);
// Only the built command has the file that this loads.
vi.mock('../load.js', () => ({ loadBody: () => ({ textOf }) }));

beforeEach(() => void takeSharedCounts());

const finds = (query, text) => compileSearch(query, {})(parseMessage(text), { source: 'a.eml', offset: 0 });

test.each([
  ...['’', '‘', 'ʼ', '´', '`', '′', '＇'].map((mark) => ["O'Brien", `O${mark}Brien`]),
  ...['‐', '‑', '–', '—', '−'].map((dash) => ['Lee-Smith', `Lee${dash}Smith`]),
  ['strasse', 'Straße'],
  ['STRASSE', 'STRAẞE'],
  ['lodz', 'Łódź'],
  ['soren', 'Søren'],
  ['dorde', 'Đorđe'],
  ['aero', 'Ærø'],
  ['coeur', 'cœur'],
  ['thordur', 'Þórður'],
  ['isik', 'Işık'],
  ['izmir', 'İzmir'],
  ['hamrun', 'Ħamrun'],
  ['office', 'oﬃce'],
  ['οδοσ', 'ΟΔΌΣ'],
  ['שלום', 'שָׁלוֹם'],
  ['محمد', 'مُحَمَّد'],
  ['invoice', 'in\u00advo\u2060i\u200ece'],
  ['big deal', 'big\u00a0deal'],
  ['10 000', '10\u202f000'],
])('%s and %s find each other in every place', (plain, fancy) => {
  for (const [typed, written] of [
    [plain, fancy],
    [fancy, plain],
  ]) {
    const places = [
      ['', `\nSee ${written} now`],
      ['', `Content-Type: text/html\n\n<p>${written}</p>`],
      ['', `From: "${written}" <a@x>\n\n`],
      ['from:', `From: "${written}" <a@x>\n\n`],
      ['cc:', `Cc: "${written}" <a@x>\n\n`],
      ['subject:', `Subject: ${written}\n\n`],
      ['list:', `List-Id: ${written} <a.x>\n\n`],
      ['filename:', `Content-Type: application/pdf; name="${written}.pdf"\n\nx`],
    ];
    expect(places.filter(([operator, text]) => !finds(`${operator}"${typed}"`, text))).toEqual([]);
  }
});

test.each(['“big deal”', '„big deal“', '„big deal”', '«big deal»', '« big deal »', '»big deal«', '"big deal”'])(
  '%s is a phrase',
  (phrase) => {
    for (const query of [phrase, `subject:${phrase}`])
      expect([finds(query, 'Subject: a big deal\n\n'), finds(query, 'Subject: deal big\n\n')]).toEqual([true, false]);
  },
);

test.each([
  ['curly quotes inside a phrase', '"the “big” deal"', 'the "big" deal', true],
  ['a lone guillemet is a word', 'Home » News', 'Home » News', true],
  ['two hyphens find a dash', 'yes--no', 'yes—no', true],
  ['a dash finds two hyphens', 'yes—no', 'yes--no', true],
  ['a dash ends a word', 'yes', 'yes—no', true],
  ['a dash ends an address', 'bob@example.org', 'ask—bob@example.org—today', true],
  ['a hyphen does not', 'bob@example.org', 'jim-bob@example.org', false],
  ['a trade mark ends a word', 'acme', 'Acme™', true],
  ['a folded letter does not', 'stra', 'Straße', false],
  ['the vowels of Devanagari count', 'कल', 'काल', false],
])('%s', (_, query, text, isFound) => expect(finds(query, `\n${text}`)).toBe(isFound));

test.each([
  ['a terminal is told that nothing matched', true, ['a', 'b'], ['imf: nothing matched the search in 2 messages']],
  ['but not after a match', true, ['a', 'cat'], []],
  ['a pipe is not told', false, ['a'], []],
])('%s', (_, isTerminal, texts, expected) => {
  const notes = [];
  divertNotes(({ text }) => notes.push(text));
  stdout.isTerminal = isTerminal;
  for (const text of texts) finds('cat', `\n${text}`);
  noteIfNothingMatched();
  expect(notes).toEqual(expected);
});
