// The signatures here are made by Node's crypto, over canonical forms that are written out by hand from RFC 6376.
import { createHash, generateKeyPairSync, sign } from 'node:crypto';
import { parseMessage } from '@imf/message';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { signDkim, verifyDkim } from './index.js';

const rsa = generateKeyPairSync('rsa', { modulusLength: 1024 });
const pem = (type, pair = rsa) => pair.privateKey.export({ type, format: 'pem' });
const p = (type = 'spki', pair = rsa) => `p=${pair.publicKey.export({ type, format: 'der' }).toString('base64')}`;
const latin1 = (text) => Buffer.from(text, 'latin1');
const FROM = 'from:a@x.org\r\n';

/** The fields are in a form that both canonicalisations leave as it is. */
function signed({ tags = '', h = 'from', header = FROM, covered = header, body = 'Hi\r\n', canonical = body } = {}) {
  const bh = createHash('sha256').update(latin1(canonical)).digest('base64');
  const field = `dkim-signature:v=1; a=rsa-sha256; d=x.org; s=s; ${tags}h=${h}; bh=${bh}; b=`;
  return `${field}${sign('sha256', latin1(covered + field), rsa.privateKey).toString('base64')}\r\n${header}\r\n${body}`;
}

async function verify(text, { record = [p()], ...options } = {}) {
  return (await verifyDkim(latin1(text), { resolveTxt: async () => [record], ...options }))[0];
}

const RELAXED = 'c=relaxed/relaxed; ';

describe('passes', () => {
  test.each([
    ['a missing c=', signed({ body: 'a  b \r\n\r\n\r\n', canonical: 'a  b \r\n' })],
    ['c= with one name', signed({ tags: 'c=relaxed; ', body: 'a  b\r\n' })],
    ['§3.4.5', signed({ tags: RELAXED, body: ' C \r\nD \t E\r\n\r\n\r\n', canonical: ' C\r\nD E\r\n' })],
    ['LF line ends', signed({ body: 'a\r\nb\r\n' }).replaceAll('\r\n', '\n')],
    [
      'an mbox entry',
      `From a Mon Mar  4 10:00:00 2024\n${signed({ body: '>From x\r\n\r\n', canonical: 'From x\r\n' })}`,
    ],
    ['an empty simple body', signed({ body: '', canonical: '\r\n' })],
    ['an empty relaxed body', signed({ tags: RELAXED, body: '\r\n', canonical: '' })],
    ['last lines of white space', signed({ tags: RELAXED, body: 'a\r\n \r\n\t', canonical: 'a\r\n' })],
    ['no last line end', signed({ body: 'a', canonical: 'a\r\n' })],
    [
      '8-bit bytes',
      signed({ tags: RELAXED, h: 'from:subject', header: `${FROM}subject:\xa0\xff\x85\r\n`, body: '\xa0\r\n' }),
    ],
    ['repeated names', signed({ h: 'x:from:x:x', header: `x:1\r\nx:2\r\n${FROM}`, covered: `x:2\r\n${FROM}x:1\r\n` })],
    ['b= inside z=', signed({ tags: 'z=Subject:a b=c|To:b=d; ' })],
  ])('%s', async (_, text) => expect(await verify(text)).toMatchObject({ result: 'pass', matchesFrom: true }));

  test.each([
    ['PKCS#1', [p('pkcs1')]],
    ['several strings', ['v=DKIM1; ', p().slice(0, 50), p().slice(50)]],
    ['every tag', [`v=DKIM1; h=sha1:sha256; k=rsa; n=x; s=email; t=s; zz=1; ${p()}`]],
  ])('a key in %s', async (_, record) => expect((await verify(signed(), { record })).result).toBe('pass'));
});

test('x= is judged by now', async () => {
  const text = signed({ tags: 't=100; x=200; ' });
  expect((await verify(text, { now: new Date(150_000) })).result).toBe('pass');
  expect(await verify(text)).toMatchObject({ result: 'permerror', reason: expect.stringContaining('expired') });
});

const failing = (code) => ({ resolveTxt: () => Promise.reject({ code }) });

