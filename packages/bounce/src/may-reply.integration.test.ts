import { parseMessage } from '@imf/message';
import { expect, test } from 'vitest';
import { describeReference, reference, referenceFiles } from '../../../test/support/reference.js';
import { classifyMessage } from './index.js';

describeReference('mayAutoReply', () => {
  test('is false for every bounce and list message', () => {
    const files = referenceFiles(
      'corpus',
      /^(lists|arf-stalwart|bounce-sisimai\/mail)\/.*\.eml$|^bounce-mailman\/.*\.txt$/,
    );
    expect(files.length).toBeGreaterThan(600);
    expect(files.filter((path) => classifyMessage(parseMessage(reference(path))).mayAutoReply)).toEqual([]);
  });
});
