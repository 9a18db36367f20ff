// The values that `imf parse` can print, each read only if it is asked for.
import { toISOString } from '@imf/datetime';
import type { Dialect } from '@imf/lexer';
import { type Message, validateMessage } from '@imf/message';
import type { ReadingFlags } from '../flags.js';
import type { Item } from '../input/items.js';

export interface ParseFlags extends ReadingFlags {
  format: 'json' | 'csv';
  fields?: string[];
  content?: boolean;
}

export type Column = [name: string, read: (message: Message<Dialect>, item: Item) => unknown];

/** The keys of a message's own JSON, in its order. */
export const MESSAGE_KEYS = [
  ...['from', 'sender', 'replyTo', 'to', 'cc', 'bcc', 'subject', 'date', 'messageId', 'inReplyTo', 'references'],
  ...['keywords', 'comments', 'returnPath', 'received', 'resent', 'list', 'authenticationResults', 'deliveryStatus'],
  ...['fields', 'text', 'html', 'attachments'],
];

function readers({ content: withContent, maxDiagnostics }: ParseFlags): Map<string, Column[1]> {
  const base64 = (bytes: Uint8Array): string =>
    Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64');
  return new Map<string, Column[1]>([
    ['source', (_, item) => item.source],
    ['offset', (_, item) => item.offset],
    ...['dialect', ...MESSAGE_KEYS].map((key): Column => [key, (message) => message[key as keyof Message]]),
    ['date', ({ date }) => date && { ...date, iso: toISOString(date) }],
    [
      'attachments',
      (message) =>
        message.attachments.map(({ content, ...rest }) => ({
          ...rest,
          size: content.length,
          content: withContent ? base64(content) : undefined,
        })),
    ],
    ['conformance', (message) => validateMessage(message, { maxDiagnostics: 0 }).conformance],
    ['diagnostics', (message) => validateMessage(message, { maxDiagnostics }).diagnostics],
  ]);
}

/** Names are matched without case or hyphens, so `Message-ID` is `messageId`. */
export function pickColumns(names: string[], flags: ParseFlags): Column[] {
  const known = [...readers(flags)];
  return names.map((name) => {
    if (/^header:./i.test(name)) return [name, (message) => message.get(name.slice(7))?.text];
    const column = known.find(([key]) => key.toLowerCase() === name.replaceAll('-', '').toLowerCase());
    if (column) return column;
    throw new Error(
      `--fields has no "${name}": use header:${name} for a header field, or ${known.map(([key]) => key).join(', ')}`,
    );
  });
}
