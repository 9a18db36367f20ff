import { formatDateTime } from '@imf/datetime';
import type { AttachmentInput, Mailbox, Part } from '@imf/message';
import { Body } from './body.js';
import { type HtmlOptions, writeHtml } from './html/html-of.js';
import { Names } from './html/names.js';
import { escapeHtml } from './html/output.js';
import { pictureTypeOf } from './html/pictures.js';
import type { AnyMessage } from './shown.js';

export interface QuoteOptions extends HtmlOptions {
  /** `reply` quotes the original under a line that names its author. `forward` shows it under its headers. @default 'reply' */
  as?: 'reply' | 'forward';
  /** `attach` returns its images as `attachments`, since Gmail does not show data URLs. @default 'embed' */
  pictures?: 'embed' | 'attach';
}

export interface Quote {
  text: string;
  html: string;
}

export interface QuoteWithPictures extends Quote {
  /** The images that `html` refers to by `cid:` URLs. Add them to the draft's attachments. */
  attachments: AttachmentInput[];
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

/** Adds each picture to a list, under an identifier that cannot be one of the answer's own. */
function attachingTo(attachments: AttachmentInput[], names: Names): (part: Part) => string | undefined {
  return (part) => {
    const contentType = pictureTypeOf(part);
    if (!contentType) return undefined;
    const contentId = `${attachments.length + 1}.${names.scope}@quote.invalid`;
    attachments.push({ content: part.content, filename: part.filename, contentType, contentId, inline: true });
    return `cid:${contentId}`;
  };
}

/**
 * The attribution and quote for a reply, or the block for an inline forward. Its HTML is as safe as that of `htmlOf`,
 * and has all its styles inline, since mail programs drop a quote's style sheets.
 * @throws LimitError
 * @example const { text, html, attachments } = quoteMessage(message, { pictures: 'attach' });
 */
export function quoteMessage(message: AnyMessage, options: QuoteOptions & { pictures: 'attach' }): QuoteWithPictures;
export function quoteMessage(message: AnyMessage, options?: QuoteOptions): Quote;
export function quoteMessage(message: AnyMessage, options: QuoteOptions = {}): Quote | QuoteWithPictures {
  const { as = 'reply', pictures = 'embed' } = options;
  if (as !== 'reply' && as !== 'forward') throw new RangeError(`Unknown as "${as}": use reply or forward`);
  if (pictures !== 'embed' && pictures !== 'attach') {
    throw new RangeError(`Unknown pictures "${pictures}": use embed or attach`);
  }
  const body = new Body(message, options);
  const names = new Names(message);
  const attachments: AttachmentInput[] = [];
  const inlineImage = pictures === 'attach' ? attachingTo(attachments, names) : options.inlineImage;
  const html = writeHtml(body, names, { ...options, inlineImage }, 'inline');
  const quote = (as === 'reply' ? forReply : forForward)(message, { text: body.text('text').trimEnd(), html });
  return pictures === 'attach' ? { ...quote, attachments } : quote;
}
