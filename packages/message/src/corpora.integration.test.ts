import { expect, test } from 'vitest';
import { describeReference, reference, referenceFiles } from '../../../test/support/reference.js';
import { detectDialect, parseMessage, validateMessage } from './index.js';
import { readMbox } from './mbox/index.js';

describeReference('real mail', () => {
  test('every message parses, is judged, and is its own bytes', () => {
    const paths = referenceFiles('corpus', /(stalwart|cpython|postalmime|lists).*\.(eml|txt)$/);
    expect(paths.length).toBeGreaterThan(350);
    for (const path of paths) {
      const bytes = reference(path);
      const message = parseMessage(bytes);
      expect([message.toJSON().fields.length, validateMessage(message).omitted], path).toEqual([
        message.fields.length,
        0,
      ]);
      expect(bytes.equals(message.toBytes()), path).toBe(true);
    }
  });

  test('ARPANET mail that names a sender and a date yields both', async () => {
    const counts = { named: 0, read: 0 };
    for (const path of referenceFiles('corpus/arpanet', /./)) {
      for await (const { bytes } of readMbox(reference(path), {
        variant: /tenex|emacs/.test(path) ? 'tenex' : 'its',
      })) {
        const text = Buffer.from(bytes).toString('latin1');
        if (!(/^ *from:/im.test(text) && /^ *date:/im.test(text)) && !/^\S+@\S+ .*\d\d\/\d\d\/\d\d/m.test(text))
          continue;
        const { from, date } = parseMessage(bytes, { dialect: detectDialect(bytes) });
        counts.named++;
        if (from.length && date) counts.read++;
      }
    }
    expect(counts.named).toBeGreaterThan(1000);
    expect(counts.read / counts.named).toBeGreaterThan(0.99);
  });
});
