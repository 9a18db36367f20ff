import { gzipSync } from 'node:zlib';
import { signDkim } from '@imf/dkim';
import { expect, test } from 'vitest';
import { folderWith, imf, jsonLines } from '../../../../test/support/command.js';
import { binary, latin1, pemOf, records } from '../../../../test/support/dkim.js';

const SEPARATOR = 'From a Mon Jan  1 00:00:00 2024';
const KEY = { domain: 'x.org', selector: 's', privateKey: pemOf('ed25519') };
const sign = async (body) => binary(await signDkim(`From: a@x.org\n\n${body}`, KEY));

function verify(content, ...args) {
  const cwd = folderWith({ mail: latin1(content), keys: `s._domainkey.x.org ${records.ed25519}` });
  const { out } = imf(['verify', 'mail', '--keys', 'keys', '--format', 'json', ...args], { cwd });
  return jsonLines(out).map(({ signatures }) => signatures[0]);
}

const BODIES = [
  'From a\n',
  '>From a\n',
  '>>From a\nFrom b\n',
  'From a\n>From b\n>>From c\nFrom d\n',
  '>From a\n'.repeat(40),
];

async function mboxOf(quoted) {
  const messages = await Promise.all(BODIES.map(sign));
  return messages.map((text) => `${SEPARATOR}\n${text.replace(quoted, '>$&')}\n`).join('');
}

const resultsOf = (...args) => verify(...args).map(({ result }) => result);

test.each([
  ['an mboxo file', /^From /gm, []],
  ['a file that is said to be mboxo', /^From /gm, ['--input-format', 'mboxo']],
  ['an mboxrd file', /^>*From /gm, []],
])('signed "From " lines verify in %s, and changed ones do not', async (_, quoted, args) => {
  const mbox = await mboxOf(quoted);
  const results = resultsOf(mbox + mbox.replaceAll('>From a', '>From z'), ...args);
  expect(results).toEqual([...BODIES.map(() => 'pass'), ...BODIES.map(() => 'fail')]);
});

test('a ">" may be missing only where mboxo can have lost it, and the reason says so', async () => {
  const signed = await sign('>From a\n');
  expect(verify(`${SEPARATOR}\n${signed}`)[0].reason).toContain('one ">" less');
  expect(resultsOf(`${SEPARATOR}\n${signed}`, '--input-format', 'mboxrd')).toEqual(['fail']);
  expect(resultsOf(signed.replace('>From', 'From'))).toEqual(['fail']);
});

test.each([
  ['a plain separator', `${SEPARATOR}\r\n`, true],
  ['a byte order mark and a separator', `\xef\xbb\xbf${SEPARATOR}\n`, true],
  ['a separator with no sender', 'From \r\n', true],
  ['a field in the separator', `${SEPARATOR}\rFrom: boss@y.org\n`, false],
  ['an empty line in the separator', `${SEPARATOR}\r\r\n`, false],
  ['a separator that is a field when trimmed', `From \xa0:boss@y.org Mon Jan  1 00:00:00 2024\n`, false],
  ['a separator that runs into the header', SEPARATOR.padEnd(1024), false],
  ['an empty line before the separator', `\n${SEPARATOR}\n`, false],
  ['a second separator', `${SEPARATOR}\n>${SEPARATOR}\n`, false],
])('whether a pass vouches after %s', async (_, separator, matchesFrom) => {
  expect(verify(separator + (await sign('Hi\n')))).toMatchObject([{ result: 'pass', matchesFrom }]);
});

test('an mbox with CR line ends passes and does not vouch, and a gzipped one vouches', async () => {
  const mbox = `${SEPARATOR}\n${await sign('Hi\n')}`;
  expect(verify(mbox.replaceAll('\n', '\r'))).toMatchObject([{ result: 'pass', matchesFrom: false }]);
  expect(verify(gzipSync(mbox))).toMatchObject([{ result: 'pass', matchesFrom: true }]);
  expect(verify(gzipSync(mbox.replaceAll('\n', '\r')))).toMatchObject([{ result: 'pass', matchesFrom: false }]);
  const cwd = folderWith({ 'a.mbox.gz': gzipSync(mbox), keys: `s._domainkey.x.org ${records.ed25519}` });
  expect(imf(['verify', 'a.mbox.gz', '--keys', 'keys', '--require-from'], { cwd }).status).toBe(0);
});

test('a file in the form of an .emlx vouches only under that name', async () => {
  const signed = await sign('');
  const emlx = `${signed.length}\n${signed}`;
  expect(verify(emlx)).toMatchObject([{ result: 'pass', matchesFrom: false }]);
  const cwd = folderWith({ '1.emlx': emlx, keys: `s._domainkey.x.org ${records.ed25519}` });
  expect(imf(['verify', '1.emlx', '--keys', 'keys', '--require-from'], { cwd }).status).toBe(0);
});
