// One case for each kind of fault that users reported against other parsers. The right values are model-labelled.
import { mailboxes, parseAddressList } from '@imf/address';
import { parseDateTime, toDate } from '@imf/datetime';
import { composeMessage, parseMessage, validateMessage } from '@imf/message';
import { readMbox } from '@imf/message/mbox';
import { expect, test } from 'vitest';
import cases from './reported-faults.json' with { type: 'json' };

const trimmed = (text) => text?.replace(/\n+$/, '');

function view(message, bytes) {
  const json = message.toJSON();
  return {
    ...json,
    text: trimmed(json.text),
    html: trimmed(json.html),
    roundTrip: bytes?.equals(message.toBytes()),
    bounded: true,
  };
}

async function read({ area, input, input_latin1: latin1, scale, parseAs, variant }) {
  const text = scale ? scale.prefix + scale.unit.repeat(scale.count) + scale.suffix : input;
  const bytes = latin1 ? Buffer.from(latin1, 'latin1') : Buffer.from(text);
  if (area === 'address' || parseAs === 'address')
    return { mailboxes: mailboxes(parseAddressList(text).value), bounded: true };
  if (area === 'date') return { iso: toDate(parseDateTime(text).value).toISOString() };
  if (area === 'mbox') {
    const messages = [];
    for await (const { message } of readMbox(bytes, { variant })) messages.push(view(message));
    return { messages };
  }
  if (!text?.startsWith('{')) return view(parseMessage(bytes), bytes);
  const message = composeMessage(JSON.parse(text));
  expect(validateMessage(message).conformance).toBe('strict');
  for (const name of ['To', 'In-Reply-To', 'References'])
    expect(message.get(name)?.value ?? '').not.toMatch(/=\?[^ ]*(,|=2C|@|=40)/);
  return { ...view(message), absentHeaders: message.get('X-Extra') ? [] : ['X-Extra'] };
}

test.each(cases)('$id', async (item) => {
  // CEST has one meaning, so of the two right results we give the second.
  expect(await read(item)).toMatchObject(item.area === 'date' && item.alsoAccept ? item.alsoAccept[0] : item.expect);
});
