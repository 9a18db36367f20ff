import type { Dialect, Draft, Message } from '@imf/message';
import { loadBody } from '../load.js';

/** The draft's text, and its HTML if it has any, with the original under them. */
export function withQuote(
  draft: Draft,
  original: Message<Dialect>,
  as: 'reply' | 'forward',
): Pick<Draft, 'text' | 'html'> {
  const quote = loadBody().quoteMessage(original, { as, remoteImages: as === 'forward' });
  const { text, html } = draft;
  if (html !== undefined && text === undefined) return { html: html + quote.html };
  const lead = text?.trim() ? `${text.trimEnd()}\n\n` : '';
  return { text: lead + quote.text, html: html === undefined ? html : html + quote.html };
}
