// The texts and their right values are model-labelled.
import { parseMessage } from '@imf/message';
import { describe, expect, test } from 'vitest';
import { splitReply } from '../index.js';

const FROM = 'From: Shop <shop@example.org>';
const TO = 'To: ann@example.org';
const DATE = 'Date: Mon, 4 Mar 2024 10:12:00 +0000';
const SENT = 'Sent: Monday, March 4, 2024 10:12 AM';
const OUTLOOK = `${FROM}\n${SENT}\n${TO}\nSubject: Order 12`;

describe.each([
  ['a string', (text) => text],
  ['a message', (text) => parseMessage(`Subject: Re: Order 12\n\n${text}`)],
])('in %s', (_, inputOf) => {
  test.each([
    ['with no subject', `A strange mail came.\n\n${FROM}\n${TO}\n${DATE}`],
    ['with no subject and no empty line', `A strange mail came.\n${DATE}\n${FROM}\n${TO}`],
    ['that the writer leads up to', `I got this:\n\n${FROM}\n${DATE}\n${TO}\nSubject: Prize`],
    ['that are called headers', `Your mail had these headers:\n\n${OUTLOOK}`],
    ['from the source of a message', `It came late.\n\n${FROM}\nReturn-Path: <b@example.org>\n${TO}\nSubject: Prize`],
  ])('the words under fields %s stay in the reply', (_, pasted) => {
    const reply = `${pasted}\n\nIs it really from you?`;
    for (const quoted of ['', `${OUTLOOK}\n\nOld`, 'Bob wrote:\n> Old']) {
      expect(splitReply(inputOf(`${reply}\n\n${quoted}`))).toEqual({ reply, signature: '', quoted });
    }
  });

  test.each([
    ['Yes.', OUTLOOK],
    ['My answers are below:', OUTLOOK],
    ['Yes.', `${FROM}\n${SENT}\n${TO}`],
    ['Yes.', `${FROM}\n${TO}\n${DATE}\nSubject: Order 12`],
  ])("a program's header starts the history, case %#", (reply, header) => {
    expect(splitReply(inputOf(`${reply}\n\n${header}\n\nOld`)).reply).toBe(reply);
  });
});
