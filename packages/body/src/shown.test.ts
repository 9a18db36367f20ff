import { readMessage } from '@imf/message';
import { describe, expect, test } from 'vitest';
import { htmlOf, markdownOf, quoteMessage, splitForward, splitReply, textOf } from './index.js';

const RAW = 'Subject: a\n\nHi';

describe.each([textOf, markdownOf, htmlOf, quoteMessage, splitReply, splitForward])('%o', (read) => {
  test.each([
    ['bytes', Buffer.from(RAW)],
    ['a promise', readMessage(new Blob([RAW]))],
    ['nothing', undefined],
  ])('says that it needs a parsed message when it gets %s', (_, input) => {
    expect(() => read(input)).toThrow(/parseMessage/);
  });
});

test.each([textOf, markdownOf, htmlOf])('%o does not take a string for a message with no body', (read) => {
  expect(() => read('<p>Hi</p>')).toThrow(/parseMessage/);
});
