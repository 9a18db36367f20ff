import { composeMessage } from '@imf/message';
import { expect, test } from 'vitest';
import { binary, latin1, pemOf, topResult } from '../../../test/support/dkim.js';
import { seeded } from '../../../test/support/random.js';
import { describeReference, reference } from '../../../test/support/reference.js';
import { signDkim, verifyDkim } from './index.js';

test('a changed byte fails, and a damaged message never throws', async () => {
  const draft = {
    from: 'a@example.org',
    to: 'b@example.net',
    subject: 'A b',
    text: 'One two\nthree',
    date: new Date(0),
  };
  const key = { domain: 'example.org', selector: 'rsa', privateKey: pemOf('rsa') };
  const text = binary(await signDkim(composeMessage(draft), key));
  expect(await topResult(text)).toBe('pass');
  const padded = /\S=*\r\nDate/.exec(text.replace(/=+(?=\r\nDate)/, '')).index;
  const random = seeded(1);
  for (let index = 0; index < text.length; index++) {
    // The last character of base64 has bits that are not used, and the empty line is not signed.
    if (/\s/.test(text[index]) || index === padded) continue;
    const other = random.pick([...'07;:=@\0\xff'].filter((char) => char !== text[index]));
    expect(await topResult(text.slice(0, index) + other + text.slice(index + 1)), `at ${index}`).not.toBe('pass');
  }
});

describeReference('the cases of other verifiers', () => {
  /** RFC 8301 forbids SHA-1 and short keys. The drafts before RFC 4871 had no `v=1`, and RFC 6376 dropped `g=`. */
  const OUTDATED = ['rsa-sha1', 'key-under-1024', 'pre-rfc', 'g-tag'];

  test('agree, unless they are outdated, and those never pass', async () => {
    const cases = JSON.parse(reference('corpus/dkim/cases.json'));
    expect(cases).toHaveLength(96);
    for (const { id, message_latin1, dns, dns_error = {}, now, expect: wanted, tags = [] } of cases) {
      async function resolveCase(name) {
        if (name in dns && !(name in dns_error)) return [[dns[name]].flat()];
        throw { code: name in dns_error ? 'ESERVFAIL' : 'ENOTFOUND' };
      }
      const results = await verifyDkim(latin1(message_latin1), { resolveTxt: resolveCase, now: now && new Date(now) });
      const verdicts = results.length ? results.map(({ result }) => result) : ['none'];
      if (tags.some((tag) => OUTDATED.includes(tag))) expect(verdicts, id).not.toContain('pass');
      // The set has null where it asserts nothing.
      else expect(verdicts, id).toEqual(wanted.map((verdict) => verdict ?? expect.any(String)));
    }
  });
});
