// The parts of a reply as Markdown. The split is made on the text, since markup would hide its shapes.
import { Body } from '../body.js';
import { Budget } from '../limits.js';
import { readPlain } from '../markdown/plain.js';
import { writeMarkdown } from '../markdown/write.js';
import type { AnyMessage } from '../shown.js';
import { readBlocks } from '../text/read.js';
import { writeText } from '../text/write-text.js';
import { Document } from '../tree/document.js';
import { type Part, partsOfLines, textOfPart } from './assign.js';
import { Division } from './divide.js';
import { isHtml, toLines } from './text.js';
import type { SplitReplyOptions } from './types.js';

interface Split {
  lines: string[];
  parts: Part[];
}

/** What the text is read from, and the HTML if there is any to show. */
function sourcesOf(input: AnyMessage | string, options: SplitReplyOptions): { plain?: string; html?: Document } {
  if (typeof input === 'string') {
    if (!isHtml(input)) return { plain: toLines(input, options).join('\n') };
    return { html: new Document(input.replace(/^\ufeff/, ''), new Budget(options)) };
  }
  const body = new Body(input, options);
  const html = body.contentFor('html');
  if (typeof html === 'string') return { plain: html };
  const isPlainRead = typeof body.contentFor('text') === 'string';
  return { html, plain: isPlainRead ? body.plainTwin : undefined };
}

/** For each word, whether the reply has it. Addresses and pictures are left out, since twins write them differently. */
function wordsOf({ lines, parts }: Split): Map<string, boolean> {
  const words = new Map<string, boolean>();
  for (const [index, line] of lines.entries()) {
    for (const [token] of line.replace(/\[[^[\]]*\]/g, ' ').matchAll(/[^\s<>]+/g)) {
      if (/@|:\/\//.test(token)) continue;
      for (const [word] of token.matchAll(/[\p{L}\p{N}]+/gu))
        words.set(word, words.get(word) || parts[index] === 'reply');
    }
  }
  return words;
}

/** Whether the HTML has every word of the plain reply in its own, and none that only the rest of the plain text has. */
function haveSameReply(plain: Split, html: Split): boolean {
  const ofHtml = wordsOf(html);
  for (const [word, isInReply] of wordsOf(plain)) {
    // A word that one twin lacks, such as the number of a link, says nothing of the split.
    if ((ofHtml.get(word) ?? isInReply) !== isInReply) return false;
  }
  return true;
}

/** The HTML is used where it splits as the plain text does, since it has the links, lists and tables. */
export function markdownWriter(input: AnyMessage | string, options: SplitReplyOptions): (part: Part) => string {
  function split(text: string): Split {
    const lines = text.split('\n');
    return { lines, parts: partsOfLines(lines, input, options.marker) };
  }
  const { plain, html } = sourcesOf(input, options);
  const ofPlain = split(plain ?? '');
  const budget = new Budget(options);
  const blocks = html ? readBlocks(html, options) : [];
  const text = writeText(blocks, budget);
  const ofHtml = split(text);
  if (text && haveSameReply(ofPlain, ofHtml)) {
    const division = new Division(blocks, ofHtml.lines, ofHtml.parts, budget);
    return (part) => writeMarkdown(division.blocksOf(part), budget);
  }
  return (part) => writeMarkdown(readPlain(textOfPart(ofPlain.lines, ofPlain.parts, part), budget), budget);
}
