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
  NO_MARKS,
  type Paragraph,
  type Run,
  type Table,
} from '../text/blocks.js';
import { joinCells, Lines, linesOf } from '../text/lines.js';
import { hasFiguresUnderWords, isData, isHeaderRow, linesIn, recordsIn, shownCellsOf, toGrid } from '../text/tables.js';
import { escapeLineStart, fenceFor, joinTitle, writeInline } from './inline.js';

const HARD_BREAK = '  ';
/** CommonMark §5.2 allows nine digits. */
const MAX_ITEM_NUMBER = 999_999_999;

/** A heading or a table's header is bold already. */
const unbolded = (runs: Run[]): Run[] => runs.map((run) => ({ ...run, marks: { ...run.marks, isBold: false } }));

const TAB = '\xa0'.repeat(4);

/** It is written with no-break spaces, since Markdown drops plain ones. One space is no indent. */
function indentOf(line: string): string {
  const [indent = ''] = /^[ \xa0\t]{2,200}|^\t/.exec(line) ?? [];
  return indent.replaceAll(' ', '\xa0').replaceAll('\t', TAB);
}

/** Markdown's lists have only numbers, and the text may speak of "item b". So a letter stays as words, after a bullet. */
function withLabel(blocks: Block[], label: string): Block[] {
  const [first, ...rest] = blocks.slice(blocks.findIndex((block) => !isBlank(block)));
  const run: Run = { text: `${label}. `, marks: NO_MARKS, isPicture: false };
  const isText = first.type === 'paragraph' && !first.heading && !first.isCode;
  if (isText) return [{ ...first, runs: [run, ...first.runs] }, ...rest];
  return [{ type: 'paragraph', runs: [run], heading: 0, isCode: false }, first, ...rest];
}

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
    if (!runs.some(({ marks }) => marks.link)) return writeInline(runs);
    const isRepeated = ({ marks: { link } }: Run): boolean => link !== undefined && this.#links.has(link);
    const unlinked = runs.map((run) => (isRepeated(run) ? { ...run, marks: { ...run.marks, link: undefined } } : run));
    for (const run of runs) if (run.marks.link && !isBlankRun(run)) this.#links.add(run.marks.link);
    return writeInline(unlinked);
  }

  #textsOfCells(cells: (Cell | undefined)[], { isHeader = false } = {}): string[] {
    const write = (runs: Run[]): string => this.#inline(isHeader ? unbolded(runs) : runs);
    return joinCells(cells.map((cell) => linesIn(cell?.blocks ?? [], write)));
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

  #writeItem({ number, label, blocks }: Item): void {
    const isLettered = number !== undefined && /[a-z]/i.test(label);
    const isNumbered = number !== undefined && !isLettered && number >= 0 && number <= MAX_ITEM_NUMBER;
    const marker = isNumbered ? `${number}. ` : '- ';
    // §5.2: only a list that starts at 1 can follow text with no blank line.
    if (this.#last === 'text' && isNumbered && number !== 1) this.#addGap();
    this.#endText();
    this.#within(marker, ' '.repeat(marker.length), isLettered ? withLabel(blocks, label) : blocks);
    this.#last = 'item';
  }

  #writeTable(table: Table): void {
    const grid = isData(table) ? toGrid(table.rows) : undefined;
    if (grid) {
      this.#apart(() => this.#writeGrid(grid, table));
      return;
    }
    const records = recordsIn(table.rows);
    for (const row of table.rows) {
      const record = records.get(row);
      if (record) this.#addText(oneLine(this.#textsOfCells(record).join(' · ')));
      else for (const { blocks } of shownCellsOf(row)) this.#writeBlocks(blocks);
    }
  }

  /** A table must have a header, so one that has none gets an empty one. */
  #writeGrid(grid: (Cell | undefined)[][], { rows }: Table): void {
    const addRow = (texts: string[]): void =>
      this.#lines.add(`| ${texts.map((text) => text.replaceAll('|', '\\|')).join(' | ')} |`);
    const hasHeader = isHeaderRow(grid[0].filter((cell) => cell !== undefined)) || hasFiguresUnderWords(rows);
    addRow(hasHeader ? this.#textsOfCells(grid[0], { isHeader: true }) : grid[0].map(() => ''));
    addRow(grid[0].map(() => '---'));
    for (const row of grid.slice(Number(hasHeader))) addRow(this.#textsOfCells(row));
  }
}

export const writeMarkdown = (blocks: Block[], budget: Budget): string => new MarkdownWriter(budget).write(blocks);
