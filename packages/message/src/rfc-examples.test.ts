// The examples of the specifications, read from their text, with the values that the text describes.
import { mailboxes, parseAddressList } from '@imf/address';
import { toISOString } from '@imf/datetime';
import { describe, expect, test } from 'vitest';
import { describeReference, needReference, reference } from '../../../test/support/reference.js';
import { createReply, parseMessage, validateMessage } from './index.js';

const specText = (name) => reference(`spec/${name}.txt`).toString('latin1').replace(/\r/g, '');
const list = (items) => items.map(({ name, address }) => (name ? `${name} <${address}>` : address)).join(', ');

/** A message's values as text, without those that it lacks. */
function summary(message) {
  const { from, sender, replyTo, to, cc, subject, date, messageId, inReplyTo, references } = message;
  const values = {
    from: list(from),
    sender: sender && list([sender]),
    replyTo: list(replyTo),
    to: list(to),
    cc: list(cc),
    subject,
    messageId,
  };
  const all = {
    ...values,
    date: date && toISOString(date),
    inReplyTo: inReplyTo.join(),
    references: references.join(),
  };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value));
}

describeReference('Appendix A', () => {
  needReference('spec');
  describe.each(['rfc5322', 'rfc2822'])('of %s', (dialect) => {
    const text = specText(dialect).replace(/\n+.*\[Page \d+\]\n\f\n?RFC .*\n+/g, '\n');
    const examples = [...text.matchAll(/^( *)----\n([\s\S]*?)^ *----$/gm)].map(([, indent, body]) =>
      body
        .replace(new RegExp(`^${indent}`, 'gm'), '')
        .replace(/^__$/m, '  ')
        .replaceAll('\n', '\r\n'),
    );
    const [john, mary, personal] = [
      'John Doe <jdoe@machine.example>',
      'Mary Smith <mary@example.net>',
      'Mary Smith: Personal Account <smith@home.example>',
    ];
    const [id, replyId] = ['1234@local.machine.example', '3456@example.net'];
    const hello = { from: john, to: mary, subject: 'Saying Hello', date: '1997-11-21T09:55:06-06:00', messageId: id };
    const joe = {
      from: 'Joe Q. Public <john.q.public@example.com>',
      date: '2003-07-01T10:52:37+02:00',
      messageId: '5678.21-Nov-1997@example.com',
    };
    const jones = dialect === 'rfc5322' ? 'Ed Jones' : 'Chris Jones';
    const EXPECTED = [
      hello,
      { ...hello, sender: 'Michael Jones <mjones@machine.example>' },
      {
        ...joe,
        to: 'Mary Smith <mary@x.test>, jdoe@example.org, Who? <one@y.test>',
        cc: 'boss@nil.test, Giant; "Big" Box <sysservices@example.net>',
      },
      {
        from: 'Pete <pete@silly.example>',
        to: `${jones} <c@a.test>, joe@where.test, John <jdoe@one.test>`,
        date: '1969-02-13T23:32:54-03:30',
        messageId: 'testabcd.1234@silly.example',
      },
      hello,
      {
        from: mary,
        to: john,
        replyTo: personal,
        subject: 'Re: Saying Hello',
        date: '1997-11-21T10:01:10-06:00',
        messageId: replyId,
        inReplyTo: id,
        references: id,
      },
      {
        from: john,
        to: personal,
        subject: 'Re: Saying Hello',
        date: '1997-11-21T11:00:00-06:00',
        messageId: `abcd.1234@local.machine.${dialect === 'rfc5322' ? 'test' : 'tld'}`,
        inReplyTo: replyId,
        references: `${id},${replyId}`,
      },
      hello,
      hello,
      dialect === 'rfc5322'
        ? { ...hello, from: 'John Doe <jdoe@node.example>', messageId: '1234@local.node.example' }
        : hello,
      {
        from: 'Pete <pete@silly.test>',
        to: 'Chris Jones <c@public.example>, joe@example.org, John <jdoe@one.test>',
        date: '1969-02-13T23:32:00-03:30',
        messageId: 'testabcd.1234@silly.test',
      },
      { ...joe, to: `${mary}, jdoe@test.example` },
      { ...hello, date: '1997-11-21T09:55:06+00:00' },
      hello,
    ];

    test.each(EXPECTED.map((values, index) => [index, values]))('example %i', (index, values) => {
      expect(summary(parseMessage(examples[index], { dialect }))).toEqual(values);
      // The last three are A.6.
      expect(validateMessage(examples[index], { dialect }).conformance).toBe(index < 11 ? 'strict' : 'obsolete');
    });

    test('groups, Resent fields and trace fields', () => {
      const [groups, resent, traced, spaced] = [3, 8, 9, 10].map((index) => parseMessage(examples[index], { dialect }));
      expect([groups.addresses('To')[0].name, groups.addresses('Cc'), spaced.addresses('To')[0].name]).toEqual([
        'A Group',
        [{ type: 'group', name: 'Undisclosed recipients', members: [] }],
        'A Group',
      ]);
      expect(resent.resent).toMatchObject([
        {
          from: [{ name: 'Mary Smith' }],
          to: [{ address: 'j-brown@other.example' }],
          date: { day: 24 },
          messageId: '78910@example.net',
        },
      ]);
      expect(traced.received).toMatchObject([
        {
          from: 'x.y.test',
          by: 'example.net',
          via: 'TCP',
          with: 'ESMTP',
          id: 'ABC12345',
          for: 'mary@example.net',
          date: { minute: 5 },
        },
        { by: 'x.y.test' },
      ]);
    });
  });
});

