// `text` and `html`, each joined from all the parts that are shown. A part of the other type is converted.
import { displayAddresses } from '@imf/address';
import { textOf } from '@imf/body';
import { toDate } from '@imf/datetime';
import { type Message, type Part, parseMessage } from '@imf/message';
import { withoutBareCr } from '../fields.js';
import type { Leaf } from '../leaves.js';
import type { Email } from './types.js';

const LINE_FEED = 0x0a;

function textToHtml(text: string): string {
  const escaped = text.trim().replace(/[&<>"']/g, (char) => `&#x${char.charCodeAt(0).toString(16).toUpperCase()};`);
  return `<div>${escaped.replaceAll('\n', '<br />')}</div>`;
}

function describeEnclosed(message: Message): string {
  const values = Object.entries({
    From: displayAddresses(message.from),
    Subject: withoutBareCr(message.subject ?? ''),
    Date: toDate(message.date)?.toUTCString() ?? message.get('Date')?.value,
    To: displayAddresses(message.to),
    Cc: displayAddresses(message.cc),
    Bcc: displayAddresses(message.bcc),
  }).filter(([, value]) => value);
  const width = Math.max(0, ...values.map(([label]) => `${label}: `.length));
  const rows = values.map(([label, value]) => `${label}: `.padEnd(width) + value);
  const rule = '-'.repeat(Math.min(78, Math.max(0, ...rows.map((row) => row.length))));
  return `\n${rule}\n${rows.join('\n')}\n${rule}\n`;
}

/** postal-mime ends the last line of a message that is cut short. */
function contentOf({ part, isRoot }: Leaf): string {
  const { text = '', body, transferEncoding } = part;
  const lacksLineEnd = body.length > 0 && body.at(-1) !== LINE_FEED;
  const isUnended = isRoot && lacksLineEnd && transferEncoding !== 'base64';
  return isUnended ? `${text}\n` : text;
}

function render(leaf: Leaf, type: string): string {
  const { part, opened } = leaf;
  if (opened) return type === 'text/html' ? textToHtml(describeEnclosed(opened)) : describeEnclosed(opened);
  if (part.contentType === type) return contentOf(leaf);
  return type === 'text/html'
    ? textToHtml(part.text ?? '')
    : textOf(parseMessage(`Content-Type: text/html\n\n${part.text}`));
}

export function bodiesOf(shown: Leaf[]): Pick<Email, 'text' | 'html'> {
  const choices = new Map<Part, Leaf[]>();
  for (const leaf of shown) {
    const key = (!leaf.opened && leaf.alternative) || leaf.part;
    if (!choices.has(key)) choices.set(key, []);
    choices.get(key)?.push(leaf);
  }
  function join(type: string): string {
    const isOwn = ({ part }: Leaf): boolean => part.contentType === type;
    const hasOnlyHeaders = type === 'text/plain' && shown.every(({ opened }) => opened);
    if (!shown.some(isOwn) && !hasOnlyHeaders) return '';
    const chosen = [...choices.values()].flatMap((leaves) => (leaves.some(isOwn) ? leaves.filter(isOwn) : leaves));
    return chosen.map((leaf) => render(leaf, type)).join('\n');
  }
  const [html, text] = [join('text/html'), join('text/plain')];
  return { ...(html && { html }), ...(text && { text }) };
}
