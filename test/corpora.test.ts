import { isValidAddress, parseAddrSpec } from '@imf/address';
import { detectDialect, parseMessage, validateMessage } from '@imf/message';
import { readMbox } from '@imf/message/mbox';
import { expect, test } from 'vitest';
import { describeReference, reference, referenceFiles } from './support/reference.js';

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

describeReference('isemail', () => {
  const ENTITIES = { lt: '<', gt: '>', quot: '"', amp: '&' };
  const decode = (text) =>
    text
      .replace(
        /&(?:#x(\w+)|(\w+));/g,
        (_, hex, name) => ENTITIES[name] ?? String.fromCodePoint(Number.parseInt(hex, 16)),
      )
      .replace(/[\u2400-\u241f]/g, (char) => String.fromCharCode(char.charCodeAt(0) - 0x2400));

  test.each([
    ['tests.xml', 164],
    ['tests-original.xml', 279],
  ])('%s', (file, count) => {
    const cases = reference(`corpus/isemail/${file}`)
      .toString()
      .match(/<test id=[\s\S]*?<\/test>/g);
    expect(cases).toHaveLength(count);
    for (const xml of cases) {
      const [address, category, diagnosis] = ['address', 'category', 'diagnosis'].map((tag) =>
        decode(new RegExp(`<${tag}>([^<]*)`).exec(xml)?.[1] ?? ''),
      );
      // A hyphen at the end of a label is a fault of host names, which RFC 5322 does not judge.
      expect(parseAddrSpec(address, { utf8: false }).conformance === 'invalid', address).toBe(
        category === 'ISEMAIL_ERR' && !/HYPHEN/.test(diagnosis),
      );
      // RFC 5321 §4.1.3: "::" stands for at least two groups.
      expect(isValidAddress(address), address).toBe(
        /VALID_CATEGORY|DNSWARN|RFC5321/.test(category) && !/IPV6DEPRECATED/.test(diagnosis),
      );
    }
  });
});