test.each([
  ['fail', /body has changed/, `${signed()}More\r\n`, {}],
  ['fail', /signed header has changed/, signed().replace('a@x', 'b@x'), {}],
  ['fail', /body/, signed({ tags: 'l=99; ' }), {}],
  ['permerror', /revoked/, signed(), { record: ['p='] }],
  ['permerror', /damaged/, signed(), { record: ['p=AAAA'] }],
  ['permerror', /no key/, signed(), failing('ENOTFOUND')],
  ['temperror', /DNS lookup .* failed temporarily/, signed(), failing('ESERVFAIL')],
  ['permerror', /From/, signed({ h: 'to' }), {}],
  ['permerror', /twice/, signed({ tags: 'd=y.org; ' }), {}],
  ['permerror', /subdomain/, signed({ tags: 'i=@a.x.org; ' }), { record: [`t=s; ${p()}`] }],
  ['policy', /SHA-1/, signed().replace('sha256', 'sha1'), {}],
  ['policy', /512 bits/, signed(), { record: [p('spki', generateKeyPairSync('rsa', { modulusLength: 512 }))] }],
  ['policy', /maxHeaderSize/, `${'A: b\r\n'.repeat(1e4)}B: ${'x'.repeat(5e6)}\r\n`, {}],
])('%s: %s', async (result, reason, text, options) => {
  expect(await verify(text, options)).toMatchObject({
    result,
    reason: expect.stringMatching(reason),
    matchesFrom: false,
  });
});

test.each([
  [{ unsignedBodyBytes: 6 }, `${signed({ tags: 'l=4; ' })}More\r\n`],
  [{ matchesFrom: false, signedFields: [] }, `From: boss@x.org\r\n${signed()}`],
  [{ matchesFrom: false }, `X: y\rFrom: boss@y.org\r\n${signed()}`],
  [{ matchesFrom: false }, `From\r\n : boss@y.org\r\n${signed()}`],
  [{ matchesFrom: false }, signed({ header: 'from:boss@y.org@x.org\r\n' })],
  [{ matchesFrom: true }, signed({ header: 'from:a@sub.X.org\r\n' })],
  [{ matchesFrom: false }, signed({ header: 'from:a@notx.org\r\n' })],
  [{ matchesFrom: false }, signed({ header: 'from:a@x.org, b@y.org\r\n' })],
  [{ signedFields: ['from'] }, `Subject: new\r\n${signed({ h: 'from:subject:to', header: `${FROM}subject:old\r\n` })}`],
])('a pass says %j, case %#', async (findings, text) =>
  expect(await verify(text)).toMatchObject({ result: 'pass', ...findings }),
);

test.each([
  ['a bare CR in the "From " line', 'From x\rFrom: boss@y.org\r\n'],
  ['a "From " line that is a field once its name is trimmed', 'From \xa0: boss@y.org\r\n'],
  ['a second "From " line', 'From x\nFrom y\n'],
  ['a quoted "From " line', '>From x\n'],
  ['a second From after a byte order mark', '\xef\xbb\xbf\xef\xbb\xbfFrom: boss@y.org\r\n'],
  ['an empty line', '\r\n'],
  ['white space before a colon', 'X : y\r\n'],
  ['a form feed in a value', 'X: y\fFrom: boss@y.org\r\n'],
  ['a Unicode line end before a From', 'X: y\xe2\x80\xa8From: boss@y.org\r\n'],
])('%s above the header leaves a pass that does not vouch', async (_, above) => {
  const reason = expect.stringContaining('malformed');
  expect(await verify(above + signed())).toMatchObject({ result: 'pass', matchesFrom: false, reason });
});

test('a byte order mark changes nothing', async () => {
  expect(await verify(`\xef\xbb\xbf${signed()}`)).toMatchObject({ result: 'pass', matchesFrom: true });
});

test.each([
  ['"boss@y.org" <a@x.org>', true],
  ['a@x.org <a@x.org>', true],
  ['a@x.org (Ann, once a@y.org)', true],
  ['\xc3\x85sa: <a@x.org>;', true],
  ['"a b"@x.org', true],
  ['boss@y.org <a@x.org>', false],
  ['"boss@y.org")<a@x.org>', false],
  ['=?utf-8?q?Ann?= <a@x.org>', true],
  ['Lee, Ann (Sales) <a@x.org>', true],
  ['<@y.org:a@x.org>', false],
  ['=?utf-8?q?boss=40y.org?=@x.org', false],
])('From: %s has matchesFrom %s', async (value, matchesFrom) => {
  expect(await verify(signed({ header: `from:${value}\r\n` }))).toMatchObject({ result: 'pass', matchesFrom });
});

