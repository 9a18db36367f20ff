import { parseMessage } from '@imf/message';
import { describe, expect, test } from 'vitest';
import { msgFile, tnefFile } from '../../../../test/support/outlook.js';
import { withWinmail } from '../../../../test/support/winmail.js';
import { readMsg, unpackTnef } from '../index.js';

describe('large files', () => {
  const content = Buffer.alloc(2 ** 20 + 1, '\x00\xfbmail', 'latin1');
  const file = { properties: { '3707001F': 'a.bin', '37010102': content } };
  const item = {
    properties: {},
    attachments: [file, { properties: {}, item: { properties: {}, attachments: [file, file] } }],
  };

  test.each([
    ['.msg', () => readMsg(msgFile(item))],
    ['winmail.dat', () => unpackTnef(withWinmail(tnefFile(item)))],
  ])('keep their bytes in a %s, also when they are enclosed', (_, open) => {
    const [own, enclosed] = open().attachments;
    const files = [own, ...parseMessage(enclosed.content).attachments];
    expect(files.map((one) => content.equals(one.content))).toEqual([true, true, true]);
  });
});
