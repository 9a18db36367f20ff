// Writes what a reader sees as plain text.

import type { Budget } from '../limits.js';
import { inPieces, oneLine } from '../strings.js';
import { type Block, type Cell, isSpeltOut, type Paragraph, type Run, type Table } from './blocks.js';
import { joinCells, Lines, linesOf } from './lines.js';
import { isData, linesIn, recordsIn, shownCellsOf, toGrid } from './tables.js';

const RULE = '-'.repeat(40);

/** The address of a link follows its text, unless that says the same. */
function withTarget(text: string, run: Run): string {
  const { link } = run.marks;
  if (link?.lastRun !== run || isSpeltOut(link)) return text;
  const words = text.trimEnd();
  return `${words} <${link.url.replace(/^mailto:/i, '')}>${text.slice(words.length)}`;
}

/** Struck-out text must not read as current, so each of its lines is marked as in Markdown. */
const wordsOf = ({ text, marks }: Run): string => (marks.isStruck ? text.replace(/\S(?:.*\S)?/g, '~~$&~~') : text);

const textOfRun = (run: Run): string => withTarget(run.isPicture ? `[${run.text}]` : wordsOf(run), run);

function textOfCell(cell: Cell | undefined): string {
  return linesIn(cell?.blocks ?? [], (runs) => runs.map((run) => withTarget(wordsOf(run), run)).join(''));
}

/** An empty cell keeps its place, unless it is at the end. A bar in a cell must not read as the end of it. */
function textOfRow(cells: (Cell | undefined)[]): string {
  const texts = joinCells(cells.map(textOfCell)).map((text) => text.replaceAll('|', '\\|'));
  return oneLine(texts.slice(0, texts.findLastIndex(Boolean) + 1).join(' | '));
}

function writeParagraph({ runs }: Paragraph, lines: Lines): void {
  for (const written of linesOf(runs.map(textOfRun).join(''))) {
    // The space of a signature's "-- " is part of it.
    const line =
      written.length === 3 && /^--\s$/.test(written)
        ? '-- '
        : inPieces(written, (piece) => piece.replaceAll('\xa0', ' ')).trimEnd();
    if (line) lines.add(line);
    else lines.addGap();
  }
}

/** A record is one line. In a layout, each cell is a block. */
function writeTable(table: Table, lines: Lines): void {
  const grid = isData(table) ? toGrid(table.rows) : undefined;
  if (grid) {
    for (const row of grid) lines.add(textOfRow(row));
    return;
  }
  const records = recordsIn(table.rows);
  for (const row of table.rows) {
    const record = records.get(row);
    if (record) lines.add(textOfRow(record));
    else for (const { blocks } of shownCellsOf(row)) writeBlocks(blocks, lines);
  }
}

function writeBlocks(blocks: Block[], lines: Lines): void {
  for (const block of blocks) {
    if (block.type === 'paragraph') writeParagraph(block, lines);
    else if (block.type === 'gap') lines.addGap();
    else if (block.type === 'rule') lines.add(RULE);
    else if (block.type === 'table') writeTable(block, lines);
    else if (block.type === 'quote') lines.within('> ', '> ', () => writeBlocks(block.blocks, lines));
    else {
      const marker = block.number === undefined ? ' * ' : ` ${block.label}. `;
      lines.within(marker, ' '.repeat(marker.length), () => writeBlocks(block.blocks, lines));
    }
  }
}

export function writeText(blocks: Block[], budget: Budget): string {
  const lines = new Lines(budget);
  writeBlocks(blocks, lines);
  return lines.toString();
}
