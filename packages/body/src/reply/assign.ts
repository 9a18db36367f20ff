// Decides which part of a reply each line belongs to.
import type { AnyMessage } from '../shown.js';
import { type Block, findCode, readBlocks } from './blocks.js';
import { isFalseQuote } from './false-quote.js';
import { mayBeFooter, startsAsFooter } from './footer.js';
import { isBlank } from './shapes.js';
import { findPostscript, findSignature } from './signature.js';
import { standingOf } from './standing.js';
import { joinLines } from './text.js';

export type Part = 'reply' | 'signature' | 'quoted';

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
  /\b(?:this|these|following|error|output|get|says)\b[^.!?:]{0,40}:\s*$/i.test(
    lines[start - (isBlank(lines[start - 1] ?? '') ? 2 : 1)] ?? '',
  );

/** Blank lines at the top are a marker's block too, and introduce nothing. */
const isMarker = ({ kind, start, end }: Block, lines: string[]): boolean =>
  kind === 'marker' && !lines.slice(start, end).every(isBlank);

/** The writer's own lines that only look quoted, such as `> 5 kg` with no attribution above it. */
function falseQuotes(blocks: Block[], lines: string[]): Range[] {
  const isIntroduced = (index: number): boolean => index > 0 && isMarker(blocks[index - 1], lines);
  return blocks.filter(
    ({ kind, start, end }, index) => kind === 'quote' && !isIntroduced(index) && isFalseQuote(lines.slice(start, end)),
  );
}

/** The quotes that belong to the reply: those that it answers one by one, and the writer's own. */
function quotesInReply(blocks: Block[], answers: Range[], lines: string[]): Range[] {
  const firstMarker = blocks.find((block) => isMarker(block, lines))?.start;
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
): Part[] {
  const code = findCode(lines);
  const blocks: Block[] = hasHistory
    ? readBlocks(lines, code, subject)
    : [{ kind: 'text', start: 0, end: lines.length }];
  const parts = new Array<Part>(lines.length).fill('quoted');
  const assign = (part: Part, { start, end }: Range): void => void parts.fill(part, start, end);

  // A signature or a footer may stand under the history, so the last text may be no answer to it.
  const answers = blocks.filter(({ kind }) => kind === 'text');
  const postscripts: Range[] = [];
  for (let last = answers.at(-1); last; last = answers.at(-1)) {
    const { start, end } = last;
    const own = lines.slice(start, end);
    const length = findSignature(own, (index) => code.has(start + index));
    const isOnlyFooter = answers.length > 1 && startsAsFooter(own);
    last.end = isOnlyFooter ? start : start + length;
    assign('signature', { start: last.end, end });
    postscripts.push(findPostscript(lines, { start: last.end, end }));
    if (last.end > start) break;
    answers.pop();
  }
  const last = answers.at(-1);
  const endsInDoubt = last && answers.length > 1 && mayBeFooter(lines.slice(last.start, last.end));
  const quotes = quotesInReply(blocks, endsInDoubt ? answers.slice(0, -1) : answers, lines);
  for (const block of [...answers, ...postscripts, ...quotes, ...falseQuotes(blocks, lines)]) assign('reply', block);
  return parts;
}

/** The part of each line. `input` is where the lines come from. */
export function partsOfLines(lines: string[], input: AnyMessage | string, marker: string | RegExp | undefined): Part[] {
  const subject = typeof input === 'string' ? undefined : input.subject;
  const cut = marker ? findOwnMarker(lines, marker) : -1;
  if (cut >= 0) {
    // A quote in place of the history lets an attribution above the marker be seen as one.
    const above = assignLines([...lines.slice(0, cut), '> …'], { hasHistory: true, subject }).slice(0, cut);
    const parts = lines.map((_, index) => above[index] ?? 'quoted');
    // Someone who wrote only below the marker must still be heard.
    if (textOfPart(lines, parts, 'reply')) return parts;
  }
  const hasHistory = cut >= 0 || typeof input === 'string' || standingOf(input) !== 'first';
  return assignLines(lines, { hasHistory, subject });
}

export const textOfPart = (lines: string[], parts: Part[], part: Part): string =>
  joinLines(lines.filter((_, index) => parts[index] === part));
