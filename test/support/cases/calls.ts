// What each `call` of a case runs, and the values that its `expect` can name.
import { mailboxes, parseAddressList } from '@imf/address';
import { parseDateTime } from '@imf/datetime';
import { composeMessage, createReply, parseMessage, threadMessages } from '@imf/message';
import { readMbox } from '@imf/message/mbox';

const instant = (date) => date && new Date(date.epochMs).toISOString().replace('.000', '');

function view(message) {
  return {
    ...message.toJSON(),
    date: instant(message.date),
    received: message.received.map((hop) => ({ ...hop, date: instant(hop.date) })),
    unsubscribe: message.list?.unsubscribe,
    raw: Buffer.from(message.toBytes()).toString(),
  };
}

/** @imf/body is slow to load, so only the cases that need it do. */
async function callBody(name, bytes, { options }) {
  const body = await import('@imf/body');
  return body[name](parseMessage(bytes), options);
}

export const LIBRARY_CALLS = {
  parseAddressList: (bytes, { options }) => ({ mailboxes: mailboxes(parseAddressList(String(bytes), options).value) }),
  parseDateTime: (bytes, { options }) => ({ date: instant(parseDateTime(String(bytes), options).value) }),
  parseMessage(bytes, { options }) {
    const message = parseMessage(bytes, options);
    return { ...view(message), roundTrip: bytes.equals(message.toBytes()) };
  },
  createReply: (bytes, { draft, options }) =>
    view(createReply(parseMessage(bytes), { from: 'me@example.net', ...draft }, options)),
  composeMessage: (bytes, { options }) => view(composeMessage(JSON.parse(bytes), options)),
  async readMbox(bytes, { options }) {
    const messages = [];
    for await (const { message } of readMbox(bytes, options)) messages.push(message);
    return {
      messages: messages.map(view),
      subjects: messages.map(({ subject }) => subject),
      threads: threadMessages(messages).length,
    };
  },
  textOf: async (bytes, item) => ({ text: await callBody('textOf', bytes, item) }),
  htmlOf: async (bytes, item) => ({ html: await callBody('htmlOf', bytes, item) }),
  markdownOf: async (bytes, item) => ({ markdown: await callBody('markdownOf', bytes, item) }),
  splitReply: (bytes, item) => callBody('splitReply', bytes, item),
  quoteMessage: (bytes, item) => callBody('quoteMessage', bytes, item),
  async splitForward(bytes, item) {
    const forward = await callBody('splitForward', bytes, item);
    return forward && { ...forward, date: instant(forward.date) };
  },
  async classifyMessage(bytes, { options }) {
    const { classifyMessage } = await import('@imf/bounce');
    return classifyMessage(parseMessage(bytes), options);
  },
};
