import { expect, test } from 'vitest';
import { seeded } from '../../../../test/support/random.js';
import { threadMessages } from '../index.js';
import { ForestNode } from './forest.js';
import { baseSubject } from './subject.js';

/** `id reference reference|subject`, dated in the order given. */
function draw(...specs) {
  const messages = specs.map((spec, epochMs) => {
    const [ids, subject] = spec.split('|');
    const [messageId, ...references] = ids.split(' ');
    return { messageId, references, inReplyTo: [], subject, date: { epochMs } };
  });
  const show = ({ message, children }) =>
    (message?.messageId ?? '?') + (children.length ? `(${children.map(show)})` : '');
  return threadMessages(messages).map(show).join(' ');
}

test.each([
  ['step 1: replies, in any order', ['c a b', 'a', 'b a', 'd a'], 'a(b(c),d)'],
  ['step 1: loops', ['a b', 'b a', 'c c'], 'b(a) c'],
  ['step 1: duplicates', ['a', 'a', 'b a'], 'a(b) a'],
  ['step 1.B: a message knows its own parent best', ['c x b', 'a', 'b a'], 'a(b(c))'],
  ['step 3: a dummy stays only above several', ['a x', 'b y z', 'c y'], 'a ?(b,c)'],
  ['step 5: a reply goes under its subject', ['a|Re: [l] Hi', 'b|hi', 'c|Other'], 'b(a) c'],
  ['step 5: equals get a dummy', ['a|Hi', 'b|Hi', 'c|Hi', 'd', 'e'], '?(a,b,c) d e'],
])('RFC 5256 %s', (_, specs, expected) => expect(draw(...specs)).toBe(expected));

test.each([
  ['Re[2]:  FWD: [l] Hi (fwd) ', ['hi', true]],
  ['[Fwd: Re: Hi]', ['hi', true]],
  ['[a] [b]', ['[b]', false]],
])('RFC 5256 §2.1: %s', (subject, [base, isReply]) => expect(baseSubject(subject)).toEqual({ base, isReply }));

test('the forest refuses exactly the links that a walk up finds to be loops', () => {
  const random = seeded(1);
  const nodes = Array.from({ length: 30 }, () => new ForestNode());
  for (let step = 0; step < 20_000; step++) {
    const [child, parent] = [random.pick(nodes), random.pick(nodes)];
    child.cut();
    let above = parent;
    while (above && above !== child) above = above.parent;
    child.link(parent);
    expect(child.parent === (above ? undefined : parent)).toBe(true);
  }
});
