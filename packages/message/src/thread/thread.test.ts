import { expect, test } from 'vitest';
import { seeded } from '../../../../test/support/random.js';
import { threadMessages } from '../index.js';
import { ForestNode } from './forest.js';
import { baseSubject } from './subject.js';

/** `id reference reference|subject`, dated in the order given. */
function draw(specs, options) {
  const messages = specs.map((spec, epochMs) => {
    const [ids, subject] = spec.split('|');
    const [messageId, ...references] = ids.split(' ');
    return { messageId, references, inReplyTo: [], subject, date: { epochMs } };
  });
  const show = ({ message, children }) =>
    (message?.messageId ?? '?') + (children.length ? `(${children.map(show)})` : '');
  return threadMessages(messages, options).map(show).join(' ');
}

test.each([
  ['step 1: replies, in any order', ['c a b', 'a', 'b a', 'd a'], 'a(b(c),d)'],
  ['step 1: loops', ['a b', 'b a', 'c c'], 'b(a) c'],
  ['step 1: duplicates', ['a', 'a', 'b a'], 'a(b) a'],
  ['step 1.B: a message knows its own parent best', ['c x b', 'a', 'b a'], 'a(b(c))'],
  ['step 3: a dummy stays only above several', ['a x', 'b y z', 'c y'], 'a ?(b,c)'],
  ['step 5: a reply goes under its subject', ['a|Re: [l] Hi', 'b|hi', 'c|Other'], 'b(a) c'],
  ['step 5: equals get a dummy', ['a|Hi', 'b|Hi', 'c|Hi', 'd', 'e'], '?(a,b,c) d e'],
])('RFC 5256 %s', (_, specs, expected) => expect(draw(specs)).toBe(expected));

test.each([
  ['two conversations stay apart', ['a|Hi', 'b a|Re: Hi', 'c|Hi', 'd c|Re: Hi'], 'a(b) c(d)'],
  ['a reply with no references joins, with its own answers', ['a|Hi', 'b|[l] AW: hi', 'c b|Re: Hi'], 'a(b(c))'],
  ['it joins the last thread before it', ['a|Hi', 'b|Hi', 'c|Re: Hi', 'd|Hi'], 'a b(c) d'],
  ['it joins no later thread', ['a|Re: Hi', 'b|Hi'], 'a b'],
  ['it joins a thread whose first message is missing', ['a x|Re: Hi', 'b x|Re: Hi', 'c|Re: Hi'], '?(a,b,c)'],
  ['a reply to a missing message stays apart', ['a|Hi', 'b x|Re: Hi'], 'a b'],
  ['a placeholder is no reference', ['a|Hi', 'b null|Re: Hi'], 'a(b)'],
  ['a forward is no reply', ['a|Hi', 'b|Fwd: Hi'], 'a b'],
  ['an empty subject joins nothing', ['a|', 'b|Re:'], 'a b'],
])('bySubject replies: %s', (_, specs, expected) => expect(draw(specs, { bySubject: 'replies' })).toBe(expected));

test('bySubject never goes by references alone', () =>
  expect(draw(['a|Hi', 'b|Re: Hi', 'c a|Other'], { bySubject: 'never' })).toBe('a(c) b'));

test('an unknown bySubject is refused', () =>
  expect(() => threadMessages([], { bySubject: false })).toThrow('bySubject "false": use always, replies or never'));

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
