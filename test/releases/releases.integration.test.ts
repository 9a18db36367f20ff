// The two promises: a program written against a release keeps working, and what a release stored opens whole.
import { beforeAll, describe, expect, test } from 'vitest';
import { buildRelease, loadBuild, RELEASES, WORKING_TREE } from '../../scripts/compatibility/builds.js';
import { listSurface } from '../../scripts/compatibility/surface.js';
import { testFormatFour, testFormatOne, testFormatThree, testFormatTwo } from './formats.js';

/** The tests of each stored format, by the release that first wrote it. Later releases write it too. */
const FORMATS = { '13c5ca4': testFormatOne, c9347d8: testFormatTwo, '5a7fd67': testFormatThree };

const current = await loadBuild(WORKING_TREE);
const surface = listSurface(current);

// Move a format from here to `FORMATS` when a release has written it.
describe('the working tree', () => testFormatFour(() => current, current));

describe.each(RELEASES)('release %s', (commit) => {
  let release = null;
  beforeAll(async () => {
    release = await loadBuild(buildRelease(commit));
  });

  test('each of its exports, members, diagnostic codes and flags still exists', () => {
    const promised = [...listSurface(release)];
    expect(promised.length).toBeGreaterThan(2000);
    expect(promised.filter((name) => !surface.has(name))).toEqual([]);
  });

  for (const earlier of RELEASES.slice(0, RELEASES.indexOf(commit) + 1)) FORMATS[earlier]?.(() => release, current);
});
