import { describe, expect, test } from 'vitest';
import { createDeliveries, createForward, createReply, readMessage } from './index.js';

const RAW = 'From: ann@example.org\r\nTo: bob@example.org\r\n\r\nHello';
const DRAFT = { from: 'bob@example.org', to: 'cy@example.org', text: 'See this' };

describe.each([
  ['createReply', (input) => createReply(input, DRAFT)],
  ['createForward', (input) => createForward(input, DRAFT)],
  ['createDeliveries', (input) => createDeliveries(input)],
])('%s', (_, call) => {
  test.each([
    ['a string', RAW],
    ['bytes', new TextEncoder().encode(RAW)],
    ['a promise', readMessage(new Blob([RAW]))],
    ['nothing', undefined],
  ])('says what to pass in place of %s', (_, input) => {
    expect(() => call(input)).toThrow(TypeError);
    expect(() => call(input)).toThrow('pass it what parseMessage returns');
  });
});
