import type { HtmlLimits } from '../limits.js';
import type { AnyMessage } from '../shown.js';
import { htmlToText, textOf } from '../text/text-of.js';
import { type Block, findCode, readBlocks } from './blocks.js';
import { isBlank } from './markers.js';
import { findSignature } from './signature.js';

/** Every line of the text that is not blank is in one of the three. */
export interface ReplyParts {
  /** The new text, with the quotes that it answers one by one. */
  reply: string;
  signature: string;
  /** The earlier messages, with their attributions. */
  quoted: string;
}

const HTML_START = /^\s*<(!doctype|\?xml|html|head|body|meta|style|div|p|table|span|font|br)[\s/>]/i;

function toLines(input: AnyMessage | string, limits: HtmlLimits): string[] {
  if (typeof input !== 'string') return textOf(input, limits).split('\n');
  const text = input.replace(/^\ufeff/, '');
  return (HTML_START.test(text) ? htmlToText(text, limits) : text).split(/\r\n?|\n/);
}

/** The indentation of the first line is kept. */
const join = (lines: string[]): string =>
  lines
    .slice(
      Math.max(
        0,
        lines.findIndex((line) => !isBlank(line)),
      ),
    )
    .join('\n')
    .trimEnd();

/** Splits a reply into its new text, its signature and the quoted history. In doubt, text stays in the reply. */
export function splitReply(input: AnyMessage | string, options?: HtmlLimits): ReplyParts;
/** With no options, it also fits `messages.map(splitReply)`. */
export function splitReply(input: AnyMessage | string): ReplyParts;
export function splitReply(input: AnyMessage | string, options: HtmlLimits = {}): ReplyParts {
  const lines = toLines(input, options);
  const code = findCode(lines);
  const blocks = readBlocks(lines, code);
  const parts = new Array<keyof ReplyParts>(lines.length).fill('quoted');
  const assign = (part: keyof ReplyParts, { start, end }: Omit<Block, 'kind'>): void =>
    void parts.fill(part, start, end);

  // A signature or a list's footer may stand under the history, so the last text may be no answer to it.
  const answers = blocks.filter(({ kind }) => kind === 'text');
  for (let last = answers.at(-1); last; last = answers.at(-1)) {
    const { start, end } = last;
    const signatureStart = start + findSignature(lines.slice(start, end), (index) => code.has(start + index));
    assign('signature', { start: signatureStart, end });
    last.end = signatureStart;
    if (signatureStart > start) break;
    answers.pop();
  }

  const lastAnswer = answers.at(-1)?.start ?? Infinity;
  const isIntroduced = blocks.some(
    ({ kind, start, end }) => kind === 'marker' && start < lastAnswer && !lines.slice(start, end).every(isBlank),
  );
  // Under one introduced quote the text answers all of it. Otherwise a quote above an answer is its context.
  const keepsQuotes = answers.length > 1 || !isIntroduced;
  const context = blocks.filter(({ kind, start }) => keepsQuotes && kind === 'quote' && start < lastAnswer);
  for (const block of [...answers, ...context]) assign('reply', block);

  const linesOf = (part: keyof ReplyParts): string => join(lines.filter((_, index) => parts[index] === part));
  return { reply: linesOf('reply'), signature: linesOf('signature'), quoted: linesOf('quoted') };
}
