// Divides the blocks of an HTML body as the lines of its text were divided.
import type { Budget } from '../limits.js';
import { type Block, GAP, isBlank, type Paragraph, type Run } from '../text/blocks.js';
import { isFilled } from '../text/tables.js';
import { writeText } from '../text/write-text.js';

/** The private use area. A tag replaces one character, so that no length changes and tables are laid out the same. */
const FIRST_TAG = 0xe000;
const TAG_COUNT = 6400;
const TAG = /[\ue000-\uf8ff]/g;

function* leavesOf(blocks: Block[]): Iterable<Block> {
  for (const block of blocks) {
    if (block.type === 'table') for (const cell of block.rows.flat()) yield* leavesOf(cell.blocks);
    else if ('blocks' in block) yield* leavesOf(block.blocks);
    else yield block;
  }
}

/** A piece is what one run has of one line, with its line break. */
const piecesOf = (text: string): string[] => text.split(/(?<=\n)/);
const hasText = (piece: string): boolean => /\S/.test(piece);

/** For each piece that has text, in order, the line where it is written. The runs are tagged for the time of one writing. */
function locatePieces(runs: Run[], write: () => string): number[] {
  const texts = runs.map(({ text }) => text);
  let count = 0;
  const nextTag = (): string => String.fromCharCode(FIRST_TAG + (count++ % TAG_COUNT));
  for (const run of runs) {
    const pieces = piecesOf(run.text.replace(TAG, '?'));
    run.text = pieces.map((piece) => piece.replace(/\S/, nextTag)).join('');
  }
  const tagged = write();
  for (const [index, run] of runs.entries()) run.text = texts[index];

  const lineNumbers: number[] = [];
  let piece = 0;
  for (const [lineNumber, line] of tagged.split('\n').entries()) {
    for (const [tag] of line.matchAll(TAG)) {
      // Tags are used again and again, so the nearest piece with this one is meant.
      const tagNumber = tag.charCodeAt(0) - FIRST_TAG;
      piece = tagNumber + Math.max(0, Math.round((piece - tagNumber) / TAG_COUNT)) * TAG_COUNT;
      lineNumbers[piece] ??= lineNumber;
    }
  }
  return lineNumbers;
}

export class Division<Part> {
  readonly #blocks: Block[];
  readonly #partsOfRuns = new Map<Run, Part[]>();
  readonly #partsOfRules = new Map<Block, Part>();

  /** `lines` are the text of the blocks, and `parts` has an entry for each. */
  constructor(blocks: Block[], lines: string[], parts: Part[], budget: Budget) {
    this.#blocks = blocks;
    const leaves = [...leavesOf(blocks)];
    const runs = leaves.flatMap((leaf) => (leaf.type === 'paragraph' ? leaf.runs : []));
    const lineNumbers = locatePieces(runs, () => writeText(blocks, budget));
    let count = 0;
    let line = -1;
    const currentPart = (): Part => parts[Math.max(0, Math.min(line, parts.length - 1))];
    function partOfPiece(piece: string): Part {
      if (hasText(piece)) line = lineNumbers[count++] ?? line;
      return currentPart();
    }
    for (const leaf of leaves) {
      if (leaf.type === 'paragraph') {
        for (const run of leaf.runs) this.#partsOfRuns.set(run, piecesOf(run.text).map(partOfPiece));
      } else if (leaf.type === 'rule') {
        do line++;
        while (line < lines.length && !/[^\s>]/.test(lines[line]));
        this.#partsOfRules.set(leaf, currentPart());
      }
    }
  }

  /** The blocks of one part, still inside their quotes, lists and tables. */
  blocksOf(part: Part, blocks = this.#blocks): Block[] {
    return blocks.map((block) => {
      if (isBlank(block)) return block;
      return this.#keep(block, part) ?? GAP;
    });
  }

  #keep(block: Block, part: Part): Block | undefined {
    if (block.type === 'paragraph') return this.#keepLines(block, part);
    if (block.type === 'table') {
      const rows = block.rows
        .map((row) => row.map((cell) => ({ ...cell, blocks: this.blocksOf(part, cell.blocks) })))
        .filter((row, index) => row.some(isFilled) || !block.rows[index].some(isFilled));
      return rows.some((row) => row.some(isFilled)) ? { ...block, rows } : undefined;
    }
    if (!('blocks' in block)) return this.#partsOfRules.get(block) === part ? block : undefined;
    const blocks = this.blocksOf(part, block.blocks);
    return blocks.every(isBlank) ? undefined : { ...block, blocks };
  }

  #keepLines(paragraph: Paragraph, part: Part): Paragraph {
    const runs = paragraph.runs.flatMap((run) => {
      const parts = this.#partsOfRuns.get(run) ?? [];
      const text = piecesOf(run.text)
        .filter((_, index) => parts[index] === part)
        .join('');
      // A link knows its last run by identity.
      if (text === run.text) return run;
      return text ? { ...run, text } : [];
    });
    return { ...paragraph, runs };
  }
}
