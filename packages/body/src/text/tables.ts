// Mail lays itself out with tables, so a table of data must be told by its shape.
import { type Block, type Cell, isBlank, type Paragraph, type Run, type Table } from './blocks.js';

/** In characters. A longer cell holds paragraphs. */
const MAX_CELL_LENGTH = 200;

export const isFilled = ({ blocks }: Cell): boolean => !blocks.every(isBlank);

/** The spacers beside a filled cell show nothing, but a row of spacers may be a gap. */
export const shownCellsOf = (row: Cell[]): Cell[] => (row.some(isFilled) ? row.filter(isFilled) : row);

const paragraphsOf = ({ blocks }: Cell): Paragraph[] => blocks.filter((block) => block.type === 'paragraph');

/** The paragraphs and items of a cell, with LF after each. */
export function linesIn(blocks: Block[], write: (runs: Run[]) => string): string {
  let text = '';
  for (const block of blocks) {
    if (block.type === 'paragraph') text += `${write(block.runs)}\n`;
    else if (block.type === 'quote') text += linesIn(block.blocks, write);
    else if (block.type === 'item')
      text += (block.label && `${block.label}. `) + linesIn(block.blocks, write).trimStart();
  }
  return text;
}

const runsOf = (cell: Cell): Run[] => paragraphsOf(cell).flatMap(({ runs }) => runs);

/** Whether it is short text, which can stand on one line. */
function isValue(cell: Cell): boolean {
  let length = 0;
  for (const block of cell.blocks) {
    if (block.type === 'gap') continue;
    if (block.type !== 'paragraph' || block.heading || block.isCode) return false;
    for (const { text } of block.runs) length += text.length;
  }
  return length <= MAX_CELL_LENGTH;
}

/** A row of two values or more. */
export const isRecord = (row: Cell[]): boolean =>
  row.length > 1 && row.every(isValue) && row.filter(isFilled).length > 1;

/** Its cells are `th`, or all of its text is bold. */
export function isHeaderRow(row: Cell[]): boolean {
  const isBold = (cell: Cell): boolean => runsOf(cell).every(({ marks, text }) => marks.isBold || !text.trim());
  return row.filter(isFilled).every((cell) => cell.isHeader || isBold(cell));
}

/** Text and lists of any length, but nothing that lays out a page. */
function isProse(block: Block): boolean {
  if (block.type === 'paragraph') return !block.heading && !block.isCode;
  return block.type === 'item' || block.type === 'quote' ? block.blocks.every(isProse) : block.type !== 'table';
}

export const isColumnHeaders = (row: Cell[]): boolean => row.every((cell) => cell.isHeader || !isFilled(cell));

/** A layout has two columns of text as often as a table does, but seldom three under a row of short headings. */
const MIN_COLUMNS = 3;

const widthOf = (row: Cell[]): number => row.reduce((sum, { columns }) => sum + columns, 0);
export const hasDigit = (cell: Cell): boolean => runsOf(cell).some(({ text }) => /\d/.test(text));
export const isHeadings = (row: Cell[]): boolean => isRecord(row) && row.filter(isFilled).length >= MIN_COLUMNS;

export const isOnlyWords = (row: Cell[]): boolean =>
  row.every((cell) => !hasDigit(cell) && runsOf(cell).every(({ marks }) => !marks.link));

/** It is as wide as the headings, has a short value, and holds only text. */
export function fitsUnder(headings: Cell[], row: Cell[]): boolean {
  const hasValue = row.some((cell) => isFilled(cell) && isValue(cell));
  return widthOf(row) === widthOf(headings) && hasValue && row.every(({ blocks }) => blocks.every(isProse));
}

export const filledRows = (rows: Cell[][]): Cell[][] => rows.filter((row) => row.some(isFilled));

const isTitle = (row: Cell[]): boolean => row.filter(isFilled).length === 1 && row.every(isValue);

function rowsBelowTitles(rows: Cell[][]): Cell[][] {
  const filled = filledRows(rows);
  return filled.slice(filled.findIndex((row) => !isTitle(row)));
}

/** Bold headings beside an empty corner, over rows that each start with a label. */
const headsLabelledRows = (headings: Cell[], others: Cell[][]): boolean =>
  isRecord(headings) && !isFilled(headings[0]) && isHeaderRow(headings) && others.every(([label]) => isFilled(label));

function hasColumnsUnderHeadings(rows: Cell[][]): boolean {
  const [headings, ...others] = rowsBelowTitles(rows);
  const hasHeadings = others.length > 0 && (isHeadings(headings) || headsLabelledRows(headings, others));
  return hasHeadings && others.every((row) => fitsUnder(headings, row));
}

/** Plain words over rows of figures. With two columns, the first is more often of labels, so both must hold figures. */
export function hasFiguresUnderWords(rows: Cell[][]): boolean {
  const [headings, ...others] = filledRows(rows);
  if (!others.length || !isRecord(headings) || !isOnlyWords(headings)) return false;
  const hasFigures = (row: Cell[]): boolean =>
    isHeadings(headings) ? row.some(hasDigit) : row.filter(isFilled).every(hasDigit);
  return others.every((row) => fitsUnder(headings, row) && hasFigures(row));
}

