// Compares verdicts with the ABNF on generated and mutated input. IMF_GRAMMAR_RUNS sets the inputs for each row.
import { readFileSync } from 'node:fs';
import { parseAddressList, parseAddrSpec, parseMailbox } from '@imf/address';
import { parseDateTime } from '@imf/datetime';
import { validateField, validateMessage } from '@imf/message';
import { describe, expect, test } from 'vitest';
import { generate, matches, readGrammar } from './support/abnf.js';
import { mutate, seeded } from './support/random.js';
import { runs } from './support/runs.js';

const RUNS = Number(process.env.IMF_GRAMMAR_RUNS ?? runs({ quick: 60, full: 600 }));
const read = (name) => readFileSync(new URL(`./support/${name}.abnf`, import.meta.url), 'utf8');
const extending = (...names) => readGrammar(['rfc5322', ...names].map(read).join(''));
const GRAMMARS = {
  rfc5322: extending(),
  rfc2822: extending('rfc2822'),
  'drums-03': extending('rfc2822', 'drums-03'),
  lilly: extending('rfc2822', 'lilly'),
  rfc724: readGrammar(read('rfc724')),
};

const PIECES = [...'()<>[]:;@\\,." \t\r\n\0\x01\x7fa1-+Z', '\r\n ', '\r\n \r\n ', '(c)', '""', 'a@b', ' at ', '00'];
// The rules in the prose of §3.3, which the ABNF does not have. They are tested beside the date parser.
const PROSE = /^(impossible-|wrong-weekday|year-before-1900)/;

// Common forms, so that the shortcuts go through the comparison too.
const ADDRESSES = [' ann@x.org', 'Ann Lee <a.b@x.org>, "Lee, B" <b@y>,<c@z>'];
const DATES = ['Fri, 21 Nov 1997 09:55:06 -0600', ' 1 Jul 2003 10:52:37 +0200 (CEST)'];
const IDS = [' <a.b@c.d>', ' <a@b>\r\n <c@d>'];
const HOPS = [
  ` from a.b (c [1.2.3.4])\r\n\tby d (e (f)) with g id h\r\n\tfor <i@j.k>; ${DATES[0]}`,
  ` from [1.2.3.4] by a for b@c;\r\n ${DATES[1]}`,
];

const field = (name) => (text, options) => validateField(name, text, options);
const ROWS = [
  ['address-list', parseAddressList, ADDRESSES],
  ['mailbox', parseMailbox, ADDRESSES],
  ['addr-spec', parseAddrSpec, ADDRESSES],
  ['date-time', parseDateTime, DATES],
  ['date-time', field('Date'), DATES, true],
  ['from-body', field('From'), ADDRESSES, true],
  ['sender-body', field('Sender'), ADDRESSES, true],
  ['address-list', field('To'), ADDRESSES, true],
  ['reply-to-body', field('Reply-To'), ADDRESSES, true],
  ['bcc-body', field('Bcc'), ADDRESSES, true],
  ['msg-id', field('Message-ID'), IDS, true],
  ['references-body', field('References'), IDS, true],
  ['keywords-body', field('Keywords'), [' a, b c'], true],
  ['path', field('Return-Path'), [' <a@b>', ' <>'], true],
  ['received-body', field('Received'), HOPS, true],
  ['unstructured', field('Subject'), [' Hello\r\n there'], true],
];

const OLD_ADDRESSES = ['a at x', 'Al Bee <a at x, b@y>, G: "Box 1", :File: <p at x>;'];
const ROWS_OF_1977 = [
  ['address-list', parseAddressList, OLD_ADDRESSES],
  ['sender-body', field('Sender'), OLD_ADDRESSES, true],
  ['fcc-body', field('Fcc'), OLD_ADDRESSES, true],
  ['msg-id', field('Message-ID'), ['<a b at x>'], true],
  ['references-body', field('References'), ['<a at x>, b c'], true],
  ['keywords-body', field('Keywords'), [' a, b c'], true],
  ['date-time', parseDateTime, ['Thursday, 26 August 1976 1429-EDT', '8/26/76 1429-EDT']],
];

// The grammar of RFC 724 lacks these, and its examples have them, so they are warnings.
const ONLY_IN_EXAMPLES = /^(unquoted-addressee|no-comma-after-group|identifier-without-brackets)$/;

