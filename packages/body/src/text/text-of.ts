import { splitUuencoded } from '@imf/message';
import { type AnyMessage, shownMessage } from '../shown.js';
import { htmlToText } from './html-to-text.js';

/** The body as plain text, whatever it was sent as. It is `''` if there is none. */
export function textOf(message: AnyMessage): string {
  const { text, html } = shownMessage(message);
  return html === undefined || text?.trim() ? splitUuencoded(text ?? '').text : htmlToText(html);
}
