import { dkimSign, dkimVerify } from 'mailauth';
import { describe, expect, test } from 'vitest';
import {
  corpusMail,
  latin1,
  pemOf,
  resolveTxt,
  seededMail,
  selectorFor,
  signAll,
  topResult,
} from '../../../test/support/dkim.js';
import { describeReference } from '../../../test/support/reference.js';
import { runs } from '../../../test/support/runs.js';

function testWithMailauth(messages) {
  test('mailauth verifies what we sign', async () => {
    for (const text of await signAll(messages)) {
      const { results } = await dkimVerify(latin1(text), { resolver: resolveTxt });
      expect(results[0].status.result, text.slice(0, 1500)).toBe('pass');
    }
  });

  test('mailauth signs what we verify', async () => {
    for (const [index, text] of messages.entries()) {
      const selector = selectorFor(index);
      const canonicalization = ['simple/simple', 'relaxed/relaxed', 'relaxed/simple'][index % 3];
      const key = { signingDomain: 'example.org', selector, privateKey: pemOf(selector), canonicalization };
      // With no signTime, mailauth now and then makes a signature that it rejects itself.
      const { signatures } = await dkimSign(latin1(text), { signatureData: [key], signTime: new Date(1e12) });
      expect(await topResult(signatures + text), signatures + text.slice(0, 1500)).toBe('pass');
    }
  });
}

describe('seeded messages', () => testWithMailauth(seededMail(runs({ quick: 24, full: 200 }))));

describeReference('real mail', () => {
  const messages = corpusMail();
  test('most of it can be signed', () => expect(messages.length).toBeGreaterThan(400));
  testWithMailauth(messages.slice(0, runs({ quick: 12, full: messages.length })));
});
