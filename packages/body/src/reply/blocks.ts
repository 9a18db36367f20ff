// Cuts a text into what its author wrote and what is quoted.
import { findMarker, type Marker } from './markers.js';
import { PastedHeaders } from './pasted.js';
import { isBlank, isQuoted, isRule, skipBlanks } from './shapes.js';

export interface Block {
  kind: 'text' | 'marker' | 'quote';
  start: number;
  end: number;
}

/** The indices of the lines in a fenced block of code, where nothing is a quote or a signature. */
export function findCode(lines: string[]): Set<number> {
  const code = new Set<number>();
  let opening: number | undefined;
  for (const [index, line] of lines.entries()) {
    if (!line.startsWith('```')) continue;
    for (let inside = opening ?? index + 1; inside <= index; inside++) code.add(inside);
    opening = opening === undefined ? index : undefined;
  }
  return code;
}

/** Some programs quote with a bar. It counts only after a marker, since tables have it too. */
const hasQuoteMark = (line = ''): boolean => isQuoted(line) || /^\|( |$)/.test(line);

/** `>>> Ann <ann@example.org> 3/4/2024 10:12 AM >>>`, above history with no quote marks. */
const isGroupWiseAttribution = (line: string): boolean => /^>>> [^>].{0,200}\d:\d\d.{0,8} >>>\s*$/.test(line);

class BlockReader {
  readonly blocks: Block[] = [];
  readonly #lines: string[];
  readonly #pasted: PastedHeaders;
  #index = 0;
  #hasText = false;

  constructor(lines: string[], subject: string | undefined) {
    this.#lines = lines;
    this.#pasted = new PastedHeaders(lines, subject);
  }

  read(code: Set<number>): void {
    while (this.#index < this.#lines.length) {
      const line = this.#lines[this.#index];
      const last = this.blocks.at(-1)?.kind;
      if (isBlank(line)) this.#add(last ?? 'marker');
      else if (isGroupWiseAttribution(line)) this.#add('quote', this.#lines.length);
      else if (code.has(this.#index)) this.#add('text');
      else if (isQuoted(line) || (last && last !== 'text' && hasQuoteMark(line))) this.#add('quote');
      else if (!this.#readMarker()) this.#add('text');
    }
  }

  /** A rule before a marker belongs to it. */
  #findMarker(): Marker | undefined {
    const start = isRule(this.#lines[this.#index]) ? skipBlanks(this.#lines, this.#index + 1) : this.#index;
    return start < this.#lines.length ? findMarker(this.#lines, start) : undefined;
  }

  #readMarker(): boolean {
    const marker = this.#findMarker();
    if (!marker) return false;
    const isQuoteMarked = hasQuoteMark(this.#lines[skipBlanks(this.#lines, marker.end)]);
    if (!isQuoteMarked && !marker.isSure) return false;
    const followsText = this.blocks.at(-1)?.kind === 'text' && !isRule(this.#lines[this.#index]);
    if (followsText && !isQuoteMarked && this.#pasted.has(marker, this.#index)) {
      this.#add('text', marker.end);
      return true;
    }
    this.#add('marker', marker.end);
    // With no quote marks all the rest is history, unless that would leave a reply with no text.
    if (!isQuoteMarked && (this.#hasText || !marker.isAttribution)) this.#add('quote', this.#lines.length);
    return true;
  }

  #add(kind: Block['kind'], end = this.#index + 1): void {
    const last = this.blocks.at(-1);
    if (last?.kind === kind) last.end = end;
    else this.blocks.push({ kind, start: this.#index, end });
    this.#index = end;
    this.#hasText ||= kind === 'text';
  }
}

/** `subject` is that of the message, if it is known. */
export function readBlocks(lines: string[], code: Set<number>, subject: string | undefined): Block[] {
  const reader = new BlockReader(lines, subject);
  reader.read(code);
  return reader.blocks;
}
