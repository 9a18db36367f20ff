// Gathers text into paragraphs, with its white space as CSS Text Level 3 §4 has it.
import { isSpace } from '../words.js';
import { type Block, GAP, type Link, type Marks, NO_MARKS, type Paragraph, type Run } from './blocks.js';
import type { Look } from './look.js';

/** A longer text is not its link's own address. */
const MAX_LINK_TEXT = 4000;

/** What text gets from the elements around it, beside its look. */
export interface Place {
  link: Link | undefined;
  heading: number;
  isCode: boolean;
}

function hasMarks(marks: Marks, { isBold, isItalic, isStruck, isCode }: Look, link: Link | undefined): boolean {
  const hasSameType = marks.isBold === isBold && marks.isItalic === isItalic && marks.isCode === isCode;
  return hasSameType && marks.isStruck === isStruck && marks.link === link;
}

/** The digits of a code are often each in a box, and are one number. */
function wouldReadAsOneNumber(before: string, after: string): boolean {
  const areSingleDigits = before.length === 1 && after.length === 1;
  return !areSingleDigits && /\d/.test(before.slice(-1)) && /^\d/.test(after);
}

/** CSS also collapses a CR, which a character reference can give. */
const isCollapsible = (code: number): boolean => isSpace(code) || code === 0x0d;

const TEXT = { isPicture: false };

type Shift = Look['shift'] | 'back';

/** Each finished list is copied, since a copy has no spare room and a table may have a great many. */
export class Flow {
  blocks: Block[] = [];
  /** Whether it has any text but the addresses that stand for images. */
  hasWords = false;
  #paragraph: Paragraph | undefined;
  #marks = NO_MARKS;
  /** The last character of the line, or `''` at its start. */
  #last = '';
  #needsSpace = false;
  #isAtBoxEdge = false;
  /** The text that was added last. */
  #lastText = '';
  #shift: Shift = 'none';

  addText(text: string, look: Look, place: Place): void {
    if (look.whiteSpace === 'collapsed') {
      this.#addCollapsed(text, look, place);
    } else if (look.whiteSpace === 'kept') {
      this.#add(text, look, place);
    } else {
      for (const [index, line] of text.split('\n').entries()) {
        if (index) this.addBreak(look, place);
        this.#addCollapsed(line, look, place);
      }
    }
  }

  addPicture(description: string, look: Look, place: Place): void {
    this.#add(description, look, place, { isPicture: true });
  }

  addAddress(url: string, look: Look, place: Place): void {
    const { hasWords } = this;
    this.addSpace();
    this.#add(url, look, place);
    this.addSpace();
    this.hasWords = hasWords;
  }

  /** Boxes that stand side by side, as the cells of a flex row do. */
  addBoxEdge(): void {
    this.#needsSpace = true;
    this.#isAtBoxEdge = true;
  }

  addBreak(look: Look, place: Place): void {
    this.#needsSpace = false;
    this.#add('\n', look, place);
  }

  /** A space, unless a line starts or ends here. */
  addSpace(): void {
    this.#needsSpace = true;
  }

  /** The next text is raised or lowered, or is back on the line. */
  shift(shift: Shift): void {
    this.#shift = shift;
  }

  endParagraph(): void {
    if (this.#paragraph) this.#paragraph.runs = this.#paragraph.runs.slice();
    this.#paragraph = undefined;
    this.#last = '';
  }

  addBlock(block: Block): void {
    this.endParagraph();
    if (block !== GAP || this.blocks.at(-1) !== GAP) this.blocks.push(block);
  }

  /** The blocks that `read` adds, apart from the others. */
  collect(read: () => void): Block[] {
    const outer = this.blocks;
    const inner: Block[] = [];
    this.endParagraph();
    this.blocks = inner;
    read();
    this.endParagraph();
    this.blocks = outer;
    return inner.slice();
  }

  #addCollapsed(text: string, look: Look, place: Place): void {
    let start = 0;
    let end = text.length;
    while (start < end && isCollapsible(text.charCodeAt(start))) start++;
    while (end > start && isCollapsible(text.charCodeAt(end - 1))) end--;
    this.#needsSpace ||= start > 0;
    if (start === end) return;
    this.#add(text.slice(start, end).replace(/[\t\n\f\r][ \t\n\f\r]*| [ \t\n\f\r]+/g, ' '), look, place);
    this.#needsSpace ||= end < text.length;
  }

  /** `19<sup>99</sup>` is `19^99`, and `x<sup>2</sup>` is `x^2`. `1<sup>st</sup>` and `H<sub>2</sub>O` need no mark. */
  #markOfShift(text: string): string {
    const joinsDigits = /\d/.test(this.#last) && /^\d/.test(text);
    if (this.#shift === 'up') return /^[+−-]?\d/.test(text) && /[\p{L}\d)]/u.test(this.#last) ? '^' : '';
    if (!joinsDigits) return '';
    return { down: '_', 'aligned up': '^', none: '', back: ' ' }[this.#shift];
  }

  #add(text: string, look: Look, place: Place, { isPicture } = TEXT): void {
    if (!text) return;
    // An old price that is struck out must not run into the new one.
    const isCorrection = look.isStruck !== this.#marks.isStruck && /\d/.test(this.#last) && /^[\d\p{Sc}]/u.test(text);
    const followsWord = this.#last !== '' && this.#last !== ' ';
    const isSpaced = followsWord && (this.#needsSpace || isCorrection);
    const runs = this.#runsIn(place);
    // The space goes with the earlier text, so that it never starts a link.
    if (isSpaced) {
      const marks = runs[runs.length - 1].isPicture ? NO_MARKS : this.#marks;
      const gap = this.#isAtBoxEdge && wouldReadAsOneNumber(this.#lastText, text) ? '; ' : ' ';
      this.#append(runs, { text: gap, marks, isPicture: false });
    }
    const mark = isSpaced || this.#shift === 'none' ? '' : this.#markOfShift(text);
    const { isBold, isItalic, isStruck, isCode } = look;
    const { link } = place;
    if (!hasMarks(this.#marks, look, link)) this.#marks = { isBold, isItalic, isStruck, isCode, link };
    const run = this.#append(runs, { text: mark + text, marks: this.#marks, isPicture });
    if (link && /\S/.test(text)) {
      link.lastRun = run;
      if (link.text.length < MAX_LINK_TEXT) link.text += text;
    }
    this.#last = text.endsWith('\n') ? '' : text[text.length - 1];
    this.#lastText = text;
    this.hasWords ||= /\S/.test(text);
    this.#needsSpace = false;
    this.#isAtBoxEdge = false;
    this.#shift = 'none';
  }

  #runsIn({ heading, isCode }: Place): Run[] {
    if (!this.#paragraph) {
      this.#paragraph = { type: 'paragraph', runs: [], heading, isCode };
      this.blocks.push(this.#paragraph);
    }
    return this.#paragraph.runs;
  }

  #append(runs: Run[], run: Run): Run {
    const last = runs.at(-1);
    const joinsLast = last?.marks === run.marks && !last.isPicture && !run.isPicture;
    if (joinsLast) last.text += run.text;
    else runs.push(run);
    return runs[runs.length - 1];
  }
}
