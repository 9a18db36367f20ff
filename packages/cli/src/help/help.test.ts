import { compileQuery } from '@imf/pages/search/match';
import { OPERATORS, STATES } from '@imf/pages/search/operators';
import { parseQuery } from '@imf/pages/search/query';
import { Command } from 'commander';
import { describe, expect, test } from 'vitest';
import { imf } from '../../../../test/support/command.js';
import { Budget } from '../../../body/src/limits.js';
import { COMMANDS } from '../commands/table.js';
import { limitOptions } from '../limit-flags.js';
import { SEARCH } from './search.js';

const commands = await Promise.all(
  Object.entries(COMMANDS).map(async ([name, { load }]) => {
    const command = new Command(name);
    (await load()).define(command);
    return command;
  }),
);

function helpOf(command) {
  let text = '';
  command.configureOutput({ writeOut: (piece) => (text += piece) }).outputHelp();
  return text;
}

const inOneLine = (text) => text.replace(/\s+/g, ' ').trim();
const readers = commands.filter(({ options }) => options.some(({ long }) => long === '--search'));
const manPage = inOneLine(
  imf(['man'])
    .out.replace(/^\.(TP|PP|B)\b|\\f[BR]|\\&/gm, '')
    .replaceAll('\\-', '-')
    .replaceAll('\\(aq', "'")
    .replaceAll('\\(dq', '"'),
);

test.each(['search', 'limits'])('the main help names the topic %s, and the man page has its text', (topic) => {
  const { out, status } = imf(['help', topic]);
  expect(status).toBe(0);
  expect(imf(['--help']).out).toContain(`imf help ${topic}`);
  expect(manPage).toContain(`.SH ${topic.toUpperCase()} ${inOneLine(out)} .SH`);
});

test.each(commands.map((command) => [command.name(), command]))('the help of %s uses plain words', (_, command) => {
  const prose = inOneLine(helpOf(command)).replace(/--[\w-]+( <\w+>)?/g, '');
  expect(prose).not.toMatch(/\b(mend|fault|verdict|picture|leaf|store|field|parted|passed over|line ends|diagnostic)/i);
});

test('an unknown topic has status 2', () => expect(imf(['help', 'nope'])).toMatchObject({ status: 2, out: '' }));

describe('imf help search', () => {
  const { out } = imf(['help', 'search']);
  const operators = Object.keys(OPERATORS).filter(Boolean);

  test.each([...operators.map((name) => `${name}:`), ...Object.keys(STATES).map((state) => `is:${state}`)])(
    'has an entry for %s',
    (term) => expect(out).toMatch(new RegExp(`^ {2}(\\S+ {2})*${term}`, 'm')),
  );

  test.each(SEARCH.blocks.flatMap((block) => block.entries ?? []))('its example $term is a query', ({ term }) => {
    expect(compileQuery(parseQuery(term))).toBeTypeOf('function');
  });

  test("the flag's help and a query's error point to it", () => {
    expect(inOneLine(helpOf(readers[0]))).toContain('see imf help search');
    expect(imf(['list', '--search', '(a'])).toMatchObject({
      status: 2,
      err: expect.stringMatching(/imf help search\n$/),
    });
  });
});

describe('imf help limits', () => {
  const flags = imf(['help', 'limits']).out.match(/(?<=^ {2})--max-[\w-]+/gm);

  test('has the ten flags, which stand once in the man page', () => {
    expect(flags).toHaveLength(10);
    expect(manPage.match(/--max-[\w-]+(?= <)/g)).toEqual(flags);
  });

  test('states the limits that HTML really has', () => {
    const [size, nodes] = ['size', 'nodes'].map((name) => {
      const { description } = limitOptions().find(({ long }) => long === `--max-html-${name}`);
      return Number(/default is (\d+)/.exec(description)[1]);
    });
    expect(() => new Budget().checkSize(size + 1)).toThrow(`over ${size} `);
    expect(() => new Budget().spendNodes(nodes + 1)).toThrow(`over ${nodes} `);
  });

  test.each(readers.map((command) => [command.name(), command]))('%s takes them, and points there', (_, command) => {
    expect(helpOf(command).match(/.*--max-.*/g)).toEqual([expect.stringContaining('imf help limits')]);
    expect(command.parseOptions(flags.flatMap((flag) => [flag, '7']))).toEqual({ operands: [], unknown: [] });
    expect(limitOptions().map((option) => command.opts()[option.attributeName()])).toEqual(Array(10).fill(7));
  });
});
