import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  formatAddressList,
  formatMailbox,
  isValidAddress,
  mailboxes,
  parseAddressList,
  parseAddrSpec,
  parseMailbox,
  validateAddress,
} from './index.js';
import { readListFast } from './parse/fast-path.js';
import { readAddressText } from './parse/field.js';

const pairs = (text, options?) =>
  mailboxes(parseAddressList(text, options).value).map(({ name, address }) => `${name}|${address}`);

describe('reading', () => {
  test.each([
    ['"Lee, \\"A\\"" <a@x>, b@[1.2.3.4]', 'strict', ['Lee, "A"|a@x', '|b@[1.2.3.4]']],
    ['"a"@x, "a b"@x', 'strict', ['|a@x', '|"a b"@x']],
    ['a@x (Ann Lee)', 'strict', ['Ann Lee|a@x']],
    ['=?utf-8?Q?b=40y=2C?= <a@x>', 'strict', ['b@y,|a@x']],
    ['A. B <@r,@s:a@x>,,b . c@y (d). z', 'obsolete', ['A. B|a@x', '|b.c@y.z']],
    ['a@x <b@y>', 'invalid', ['a@x|b@y']],
    ['a@x(<b@y>', 'invalid', ['|a@x']],
    ['a@x)<b@y>', 'invalid', ['|a@x']],
    ['a@x(c)y', 'invalid', ['c|a@x']],
    ['Lee, Ann <a@x>; b@y', 'invalid', ['Lee, Ann|a@x', '|b@y']],
    ['ann at example.org (Ann)', 'invalid', ['Ann|ann@example.org']],
    ['<<<a@x>>>, <b@y, c@z>', 'invalid', ['|a@x', '|b@y', '|c@z']],
    ['Test) <a@x>, "Joe <b@y>', 'invalid', ['Test)|a@x', 'Joe|b@y']],
    ['a@x, @@, (oops, b@y', 'invalid', ['|a@x', '|b@y']],
    ['A <a@x> B <b@y> c@z', 'invalid', ['A|a@x', 'B|b@y', '|c@z']],
    ['Ann Lee a@x, <mailto:b@y>, root', 'invalid', ['Ann Lee|a@x', '|b@y', '|root']],
    ['=?utf-8?Q?Ann_<a@x>?=', 'invalid', []],
    ['(Test <a@x>, <b@y> Bob, Jobs @ Work: [new] <c@z>', 'invalid', ['Test|a@x', 'Bob|b@y', 'Jobs @ Work: [new]|c@z']],
  ])('%s is %s', (text, conformance, expected) => {
    expect([parseAddressList(text).conformance, pairs(text)]).toEqual([conformance, expected]);
  });

  test('§3.4: groups and comments are kept', () => {
    const member = {
      type: 'mailbox',
      name: 'A',
      address: 'a@x',
      local: 'a',
      domain: 'x',
      comments: ['c', 'd'],
      group: 'G',
    };
    expect(parseAddressList('G: A (c) <a@x> (d);, H:;').value).toEqual([
      { type: 'group', name: 'G', members: [member] },
      { type: 'group', name: 'H', members: [] },
    ]);
  });

  test('a narrower parser still gives the address', () => {
    expect(parseMailbox('a@x, b@y')).toMatchObject({ conformance: 'invalid', value: { address: 'a@x' } });
    expect(parseAddrSpec('A <a@x>')).toMatchObject({ conformance: 'invalid', value: { address: 'a@x' } });
    expect(parseAddrSpec('').value).toBeUndefined();
  });

  test('the shortcut equals the general parser', () => {
    const unit = fc.constantFrom(
      'a@x',
      'a.b@x.y',
      '<a@x>',
      'Ann ',
      '"L, (A)" ',
      ', ',
      ',',
      ' ',
      ' ( c )',
      '=?utf-8?Q?=C3=A9?= ',
      '.',
      '\t',
    );
    const taken = fc.sample(fc.string({ unit, maxLength: 5 }), { seed: 1, numRuns: 20_000 }).filter(readListFast);
    expect(taken.length).toBeGreaterThan(1000);
    for (const text of taken) {
      const { addresses: list, tokens } = readAddressText(text, undefined, {});
      const { report } = tokens;
      expect(parseAddressList(text)).toEqual(report.result(list));
    }
  });
});

