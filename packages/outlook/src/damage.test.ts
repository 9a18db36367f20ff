import { LimitError } from '@imf/message';
import { expect, test } from 'vitest';
import { msgFile, SAMPLE, storedRtf, tnefFile, uint32 } from '../../../test/support/outlook.js';
import { seeded } from '../../../test/support/random.js';
import { runs } from '../../../test/support/runs.js';
import { withWinmail } from '../../../test/support/winmail.js';
import { DamagedFileError, readMsg, readTnef, unpackTnef } from './index.js';

test('a loop of sectors, a bomb and deep nesting are refused', () => {
  const file = msgFile(SAMPLE);
  const directory = file.readUInt32LE(48);
  file.writeUInt32LE(directory, (file.readUInt32LE(76) + 1) * 512 + directory * 4);
  expect(() => readMsg(file)).toThrow(/loop/);
  const bomb = tnefFile({
    properties: { '10090102': Buffer.concat([uint32(0, 2 ** 31, 0x75465a4c, 0), Buffer.alloc(9000, 255)]) },
  });
  expect(() => readTnef(bomb, { maxMessageSize: 20_000 })).toThrow(LimitError);
  expect(() => readMsg(msgFile(SAMPLE), { maxDepth: 0 })).toThrow(LimitError);
  expect(() => readMsg(msgFile(SAMPLE), { maxHeaderTokens: 30 })).toThrow(/properties/);
});

const rtf = "{\\rtf1\\fromhtml1{\\fonttbl{\\f1\\fcharset128 A;}}{\\*\\htmltag <p>}\\f1\\'95\\\\\\uc2\\u99??\\bin2 ab}";
test.each([
  ['.msg', msgFile(SAMPLE), readMsg],
  ['winmail.dat', tnefFile(SAMPLE), (bytes) => [readTnef(bytes), unpackTnef(withWinmail(bytes))]],
  ['RTF', storedRtf(rtf), (bytes) => readTnef(tnefFile({ properties: { '10090102': bytes } }))],
])('a mutated %s throws only the two stated errors', (_, seed, open) => {
  const random = seeded(Number(process.env.IMF_FUZZ_SEED ?? 1));
  const finds = new Set();
  let opened = 0;
  for (let run = 0; run < Number(process.env.IMF_FUZZ_RUNS ?? runs({ quick: 100, full: 600 })); run++) {
    const bytes = Buffer.from(seed);
    for (let count = random.below(12); count >= 0; count--) {
      bytes[random.below(bytes.length)] = random.pick([0, 1, 255, 0xd8, 0x5c, 0x7b, random.below(256)]);
    }
    try {
      JSON.stringify(open(random() < 0.1 ? bytes.subarray(0, random.below(bytes.length)) : bytes));
      opened++;
    } catch (error) {
      if (!(error instanceof DamagedFileError || error instanceof LimitError)) finds.add(error.stack.slice(0, 400));
    }
  }
  expect([...finds]).toEqual([]);
  // Refusing every file would throw no other error either.
  expect(opened).toBeGreaterThan(0);
});
