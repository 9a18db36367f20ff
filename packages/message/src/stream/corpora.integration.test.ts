import { expect, test } from 'vitest';
import { seeded } from '../../../../test/support/random.js';
import { describeReference, reference, referenceFiles } from '../../../../test/support/reference.js';
import { expectSameLeaves } from '../../../../test/support/stream.js';

describeReference('the corpora', () => {
  test('give the leaves of parseMessage, down to chunks of one byte', async () => {
    const files = referenceFiles('corpus', /\.eml$|msg_.*txt$|mailman.*txt$/);
    const random = seeded(1);
    expect(files.length).toBeGreaterThan(700);
    for (const path of files) {
      const bytes = reference(path);
      for (const size of [Math.ceil(bytes.length / 6000), 1 + random.below(5000)])
        await expectSameLeaves(bytes, size, path);
    }
  });
});
