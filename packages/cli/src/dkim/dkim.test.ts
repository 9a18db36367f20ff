import { execFile } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { COMMAND, folderWith, imf, jsonLines } from '../../../../test/support/command.js';

const KEY = ['--domain', 'example.org', '--selector', 'mail'];

const UNSIGNED = 'From: a@example.org\nSubject: Hi\n\nFrom here on\n';

function makeKeyAndSign(algorithm) {
  const cwd = folderWith({ 'mail.eml': UNSIGNED });
  const record = imf(['keygen', ...KEY, '--algorithm', algorithm, '-o', 'key.pem'], { cwd }).out;
  const signed = imf(['sign', 'mail.eml', ...KEY, '--key', 'key.pem'], { cwd }).bytes;
  writeFileSync(join(cwd, 'keys.txt'), record);
  writeFileSync(join(cwd, 'signed.eml'), signed);
  return { cwd, record, signed };
}

let withRsa: ReturnType<typeof makeKeyAndSign>;

/** An RSA key is slow to make, so the tests that only look it up share one. */
function signedFolder() {
  withRsa ??= makeKeyAndSign('rsa');
  const { record, signed } = withRsa;
  const strings = Array.from(record.matchAll(/"([^"]*)"/g), ([, text]) => text);
  return { cwd: folderWith({ 'signed.eml': signed }), record, strings };
}

test.each(['rsa', 'ed25519'])('what is signed with a new %s key verifies', (algorithm) => {
  const { cwd } = makeKeyAndSign(algorithm);
  const key = readFileSync(join(cwd, 'key.pem'));
  expect(statSync(join(cwd, 'key.pem')).mode & 0o777).toBe(0o600);
  expect(imf(['keygen', ...KEY, '-o', 'key.pem'], { cwd }).status).toBe(2);
  expect(readFileSync(join(cwd, 'key.pem'))).toEqual(key);
  const verify = (...args) => imf(['verify', ...args, '--keys', 'keys.txt'], { cwd });
  expect(verify('signed.eml')).toMatchObject({ status: 0, out: expect.stringMatching(/^pass example.org/) });
  writeFileSync(
    join(cwd, 'other.eml'),
    imf(['sign', ...KEY, '--key', 'key.pem'], { cwd, input: 'From: a@x.org\n\n' }).bytes,
  );
  expect([verify('other.eml').status, verify('other.eml', '--require-from').status]).toEqual([0, 1]);
  expect(verify('signed.eml', 'mail.eml').status).toBe(1);
  imf(['convert', 'signed.eml', '--to', 'mbox', '-o', 'a.mbox'], { cwd });
  expect(jsonLines(verify('a.mbox', '--format', 'json').out)).toMatchObject([{ signatures: [{ result: 'pass' }] }]);
});

test('a file of keys is read in each form, as editors save it', () => {
  const { cwd, record, strings } = signedFolder();
  const name = 'mail._domainkey.example.org';
  const files = [
    `; a comment\n${name}.\t3600\tIN\tTXT\t( "${strings.join('"\n\t"')}" ) ; more\n`,
    `$ORIGIN example.org.\nmail._domainkey 300 IN CNAME k\nk IN TXT "other"\n\tIN TXT "${strings.join('" "')}"\n`,
    `${name} ${strings.join('')}\r\n`,
    `\ufeff${JSON.stringify({ [name]: strings.join('') })}`,
    Buffer.from(`\ufeff${record}`, 'utf16le'),
  ];
  for (const content of files) {
    writeFileSync(join(cwd, 'keys.txt'), content);
    expect(imf(['verify', 'signed.eml', '--keys', 'keys.txt'], { cwd }).status, String(content)).toBe(0);
  }
});

/** Answers each query with one TXT record, or with an error code (RFC 1035 §4.1). */
async function serveDns(strings, errorCode) {
  const socket = createSocket('udp4');
  const queries = [];
  socket.on('message', (query, { port, address }) => {
    const question = query.subarray(12, query.indexOf(0, 12) + 5);
    queries.push(question);
    const data = Buffer.concat(strings.map((text) => Buffer.from(String.fromCharCode(text.length) + text, 'latin1')));
    const header = [query[0], query[1], 0x81, 0x80 + errorCode, 0, 1, 0, errorCode ? 0 : 1, 0, 0, 0, 0];
    const answer = errorCode ? [] : [0xc0, 12, 0, 16, 0, 1, 0, 0, 0, 0, data.length >> 8, data.length & 255, ...data];
    socket.send(Buffer.from([...header, ...question, ...answer]), port, address);
  });
  await once(socket.bind(0, '127.0.0.1'), 'listening');
  onTestFinished(() => socket.close());
  return { queries, server: `127.0.0.1:${socket.address().port}` };
}

test.each([
  ['pass', 0],
  ['permerror', 3],
  ['temperror', 2],
])('--dns-server gives %s for the code %i', async (result, errorCode) => {
  const { cwd, strings } = signedFolder();
  const { queries, server } = await serveDns(strings, errorCode);
  const args = [COMMAND, 'verify', 'signed.eml', 'signed.eml', '--format', 'json', '--dns-server', server];
  const out = await new Promise((resolve) => execFile(process.execPath, args, { cwd }, (_, stdout) => resolve(stdout)));
  expect(jsonLines(out).map(({ signatures }) => signatures[0].result)).toEqual([result, result]);
  if (result !== 'temperror') expect(queries).toHaveLength(1);
});

test.each(['127.0.0.1:0', '127.0.0.1:65536', '127.0.0.1:', '[::1]:0', '[::1]:x', '127.0.0.256', ''])(
  '--dns-server %j is a usage error',
  (server) => {
    const { status, err } = imf(['verify', '--dns-server', server], { input: UNSIGNED });
    expect([status, err]).toEqual([2, expect.stringContaining('--dns-server must be')]);
  },
);
