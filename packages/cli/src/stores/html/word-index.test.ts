import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { WordIndex } from './word-index.js';

/** Each term with its message numbers, in the order of the files. */
function read(index) {
  return [...index.pieces()].flatMap(({ script }) => {
    const dataset = { words: '' };
    runInNewContext(Buffer.from(script).toString(), { document: { currentScript: { dataset } } });
    return dataset.words.split('\n').map((line) => {
      const [term, ...lists] = line.split(' ');
      const numbers = lists.flatMap((list) => {
        let number = 0;
        return list.split(',').map((gap) => (number += Number.parseInt(gap, 36)));
      });
      return [term, [...new Set(numbers)]];
    });
  });
}

test.each([1, 90, 1000, undefined])('each term is listed once and in order, with runs of weight %s', (weight) => {
  const numbers = Array.from({ length: 100 }, (_, n) => n + 1);
  const divisorsOf = (number) => numbers.filter((divisor) => number % divisor === 0);
  const index = new WordIndex(weight);
  for (const number of numbers) index.add(number, [divisorsOf(number).join(' '), '1']);
  const terms = numbers.map(String).sort();
  expect(read(index)).toEqual(terms.map((term) => [term, numbers.filter((number) => number % Number(term) === 0)]));
});

test('mail with no words gives no piece', () => {
  const index = new WordIndex();
  index.add(1, ['?!']);
  expect(read(index)).toEqual([]);
});
