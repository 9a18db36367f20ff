import { expect, test } from 'vitest';
import { readManifest } from './manifest.js';

const { sources } = readManifest();

test('each source is pinned and credited, and each of its files has a hash', () => {
  expect(sources.length).toBeGreaterThan(0);
  for (const { name, url, commit, tag, licence, credit, files } of sources) {
    expect([url, commit, tag].filter(Boolean), name).toHaveLength(1);
    expect([licence, credit], name).toEqual([expect.any(String), expect.any(String)]);
    expect(Object.keys(files).length, name).toBeGreaterThan(0);
    for (const [path, hash] of Object.entries(files)) {
      expect(path).toMatch(/^(spec|corpus)\//);
      expect(hash, path).toMatch(url ? /^[0-9a-f]{64}$/ : /^[0-9a-f]{40}$/);
    }
  }
});

test('no file has two sources', () => {
  const paths = sources.flatMap(({ files }) => Object.keys(files));
  expect(new Set(paths).size).toBe(paths.length);
});
