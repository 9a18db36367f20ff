import { parseMessage } from '@imf/message';
import { expect, test } from 'vitest';
import { plainFilterFor } from './plain-filter.js';

const mayHave = (text) => plainFilterFor('Invoice')(parseMessage(text));

test.each([
  '\nINVOICE',
  '\ninvoicé',
  'Subject: =?utf-8?B?aW52b2ljZQ==?=\n\n',
  'From: "in\\voice" <a@x>\n\n',
  'Content-Transfer-Encoding: quoted-printable\n\nin=\nvoice',
  'Content-Type: text/plain; format=flowed; delsp=yes\n\nin \nvoice',
  'Content-Type: text/plain; charset=utf-7\n\n+AGk-nvoice',
  'Content-Type: text/plain; name*0=in; name*1=voice\n\n',
  'Content-Type: text/html\n\nin<b>voice',
])('it lets %j through', (text) => expect(mayHave(text)).toBe(true));

test('it rules out plain mail without the word', () => expect(mayHave('Subject: In\n\na low voice')).toBe(false));
