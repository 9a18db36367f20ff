// The values that `imf parse` can print, each read only if it is asked for.

import type { HtmlLimits } from '@imf/body';
import type { Dialect } from '@imf/lexer';
import { type Attachment, type Message, parseMessage, validateMessage } from '@imf/message';
import { withIsoText } from '@imf/message/internal';
import { peopleOf } from '@imf/pages/mail/people';
import { suggestion } from '@imf/pages/nearest';
import { loadBody, loadBounce } from '../load.js';
import { idOf } from '../stores/id.js';
import type { Item } from '../stores/item.js';
import { stateOf } from '../stores/read-state.js';
import { withImpact } from './diagnostics.js';

export interface ColumnOptions extends HtmlLimits {
  /** Gives the content of attachments too. */
  content?: boolean;
  /** Lists those who have only a name too. */
  keepNames?: boolean;
  maxDiagnostics?: number;
}

/** It gives plain data. */
type Reader = (message: Message<Dialect>, item: Item) => unknown;

export interface Column {
  name: string;
  read: Reader;
}

/** The keys of a message's own JSON, in its order. */
export const MESSAGE_KEYS = Object.keys(parseMessage('').toJSON());

const HEADER_PREFIX = 'header:';

const PEOPLE: Record<string, Reader> = {
  to: (message) => peopleOf(message, 'to'),
  cc: (message) => peopleOf(message, 'cc'),
  bcc: (message) => peopleOf(message, 'bcc'),
};

function describeAttachment({ content, parameters: _, ...rest }: Attachment, options: ColumnOptions): object {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  return { ...rest, size: bytes.length, content: options.content ? bytes.toString('base64') : undefined };
}

function createReaders(options: ColumnOptions): Record<string, Reader> {
  const { maxHtmlSize, maxHtmlNodes } = options;
  const getters = ['dialect', ...MESSAGE_KEYS].map((key): [string, Reader] => [
    key,
    (message) => message[key as keyof Message],
  ]);
  return {
    source: (_, { source }) => source,
    offset: (_, { offset }) => offset,
    id: idOf,
    ...Object.fromEntries(getters),
    ...(options.keepNames && PEOPLE),
    folder: (message, item) => stateOf(message, item).folder.join('/') || 'Inbox',
    labels: (message, item) => stateOf(message, item).labels,
    flags: (message, item) => stateOf(message, item).flags,
    date: ({ date }) => date && withIsoText(date),
    fields: ({ fields }) => fields.map(({ name, value }) => ({ name, value })),
    attachments: ({ attachments }) => attachments.map((attachment) => describeAttachment(attachment, options)),
    body: (message) => loadBody().textOf(message, options),
    markdown: (message) => loadBody().markdownOf(message, options),
    reply: (message) => loadBody().splitReply(message, { maxHtmlSize, maxHtmlNodes }).reply,
    kind: (message) => loadBounce().classifyMessage(message).kind,
    conformance: (message) => validateMessage(message, { maxDiagnostics: 0 }).conformance,
    diagnostics: (message) =>
      validateMessage(message, { maxDiagnostics: options.maxDiagnostics }).diagnostics.map(withImpact),
  };
}

/** What `--fields` takes. A header's name follows the last. */
export const listColumnNames = (): string[] => [...Object.keys(createReaders({})), HEADER_PREFIX];

/** Names are matched without case or hyphens, so `Message-ID` is `messageId`. */
export function pickColumns(names: string[], options: ColumnOptions): Column[] {
  const readers = createReaders(options);
  const known = Object.keys(readers);
  return names.map((name) => {
    const fieldName = name.toLowerCase().startsWith(HEADER_PREFIX) && name.slice(HEADER_PREFIX.length);
    if (fieldName) return { name, read: (message) => message.get(fieldName)?.text };
    const key = known.find((key) => key.toLowerCase() === name.replaceAll('-', '').toLowerCase());
    if (key) return { name: key, read: readers[key] };
    throw new Error(
      `--fields has no "${name}"${suggestion(name, known)}: use header:${name} for a header, or ${known.join(', ')}`,
    );
  });
}
