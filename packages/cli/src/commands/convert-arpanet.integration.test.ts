// Python's mailbox module reads what convert writes.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, imf, jsonLines } from '../../../../test/support/command.js';
import { describePython, readMboxInPython } from '../../../../test/support/python.js';
import { describeReference, referenceFiles, referencePath } from '../../../../test/support/reference.js';

describePython('Python', () => {
  describeReference('upgraded ARPANET mail', () => {
    test('has as many messages, with the same senders and instants', () => {
      const inputs = [...referenceFiles('corpus/arpanet', /./).map(referencePath), '--dialect', 'auto'];
      const path = join(folderWith(), 'box');
      imf(['convert', ...inputs, '--to', 'mbox', '-o', path]);
      const ours = jsonLines(imf(['parse', ...inputs, '--fields', 'from,date']).out);
      expect(ours.length).toBeGreaterThan(1000);
      expect(readMboxInPython(path)).toEqual(
        ours.map(({ from, date }) => ({ senders: from.map(({ address }) => address), epochMs: date?.epochMs ?? null })),
      );
    });
  });
});
