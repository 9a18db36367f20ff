import { Body } from '../body.js';
import { Budget, type HtmlLimits } from '../limits.js';
import type { AnyMessage } from '../shown.js';
import { Document } from '../tree/document.js';
import { type LinkOptions, readBlocks } from './read.js';
import { writeText } from './write-text.js';

export interface TextOptions extends HtmlLimits, LinkOptions {
  /** Which to read when a message has both a plain and an HTML body. @default 'text' */
  prefer?: 'text' | 'html';
}

export function htmlToText(html: string, options?: HtmlLimits & LinkOptions): string {
  const budget = new Budget(options);
  return writeText(readBlocks(new Document(html, budget), options), budget);
}

/**
 * What a reader sees of the body, as plain text, whatever it was sent as. It is `''` if there is none.
 * @throws LimitError
 * @example textOf(parseMessage('Content-Type: text/html\n\n<p>Hello</p>')); // 'Hello'
 */
export function textOf(message: AnyMessage, options?: TextOptions): string;
/** With no options, it also fits `messages.map(textOf)`. */
export function textOf(message: AnyMessage): string;
export function textOf(message: AnyMessage, options: TextOptions = {}): string {
  const { prefer = 'text' } = options;
  if (prefer !== 'text' && prefer !== 'html') throw new RangeError(`Unknown prefer "${prefer}": use text or html`);
  return new Body(message, options).text(prefer, options);
}
