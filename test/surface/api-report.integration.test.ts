import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { apiReport } from '../../scripts/api-report.js';

test('api-report.md is current: run `npm run generate`, and check that it only adds', () => {
  expect(apiReport).toBe(readFileSync('api-report.md', 'utf8'));
});
