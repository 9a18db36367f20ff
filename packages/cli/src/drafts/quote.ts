import type { Dialect, Draft, Message } from '@imf/message';
import { loadBody } from '../load.js';

/** The draft's text, and its HTML if it has any, with the original under them. Quoted pictures join its attachments. */
export function withQuote(
  draft: Draft,
  original: Message<Dialect>,
  as: 'reply' | 'forward',
): Pick<Draft, 'text' | 'html' | 'attachments'> {
  const quote = loadBody().quoteMessage(original, { as, remoteImages: as === 'forward', pictures: 'attach' });
  const { text, html, attachments = [] } = draft;
  const lead = text?.trim() ? `${text.trimEnd()}\n\n` : '';
  if (html === undefined) return { text: lead + quote.text, attachments };
  return {
    text: text === undefined ? text : lead + quote.text,
    html: html + quote.html,
    attachments: [...attachments, ...quote.attachments],
  };
}
