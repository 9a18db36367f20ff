// Mail lays itself out with tables, so a table of data must be told by its shape.
import { type Cell, isBlank, type Paragraph, type Run, type Table } from './blocks.js';

/** In characters. A longer cell holds paragraphs. */
const MAX_CELL_LENGTH = 200;

export const isFilled = ({ blocks }: Cell): boolean => !blocks.every(isBlank);

export const paragraphsOf = ({ blocks }: Cell): Paragraph[] => blocks.filter((block) => block.type === 'paragraph');

const runsOf = (cell: Cell): Run[] => paragraphsOf(cell).flatMap(({ runs }) => runs);

/** Whether it is short text, which can stand on one line. */
function isValue(cell: Cell): boolean {
  const isText = cell.blocks.every(
    (block) => block.type === 'gap' || (block.type === 'paragraph' && !block.heading && !block.isCode),
  );
  return isText && runsOf(cell).reduce((length, { text }) => length + text.length, 0) <= MAX_CELL_LENGTH;
}

/** A row of two values or more. */
export const isRecord = (row: Cell[]): boolean => row.filter(isFilled).length > 1 && row.every(isValue);

/** Its cells are `th`, or all of its text is bold. */
export function isHeaderRow(row: Cell[]): boolean {
  const isBold = (cell: Cell): boolean => runsOf(cell).every(({ marks, text }) => marks.isBold || !text.trim());
  return row.filter(isFilled).every((cell) => cell.isHeader || isBold(cell));
}

/** Several records and nothing long. With `th` cells, even `role="presentation"` is not believed. */
export function isData({ rows, isPresentation }: Table): boolean {
  const records = rows.filter(isRecord);
  const hasHeaders = records.some((row) => row.some(({ isHeader }) => isHeader));
  if (records.length < 2 || (isPresentation && !hasHeaders)) return false;
  return rows.every((row) => row.every(isValue));
}

/** Of a grid. A wider one is no table that anyone reads. */
const MAX_COLUMNS = 100;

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
  return grid.map((row) => columns.map((column) => row[column]));
}

/** Under column headers, a small table in a cell only puts a picture beside a name, so it becomes that cell's text. */
export function unwrapInnerLayouts(rows: Cell[][]): void {
  if (!rows.some((row) => row.filter(({ isHeader }) => isHeader).length > 1 && isRecord(row))) return;
  for (const cell of rows.flat()) {
    cell.blocks = cell.blocks.flatMap((block) => {
      const isSmall = block.type === 'table' && block.rows.length <= 2 && block.rows.every((row) => row.every(isValue));
      return isSmall ? block.rows.flat().flatMap(({ blocks }) => blocks) : block;
    });
  }
}
