import { CR, isWsp } from '@imf/lexer/internal';
import { type Block, HeaderField } from './field.js';

/** Steps through the lines of a block. Its positions are indices into the block's text. */
export class Lines {
  readonly block: Block;
  start = 0;
  /** Before the line end. */
  end = 0;
  /** Where the next line starts. */
  next = 0;
  /** Whether a line was reached that the block does not hold all of. Such a line counts as empty. */
  cutShort = false;

  readonly firstEndsInCrlf: boolean;

  constructor(block: Block) {
    this.block = block;
    this.moveTo(0);
    this.firstEndsInCrlf = this.next - this.end === '\r\n'.length;
  }

  moveTo(start: number): void {
    const { binary, bytes, offset, reachesEnd } = this.block;
    const lf = binary.indexOf('\n', start);
    this.start = start;
    if (lf >= 0) {
      this.end = lf > start && bytes[offset + lf - 1] === CR ? lf - 1 : lf;
      this.next = lf + 1;
    } else {
      this.cutShort = !reachesEnd;
      this.end = reachesEnd ? binary.length : start;
      this.next = binary.length;
    }
  }

  advance(): void {
    this.moveTo(this.next);
  }

  get text(): string {
    return this.block.binary.slice(this.start, this.end);
  }

  get isEmpty(): boolean {
    return this.end === this.start;
  }

  /** Of a line that is not empty. */
  get firstByte(): number {
    return this.block.bytes[this.block.offset + this.start];
  }

  get isIndented(): boolean {
    return !this.isEmpty && isWsp(this.firstByte);
  }

  /** A field that is this line so far. */
  startField(name: string, bodyStart: number, bodyEnd = this.end): HeaderField {
    const { block } = this;
    const { offset } = block;
    return new HeaderField(block, name, {
      start: offset + this.start,
      bodyStart: offset + bodyStart,
      bodyEnd: offset + bodyEnd,
      end: offset + this.next,
    });
  }

  /** Makes this line a part of the field above it. */
  continueField(field: HeaderField): void {
    field.bodyEnd = this.block.offset + this.end;
    field.end = this.block.offset + this.next;
    field.folded = true;
  }
}