describe('the records at a name, in either order', () => {
  const other = p('spki', generateKeyPairSync('rsa', { modulusLength: 1024 }));
  test.each([
    ['another key', [other, p()], { result: 'pass', matchesFrom: true }],
    ['a revoked and a damaged key', ['p=', 'p=AAAA', p()], { result: 'pass' }],
    ['DMARC beside a key', ['v=DMARC1; p=reject', p()], { result: 'pass' }],
    ['no key', ['v=DMARC1; p=reject', 'v=spf1 -all'], { result: 'permerror', reason: expect.stringMatching(/no key/) }],
    ['only wrong keys', ['p=', other], { result: 'fail' }],
    ['a key for testing', [`t=y; ${p()}`, p()], { result: 'pass', testing: true, matchesFrom: false }],
    ['another key for testing', [`t=y; ${other}`, p()], { testing: false, matchesFrom: true }],
    ['too many keys', Array(17).fill(p()), { result: 'policy' }],
  ])('%s', async (_, records, findings) => {
    for (const ordered of [records, records.toReversed()]) {
      const resolveTxt = async () => ordered.map((record) => [record]);
      expect(await verify(signed(), { resolveTxt })).toMatchObject(findings);
    }
  });
});

test('signatures share a look-up and a hash, and are limited', async () => {
  const [field] = signed().split('\r\n');
  const resolveTxt = vi.fn(async () => [[p()]]);
  const digest = vi.spyOn(crypto.subtle, 'digest');
  onTestFinished(() => digest.mockRestore());
  const results = await verifyDkim(`${field}\r\n`.repeat(17) + signed(), { resolveTxt });
  expect(results.map(({ result }) => result)).toEqual([...Array(16).fill('pass'), 'policy', 'policy']);
  expect([resolveTxt.mock.calls, digest.mock.calls.length]).toEqual([[['s._domainkey.x.org']], 1]);
});

describe('signDkim', () => {
  const mail = 'From: a@x.org\nSubject: Hi\n\nText\n';
  const options = { domain: 'x.org', selector: 's', privateKey: pem('pkcs8') };
  const textOf = (message) => new TextDecoder().decode(message.toBytes());

  test('takes PKCS#8, PKCS#1 and a CryptoKey, and changes no other byte', async () => {
    const der = rsa.privateKey.export({ type: 'pkcs8', format: 'der' });
    const key = await crypto.subtle.importKey('pkcs8', der, { name: 'RSASSA-PKCS1-v1_5', hash: 'SHA-256' }, false, [
      'sign',
    ]);
    for (const privateKey of [pem('pkcs8'), pem('pkcs1'), key]) {
      const message = await signDkim(parseMessage(mail), { ...options, privateKey });
      expect(textOf(message.withoutField('DKIM-Signature'))).toBe(mail);
      expect(await verify(textOf(message))).toMatchObject({ result: 'pass', signedFields: ['from', 'subject'] });
    }
  });

  test.each(['From', 'Subject', 'Reply-To', 'Content-Type'])('an added %s breaks the signature', async (name) => {
    expect((await verify(`${name}: b@x.org\n${textOf(await signDkim(mail, options))}`)).result).toBe('fail');
  });

  test.each([
    [/512 bits/, mail, { privateKey: pem('pkcs8', generateKeyPairSync('rsa', { modulusLength: 512 })) }],
    [/neither RSA nor Ed25519/, mail, { privateKey: pem('pkcs8', generateKeyPairSync('ec', { namedCurve: 'P-256' })) }],
    [/Bcc/, `Bcc: b@x.org\n${mail}`, {}],
    [/malformed/, `junk\n${mail}`, {}],
    [/one From/, 'To: b@x.org\n\n', {}],
    [/selector/, mail, { selector: 'a; l=0' }],
  ])('refuses: %s', (error, text, more) => expect(signDkim(text, { ...options, ...more })).rejects.toThrow(error));
});
