import type { Budget } from '../limits.js';
import { oneLine } from '../strings.js';

/** In characters. Deeper quotes and lists are not indented further, or each line would be longer than its source. */
const MAX_PREFIX = 100;

/** Lines are joined this many at a time, since a short one takes more memory as a string than as text. */
const BATCH = 4096;

/** Lines that are being written, each with the marks of the quotes and lists that it is in. */
export class Lines {
  readonly #batches: string[] = [];
  #lines: string[] = [];
  readonly #budget: Budget;
  #size = 0;
  #prefix = '';
  /** For the next line, which may be the first of an item. */
  #nextPrefix = '';
  #isGapDue = false;
  /** What the last line and the next have in common, which a blank line between them has too. */
  #sharedPrefix = '';

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  add(line: string): void {
    if (this.#isGapDue && this.#size) this.#push(this.#sharedPrefix.trimEnd());
    this.#push(line ? this.#nextPrefix + line : this.#nextPrefix.trimEnd());
    this.#isGapDue = false;
    this.#nextPrefix = this.#prefix;
    this.#sharedPrefix = this.#prefix;
  }

  /** One blank line, however often it is asked for, and none at the start or the end. */
  addGap(): void {
    this.#isGapDue = true;
  }

  /** `first` marks the first line that `write` adds, and `rest` the others. */
  within(first: string, rest: string, write: () => void): void {
    const [prefix, nextPrefix, size] = [this.#prefix, this.#nextPrefix, this.#size];
    if (prefix.length < MAX_PREFIX) {
      this.#prefix += rest;
      this.#nextPrefix += first;
    }
    write();
    const hasWritten = this.#size > size;
    this.#prefix = prefix;
    this.#nextPrefix = hasWritten ? prefix : nextPrefix;
    if (hasWritten) this.#sharedPrefix = prefix;
  }

  #push(line: string): void {
    this.#size += line.length + 1;
    this.#budget.checkSize(this.#size);
    if (this.#lines.length === BATCH) {
      this.#batches.push(this.#lines.join('\n'));
      this.#lines = [];
    }
    this.#lines.push(line);
  }

  toString(): string {
    return [...this.#batches, ...this.#lines].join('\n');
  }
}

/** The lines of a paragraph. A break at its end starts no line. */
export function* linesOf(text: string): Iterable<string> {
  for (let start = 0; start < text.length; ) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    yield text.slice(start, end);
    start = end + 1;
  }
}

/** Lines as one. A semicolon stands for each break, since a space would make one number of two. A lone `$` needs none. */
function joinLines(lines: string[]): string {
  if (lines.length === 1) return lines[0];
  return lines
    .map((line, index) => (index === lines.length - 1 || /[,;:]$|^\p{Sc}$/u.test(line) ? line : `${line};`))
    .join(' ');
}

const withoutBlanks = (lines: string[]): string[] => lines.filter(Boolean);

function linesOfCell(text: string): string[] {
  const lines = Array.from(linesOf(text), oneLine);
  while (lines.at(-1) === '') lines.pop();
  return lines;
}

/**
 * Each cell of a row on one line. Cells of as many lines may be read across, as labels beside their amounts are. There an empty
 * line keeps its place, unless the others have as few lines without theirs.
 */
export function joinCells(texts: string[]): string[] {
  const cells = texts.map(linesOfCell);
  if (!cells.some((lines) => lines.includes(''))) return cells.map(joinLines);
  const filledCounts = new Map<number, Set<number>>();
  for (const lines of cells) {
    filledCounts.set(
      lines.length,
      (filledCounts.get(lines.length) ?? new Set<number>()).add(withoutBlanks(lines).length),
    );
  }
  const isReadAcross = ({ length }: string[]): boolean => (filledCounts.get(length)?.size ?? 0) > 1;
  return cells.map((lines) => joinLines(isReadAcross(lines) ? lines : withoutBlanks(lines)));
}
