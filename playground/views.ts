// What was read from a message.
import { displayAddresses } from '@imf/address';
import { toDate, toISOString } from '@imf/datetime';
import { type Change, type Dialect, type Message, type Part, safeFileName } from '@imf/message';
import { describeSize } from '@imf/pages/size';
import { element, visible } from './dom.js';
import { downloadButton } from './downloads.js';

const item = (text: string, ...more: Node[]): Node => element('li', {}, visible(text), ...more);
const orNote = (items: Node[], note: string): Node[] =>
  items.length ? items : [element('p', { class: 'faint' }, note)];

const definitions = (rows: Record<string, string | undefined>): Node[] =>
  Object.entries(rows).flatMap(([label, value]) =>
    value ? [element('dt', { class: 'faint' }, label), element('dd', {}, visible(value))] : [],
  );

export function peopleList({ from, to, cc, bcc, date }: Message<Dialect>): Node[] {
  const [From, To, Cc, Bcc] = [from, to, cc, bcc].map(displayAddresses);
  return definitions({
    From,
    To,
    Cc,
    Bcc,
    Date: toDate(date)?.toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' }),
  });
}

export function fieldList(message: Message<Dialect>): Node[] {
  return definitions({
    Sender: displayAddresses(message.sender),
    'Reply-To': displayAddresses(message.replyTo),
    Date: message.date && toISOString(message.date),
    'Message-ID': message.messageId,
    'In-Reply-To': message.inReplyTo.join('\n'),
    References: message.references.join('\n'),
    Keywords: message.keywords.join('\n'),
    List: message.list?.id,
  });
}

export function partTree({ contentType, filename, parts, message, content }: Part): Node {
  const children = message ? [message.root] : parts;
  if (children.length) return item(contentType, element('ul', {}, ...children.map(partTree)));
  return item([contentType, filename, `${content.length} bytes`].filter(Boolean).join(', '));
}

export function attachmentList({ attachments }: Message<Dialect>): Node[] {
  return attachments.map((attachment) => {
    const { filename, content } = attachment;
    return element(
      'li',
      {},
      downloadButton(`${filename ?? '(no name)'} (${describeSize(content.length)})`, safeFileName(attachment), content),
    );
  });
}

export function changeList(changes: Change[]): Node[] {
  const items = changes.map(({ field, codes, breaksSignature }) =>
    item(`${field || 'A line'}: ${codes.join(', ')}${breaksSignature ? ' (breaks the DKIM signature)' : ''}`),
  );
  return orNote(items, 'A repair would change nothing.');
}
