import { expect } from 'vitest';

const withoutLastLineEnds = (text) => text.replace(/(\r?\n)+$/, '');

const STRING_CHECKS = {
  contains(actual, texts, path) {
    expect(texts, path).not.toEqual([]);
    for (const text of texts) expect(actual, path).toContain(text);
  },
  lacks(actual, texts, path) {
    expect(texts, path).not.toEqual([]);
    for (const text of texts) expect(actual, path).not.toContain(text);
  },
  matches: (actual, pattern, path) => expect(actual, path).toMatch(new RegExp(pattern, 's')),
};

/**
 * Objects match by the keys given, lists by length and order, and strings without their last line ends. `null` is
 * absent or empty, and `contains`, `lacks` and `matches` test a string.
 */
export function expectMatch(actual, expected, path = 'result') {
  if (expected === null) return expect([undefined, '', []], path).toContainEqual(actual);
  if (typeof expected !== 'object') {
    return expect(typeof actual === 'string' ? withoutLastLineEnds(actual) : actual, path).toBe(expected);
  }
  expect(actual, path).toBeDefined();
  if (Array.isArray(expected)) expect(actual, path).toHaveLength(expected.length);
  for (const [key, value] of Object.entries(expected)) {
    if (Object.hasOwn(STRING_CHECKS, key)) {
      expect(actual, path).toBeTypeOf('string');
      STRING_CHECKS[key](actual, value, path);
    } else {
      // A misspelt key would otherwise pass as absent.
      if (value === null) expect(Object.keys(actual), path).toContain(key);
      expectMatch(actual[key], value, `${path}.${key}`);
    }
  }
}
