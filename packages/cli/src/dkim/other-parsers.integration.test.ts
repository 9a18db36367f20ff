// Whenever a result has matchesFrom, Python, mailparser and postal-mime must read the signed From and no other.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { signDkim, verifyDkim } from '@imf/dkim';
import { simpleParser } from 'mailparser';
import PostalMime from 'postal-mime';
import { expect, test } from 'vitest';
import { folderWith, imf, jsonLines, ROOT } from '../../../../test/support/command.js';
import { binary, latin1, pemOf, records, resolveTxt } from '../../../../test/support/dkim.js';
import { describePython } from '../../../../test/support/python.js';
import { mutate, seeded } from '../../../../test/support/random.js';

const KEY = { domain: 'x.org', selector: 'ed25519', privateKey: pemOf('ed25519') };
const SEPARATOR = 'From a Mon Jan  1 00:00:00 2024';
const LINE_ENDS = [
  '\r\n',
  '\r\n',
  '\n',
  '\r',
  '\r\r\n',
  '\n\r',
  '\v',
  '\f',
  '\x1c',
  '\x85',
  '\xc2\x85',
  '\xe2\x80\xa8',
];
const SPACES = ['', '', ' ', '\t', '\r\n ', '\0', '\f', '\x1f', '\xa0', '\xc2\xa0', '\xef\xbb\xbf', '\xe3\x80\x80'];

/** The body has a line that is a From field for a parser that misses the header's end. */
async function sign(from) {
  return binary(await signDkim(latin1(`From: ${from}\r\nSubject: Hi\r\n\r\nHi\nFrom: boss@y.org\n\nBye\r\n`), KEY));
}

function tamper(signed, { pick, below }) {
  const forged = () => `${pick(SPACES)}${pick(['From', 'fROM', '>From '])}${pick(SPACES)}${pick(SPACES)}: boss@y.org`;
  const field = () => `X${pick(['', pick(SPACES)])}:${pick(SPACES)}y${pick(SPACES)}`;
  const line = () =>
    pick([forged, field, field, () => pick(SPACES), () => pick([SEPARATOR, `>${SEPARATOR}`, 'From ', 'junk', ':'])])();
  const lines = () => Array.from({ length: below(3) }, () => line() + pick(['\r\n', pick(LINE_ENDS)])).join('');
  const at = pick([
    0,
    0,
    signed.indexOf('\nFrom:') + 1,
    signed.indexOf('\nSubject:') + 1,
    signed.indexOf('\r\n\r\n') + 2,
  ]);
  const envelope = pick([
    '',
    '',
    SEPARATOR + pick(LINE_ENDS),
    `From ${pick(SPACES)}: boss@y.org ${SEPARATOR.slice(7)}\n`,
  ]);
  const text = envelope + signed.slice(0, at) + lines() + signed.slice(at);
  if (below(12)) return text;
  const inUtf16 = Buffer.from(`\ufeff${text}`, 'utf16le').toString('latin1');
  return pick([inUtf16, text.replaceAll('\r\n', '\r'), text.replaceAll('\r\n', '\n')]);
}

const addressesIn = (list) => list.flatMap((one) => (one?.group ? addressesIn(one.group) : one?.address || []));

/** For each message and each of the four parsers, how many From fields it finds, and their addresses. */
async function readByOthers(texts) {
  const script = join(ROOT, 'test/support/read_from.py');
  const readings = JSON.parse(execFileSync('python3', [script], { input: JSON.stringify(texts), maxBuffer: 1 << 26 }));
  const countIn = (fields) => fields.filter(({ key }) => key === 'from').length;
  for (const [index, text] of texts.entries()) {
    const [mailparser, postalMime] = [await simpleParser(latin1(text)), await PostalMime.parse(latin1(text))];
    readings[index].push(
      { count: countIn(mailparser.headerLines), addresses: addressesIn(mailparser.from?.value ?? []) },
      { count: countIn(postalMime.headers), addresses: addressesIn([postalMime.from]) },
    );
  }
  return readings;
}

async function vouchedByLibrary(texts) {
  const results = await Promise.all(texts.map((text) => verifyDkim(latin1(text), { resolveTxt })));
  return texts.filter((_, index) => results[index].some(({ matchesFrom }) => matchesFrom));
}

function vouchedByCommand(texts) {
  const files = Object.fromEntries(texts.map((text, index) => [`${index}.eml`, latin1(text)]));
  const cwd = folderWith({ ...files, keys: `ed25519._domainkey.x.org ${records.ed25519}` });
  const lines = jsonLines(imf(['verify', ...Object.keys(files), '--keys', 'keys', '--format', 'json'], { cwd }).out);
  const doubted = lines.filter(({ signatures }) => !signatures.some(({ matchesFrom }) => matchesFrom));
  const vouched = new Set(lines.map(({ source }) => source));
  for (const { source } of doubted) vouched.delete(source);
  return texts.filter((_, index) => vouched.has(`${index}.eml`));
}

describePython('other parsers', () => {
  test.each([
    ['verifyDkim', vouchedByLibrary],
    ['imf verify', vouchedByCommand],
  ])(
    'read the signed From wherever %s vouches for a changed header',
    async (_, select) => {
      const [random, signed] = [seeded(1), await sign('ann@x.org')];
      const vouched = await select([...new Set(Array.from({ length: 4000 }, () => tamper(signed, random)))]);
      expect(vouched.length).toBeGreaterThan(50);
      const isRight = ({ count, addresses }) => count === 1 && addresses.join() === 'ann@x.org';
      const readings = await readByOthers(vouched);
      // After a byte order mark, Python finds no header at all.
      const isHarmless = (text, reading) => isRight(reading) || (text.startsWith('\xef\xbb\xbf') && !reading.count);
      const misread = vouched.filter((text, index) => !readings[index].every((reading) => isHarmless(text, reading)));
      expect(misread.map((text) => JSON.stringify(text.replace(/v=1;.*?==/s, '…')))).toEqual([]);
    },
    60_000,
  );

  test('read no address of another domain in a From field that is vouched for', async () => {
    const random = seeded(2);
    const forms = [
      'Ann <ann@x.org>',
      '"boss@y.org" <ann@x.org>',
      'ann@x.org (boss@y.org)',
      'G: ann@x.org;',
      '=?utf-8?q?boss=40y.org?= <ann@x.org>',
      'ann@x.org',
    ];
    const pieces = [
      ...'"()<>,;:\\ @[]',
      ' boss@y.org ',
      '.y.org',
      '<boss@y.org>',
      '=?utf-8?q?boss=40y.org?=',
      '=?utf-8?b?PGJvc3NAeS5vcmc+?=',
    ];
    const values = new Set(Array.from({ length: 6000 }, () => mutate(random.pick(forms), pieces, random)));
    const vouched = await vouchedByLibrary(await Promise.all([...values].map(sign)));
    expect(vouched.length).toBeGreaterThan(300);
    const readings = await readByOthers(vouched);
    const isForeign = (address) => /@(.*\.)?y\.org$/.test(address);
    const misread = vouched.filter((_, index) => readings[index].some(({ addresses }) => addresses.some(isForeign)));
    expect(misread.map((text) => /^From: .*/m.exec(text)[0])).toEqual([]);
  }, 60_000);
});
