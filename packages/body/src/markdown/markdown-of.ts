import { Body } from '../body.js';
import type { HtmlLimits } from '../limits.js';
import type { AnyMessage } from '../shown.js';
import { type LinkOptions, readDocument } from '../text/read.js';
import { readPlain } from './plain.js';
import { writeMarkdown } from './write.js';

export interface MarkdownOptions extends HtmlLimits, LinkOptions {}

/**
 * What a reader sees of the body, as Markdown for a search index or a language model. It has no HTML and no images.
 * @throws LimitError
 * @example markdownOf(parseMessage('Content-Type: text/html\n\n<h1>Hello</h1>')); // '# Hello'
 */
export function markdownOf(message: AnyMessage, options: MarkdownOptions = {}): string {
  const body = new Body(message, options);
  const { budget } = body;
  const content = body.contentFor('html');
  const html = typeof content === 'string' ? undefined : readDocument(content, options);
  // HTML that is all images has no words.
  const isHtmlBetter = html && (html.hasWords || !body.plainTwin.trim());
  return writeMarkdown(isHtmlBetter ? html.blocks : readPlain(body.plainTwin, budget), budget);
}