function grammarVerdict(grammar, rule, text, isField) {
  if (grammar === GRAMMARS.rfc724) return matches(grammar, rule, text, false) ? 'strict' : 'invalid';
  // §3.2.2: no line may be white space alone. §2.2: a CRLF that is no fold ends the field.
  const blankLine = isField ? /\n[ \t]+(\r?\n|$)/ : /\r\n[ \t]+\r\n/;
  if (/\r\n(?![ \t])/.test(text) || !matches(grammar, rule, text, true)) return 'invalid';
  return !blankLine.test(text) && matches(grammar, rule, text, false) ? 'strict' : 'obsolete';
}

function ourVerdict({ conformance, diagnostics }) {
  if (diagnostics.some(({ code }) => ONLY_IN_EXAMPLES.test(code))) return 'invalid';
  if (!diagnostics.some(({ code }) => PROSE.test(code))) return conformance;
  const severities = diagnostics.filter(({ code }) => !PROSE.test(code)).map(({ severity }) => severity);
  if (severities.includes('error')) return 'invalid';
  return severities.includes('obsolete') ? 'obsolete' : 'strict';
}

describe.each(Object.entries(GRAMMARS))('%s', (dialect, grammar) => {
  const is1977 = dialect === 'rfc724';
  test.each((is1977 ? ROWS_OF_1977 : ROWS).map((row, index) => [row[0], index, ...row.slice(1)]))(
    '%s (row %i)',
    { timeout: 3_600_000 },
    (rule, index, judge, seeds, isField = false) => {
      const random = seeded(index + dialect.charCodeAt(3) * 100);
      const disagreements = [];
      const seen = new Set();
      for (let run = 0; run < RUNS && disagreements.length < 5; ) {
        const source = random() < 0.25 ? random.pick(seeds) : generate(grammar, rule, random, random.pick([0, 0.3, 1]));
        const text = random() < 0.6 ? mutate(source, PIECES, random) : source;
        // In a message every LF ends a line, so a backslash cannot quote one.
        if (text.length > 150 || (isField && text.includes('\\\n'))) continue;
        run++;
        const expected = grammarVerdict(grammar, rule, text, isField);
        const result = judge(text, { dialect });
        seen.add(expected);
        if (ourVerdict(result) !== expected)
          disagreements.push(`${JSON.stringify(text)} is ${expected}: ${result.diagnostics.map(({ code }) => code)}`);
      }
      expect(disagreements).toEqual([]);
      // A short run may miss a rare verdict.
      const verdictCount = is1977 || dialect === 'drums-03' ? 2 : runs({ quick: 2, full: 3 });
      expect(seen.size).toBeGreaterThanOrEqual(verdictCount);
    },
  );

  // The other dialects differ in their bodies and their order of fields, which docs/dialects.md has rows for.
  if (dialect !== 'rfc5322' && dialect !== 'rfc2822') return;
  test('whole messages: the order of fields, any one field, and any body', { timeout: 3_600_000 }, () => {
    const date = DATES[0];
    const others = Object.entries({
      To: 'address-list',
      References: 'references-body',
      Keywords: 'keywords-body',
      Subject: 'unstructured',
    });
    const lines = {
      p: 'Return-Path: <>',
      r: `Received: by x; ${date}`,
      s: `Resent-From: a@x\r\nResent-Date: ${date}`,
      k: 'Comments: c',
      o: 'X-Other: o',
    };
    const random = seeded(1);
    for (let run = 0; run < RUNS; run++) {
      const order = Array.from({ length: random.below(7) }, () => random.pick([...'prrsko'])).join('');
      const [name, rule] = random.pick(others);
      const made = generate(grammar, rule, random, random.pick([0, 0, 0.3]));
      // Only a fold keeps the lines of the header as they are.
      const value = (random() < 0.3 ? mutate(made, PIECES, random) : made)
        .slice(0, 150)
        .replace(/\r\n(?![ \t])|(?<!\r)\n/g, 'x');
      const body = mutate('One\r\nTwo\r\n', PIECES, random);
      const text = [
        ...[...order].map((letter) => lines[letter]),
        'From: a@x',
        `Date: ${date}`,
        `${name}:${value}`,
        '',
        body,
      ].join('\r\n');
      const lenientVerdict = matches(grammar, 'body', body, true) ? 'obsolete' : 'invalid';
      const bodyVerdict = matches(grammar, 'body', body, false) ? 'strict' : lenientVerdict;
      const verdicts = [
        grammarVerdict(grammar, 'field-order', `${order}k`),
        grammarVerdict(grammar, rule, value, true),
        bodyVerdict,
      ];
      const worst = ['invalid', 'obsolete', 'strict'].find((verdict) => verdicts.includes(verdict));
      expect(validateMessage(text, { dialect }).conformance, JSON.stringify(text)).toBe(worst);
    }
  });
});
