import { expect, test } from 'vitest';
import { seeded } from '../../../../test/support/random.js';
import { describeReference, reference, referenceFiles } from '../../../../test/support/reference.js';
import { runs } from '../../../../test/support/runs.js';
import { Budget } from '../limits.js';
import { CssReader } from './fast-reader.js';
import { readSheet } from './sheet.js';
import { readComponents, readDeclarations } from './syntax.js';

const plainRules = (rules) =>
  rules.map((rule) =>
    'selectors' in rule
      ? [rule.type, rule.selectors, rule.declarations]
      : [rule.type, rule.condition, plainRules(rule.rules)],
  );

class CountingBudget extends Budget {
  nodes = 0;
  spendNodes(count) {
    this.nodes += count;
  }
}

function expectSameRules(source) {
  const [ofTokens, ofPieces] = [new CountingBudget(), new CountingBudget()];
  const general = readSheet(readComponents(source, ofTokens));
  expect(plainRules(new CssReader(ofPieces).sheet(source)), JSON.stringify(source)).toEqual(plainRules(general));
  expect(ofPieces.nodes, JSON.stringify(source)).toBeLessThanOrEqual(ofTokens.nodes);
}

const MARKS = [...'{};:,>"\'\\/*()[]@#.! \n\t\r\f-\ufeff', '/*', '*/', '/* ; } */', '<!--', '-->', 'url(', '"a;}"'];
const VALUES = [
  '0',
  '12px',
  'RED',
  '#fff',
  '"A B", serif',
  'rgb(0, 0,0)',
  'url(//a/b;c)',
  "url('a)b')",
  '1/2',
  '1.5em',
  '1e3',
  '50%',
  '#1x',
  'a-',
  '1.',
  'a(b(c))',
];
const PARTS = [
  'td',
  'A',
  '.a',
  '.b-1',
  '#c',
  '*',
  ':link',
  '[x="}"]',
  '.1x',
  '.-a',
  '_x',
  ' ',
  ' ',
  ' > ',
  '>',
  ',',
  ', ',
];

function generators(random) {
  const several = (most, make) => Array.from({ length: random.below(most) }, make).join('');
  const noise = () => (random() < 0.04 ? random.pick(MARKS) : random.pick(['', '', ' ', '\n']));
  const declaration = () =>
    [random.pick(['color', 'TOP', '--A']), ':', random.pick(VALUES), random.pick(['', '', '!important']), ';']
      .map((piece) => noise() + piece)
      .join('');
  const declarations = () => several(4, declaration).slice(0, random() < 0.3 ? -1 : undefined);
  const selector = () => random.pick(PARTS.slice(0, 5)) + several(4, () => random.pick(PARTS));
  const rule = () => {
    const block = random() < 0.2 ? several(3, rule) : declarations();
    const group = random.pick(['@media (a:1)', '@media(a)', '@media ', '@supports (a)', '@font-face', '@import "a";p']);
    return `${noise()}${random() < 0.25 ? group : selector()}${noise()}{${block}}${noise()}`;
  };
  return { declarations, sheet: () => several(5, rule) };
}

test('a sheet that is cut into pieces has the rules of its tokens', () => {
  const { sheet } = generators(seeded(1));
  for (let run = 0; run < runs({ quick: 1500, full: 60_000 }); run++) expectSameRules(sheet());
});

test('a style attribute that is cut into pieces has the declarations of its tokens', () => {
  const { declarations } = generators(seeded(2));
  for (let run = 0; run < runs({ quick: 1500, full: 60_000 }); run++) {
    const source = declarations();
    const general = readDeclarations(readComponents(source, new Budget()));
    expect(new CssReader(new Budget()).declarations(source), JSON.stringify(source)).toEqual(general);
  }
});

describeReference('the sheets of real templates', () => {
  test('have the rules of their tokens', () => {
    const pages = referenceFiles('corpus/html-templates', /\.html$/).map((path) => String(reference(path)));
    const sheets = pages.flatMap((page) => [...page.matchAll(/<style[^>]*>(.*?)<\/style>/gs)]);
    expect(sheets.length).toBeGreaterThan(10);
    for (const [, sheet] of sheets) expectSameRules(sheet);
  });
});