describe('1977', () => {
  const read = (text, dialect) => parseAddressList(text, { dialect });

  test('a phrase at a host, and several mailboxes of one person', () => {
    expect(pairs('Al (the) Bee at Host, Cy <c AT 70, d@E>', { dialect: 'rfc724' })).toEqual([
      '|"Al Bee"@Host',
      'Cy|c@70',
      'Cy|d@E',
    ]);
  });

  test('nested groups, free text and stored lists', () => {
    expect(read('G: H: a at X;, "Box 1";, :File: <p at Y, q at Z>', 'rfc724')).toMatchObject({
      conformance: 'strict',
      value: [
        {
          name: 'G',
          members: [
            { name: 'H', members: [{ address: 'a@X' }] },
            { type: 'text', text: 'Box 1' },
          ],
        },
        { type: 'special', keyword: 'file', targets: [{ local: 'p', domain: 'Y' }, { local: 'q' }] },
      ],
    });
    expect(pairs(':Include: p at Y', { dialect: 'rfc733' })).toEqual([]);
  });

  test('a chain of hosts needs RFC 733', () => {
    expect(read('a at B @ C', 'rfc733')).toMatchObject({
      conformance: 'strict',
      value: [{ domain: 'C', hosts: ['B', 'C'] }],
    });
    expect(read('a @ B @ C', 'rfc724').conformance).toBe('invalid');
  });

  test('what was really sent', () => {
    expect(pairs('a!b!c at Host, (BUG X) at MC', { dialect: 'rfc733' })).toEqual(['|a!b!c@Host', 'BUG X|"(BUG X)"@MC']);
  });

  test('nesting is bounded', () =>
    expect(JSON.stringify(read('g:'.repeat(50_000), 'rfc733').value).length).toBeLessThan(10_000));
});

describe('isValidAddress', () => {
  test.each([
    ['a.b+c@example.org', true, true, true],
    ['"a b"@example.org', true, true, false],
    ['a..b@example.org', false, false, true],
    ['a(c)@example.org', false, true, false],
    ['a@-example.org', false, true, false],
    ['a@[192.0.2.1]', true, true, false],
    ['a@[192.0.2.256]', false, true, false],
    ['a@[IPv6:2001:db8::1]', true, true, false],
    ['a@[IPv6:1:2:3:4:5:6::8]', false, true, false],
    [`${'a'.repeat(64)}@${'b'.repeat(63)}`, true, true, true],
    [`${'a'.repeat(65)}@x`, false, true, true],
    [`a@${'b'.repeat(64)}`, false, true, false],
    ['a@example.org\n', false, false, false],
    ['é@example.org', false, false, false],
  ])('%s', (text, ...expected) => {
    expect(['smtp', 'rfc5322', 'html'].map((profile) => isValidAddress(text, { profile }))).toEqual(expected);
  });

  test('UTF-8 on request, and the reason', () => {
    expect(isValidAddress('é@bücher.example', { utf8: true })).toBe(true);
    expect(isValidAddress('\ud800@example.org', { utf8: true })).toBe(false);
    expect(validateAddress('a@b_c').diagnostics).toMatchObject([{ code: 'smtp-label', start: 2, end: 5 }]);
  });
});

describe('writing', () => {
  test.each([
    [{ name: 'Ann Lee', address: '"a"@x' }, 'Ann Lee <a@x>'],
    ['A. Lee <@r:a@x>', '"A. Lee" <a@x>'],
    [{ address: 'a@bücher.example' }, 'a@xn--bcher-kva.example'],
    [[{ name: 'G', members: ['a@x', 'b@y'] }, 'H:;'], 'G: a@x, b@y;, H:;'],
  ])('%j', (input, expected) => expect(formatAddressList(input)).toBe(expected));

  test('UTF-8 stays on request', () =>
    expect(formatMailbox('É <é@ü.example>', { utf8: true })).toBe('É <é@ü.example>'));

  test.each(['a@x\r\nBcc: b@y', 'a@x, b@y', 'é@x', '"\x01"@x', 'a', '', 'a@ü/x', undefined])(
    'the address %j is refused',
    (address) => {
      expect(() => formatAddressList(['a@x', { address }])).toThrow(/^addresses\[1\]\.address: /);
    },
  );

  test('any name reads back', () => {
    const readsBack = (name) => {
      expect(parseMailbox(formatMailbox({ name, address: 'a@x' }), { dialect: 'lilly' })).toMatchObject({
        conformance: 'strict',
        value: { name },
      });
    };
    const unit = fc.oneof(fc.string({ unit: 'binary', maxLength: 1 }), fc.constantFrom(...' ",\\(a', '=?utf-8?Q?a?='));
    fc.assert(fc.property(fc.string({ unit }), readsBack), { seed: 1, numRuns: 2000 });
  });
});
