import { expect, test } from 'vitest';
import { checkCase } from './run.js';

const READ = { call: 'parseMessage', input: 'From: Ann <a@x>\nSubject: Hi\n\nText\n' };
const WRITE = { call: 'composeMessage', input: '{ "from": "a@x", "subject": "Hi" }', expect: { subject: 'Hi' } };
const NO_EXTRA_FIELD =
  'Either composing fails with a clear error, or the break is encoded or replaced; no output line starts with "X-Extra:".';
const FORWARD =
  '\nSee this.\n\n---------- Forwarded message ---------\nFrom: Ann <a@x.org>\nSubject: Leak\n\nThe roof.';

test.each([
  ['the keys given match', { ...READ, expect: { from: [{ name: 'Ann' }], text: 'Text', html: null, to: null } }],
  ['a result in alsoAccept matches', { ...READ, expect: { subject: 'Ho' }, alsoAccept: [{ subject: 'Hi' }] }],
  ['a rule of wire holds', { ...WRITE, wire: [NO_EXTRA_FIELD] }],
  [
    'markdownOf is right',
    { call: 'markdownOf', input: 'Content-Type: text/html\n\n<b>a</b>', expect: { markdown: '**a**' } },
  ],
  ['splitForward is right', { call: 'splitForward', input: FORWARD, expect: { subject: 'Leak', text: 'The roof.' } }],
])('a case passes if %s', (_, item) => expect(checkCase(item)).resolves.toBeUndefined());

test.each([
  ['a value differs', { ...READ, expect: { subject: 'Ho' } }, /result.subject/],
  ['a list has another length', { ...READ, expect: { from: [] } }, /result.from/],
  ['a string lacks what it must contain', { ...READ, expect: { text: { contains: ['x y'] } } }, /result.text/],
  ['a string has what it must lack', { ...READ, expect: { text: { lacks: ['ext'] } } }, /result.text/],
  ['a string does not match', { ...READ, expect: { text: { matches: '^ext' } } }, /result.text/],
  ['what must lack something is no string', { ...READ, expect: { from: { lacks: ['Ann'] } } }, /result.from/],
  ['what must be absent has a value with no length', { ...READ, expect: { roundTrip: null } }, /result.roundTrip/],
  ['what must be absent is misspelt', { ...READ, expect: { htlm: null } }, /htlm/],
  ['no result in alsoAccept matches', { ...READ, expect: { subject: 'Ho' }, alsoAccept: [{ text: '' }] }, /subject/],
  ['it expects nothing', { ...READ, expect: {} }, /must expect something/],
  ['it has a key that its call does not use', { ...WRITE, args: [] }, /does not use/],
  ['its call is unknown', { ...WRITE, call: 'compose' }, /known calls/],
  ['a rule of wire is unknown', { ...WRITE, wire: ['It is short.'] }, /known rules/],
  [
    'a rule of wire is broken',
    { ...WRITE, input: '{ "from": "a@x", "subject": "Hi", "fields": { "X-Extra": "1" } }', wire: [NO_EXTRA_FIELD] },
    /X-Extra/,
  ],
])('a case fails if %s', (_, item, reason) => expect(checkCase(item)).rejects.toThrow(reason));
