import { expect, test } from 'vitest';
import { threadMessages } from '../index.js';

test('a chain of 100,000 replies is one thread', () => {
  const messages = Array.from({ length: 100_000 }, (_, index) => ({
    messageId: `${index}`,
    references: [],
    inReplyTo: [`${index - 1}`],
  }));
  let depth = 0;
  for (
    let [thread] = threadMessages([0, 1].flatMap((odd) => messages.filter((_, index) => index % 2 === odd)));
    thread;
    [thread] = thread.children
  )
    depth++;
  expect(depth).toBe(100_000);
});