/**
 * Several records and nothing long, or any text under a row of headings. With `th` cells or a bold first record, even
 * `role="presentation"` is not believed.
 */
export function isData({ rows, isPresentation }: Table): boolean {
  const records = rows.filter(isRecord);
  const hasHeaders = records.some((row) => row.some(({ isHeader }) => isHeader));
  if (hasHeaders && isColumnHeaders(records[0])) {
    // Some frameworks lay out a page with nothing but `th` cells.
    const hasValues = rows.some((row) => !isColumnHeaders(row));
    if (hasValues && rows.every((row) => row.every(({ blocks }) => blocks.every(isProse)))) return true;
  }
  if (records.length && !rows.every((row) => row.every(isValue))) return hasColumnsUnderHeadings(rows);
  if (records.length === 1) return hasFiguresUnderWords(rowsBelowTitles(rows));
  return records.length > 1 && (!isPresentation || hasHeaders || isHeaderRow(records[0]));
}

const NO_RECORDS = new Map<Cell[], Cell[]>();

/**
 * The rows of a layout that are records, each with the cells to write. A cell that is empty keeps its place if another
 * record of as many cells fills it, so that a credit does not slip under Debit.
 */
export function recordsIn(rows: Cell[][]): ReadonlyMap<Cell[], Cell[]> {
  if (!rows.some(isRecord)) return NO_RECORDS;
  const records = new Set(rows.filter(isRecord));
  const shapes = new Map<number, { count: number; filled: Set<number> }>();
  for (const row of records) {
    const shape = shapes.get(row.length) ?? { count: 0, filled: new Set<number>() };
    shape.count++;
    for (const [index, cell] of row.entries()) if (isFilled(cell)) shape.filled.add(index);
    shapes.set(row.length, shape);
  }
  const kept = new Map<Cell[], Cell[]>();
  for (const row of rows) {
    const shape = shapes.get(row.length);
    if (!shape) continue;
    const hasColumns = shape.count > 1 && shape.filled.size > 2;
    if (!records.has(row) && !(hasColumns && row.some(isFilled) && row.every(isValue))) continue;
    const written = row.slice(0, row.findLastIndex(isFilled) + 1);
    kept.set(
      row,
      written.filter((cell, index) => shape.filled.has(index) || isFilled(cell)),
    );
  }
  return kept;
}

/** Of a grid. A wider one is no table that anyone reads. */
const MAX_COLUMNS = 100;

/** A figure at the right of the columns that it spans stands under the last that is in use. A row's label stays first. */
function moveFiguresRight(row: (Cell | undefined)[], columns: number[]): void {
  const hasLabel = row.filter((cell) => cell && isFilled(cell)).length > 1;
  // From the right, so that no cell is moved twice.
  for (let index = columns.length - 1; index >= Number(hasLabel); index--) {
    const start = columns[index];
    const cell = row[start];
    if (!cell?.isAtRight || !hasDigit(cell)) continue;
    row[start] = undefined;
    row[columns.findLast((column) => column < start + cell.columns) ?? start] = cell;
  }
}

/** Each cell in its column, with `undefined` where another spans. Rows and columns that are only spacers are left out. */
export function toGrid(rows: Cell[][]): (Cell | undefined)[][] | undefined {
  const takenUntil: number[] = [];
  const filledColumns = new Set<number>();
  const grid: (Cell | undefined)[][] = [];
  for (const [index, row] of rows.entries()) {
    const placed: Cell[] = [];
    let column = 0;
    for (const cell of row) {
      while (takenUntil[column] > index) column++;
      if (column > MAX_COLUMNS) return undefined;
      placed[column] = cell;
      if (isFilled(cell)) filledColumns.add(column);
      for (const end = column + cell.columns; column < end; column++) takenUntil[column] = index + cell.rows;
    }
    if (row.some(isFilled)) grid.push(placed);
  }
  const columns = [...filledColumns].sort((a, b) => a - b);
  for (const row of grid) moveFiguresRight(row, columns);
  const kept = columns.filter((column) => grid.some((row) => row[column] && isFilled(row[column])));
  return grid.map((row) => kept.map((column) => row[column]));
}

/** Under column headers, a small table in a cell only puts a picture beside a name, so it becomes that cell's text. */
export function unwrapInnerLayouts(rows: Cell[][]): void {
  if (!rows.some((row) => row.length > 1 && row.filter(({ isHeader }) => isHeader).length > 1 && isRecord(row))) return;
  for (const cell of rows.flat()) {
    cell.blocks = cell.blocks.flatMap((block) => {
      const isSmall = block.type === 'table' && block.rows.length <= 2 && block.rows.every((row) => row.every(isValue));
      return isSmall ? block.rows.flat().flatMap(({ blocks }) => blocks) : block;
    });
  }
}
