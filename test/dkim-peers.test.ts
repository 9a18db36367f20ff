import { execFileSync, spawnSync } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { join } from 'node:path';
import { signDkim, verifyDkim } from '@imf/dkim';
import { composeMessage, parseMessage } from '@imf/message';
import fc from 'fast-check';
import { dkimSign, dkimVerify } from 'mailauth';
import { describe, expect, test } from 'vitest';
import { ROOT } from './support/command.js';
import { seeded } from './support/random.js';
import { describeReference, reference, referenceFiles } from './support/reference.js';

const pairs = { rsa: generateKeyPairSync('rsa', { modulusLength: 2048 }), ed25519: generateKeyPairSync('ed25519') };
const der = (key, type) => key.export({ type, format: 'der' });
const records = {
  rsa: `k=rsa; p=${der(pairs.rsa.publicKey, 'spki').toString('base64')}`,
  ed25519: `k=ed25519; p=${der(pairs.ed25519.publicKey, 'spki').subarray(-32).toString('base64')}`,
};
const resolveTxt = async (name) => [[records[name.split('.')[0]] ?? '']];
const selectorFor = (index) => (index % 2 ? 'ed25519' : 'rsa');
const pemOf = (selector, type = 'pkcs8') => pairs[selector].privateKey.export({ type, format: 'pem' });
const latin1 = (text) => Buffer.from(text, 'latin1');
const binary = (message) => Buffer.from(message.toBytes()).toString('latin1');
const topResult = async (text) => (await verifyDkim(latin1(text), { resolveTxt }))[0]?.result;

const line = fc.string({ unit: fc.constantFrom(...'ab. \t\xe9\xa0') });
const seededMail = fc
  .sample(fc.tuple(line, fc.array(line)), { seed: 1, numRuns: 200 })
  .map(
    ([subject, lines]) =>
      `From: a@example.org\r\nSUBJECT: s${subject.replaceAll('\xa0', '')}\r\n\tx\r\n\r\n${lines.map((text) => `${text}\r\n`).join('')}`,
  );

/** As it would be sent. The peers read only a header that is all fields. */
const corpusMail = referenceFiles('corpus', /^(lists|stalwart|bounce-sisimai)\/.*\.eml$/)
  .map((path) =>
    parseMessage(reference(path)).withoutField('Bcc').withoutField('Resent-Bcc').withoutField('DKIM-Signature'),
  )
  .filter((message) => message.getAll('From').length === 1)
  .map((message) =>
    binary(message)
      .replace(/^From .*\r?\n/, '')
      .replace(/\r?\n/g, '\r\n'),
  )
  .filter(
    (text) =>
      /^(?:[!-9;-~]+:.*\r\n(?:[ \t].*\r\n)*)+\r\n/.test(text) && text.endsWith('\r\n') && !/\r(?!\n)/.test(text),
  );

const messages = [...seededMail, ...corpusMail];

const ours = await Promise.all(
  messages.map(async (text, index) => {
    const selector = selectorFor(index);
    return binary(await signDkim(latin1(text), { domain: 'example.org', selector, privateKey: pemOf(selector) }));
  }),
);

describe('mailauth', () => {
  test('verifies what we sign', async () => {
    for (const text of ours) {
      const { results } = await dkimVerify(latin1(text), { resolver: resolveTxt });
      expect(results[0].status.result, text.slice(0, 1500)).toBe('pass');
    }
  });

  test('signs what we verify', async () => {
    for (const [index, text] of messages.entries()) {
      const selector = selectorFor(index);
      const canonicalization = ['simple/simple', 'relaxed/relaxed', 'relaxed/simple'][index % 3];
      const key = { signingDomain: 'example.org', selector, privateKey: pemOf(selector), canonicalization };
      // With no signTime, mailauth now and then makes a signature that it rejects itself.
      const { signatures } = await dkimSign(latin1(text), { signatureData: [key], signTime: new Date(1e12) });
      expect(await topResult(signatures + text), signatures + text.slice(0, 1500)).toBe('pass');
    }
  });
});

// Debian's packages are for its own Python. CI always has them.
const PYTHON = '/usr/bin/python3';

describe.skipIf(!process.env.CI && spawnSync(PYTHON, ['-c', 'import dkim, nacl']).status !== 0)('dkimpy', () => {
  function dkimpy(action, texts) {
    const keys = {
      rsa: pemOf('rsa', 'pkcs1'),
      ed25519: der(pairs.ed25519.privateKey, 'pkcs8').subarray(-32).toString('base64'),
    };
    const input = JSON.stringify({ messages: texts, keys, records });
    return JSON.parse(
      execFileSync(PYTHON, [join(ROOT, 'test/support/dkim_peer.py'), action], { input, maxBuffer: 1 << 28 }),
    );
  }

  test('verifies what we sign', () => {
    const results = dkimpy('verify', ours);
    expect(ours.filter((_, index) => !results[index]).map((text) => text.slice(0, 1500))).toEqual([]);
  });

  test('signs what we verify', async () => {
    const signed = dkimpy('sign', messages).filter(Boolean);
    expect(signed.length).toBeGreaterThan(0.98 * messages.length);
    for (const text of signed) expect(await topResult(text), text.slice(0, 1500)).toBe('pass');
  });
});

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
      else expect(verdicts, id).toEqual(wanted.map((verdict, index) => verdict ?? verdicts[index]));
    }
  });
});
