// Writes what a reader sees as CommonMark, with GitHub's tables.

import type { Budget } from '../limits.js';
import { oneLine } from '../strings.js';
import {
  type Block,
  type Cell,
  type Item,
  isBlank,
  isBlankRun,
  type Link,
  type Paragraph,
  type Run,
  type Table,
} from '../text/blocks.js';
import { joinLines, Lines, linesOf } from '../text/lines.js';
import { isData, isFilled, isHeaderRow, linesIn, recordsIn, toGrid } from '../text/tables.js';
import { escapeLineStart, fenceFor, joinTitle, writeInline } from './inline.js';

const HARD_BREAK = '  ';
/** CommonMark §5.2 allows nine digits. */
const MAX_ITEM_NUMBER = 999_999_999;

/** A heading or a table's header is bold already. */
const unbolded = (runs: Run[]): Run[] => runs.map((run) => ({ ...run, marks: { ...run.marks, isBold: false } }));

/** An indent that is made of no-break spaces stays so, since Markdown drops plain ones. */
const indentOf = (line: string): string => '\xa0'.repeat(/^\xa0[ \xa0]+/.exec(line)?.[0].length ?? 0);

class MarkdownWriter {
  readonly #lines: Lines;
  /** Those whose address has been written. */
  readonly #links = new Set<Link>();
  /** The last line of text is held back, since it needs a hard break if another follows it. */
  #pending: string | undefined;
  /** What was written last at this level, which decides whether a blank line must follow. */
  #last: 'nothing' | 'text' | 'item' | 'other' = 'nothing';

  constructor(budget: Budget) {
    this.#lines = new Lines(budget);
  }

  write(blocks: Block[]): string {
    this.#writeBlocks(blocks);
    this.#endText();
    return this.#lines.toString();
  }

  #writeBlocks(blocks: Block[]): void {
    for (const block of blocks) {
      if (isBlank(block)) this.#addGap();
      else if (block.type === 'paragraph') this.#writeParagraph(block);
      else if (block.type === 'table') this.#writeTable(block);
      else if (block.type === 'item') this.#writeItem(block);
      else if (block.type === 'quote') this.#apart(() => this.#within('> ', '> ', block.blocks));
      else this.#apart(() => this.#lines.add('___'));
    }
  }

  /** A link around several blocks is given with the first, and the others are only words. */
  #inline(runs: Run[]): string {
    const isRepeated = ({ marks: { link } }: Run): boolean => link !== undefined && this.#links.has(link);
    const unlinked = runs.map((run) => (isRepeated(run) ? { ...run, marks: { ...run.marks, link: undefined } } : run));
    for (const run of runs) if (run.marks.link && !isBlankRun(run)) this.#links.add(run.marks.link);
    return writeInline(unlinked);
  }

  #textOfCell(cell: Cell | undefined, { isHeader = false } = {}): string {
    return cell ? joinLines(linesIn(cell.blocks, (runs) => this.#inline(isHeader ? unbolded(runs) : runs))) : '';
  }

  #endText(): void {
    if (this.#pending !== undefined) this.#lines.add(this.#pending);
    this.#pending = undefined;
  }

  #addGap(): void {
    this.#endText();
    this.#lines.addGap();
  }

  /** Writes a block with a blank line on each side. */
  #apart(write: () => void): void {
    if (this.#last !== 'nothing') this.#addGap();
    write();
    this.#addGap();
    this.#last = 'other';
  }

  #within(first: string, rest: string, blocks: Block[]): void {
    this.#lines.within(first, rest, () => {
      this.#last = 'nothing';
      this.#writeBlocks(blocks);
      this.#endText();
    });
  }

  #addText(line: string): void {
    if (this.#last === 'item') this.#addGap();
    if (this.#pending !== undefined) this.#lines.add(this.#pending + HARD_BREAK);
    this.#pending = escapeLineStart(line);
    this.#last = 'text';
  }

  #writeParagraph({ runs, heading, isCode }: Paragraph): void {
    if (heading) {
      const title = joinTitle(this.#inline(unbolded(runs))).replace(/#$/, '\\#');
      this.#apart(() => this.#lines.add(`${'#'.repeat(heading)} ${title}`));
    } else if (isCode && !runs.some(({ marks }) => marks.link || marks.isStruck)) {
      this.#apart(() => this.#writeCode(runs.map(({ text }) => text).join('')));
    } else {
      for (const line of linesOf(this.#inline(runs))) {
        if (line.trim()) this.#addText(indentOf(line) + oneLine(line));
        else this.#addGap();
      }
    }
  }

  #writeCode(code: string): void {
    const fence = fenceFor(code, 3);
    this.#lines.add(fence);
    for (const line of linesOf(code.trimEnd().replace(/\r\n?/g, '\n'))) this.#lines.add(line);
    this.#lines.add(fence);
  }

  #writeItem({ number, blocks }: Item): void {
    const isNumbered = number !== undefined && number >= 0 && number <= MAX_ITEM_NUMBER;
    const marker = isNumbered ? `${number}. ` : '- ';
    // §5.2: only a list that starts at 1 can follow text with no blank line.
    if (this.#last === 'text' && isNumbered && number !== 1) this.#addGap();
    this.#endText();
    this.#within(marker, ' '.repeat(marker.length), blocks);
    this.#last = 'item';
  }

  #writeTable(table: Table): void {
    const grid = isData(table) ? toGrid(table.rows) : undefined;
    if (grid) {
      this.#apart(() => this.#writeGrid(grid));
      return;
    }
    const records = recordsIn(table.rows);
    for (const row of table.rows) {
      const [record, filled] = [records.get(row), row.filter(isFilled)];
      if (record) this.#addText(oneLine(record.map((cell) => this.#textOfCell(cell)).join(' · ')));
      else for (const { blocks } of filled.length ? filled : row) this.#writeBlocks(blocks);
    }
  }

  /** A table must have a header, so one that has none gets an empty one. */
  #writeGrid(grid: (Cell | undefined)[][]): void {
    const addRow = (texts: string[]): void =>
      this.#lines.add(`| ${texts.map((text) => text.replaceAll('|', '\\|')).join(' | ')} |`);
    const hasHeader = isHeaderRow(grid[0].filter((cell) => cell !== undefined));
    addRow(grid[0].map((cell) => (hasHeader ? this.#textOfCell(cell, { isHeader: true }) : '')));
    addRow(grid[0].map(() => '---'));
    for (const row of grid.slice(Number(hasHeader))) addRow(row.map((cell) => this.#textOfCell(cell)));
  }
}

export const writeMarkdown = (blocks: Block[], budget: Budget): string => new MarkdownWriter(budget).write(blocks);
