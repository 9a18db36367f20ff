import type { HtmlLimits } from '../limits.js';
import type { AnyMessage } from '../shown.js';
import { type Block, findCode, readBlocks } from './blocks.js';
import { mayBeFooter, startsAsFooter } from './footer.js';
import { isBlank } from './shapes.js';
import { findSignature } from './signature.js';
import { standingOf } from './standing.js';
import { joinLines, toLines } from './text.js';

/** Every line of the text that is not blank is in one of the three. */
export interface ReplyParts {
  /** The new text, with the quotes that it answers one by one. */
  reply: string;
  signature: string;
  /** The earlier messages, with their attributions. */
  quoted: string;
}

export interface SplitReplyOptions extends HtmlLimits {
  /** A help desk's own line, such as `Reply above this line`. It and all below it are history, wherever it stands. */
  marker?: string | RegExp;
}

type Range = Omit<Block, 'kind'>;

const squeezed = (text: string): string =>
  text
    .replace(/[\s>]+/g, ' ')
    .trim()
    .toLowerCase();

/** The index of the line where it starts. A mail program may have quoted it, and wrapped it once. */
function findOwnMarker(lines: string[], marker: string | RegExp): number {
  if (typeof marker !== 'string') return lines.findIndex((line) => line.search(marker) >= 0);
  const wanted = squeezed(marker);
  const has = (...texts: string[]): boolean => wanted !== '' && squeezed(texts.join(' ')).includes(wanted);
  return lines.findIndex((line, index) => {
    const next = lines[index + 1] ?? '';
    const isWrappedHere = (): boolean => has(line, next) && !has(next);
    return has(line) || isWrappedHere();
  });
}

/** "I ran this:" leads to the writer's own quote. */
const isAnnounced = (start: number, lines: string[]): boolean =>
  /\b(?:this|these|following|error|output|get|says):\s*$/i.test(
    lines[start - (isBlank(lines[start - 1] ?? '') ? 2 : 1)] ?? '',
  );

/** The quotes that belong to the reply: those that it answers one by one, and the writer's own. */
function quotesInReply(blocks: Block[], answers: Range[], lines: string[]): Range[] {
  const isMarker = ({ kind, start, end }: Block): boolean =>
    kind === 'marker' && !lines.slice(start, end).every(isBlank);
  const firstMarker = blocks.find(isMarker)?.start;
  const lastAnswer = answers.at(-1)?.start ?? Infinity;
  const quotes = blocks.filter(({ kind }) => kind === 'quote');
  // With nothing to introduce it, a quote above an answer is its context.
  if (firstMarker === undefined) return quotes.filter(({ start }) => start < lastAnswer || isAnnounced(start, lines));
  // Under one introduced quote, a lone text answers all of it.
  const end = answers.length > 1 ? Math.max(firstMarker, lastAnswer) : firstMarker;
  return answers.length ? quotes.filter(({ start }) => start < end) : [];
}

function assignLines(
  lines: string[],
  { hasHistory, subject }: { hasHistory: boolean; subject: string | undefined },
): (keyof ReplyParts)[] {
  const code = findCode(lines);
  const blocks: Block[] = hasHistory
    ? readBlocks(lines, code, subject)
    : [{ kind: 'text', start: 0, end: lines.length }];
  const parts = new Array<keyof ReplyParts>(lines.length).fill('quoted');
  const assign = (part: keyof ReplyParts, { start, end }: Range): void => void parts.fill(part, start, end);

  // A signature or a footer may stand under the history, so the last text may be no answer to it.
  const answers = blocks.filter(({ kind }) => kind === 'text');
  for (let last = answers.at(-1); last; last = answers.at(-1)) {
    const { start, end } = last;
    const own = lines.slice(start, end);
    const length = findSignature(own, (index) => code.has(start + index));
    const isOnlyFooter = answers.length > 1 && startsAsFooter(own);
    last.end = isOnlyFooter ? start : start + length;
    assign('signature', { start: last.end, end });
    if (last.end > start) break;
    answers.pop();
  }
  const last = answers.at(-1);
  const endsInDoubt = last && answers.length > 1 && mayBeFooter(lines.slice(last.start, last.end));
  const quotes = quotesInReply(blocks, endsInDoubt ? answers.slice(0, -1) : answers, lines);
  for (const block of [...answers, ...quotes]) assign('reply', block);
  return parts;
}

/**
 * Splits a reply into its new text, its signature and the quoted history. In doubt, text stays in the reply. A message
 * that answers and forwards nothing, by its header, has no history.
 * @throws LimitError
 * @example splitReply('Yes.\n\nAnn wrote:\n> Lunch?').reply; // 'Yes.'
 */
export function splitReply(input: AnyMessage | string, options?: SplitReplyOptions): ReplyParts;
/** With no options, it also fits `messages.map(splitReply)`. */
export function splitReply(input: AnyMessage | string): ReplyParts;
export function splitReply(input: AnyMessage | string, options: SplitReplyOptions = {}): ReplyParts {
  const lines = toLines(input, options);
  const linesOf = (parts: string[], part: keyof ReplyParts): string =>
    joinLines(lines.filter((_, index) => (parts[index] ?? 'quoted') === part));
  const subject = typeof input === 'string' ? undefined : input.subject;
  const cut = options.marker ? findOwnMarker(lines, options.marker) : -1;
  // A quote in place of the history lets an attribution above the marker be seen as one.
  const aboveMarker =
    cut < 0 ? [] : assignLines([...lines.slice(0, cut), '> …'], { hasHistory: true, subject }).slice(0, cut);
  const hasHistory = cut >= 0 || typeof input === 'string' || standingOf(input) !== 'first';
  // Someone who wrote only below the marker must still be heard.
  const parts = linesOf(aboveMarker, 'reply') ? aboveMarker : assignLines(lines, { hasHistory, subject });
  return { reply: linesOf(parts, 'reply'), signature: linesOf(parts, 'signature'), quoted: linesOf(parts, 'quoted') };
}
