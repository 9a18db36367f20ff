import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../../../test/support/command.js';
import { resolverFromFile } from './key-file.js';

const NAME = 's._domainkey.x.org';
const KEY = 'v=DKIM1; p=AB';

async function recordsIn(content) {
  const records = await resolverFromFile(join(folderWith({ keys: content }), 'keys'))(NAME);
  return records.map((strings) => strings.join(''));
}

test.each([
  ['dig', `; <<>> DiG <<>> (it's "x\n;${NAME}.\tIN\tTXT\n\n${NAME}. 300\tIN\tTXT\t"v=DKIM1\\; " "p=AB"\n`],
  ['host', `${NAME} descriptive text "v=DKIM1; " "p=AB"\n`],
  ['nslookup', `Server:\t\t192.0.2.1\n\nNon-authoritative answer:\n${NAME}\ttext = "${KEY}"\n`],
  ['an alias from host', `${NAME} is an alias for k.example.\nk.example descriptive text "${KEY}"\n`],
  ['an alias from nslookup', `${NAME}\tcanonical name = k.example.\nk.example\ttext = "${KEY}"\n`],
  ['nslookup on Windows', `Server:  a\r\n\r\n${NAME}\ttext =\r\n\r\n\t"v=DKIM1; "\r\n\t"p=AB"\r\n`],
  ['opendkim-genkey', '$ORIGIN x.org.\ns._domainkey\tIN\tTXT\t( "v=DKIM1; "\n\t  "p=AB" )  ; ----- DKIM key s\n'],
  ['a list with a note', `# Keys :)\n  ${NAME} ${KEY}\n`],
  ['a list with quotes', `${NAME} "${KEY}"`],
  ['a list with a type', `${NAME} TXT ${KEY}`],
  ['a relative $ORIGIN and @', `$TTL 1d\n$ORIGIN org.\n$ORIGIN s._domainkey.x\n@ IN 1h30m TXT "${KEY}"`],
  ['an owner from a record of another type', `${NAME}. A 192.0.2.1\n TXT "${KEY}"\n CH TXT "no"`],
  ['words with no quotes', `${NAME}. IN TXT v=DKIM1\\;\\ p=\\065 B; p=CD`],
  ['a wildcard', `*.x.org. TXT "no"\n*._domainkey.x.org. TXT "${KEY}"`],
  ['the generic form', `${NAME}. CLASS1 TYPE16 \\# 14 0d ${Buffer.from(KEY).toString('hex')}`],
  ['JSON with the strings of a record', JSON.stringify({ [NAME]: ['v=DKIM1; ', 'p=AB'] })],
])('reads %s', async (_, content) => expect(await recordsIn(content)).toEqual([KEY]));

test('JSON may have several records at a name', async () => {
  expect(await recordsIn(JSON.stringify({ [NAME]: [['p=', 'A'], ['p=B']] }))).toEqual(['p=A', 'p=B']);
});

test.each([
  ['a comment', `;${NAME} ${KEY}`],
  ['a name with an escaped dot', `s\\._domainkey.x.org. TXT "${KEY}"`],
  ['a wildcard above a name that exists', `*.x.org. TXT "${KEY}"`],
])('%s is no record of the name', async (_, line) => {
  expect(await recordsIn(`t._domainkey.x.org. TXT "p="\n${line}`)).toEqual([]);
});

test.each([
  ['$INCLUDE other.zone', '$INCLUDE is not followed'],
  ['$ORIGN x.org.', '$ORIGN is not a known directive'],
  ['a TXT "b\nc"', 'a quote is not closed'],
  ['a TXT ( "b"\n"c"', 'a "(" is not closed'],
  ['a TXT "b" )', 'a ")" has no "("'],
  ['a TXT "\\256"', '\\256 must be three digits, up to 255'],
  ['a TXT ; "b"', 'the TXT record has no text'],
  ['{ "a": "b" }', 'JSON must have nothing before'],
  ['a TXT “b”', 'the text is in curly quotes'],
])('%j is refused with its line', (entry, problem) =>
  expect(recordsIn(`; Keys\n${entry}\n`)).rejects.toThrow(`line 2: ${problem}`),
);
