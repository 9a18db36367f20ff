import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyCsvRow, csvRow } from './csv.js';

test('a plain row of CSV is what the library writes', () => {
  const cell = fc.string({ unit: fc.constantFrom(...'aaa1 <>@:\'-+=",;\té'), maxLength: 4 });
  const property = fc.property(fc.array(cell, { minLength: 1, maxLength: 2 }), (cells) => {
    expect(csvRow(cells)).toBe(anyCsvRow(cells));
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
