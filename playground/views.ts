// What was read from a message.
import { toISOString } from '@imf/datetime';
import type { Change, Dialect, Mailbox, Message, Part } from '@imf/message';
import { element, visible } from './dom.js';
import { downloadButton } from './downloads.js';

const item = (text: string, ...more: Node[]): Node => element('li', {}, visible(text), ...more);
const orNote = (items: Node[], note: string): Node[] =>
  items.length ? items : [element('p', { class: 'faint' }, note)];
const people = (list: Mailbox[]): string =>
  list.map(({ name, address }) => (name ? `${name} <${address}>` : address)).join('\n');

export function fieldList(message: Message<Dialect>): Node[] {
  const { from, sender, replyTo, to, cc, bcc, date } = message;
  const rows = {
    ...{
      From: people(from),
      Sender: sender && people([sender]),
      'Reply-To': people(replyTo),
      To: people(to),
      Cc: people(cc),
      Bcc: people(bcc),
    },
    ...{ Date: date && toISOString(date), Subject: message.subject, 'Message-ID': message.messageId },
    ...{
      'In-Reply-To': message.inReplyTo.join('\n'),
      References: message.references.join('\n'),
      Keywords: message.keywords.join('\n'),
    },
    ...{ List: message.list?.id },
  };
  return Object.entries(rows).flatMap(([label, value]) =>
    value ? [element('dt', {}, label), element('dd', {}, visible(value))] : [],
  );
}

export function partTree({ contentType, filename, parts, message, content }: Part): Node {
  const children = message ? [message.root] : parts;
  if (children.length) return item(contentType, element('ul', {}, ...children.map(partTree)));
  return item([contentType, filename, `${content.length} bytes`].filter(Boolean).join(', '));
}

export function attachmentList({ attachments }: Message<Dialect>): Node[] {
  const items = attachments.map(({ filename, contentType, content }) =>
    element(
      'li',
      {},
      downloadButton(filename ?? '(no name)', filename ?? 'attachment', content),
      element('span', { class: 'faint' }, visible(` ${contentType}, ${content.length} bytes`)),
    ),
  );
  return orNote(items, 'There are none.');
}

export function route({ received }: Message<Dialect>): Node[] {
  const hops = received
    .toReversed()
    .map(({ from = '?', ip, by = '?', date }) =>
      item(
        `${from}${ip ? ` [${ip}]` : ''} → ${by} `,
        element('span', { class: 'faint' }, date ? toISOString(date) : ''),
      ),
    );
  return orNote(hops, 'There is no Received field.');
}

export function changeList(changes: Change[]): Node[] {
  const items = changes.map(({ field, codes, breaksSignature }) =>
    item(`${field || 'A line'}: ${codes.join(', ')}${breaksSignature ? ' (breaks the DKIM signature)' : ''}`),
  );
  return orNote(items, 'Nothing was changed.');
}
