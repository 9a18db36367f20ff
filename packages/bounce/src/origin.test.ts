import { parseMessage } from '@imf/message';
import { expect, test } from 'vitest';
import { classifyMessage } from './index.js';

const BOUNCE_TEXT = `This message was created automatically by mail delivery software.

A message that you sent could not be delivered to one or more of its recipients.
This is a permanent error. The following address(es) failed:

  bob@example.net
    550 5.1.1 User unknown
`;

const kindOf = (subject) =>
  classifyMessage(parseMessage(`From: postmaster@example.org\nSubject: ${subject}\n\n${BOUNCE_TEXT}`)).kind;

test.each(['Undeliverable: Re: Lunch', 'Undeliverable: Lunch (fwd)'])(
  'a bounce may repeat the subject of a reply or a forward: %s',
  (subject) => expect(kindOf(subject)).toBe('bounce'),
);

test.each(['Fwd:', 'VB:', 'Doorst:', 'Re[2]:', '[EXTERNAL] [team] Fwd:'])(
  'a bounce that a person passes on under %s is ordinary mail',
  (prefix) => expect(kindOf(`${prefix} Undeliverable: Lunch`)).toBe('ordinary'),
);

test('raw mail gets an error that names parseMessage', () => {
  expect(() => classifyMessage(Buffer.from(BOUNCE_TEXT))).toThrow(/parseMessage/);
});
