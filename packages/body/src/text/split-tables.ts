// Some mail writes one table of data as several: one for the headings, and one for the rest or for each row. A value keeps
// its column only if they are joined again.
import { type Block, isBlank, type Table } from './blocks.js';
import {
  filledRows,
  fitsUnder,
  hasDigit,
  isColumnHeaders,
  isFilled,
  isHeaderRow,
  isHeadings,
  isOnlyWords,
  shownCellsOf,
} from './tables.js';

/** Of the blank lines and rules that may lie between the parts. */
const MAX_DIVIDERS = 6;

function tableBefore(blocks: Block[]): Table | undefined {
  const last = blocks.slice(-MAX_DIVIDERS - 1).findLast((block) => block.type !== 'rule' && !isBlank(block));
  return last?.type === 'table' ? last : undefined;
}

export class SplitTables {
  readonly #joined = new Set<Table>();

  /** Adds a table to `blocks`, or its rows to the table that they continue. */
  add(blocks: Block[], table: Table): void {
    if (!isWrapper(table)) this.#addOrJoin(blocks, table);
    else {
      for (const block of table.rows.flatMap(shownCellsOf).flatMap((cell) => cell.blocks)) {
        if (block.type === 'table') this.#addOrJoin(blocks, block);
        else blocks.push(block);
      }
    }
  }

  #addOrJoin(blocks: Block[], table: Table): void {
    const earlier = tableBefore(blocks);
    if (!earlier || !this.#continues(earlier, table)) {
      blocks.push(table);
      return;
    }
    blocks.length = blocks.lastIndexOf(earlier) + 1;
    for (const row of table.rows) earlier.rows.push(row);
    earlier.isPresentation = false;
    this.#joined.add(earlier);
  }

  #continues(earlier: Table, table: Table): boolean {
    const [headings] = earlier.rows;
    const hasHeadings =
      this.#joined.has(earlier) || (earlier.rows.length === 1 && isHeadings(headings) && isOnlyWords(headings));
    if (!hasHeadings) return false;
    const rows = filledRows(table.rows);
    if (!rows.every((row) => fitsUnder(headings, row) && !isColumnHeaders(row))) return false;
    // Two plain rows of words may be a menu and what follows it.
    return rows[0].some(hasDigit) || (isHeaderRow(headings) && !isHeaderRow(rows[0]));
  }
}

/** It only puts tables and text one below another. */
function isWrapper({ rows }: Table): boolean {
  const holdsTable = rows.some((row) => row.some(({ blocks }) => blocks.some(({ type }) => type === 'table')));
  return holdsTable && rows.every((row) => row.length < 2 || row.filter(isFilled).length < 2);
}
