// Inputs modelled on users' reports against other parsers. The right values are model-labelled.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { htmlOf, quoteMessage, splitReply, textOf } from '@imf/body';
import { classifyMessage } from '@imf/bounce';
import { composeMessage, createReply, parseMessage, threadMessages } from '@imf/message';
import { readMbox } from '@imf/message/mbox';
import { expect, test } from 'vitest';
import applicationCases from './application-faults.json' with { type: 'json' };
import everydayCases from './everyday-faults.json' with { type: 'json' };
import { folderWith, imf } from './support/command.js';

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

const CALLS = {
  parseMessage: (bytes, { options }) => view(parseMessage(bytes, options)),
  createReply: (bytes, { draft }) => view(createReply(parseMessage(bytes), { from: 'me@example.net', ...draft })),
  composeMessage: (bytes) => view(composeMessage(JSON.parse(bytes))),
  textOf: (bytes, { options }) => ({ text: textOf(parseMessage(bytes), options) }),
  htmlOf: (bytes, { options }) => ({ html: htmlOf(parseMessage(bytes), options) }),
  splitReply: (bytes, { options }) => splitReply(parseMessage(bytes), options),
  quoteMessage: (bytes, { options }) => quoteMessage(parseMessage(bytes), options),
  classifyMessage: (bytes) => classifyMessage(parseMessage(bytes)),
  async readMbox(bytes) {
    const messages = [];
    for await (const { message } of readMbox(bytes)) messages.push(message);
    return { subjects: messages.map(({ subject }) => subject), threads: threadMessages(messages).length };
  },
  cli(bytes, { args, file = 'in.eml', files }) {
    const cwd = folderWith({ [file]: bytes, ...files });
    const { status, out, err } = imf(args, { cwd });
    const names = existsSync(join(cwd, 'out')) ? readdirSync(join(cwd, 'out'), { recursive: true }) : [];
    const saved = names
      .filter((name) => statSync(join(cwd, 'out', name)).isFile())
      .map((name) => ({ name, size: statSync(join(cwd, 'out', name)).size }));
    return { status, stdout: out, stderr: err, saved };
  },
};

/** Objects match by the keys given, lists by length and order, and strings trimmed. `null` is absent or empty. */
function check(actual, expected) {
  if (expected === null) return expect(actual?.length ?? 0).toBe(0);
  if (typeof expected !== 'object') return expect(actual?.trim?.() ?? actual).toBe(expected);
  if (Array.isArray(expected)) expect(actual).toHaveLength(expected.length);
  for (const [key, value] of Object.entries(expected)) {
    if (key === 'contains') for (const text of value) expect(actual).toContain(text);
    else if (key === 'lacks') for (const text of value) expect(actual).not.toContain(text);
    else if (key === 'matches') expect(actual).toMatch(new RegExp(value, 's'));
    else check(actual[key], value);
  }
}

test.each([...everydayCases, ...applicationCases])('$id: $why', async (item) => {
  const bytes = item.input_latin1 ? Buffer.from(item.input_latin1, 'latin1') : Buffer.from(item.input);
  check(await CALLS[item.call](bytes, item), item.expect);
});
