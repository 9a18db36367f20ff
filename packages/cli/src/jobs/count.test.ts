import { expect, test } from 'vitest';
import { countThreads } from './count.js';

test.each([
  [1, 2, 1000, {}],
  [2, 2, 1000, { isHeavy: true }],
  [1, 2, 100, { isHeavy: true }],
  [8, 8, 1000, {}],
  [1, 8, 100, {}],
  [3, 2, 1, { jobs: 3 }],
])('%i threads on %i cores for %i MB with %j', (threads, cores, megabytes, flags) => {
  expect(countThreads([{ size: megabytes * 1e6 }], { usesThreads: true, ...flags }, cores)).toBe(threads);
});
