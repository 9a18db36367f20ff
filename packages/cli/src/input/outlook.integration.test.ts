import { expect, test } from 'vitest';
import { folderWith, imf } from '../../../../test/support/command.js';
import { msgFile, tnefFile, uint32 } from '../../../../test/support/outlook.js';
import { withWinmail } from '../../../../test/support/winmail.js';

const huge = () => ({
  properties: {},
  attachments: [{ properties: { '3707001F': 'a', '37010102': Buffer.alloc(1e8, 200) } }],
});
const crowd = () => ({ properties: {}, recipientTable: Buffer.concat([uint32(1_500_000), Buffer.alloc(6e6)]) });
test.each([
  ['100 MB in a .msg', () => msgFile(huge()), /"size": 100000000/],
  ['100 MB in a winmail.dat', () => tnefFile(huge()), /"size": 100000000/],
  ['100 MB in an attached winmail.dat', () => withWinmail(tnefFile(huge())).toBytes(), /"size": 100000000/],
  ['1.5 million recipients', () => tnefFile(crowd()), /limit maxHeaderTokens/],
])('%s, in a heap of 256 MB', (_, make, expected) => {
  const [cwd, env] = [folderWith({ a: make() }), { NODE_OPTIONS: '--max-old-space-size=256' }];
  const { out, err } = imf(['parse', 'a', '--fields', 'attachments', '--unpack-tnef'], { cwd, env });
  expect(out + err).toMatch(expected);
});
