import { expect, test } from 'vitest';
import { describeReference, reference } from '../../../../test/support/reference.js';
import { isValidAddress, parseAddrSpec, validateAddress } from '../index.js';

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
  ])('the addresses of %s are judged as it says', (file, count) => {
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
      const fitsForm = isValidAddress(address, { profile: 'form' });
      expect(validateAddress(address, { profile: 'form' }).valid, address).toBe(fitsForm);
      if (fitsForm) expect(isValidAddress(address) && isValidAddress(address, { profile: 'html' }), address).toBe(true);
      // The set calls a dotless domain valid if it has an MX record.
      if (/VALID_CATEGORY|DNSWARN/.test(category)) expect(fitsForm, address).toBe(/@.*\./.test(address));
    }
  });
});
