import { expect, test } from 'vitest';
import { leavesOf, parseMessage } from './index.js';

const leaf = (type) => `Content-Type: ${type}\n\nx`;
const multipart = (boundary, ...parts) =>
  `Content-Type: multipart/mixed; boundary=${boundary}\n\n${parts.map((part) => `--${boundary}\n${part}\n`).join('')}--${boundary}--`;
const typesOfLeaves = (source) => leavesOf(parseMessage(source).root).map((part) => part.contentType);

test('leaves come in the order of the message, from any depth', () => {
  const source = multipart('a', multipart('b', leaf('text/plain'), leaf('text/html')), leaf('image/png'));
  expect(typesOfLeaves(source)).toEqual(['text/plain', 'text/html', 'image/png']);
});

test('a part that is no multipart is its own only leaf', () => {
  expect(typesOfLeaves(leaf('text/html'))).toEqual(['text/html']);
});

test('an enclosed message is one leaf', () => {
  const enclosed = `Content-Type: message/rfc822\n\n${multipart('b', leaf('text/html'), leaf('image/png'))}`;
  expect(typesOfLeaves(multipart('a', leaf('text/plain'), enclosed))).toEqual(['text/plain', 'message/rfc822']);
});

test('a leaf is the very object that `parts` holds, so an edit takes it', () => {
  const { root } = parseMessage(multipart('a', leaf('text/plain'), leaf('image/png')));
  expect(leavesOf(root)[1]).toBe(root.parts[1]);
});
