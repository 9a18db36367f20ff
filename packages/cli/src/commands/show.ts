import { displayAddresses } from '@imf/address';
import { formatDateTime } from '@imf/datetime';
import { type Attachment, type Dialect, type Message, type Part, splitUuencoded } from '@imf/message';
import type { Command } from 'commander';
import { examples, limitOption, type ReadingFlags, readsMail } from '../flags.js';
import { contentsOf, MAX_FORWARDS } from '../input/contents.js';
import { eachUpTo } from '../input/each.js';
import { colours } from '../output/colours.js';
import { underHeading } from '../output/heading.js';
import { oneLine, safe } from '../output/safe.js';
import { print } from '../output/stdout.js';
import { plural } from '../output/words.js';

interface ShowFlags extends ReadingFlags {
  headers?: boolean;
  limit?: number;
}

type Row = [label: string, value: string | undefined];

export function define(command: Command): void {
  readsMail(command, { division: 'threads', isHeavy: () => true })
    .description('print messages for a person to read')
    .option('--headers', 'print all the headers, not only the main ones')
    .addOption(limitOption())
    .addHelpText('after', examples('show mail.eml', 'show --headers < mail.eml', 'show takeout.mbox --id 3fa9c1d27b'))
    .action(show);
}

const table = (rows: Row[]): string =>
  rows.map(([label, value]) => (value ? `${colours.bold(`${oneLine(label)}:`)} ${oneLine(value)}\n` : '')).join('');

/** What cannot be read is shown as it was written. */
function summary(message: Message<Dialect>): Row[] {
  const { date, subject } = message;
  const addresses = ['From', 'Sender', 'Reply-To', 'To', 'Cc', 'Bcc'].map((name): Row => {
    const written = message.get(name)?.text;
    const list = message.addresses(name);
    const lacksAddress = list.every((address) => address.type === 'mailbox' && !address.address);
    return [
      name,
      lacksAddress ? written && `(no address) ${displayAddresses(list) || written}` : displayAddresses(list),
    ];
  });
  return [
    ...addresses,
    ['Date', date && date.year >= 1900 ? formatDateTime(date) : message.get('Date')?.value],
    ['Subject', subject],
  ];
}

/** @imf/body takes long to load, and plain text does not need it. */
async function bodyOf(message: Message<Dialect>, flags: ShowFlags): Promise<string> {
  const { text, html } = message;
  if (!html?.trim()) return splitUuencoded(text ?? '').text;
  return (await import('@imf/body')).textOf(message, flags);
}

function deliveryRows({ deliveryStatus }: Message<Dialect>): Row[] {
  return deliveryStatus.map(({ recipient, action, status, diagnostic }) => [
    'Delivery',
    [recipient, action, status, diagnostic].filter(Boolean).join(' '),
  ]);
}

function attachmentRow({ filename = '(no name)', contentType, content, inline }: Attachment): Row {
  return [inline ? 'Inline' : 'Attachment', `${filename} (${contentType}, ${plural(content.length, 'byte')})`];
}

/** RFC 2183 §2.1: an enclosed message is shown unless it is marked as an attachment. */
function inlineForwards({ disposition, parts, message }: Part): Message[] {
  if (disposition === 'attachment') return [];
  return message ? [message] : parts.flatMap(inlineForwards);
}

async function describe(message: Message<Dialect>, flags: ShowFlags, depth: number): Promise<string> {
  const { bodies, attachments, wasSigned } = contentsOf(message, flags);
  const rows = flags.headers ? message.fields.map(({ name, text }): Row => [name, text || ' ']) : summary(message);
  if (flags.dialect === 'auto') rows.unshift(['Dialect', message.dialect]);
  if (wasSigned) rows.push(['Signature', 'S/MIME, not verified']);
  const sections = [table(rows)];
  for (const body of bodies) {
    const text = safe(await bodyOf(body, flags)).trimEnd();
    if (text) sections.push(`${text}\n`);
    for (const forward of depth < MAX_FORWARDS ? inlineForwards(body.root) : []) {
      sections.push(`${colours.dim('── Forwarded message')}\n${await describe(forward, flags, depth + 1)}`);
    }
  }
  sections.push(table([...bodies.flatMap(deliveryRows), ...attachments.map(attachmentRow)]));
  return sections.filter(Boolean).join('\n');
}

function show(inputs: string[], flags: ShowFlags): Promise<void> {
  const withNames = { ...flags, keepNames: true };
  return eachUpTo(flags.limit, inputs, withNames, async (message, item) =>
    print(underHeading(item, await describe(message, withNames, 0))),
  );
}
