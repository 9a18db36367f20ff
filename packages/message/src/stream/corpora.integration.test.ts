import { expect, test } from 'vitest';
import { seeded } from '../../../../test/support/random.js';
import { describeReference, reference, referenceFiles } from '../../../../test/support/reference.js';
import { expectSameLeaves } from '../../../../test/support/stream.js';
import { leavesOf, parseMessage } from '../index.js';
import { streamMessage } from './index.js';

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

describeReference('isAttachment', () => {
  test('is true of the attachments of parseMessage, in all the corpora', async () => {
    for (const path of referenceFiles('corpus', /\.eml$|msg_.*txt$|mailman.*txt$/)) {
      const message = parseMessage(reference(path));
      const attached = new Set(message.attachments.map(({ part }) => part));
      const found = [];
      for await (const part of (await streamMessage(new Blob([reference(path)]))).parts) found.push(part.isAttachment);
      expect(found, path).toEqual(leavesOf(message.root).map((leaf) => attached.has(leaf)));
    }
  });
});
