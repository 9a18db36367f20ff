// Parts a report's own words from the message that it returns.
import { leavesOf, type Message, type Part, parseMessage } from '@imf/message';
import { anyOf } from './phrases/any-of.js';
import { RETURNED } from './phrases/reports.js';
import type { AnyMessage } from './types.js';

/** A report says what it has to say early. The bound keeps the time short on hostile input. */
const MAX_TEXT = 200_000;

const RETURNED_TYPE = /^(message\/(rfc822|global|global-headers|rfc822-headers|partial)|text\/rfc822-headers?)$/;

/** `--- Below this line is a copy of the message.`, with any rule around it. */
const RETURNED_LINE = new RegExp(`^[-=|*\\s]{0,80}(?:${anyOf(RETURNED).source})[-=|*.:\\s]{0,80}$`, 'i');
/** The fields that servers put on top of a message. */
const FIRST_FIELD = /^(received: (from|by|\()|return-path:|dkim-signature:|x-received:|arc-seal:)/i;

export const textIn = (part: Part): string =>
  (part.text ?? new TextDecoder().decode(part.content.subarray(0, MAX_TEXT)))
    .slice(0, MAX_TEXT)
    .replace(/\r\n?/g, '\n');

export function stripTags(html: string): string {
  const text = html
    .replace(/<(style|script)\b[\s\S]*?(<\/\1|$)/gi, '<x')
    .replace(/<(br|\/p|\/div|\/tr|\/h\d)\b[^<>]*>/gi, '\n')
    .replace(/<[^<>@]*>|<a [^<>]*>/gi, '');
  return text
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replace(/&#?\w+;/g, ' ');
}

/** Whatever its size and shape, since it is only read for its header. */
function readHeader(text: string): Message {
  const [header] = text.trimStart().split('\n\n', 1);
  const withoutType = header.replace(/^content-type:/gim, 'X:');
  return parseMessage(`${withoutType}\n\n`, { maxHeaderTokens: Infinity });
}

export interface Report {
  /** What the server wrote for people, without the subject that it cites. */
  text: string;
  /** The header of the message that it is about, if it has that. */
  returned: Message | undefined;
  /** The text after the server's own. */
  rest: string;
  /** Whether that message follows, with or without its header. */
  returnsMessage: boolean;
  /** The addresses of the one who sent the message that it is about, in lower case. */
  senders: string[];
}

export function readReport(message: AnyMessage): Report {
  const leaves = leavesOf(message.root);
  const returnedPart = leaves.find(({ contentType }) => RETURNED_TYPE.test(contentType));
  const own = returnedPart ? leaves.slice(0, leaves.indexOf(returnedPart)) : leaves;
  const textOfType = (type: RegExp): string =>
    own
      .filter(({ contentType }) => type.test(contentType))
      .map(textIn)
      .join('\n')
      .slice(0, MAX_TEXT);
  const plain = textOfType(/^text\/(?!html)/);
  const written = plain.trim() ? plain : stripTags(textOfType(/^text\/html$/)) || message.root.preamble;
  const lines = (written ?? '').split('\n');
  const found = lines.findIndex((line) => FIRST_FIELD.test(line) || (line.length < 200 && RETURNED_LINE.test(line)));
  const cut = found < 0 ? lines.length : found;
  const after = lines.slice(cut);
  const firstField = after.findIndex((line) => /^[\w-]+: \S/.test(line));
  const rest = firstField < 0 ? '' : after.slice(firstField).join('\n');
  const header = returnedPart ? textIn(returnedPart) : rest;
  const returned = header ? readHeader(header) : undefined;
  const senders = [...message.to, ...(returned?.from ?? [])].map(({ address }) => address.toLowerCase());
  return {
    text: lines
      .slice(0, cut)
      .filter((line) => !/^\s{0,8}subject ?:/i.test(line))
      .join('\n'),
    returned,
    rest,
    returnsMessage: returnedPart !== undefined || found >= 0,
    senders,
  };
}
