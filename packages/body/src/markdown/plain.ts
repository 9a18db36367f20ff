// Plain text as blocks. Only its quotes and links are read as such.
import type { Budget } from '../limits.js';
import { splitAtLinks } from '../links.js';
import { type Block, NO_MARKS, type Run } from '../text/blocks.js';
import { linesOf } from '../text/lines.js';

const QUOTE_MARKS = /^(?:> ?){1,50}/;

function toRuns(text: string, budget: Budget): Run[] {
  return Array.from(splitAtLinks(text, budget), ({ text, url }) => {
    const marks = url ? { ...NO_MARKS, link: { url, text, lastRun: undefined } } : NO_MARKS;
    return { text, marks, isPicture: false };
  });
}

export function readPlain(text: string, budget: Budget): Block[] {
  budget.checkSize(text.length);
  /** The blocks of the text, and of each quote that is open. */
  const levels: Block[][] = [[]];
  let lines: string[] = [];
  function endParagraph(): void {
    if (!lines.length) return;
    const runs = toRuns(`${lines.join('\n')}\n`, budget);
    levels[levels.length - 1].push({ type: 'paragraph', runs, heading: 0, isCode: false });
    lines = [];
  }
  for (const line of linesOf(text)) {
    budget.spendNodes(1);
    const marks = QUOTE_MARKS.exec(line)?.[0] ?? '';
    const depth = marks.replaceAll(' ', '').length;
    if (depth !== levels.length - 1) endParagraph();
    levels.splice(depth + 1);
    while (levels.length <= depth) {
      budget.spendNodes(1);
      const blocks: Block[] = [];
      levels[levels.length - 1].push({ type: 'quote', blocks });
      levels.push(blocks);
    }
    lines.push(line.slice(marks.length));
  }
  endParagraph();
  return levels[0];
}