/** The text from one mark up to another, less page breaks, with the indent of its first line taken off. */
function excerpt(text, from, to) {
  const lines = text.slice(text.lastIndexOf('\n', text.search(from)) + 1).split('\n');
  const indent = lines[0].search(/\S/);
  const end = lines.findIndex((line, index) => index > 0 && to.test(line));
  return `${lines
    .slice(0, end)
    .map((line) => line.slice(indent))
    .join('\r\n')}\r\n`;
}

describeReference('the examples of 1977', () => {
  needReference('spec');
  describe.each([
    ['rfc724', 'Newman', 'Drunk'],
    ['rfc733', 'Neuman', 'Cheapie'],
  ])('in %s', (dialect, name, drinker) => {
    const text = specText(dialect).replace(/^[\s\S]*(D|V)\. +EXAMPLES\n/, '');
    const read = (source) => parseAddressList(source, { dialect });
    const headers = (pattern) =>
      [...text.matchAll(pattern)].map(({ index }) => excerpt(text.slice(index), /\S/, /^\s*$/));

    test.each([
      [`Alfred E. ${name} <${name} at BBN-TENEXA>`, `Alfred E. ${name}`, name, 'BBN-TENEXA'],
      [`${name}@BBN-TENEXA`, '', name, 'BBN-TENEXA'],
      [`Al ${name} at BBN-TENEXA`, '', `Al ${name}`, 'BBN-TENEXA'],
      [
        '"George Lovell, Ted Hackle" <Shared-Mailbox at Office-1>',
        'George Lovell, Ted Hackle',
        'Shared-Mailbox',
        'Office-1',
      ],
      ['Wilt (the Stilt) Chamberlain at NBA', '', 'Wilt Chamberlain', 'NBA'],
    ])('%s', (source, name, local, domain) =>
      expect(read(source)).toMatchObject({ conformance: 'strict', value: [{ name, local, domain }] }),
    );

    test('the list of gourmets', () => {
      const { value, conformance } = read(excerpt(text, /Gourmets:/, /^\s*$/).replace(/\s+/g, ' '));
      const shape = (address) => (address.members ? { [address.name]: address.members.map(shape) } : address.local);
      expect([conformance, value.map(shape)]).toEqual([
        'strict',
        [
          {
            Gourmets: [
              'WhoZiWhatZit',
              { Cooks: ['Childs', 'Galloping Gourmet'] },
              { 'Wine Lovers': [drinker, 'Port'] },
            ],
          },
          'Jones',
        ],
      ]);
    });

    test('originators, and where replies go', () => {
      const committee = 'Jones@Host,Smith@Other-Host,Doe@Somewhere-Else';
      const targets = headers(/(?<=\n\s*\n|\n *or\n) +From:/g).map((header) => {
        const message = parseMessage(
          `Date: 26 August 1976 1429-EDT\r\n${header.replace(/^ *or\r\n[\s\S]*|^\s*or\r\n[\s\S]*/m, '').replace(/\r\n\r\n$/, '\r\n')}`,
          { dialect },
        );
        return validateMessage(message).conformance === 'strict'
          ? createReply(message, { from: 'a@x' })
              .to.map(({ address }) => address)
              .join()
          : 'invalid';
      });
      expect(targets).toEqual([
        ...Array(3).fill('Jones@Host'),
        'Group@Host',
        'Group@Host',
        'Secy@Host',
        'Jones@Host',
        committee,
        'invalid',
        committee,
      ]);
    });

    test('complete headers', () => {
      const [least, more, most] = headers(/^ *Date\b/gm).map((header) => parseMessage(header, { dialect }));
      const [al, sam] = [`"Al ${name}"@Mad-Host`, '"Sam Irving"@Other-Host'];
      expect(summary(least)).toEqual({ from: 'Jones@Host', date: '1976-08-26T14:29:00-04:00' });
      expect(summary(more)).toEqual({
        from: 'George Jones <Group@Host>',
        sender: 'Secy@SHOST',
        to: `${al}, ${sam}`,
        date: '1976-08-26T14:30:00-04:00',
        messageId: '"some string"@SHOST',
      });
      expect(summary(most)).toEqual({
        ...{
          from: 'Ken Davis <KDavis@Other-Host>',
          sender: 'KSecy@Other-Host',
          replyTo: sam,
          subject: 'Re: The Syntax in the RFC',
        },
        ...{
          to: `George Jones <Group@Host>, ${al}`,
          cc: `Tom Softwood <Balsa@Another-Host>, ${sam}`,
          date: '1976-08-27T09:32:00-07:00',
        },
        ...{ inReplyTo: '"some string"@SHOST', messageId: '4231.629.XYzi-What@Other-Host' },
      });
      const [stored] = most.addresses('cc').find((address) => address.name === 'Standard Distribution').members;
      expect(mailboxes(stored.targets).map(({ local }) => local)).toEqual([
        '/main/davis/people/standard',
        '<Jones>standard.dist.3',
      ]);
      expect([least, more, most].map((message) => validateMessage(message).conformance)).toEqual([
        'strict',
        ...Array(2).fill(dialect === 'rfc733' ? 'strict' : 'invalid'),
      ]);
    });
  });
});
