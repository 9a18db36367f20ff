import { leavesOf, type Part, parseMessage } from '@imf/message';
import { checkParsed } from '@imf/message/internal';
import type { HtmlLimits } from '../limits.js';
import { standingOf } from '../reply/standing.js';
import { toLines } from '../reply/text.js';
import type { AnyMessage } from '../shown.js';
import { textOf } from '../text/text-of.js';
import { findInlineForward } from './inline.js';
import type { Forward } from './types.js';

const isEmlFile = ({ filename = '' }: Part): boolean => /\.eml$/i.test(filename);

/** A bounce encloses a message too, and is no forward. */
function enclosedIn({ root }: AnyMessage): AnyMessage | undefined {
  const part =
    root.contentType === 'multipart/report'
      ? undefined
      : leavesOf(root).find((leaf) => leaf.message ?? isEmlFile(leaf));
  return part && (part.message ?? parseMessage(part.content));
}

const hasBody = ({ text, html }: AnyMessage): boolean => Boolean(text?.trim() || html?.trim());

function findAttachedForward(message: AnyMessage, limits: HtmlLimits): Forward | undefined {
  const original = enclosedIn(message);
  if (!original) return undefined;
  const { from, to, cc, date, subject } = original;
  const note = hasBody(message) ? textOf(message, limits).trim() : '';
  return { note, from, to, cc, date, subject, text: textOf(original, limits).trimEnd() };
}

/**
 * Splits a forward into its note and the original, whether that is inline or attached. Returns `undefined` for any other message.
 * @throws LimitError
 * @example const customer = splitForward(message)?.from[0] ?? message.from[0];
 */
export function splitForward(input: AnyMessage | string, limits: HtmlLimits = {}): Forward | undefined {
  if (typeof input === 'string') return findInlineForward(toLines(input, limits), 'unknown');
  checkParsed(input);
  const inline = hasBody(input) ? findInlineForward(toLines(input, limits), standingOf(input)) : undefined;
  return inline ?? findAttachedForward(input, limits);
}
