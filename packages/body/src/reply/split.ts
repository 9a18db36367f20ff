import type { AnyMessage } from '../shown.js';
import { type Part, partsOfLines, textOfPart } from './assign.js';
import { markdownWriter } from './markdown.js';
import { toLines } from './text.js';
import type { ReplyParts, SplitReplyOptions } from './types.js';

export type { ReplyParts, SplitReplyOptions };

function textWriter(input: AnyMessage | string, options: SplitReplyOptions): (part: Part) => string {
  const lines = toLines(input, options);
  const parts = partsOfLines(lines, input, options.marker);
  return (part) => textOfPart(lines, parts, part);
}

/**
 * Splits a reply into its new text, its signature and the quoted history. Text that is unclear stays in the reply. A message
 * that answers and forwards nothing, by its header, has no history.
 * @throws LimitError
 * @example splitReply('Yes.\n\nAnn wrote:\n> Lunch?').reply; // 'Yes.'
 */
export function splitReply(input: AnyMessage | string, options?: SplitReplyOptions): ReplyParts;
/** With no options, it also fits `messages.map(splitReply)`. */
export function splitReply(input: AnyMessage | string): ReplyParts;
export function splitReply(input: AnyMessage | string, options: SplitReplyOptions = {}): ReplyParts {
  const { format = 'text' } = options;
  if (format !== 'text' && format !== 'markdown')
    throw new RangeError(`Unknown format "${format}": use text or markdown`);
  const write = format === 'text' ? textWriter(input, options) : markdownWriter(input, options);
  return { reply: write('reply'), signature: write('signature'), quoted: write('quoted') };
}
