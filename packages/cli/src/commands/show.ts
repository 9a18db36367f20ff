import { formatDateTime } from '@imf/datetime';
import type { Dialect } from '@imf/lexer';
import type { Message } from '@imf/message';
import type { Command } from 'commander';
import { examples, type ReadingFlags, readsMail } from '../flags.js';
import { eachMessage } from '../input/each.js';
import { colours } from '../output/colours.js';
import { underHeading } from '../output/heading.js';
import { oneLine, safe } from '../output/safe.js';
import { print } from '../output/stdout.js';
import { describeAddresses, plural } from '../output/words.js';

interface ShowFlags extends ReadingFlags {
  headers?: boolean;
}

type Row = [label: string, value: string | undefined];

export function define(command: Command): void {
  readsMail(command)
    .description('print messages for a person to read')
    .option('--headers', 'print every field')
    .addHelpText('after', examples('show mail.eml', 'show --headers < mail.eml'))
    .action(show);
}

/** What cannot be read is shown as it was written. */
function summary(message: Message<Dialect>): Row[] {
  const { date, subject } = message;
  const addresses = ['From', 'Sender', 'Reply-To', 'To', 'Cc', 'Bcc'].map((name): Row => {
    const written = message.get(name)?.text;
    return [name, describeAddresses(message.addresses(name)) || (written && `(no address) ${written}`)];
  });
  return [
    ...addresses,
    ['Date', date && date.year >= 1900 ? formatDateTime(date) : message.get('Date')?.value],
    ['Subject', subject],
  ];
}

async function bodyOf({ text, html }: Message<Dialect>): Promise<string> {
  if (html === undefined || text?.trim()) return text ?? '';
  return (await import('../output/html.js')).htmlToText(html);
}

function footer({ attachments, deliveryStatus }: Message<Dialect>): Row[] {
  return [
    ...deliveryStatus.map(
      ({ recipient, action, status, diagnostic }): Row => [
        'Delivery',
        [recipient, action, status, diagnostic].filter(Boolean).join(' '),
      ],
    ),
    ...attachments.map(
      ({ filename = '(no name)', contentType, content, inline }): Row => [
        inline ? 'Inline' : 'Attachment',
        `${filename} (${contentType}, ${plural(content.length, 'byte')})`,
      ],
    ),
  ];
}

const table = (rows: Row[]): string =>
  rows.map(([label, value]) => (value ? `${colours.bold(`${oneLine(label)}:`)} ${oneLine(value)}\n` : '')).join('');

function show(inputs: string[], flags: ShowFlags): Promise<void> {
  return eachMessage(inputs, flags, async (message, item) => {
    const rows = flags.headers ? message.fields.map(({ name, text }): Row => [name, text || ' ']) : summary(message);
    if (flags.dialect === 'auto') rows.unshift(['Dialect', message.dialect]);
    const body = safe(await bodyOf(message)).trimEnd();
    const sections = [table(rows), body && `${body}\n`, table(footer(message))].filter(Boolean).join('\n');
    await print(underHeading(item, sections));
  });
}
