import { formatDateTime } from '@imf/datetime';
import type { Mailbox } from '@imf/message';
import { type HtmlOptions, htmlOf } from './html/html-of.js';
import { escapeHtml } from './html/plain.js';
import type { AnyMessage } from './shown.js';
import { textOf } from './text/text-of.js';

export interface QuoteOptions extends HtmlOptions {
  /** @default 'reply' */
  as?: 'reply' | 'forward';
}

export interface Quote {
  text: string;
  html: string;
}

const QUOTE_STYLE = 'margin:0 0 0 0.8ex;border-left:1px solid #ccc;padding-left:1ex';

const oneLine = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');

const people = (mailboxes: Mailbox[]): string =>
  mailboxes.map(({ name, address }) => (name && address ? `${name} <${address}>` : name || address)).join(', ');

const dateOf = (message: AnyMessage): string | undefined =>
  message.date && message.date.year >= 1900 ? formatDateTime(message.date) : message.get('Date')?.text;

const quoteLine = (line: string): string => (line === '' || line.startsWith('>') ? `>${line}` : `> ${line}`);

function forReply(message: AnyMessage, { text, html }: Quote): Quote {
  const date = dateOf(message);
  const attribution = oneLine(`${date ? `On ${date}, ` : ''}${people(message.from) || 'The sender'} wrote:`);
  return {
    text: `${attribution}\n${text.split('\n').map(quoteLine).join('\n')}\n`,
    html: `<div>${escapeHtml(attribution)}</div><blockquote type="cite" style="${QUOTE_STYLE}">${html}</blockquote>`,
  };
}

/** Bcc is never among the fields. */
function forForward(message: AnyMessage, { text, html }: Quote): Quote {
  const { from, subject, to, cc } = message;
  const fields = { From: people(from), Date: dateOf(message), Subject: subject, To: people(to), Cc: people(cc) };
  const lines = [
    '---------- Forwarded message ----------',
    ...Object.entries(fields).flatMap(([name, value]) => (value ? oneLine(`${name}: ${value}`) : [])),
  ];
  return { text: `${lines.join('\n')}\n\n${text}\n`, html: `<p>${lines.map(escapeHtml).join('<br />')}</p>${html}` };
}

/** The attribution and quote for a reply, or the block for an inline forward. Its HTML is that of `htmlOf`. */
export function quoteMessage(message: AnyMessage, { as = 'reply', ...options }: QuoteOptions = {}): Quote {
  if (as !== 'reply' && as !== 'forward') throw new RangeError(`Unknown as "${as}": use reply or forward`);
  const body = { text: textOf(message).trimEnd(), html: htmlOf(message, options) };
  return (as === 'reply' ? forReply : forForward)(message, body);
}
