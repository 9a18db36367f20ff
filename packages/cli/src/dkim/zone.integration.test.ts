// Seeded zone files must give the TXT records that BIND finds in them.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../../../test/support/command.js';
import { seeded } from '../../../../test/support/random.js';
import { needProgram } from '../../../../test/support/skip.js';
import { readZone } from './zone.js';

const START = '$ORIGIN x.org.\n$TTL 1h\n@ IN SOA ns.y.org. root ( 1 ; serial\n 1h 1h 1w 1h )\n NS ns.y.org.\n';
const ESCAPES = ['\\"', '\\\\', '\\;', '\\059', '\\032', '\\(', '\\p', '\\0651', '\\255'];

function seededZone(random) {
  const { pick, below } = random;
  const some = (make, most) => Array.from({ length: 1 + below(most) }, make);
  const comment = () => pick(['', '', ' ; "p=old"', ';)', ' ; (part "1', ' ; \\']);
  const quoted = () => `"${some(() => pick(['v=DKIM1', '; ', 'p=A+/', '(', ')', '$', '', ...ESCAPES]), 5).join('')}"`;
  const bare = () => some(() => pick(['p=AB', 'IN', '300', 'TXT', '\\ ', ...ESCAPES]), 3).join('');
  const word = () => pick([quoted, quoted, bare])();
  const data = () =>
    below(2) ? some(word, 3).join(' ') : `(${some(() => `${word()} ${comment()}\n${pick(['', '\t'])}`, 3).join('')})`;
  const owner = () =>
    pick([
      '',
      '',
      '@',
      `s${below(9)}._domainkey`,
      `S${below(9)}._DomainKey.x.org.`,
      '\\115\\k',
      'txt',
      'in',
      '300',
      '*',
    ]);
  const before = () => pick(['', 'IN', 'in 300', '1h30m IN', '2W', 'CLASS1']);
  const entry = () =>
    pick([
      () => `$ORIGIN ${pick(['x.org.', 'sub', '_domainkey.x.org.'])}`,
      () => `${owner()} ${before()} ${pick(['MX 10 mail.y.org.', 'HINFO "p=no" "TXT"'])}`,
      () => pick(['', '  ', '$TTL 300']),
      ...Array(5).fill(() => `${owner()}${pick([' ', '\t'])}${before()} ${pick(['TXT', 'txt', 'TYPE16'])} ${data()}`),
    ])() + pick(['', ` ${comment()}`]);
  return `${START}${some(entry, 40).join('\n')}\n`;
}

/** BIND prints each record on one line, with its full name and every string in quotes. */
function recordsByBind(text) {
  const args = ['-q', '-i', 'none', '-k', 'ignore', '-D', '-o', '-', 'x.org', join(folderWith({ zone: text }), 'zone')];
  const printed = execFileSync('named-checkzone', args, { encoding: 'latin1' });
  const decode = (string) => string.replace(/\\(\d{3}|.)/g, (_, what) => (what[1] ? String.fromCharCode(what) : what));
  return Array.from(printed.matchAll(/^(\S+)\.\s+\d+ IN TXT\s+(.*)/gm), ([, name, data]) =>
    JSON.stringify([name.toLowerCase(), Array.from(data.matchAll(/"((?:[^"\\]|\\.)*)"/g), ([, one]) => decode(one))]),
  );
}

test('named-checkzone reads the same records in 100 seeded files', () => {
  needProgram('named-checkzone');
  const random = seeded(1);
  let count = 0;
  for (let run = 0; run < 100; run++) {
    const text = seededZone(random);
    const ours = [...readZone(text).records].flatMap(([name, all]) => all.map((one) => JSON.stringify([name, one])));
    expect(new Set(ours), text).toEqual(new Set(recordsByBind(text)));
    count += ours.length;
  }
  expect(count).toBeGreaterThan(1000);
}, 60_000);
