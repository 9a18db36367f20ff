import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../../test/support/runs.js';
import { composeMessage, createDeliveries, createForward, createReply, parseMessage, resendMessage } from '../index.js';

const from = 'me@example.net';
const addressesOf = (reply) => [reply.to, reply.cc].map((list) => list.map(({ address }) => address).join());
const answer = (header, draft, options) => createReply(parseMessage(`${header}\n\n`), { from, ...draft }, options);
const LIST = 'From: a@x\nTo: list@x, b@x\nList-Post: <https://x/>, <mailto:list%2Dall@x?subject=hi>';

test.each([
  [`${LIST}\nMail-Followup-To: list@x, ${from}`, { replyAll: true }, ['list@x', '']],
  [`${LIST}\nMail-Followup-To: list@x`, {}, ['a@x', '']],
  [`${LIST}\nMail-Followup-To: ${from}`, { replyAll: true }, ['a@x', 'list@x,b@x']],
  [LIST, { toList: true }, ['list-all@x', '']],
  [LIST, { toList: true, replyAll: true }, ['list-all@x', 'a@x,list@x,b@x']],
])('the recipients of a list, case %#', (header, draft, expected) => {
  expect(addressesOf(answer(header, draft))).toEqual(expected);
});

test('a co-recipient that cannot be written is left out, with a warning', () => {
  const warnings = [];
  const reply = answer(
    'From: a@x\nTo: b@x., c@x, zoë@x',
    { replyAll: true },
    { onWarning: (one) => warnings.push(one) },
  );
  expect(addressesOf(reply)).toEqual(['a@x', 'c@x']);
  expect(warnings).toMatchObject(Array(2).fill({ code: 'recipient-left-out', path: 'cc' }));
});

test.each([
  ['From: root', {}, /"root".*give `to`/],
  ['From: zoë@x\nTo: b@x', { replyAll: true }, /set the option utf8/],
  ['From: a@x.', {}, /not a valid address: give `to`/],
  ['From: a@x\nList-Post: NO', { toList: true }, /List-Post/],
])('the error for %j says what to do', (header, draft, words) => expect(() => answer(header, draft)).toThrow(words));

test('a forward loses its Bcc fields and no other byte, unless they are to be kept', () => {
  const source = 'To: a@x\r\nBCC: b@x,\r\n c@x\r\nSubject:  s\r\n\r\nBcc: text\r\n';
  const enclosed = (options) =>
    new TextDecoder().decode(createForward(parseMessage(source), { from }, options).attachments[0].content);
  expect(enclosed()).toBe('To: a@x\r\nSubject:  s\r\n\r\nBcc: text\r\n');
  expect(enclosed({ keepBcc: true })).toBe(source);
});

test('no delivery names a blind recipient to anyone else', () => {
  const STEPS = {
    reply: (message, draft) => createReply(message, draft),
    replyAll: (message, draft) => createReply(message, { ...draft, replyAll: true }),
    forward: (message, draft) => createForward(message, { ...draft, to: 'open@x' }),
    resend: (message, draft) => resendMessage(message, { ...draft, to: 'open@x' }),
  };
  const step = fc.record({
    name: fc.constantFrom(...Object.keys(STEPS)),
    from: fc.constantFrom(from, 'other@x'),
    blind: fc.nat(2),
  });
  let namings = 0;
  const property = fc.property(
    fc.array(step, { maxLength: 4 }),
    fc.constantFrom('remove', 'separate', 'empty'),
    (steps, bcc) => {
      const history = [composeMessage({ from, to: 'open@x', bcc: ['blind-a@x', 'blind-b@x'], text: 'Hi' })];
      for (const [index, { name, from, blind }] of steps.entries()) {
        history.push(
          STEPS[name](history[index], { from, bcc: Array.from({ length: blind }, (_, n) => `blind-${index}${n}@x`) }),
        );
      }
      for (const { envelope, bytes } of history.flatMap((message) => createDeliveries(message, { bcc }))) {
        for (const named of new TextDecoder().decode(bytes).match(/blind-\w+@x/g) ?? []) {
          expect(envelope.to).toEqual([named]);
          namings++;
        }
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: runs({ quick: 50, full: 300 }) });
  expect(namings).toBeGreaterThan(0);
});
