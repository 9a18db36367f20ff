import { Body } from '../body.js';
import type { HtmlLimits } from '../limits.js';
import type { AnyMessage } from '../shown.js';
import { readBlocks } from '../text/read.js';
import { readPlain } from './plain.js';
import { writeMarkdown } from './write.js';

/**
 * What a reader sees of the body, as Markdown for a search index or a language model. It has no HTML and no pictures.
 * @throws LimitError
 * @example markdownOf(parseMessage('Content-Type: text/html\n\n<h1>Hello</h1>')); // '# Hello'
 */
export function markdownOf(message: AnyMessage, limits: HtmlLimits = {}): string {
  const body = new Body(message, limits);
  const { budget } = body;
  const content = body.contentFor('html');
  const ofHtml = typeof content === 'string' ? '' : writeMarkdown(readBlocks(content), budget);
  // HTML that is all pictures has no text.
  return ofHtml || writeMarkdown(readPlain(body.plainTwin, budget), budget);
}
