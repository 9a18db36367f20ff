// Reads what a person sees of a document.

import { inPieces, oneLine, piecesOf } from '../strings.js';
import type { Document } from '../tree/document.js';
import { type Element, type Node, Text } from '../tree/nodes.js';
import { isShown } from '../tree/shown.js';
import { absoluteUrl } from '../urls.js';
import { setOf, skipSpace } from '../words.js';
import { type Block, type Cell, GAP, isBlank, type Link } from './blocks.js';
import { withoutFiller } from './filler.js';
import { Flow, type Place } from './flow.js';
import { isControl, valueOfControl } from './form-values.js';
import { type Display, isHidden, Look, showsText } from './look.js';
import { Numbering } from './numbering.js';
import { Looks } from './properties.js';
import { isTrackingPixel } from './shows.js';
import { SplitTables } from './split-tables.js';
import { fromSymbolFont } from './symbol-fonts.js';
import { isFilled, unwrapInnerLayouts } from './tables.js';
import { type WordItem, WordLists, wordItemOf } from './word-lists.js';

/** In pixels. A smaller margin does not part paragraphs. */
const MIN_GAP = 6;
/** In pixels. Less does not part words. */
const MIN_SPACE = 4;
/** Of the rows or columns of one cell. */
const MAX_SPAN = 50;
/** What these cost in memory, in nodes of the tree. */
const NODES_PER_CONTAINER = 2;
const URL_LENGTH_PER_NODE = 64;

const LISTS = setOf('ul ol menu dir');
const CODE_BLOCKS = setOf('pre xmp listing plaintext');

export interface LinkOptions {
  /** With `false`, a link of the HTML is only its words, without its address. @default true */
  links?: boolean;
}

export interface Reading {
  blocks: Block[];
  /** It is false of HTML that is all images, even if their links give it some text. */
  hasWords: boolean;
}

interface Context extends Place {
  numbering: Numbering | undefined;
  /** Of the table that is being read. */
  rows: Cell[][] | undefined;
}

function spanOf(cell: Element, name: string): number {
  const written = Number.parseInt(cell.get(name) ?? '1', 10);
  const reachesLastRow = name === 'rowspan' && written === 0;
  return reachesLastRow ? MAX_SPAN : Math.min(MAX_SPAN, Math.max(1, written || 1));
}

/** A browser draws `thead` first and `tfoot` last, wherever they are written. */
function inOrderShown(table: Element): Node[] {
  const rank = (node: Node): number =>
    node instanceof Text ? 0 : Number(node.name === 'tfoot') - Number(node.name === 'thead');
  const children = table.children();
  return children.every((node) => !rank(node)) ? children : children.sort((a, b) => rank(a) - rank(b));
}

const isOnlySpace = (text: string): boolean => text !== '' && skipSpace(text, 0) === text.length;

/** `(a)`, `iv.` or `2.1` */
function startsWithLabel(blocks: Block[]): boolean {
  const first = blocks.find((block) => !isBlank(block));
  return first?.type === 'paragraph' && /^\(?(?:\d{1,3}|[a-z]|[ivx]{2,4})[.)]/i.test(first.runs[0].text);
}

class Reader {
  readonly #flow = new Flow();
  readonly #document: Document;
  readonly #looks: Looks;

  readonly #keepsLinks: boolean;
  readonly #splitTables = new SplitTables();
  readonly #wordLists = new WordLists();
  /** The bullet or number of the Word paragraph that is being read. */
  #marker: Element | undefined;
  /** The latest link that has an image with no description. */
  #linkOfImage: Link | undefined;

  constructor(document: Document, { links = true }: LinkOptions) {
    this.#keepsLinks = links;
    this.#document = document;
    this.#looks = new Looks(document);
  }

  read(): Reading {
    const context = { link: undefined, heading: 0, isCode: false, numbering: undefined, rows: undefined };
    this.#readNode(this.#document.root, this.#looks.top, context);
    return { blocks: this.#flow.blocks, hasWords: this.#flow.hasWords };
  }

  #readNode(node: Node, parent: Look, context: Context): void {
    if (node instanceof Text) {
      if (isShown(node)) this.#readText(node.value, parent, context);
      return;
    }
    if (node === this.#marker || !(isShown(node) || isControl(node))) return;
    const flow = this.#flow;
    const look = this.#looks.of(node, parent);
    if (isHidden(node, look)) return;
    this.#markEdge(look, look.marginTop, look.spaceLeft);
    const isShifted = look.shift !== 'none' && look.display !== 'block';
    if (isShifted) flow.shift(look.shift);
    this.#readElement(node, look, context);
    if (isShifted) flow.shift('back');
    this.#markEdge(look, look.marginBottom, look.spaceRight);
  }

  #readText(value: string, look: Look, context: Context): void {
    // Text that cannot be read still takes up room.
    if (!showsText(look) || (look.whiteSpace === 'collapsed' && isOnlySpace(value))) this.#flow.addSpace();
    else {
      for (const piece of piecesOf(value)) {
        // A line is a node, as its `<br>` would be.
        if (look.whiteSpace !== 'collapsed') this.#document.budget.spendNodes(piece.split('\n').length - 1);
        this.#flow.addText(
          withoutFiller(look.symbolFont ? fromSymbolFont(piece, look.symbolFont) : piece),
          look,
          context,
        );
      }
    }
  }

  #markEdge({ display }: Look, margin: number, space: number): void {
    if (display === 'inline' && space < MIN_SPACE) return;
    if (display === 'inline' || display === 'spaced') this.#flow.addBoxEdge();
    else if (margin >= MIN_GAP) this.#flow.addBlock(GAP);
    else this.#flow.endParagraph();
  }

  #readChildren(element: Element, look: Look, context: Context): void {
    for (let child = element.first; child; child = child.next) this.#readNode(child, look, context);
  }

  #collect(element: Element, look: Look, context: Context): Block[] {
    this.#document.budget.spendNodes(NODES_PER_CONTAINER);
    return this.#flow.collect(() => this.#readChildren(element, look, context));
  }

  #readElement(element: Element, look: Look, context: Context): void {
    const name = element.isHtml ? element.name : '';
    const flow = this.#flow;
    const wordItem = name === 'p' ? wordItemOf(element) : undefined;
    if (wordItem) this.#readWordItem(element, wordItem, look, context);
    else if (name === 'a') this.#readLink(element, look, context);
    else if (isControl(element)) this.#readControl(element, look, context);
    else if (name === 'br') flow.addBreak(look, context);
    else if (name === 'hr') flow.addBlock({ type: 'rule' });
    else if (name === 'img') this.#readPicture(element, look, context);
    else if (name === 'blockquote') this.#readQuote(element, look, context);
    else if (name === 'li' && look.display === 'block') this.#readItem(element, look, context);
    else if (LISTS.has(name) && LISTS.has(element.parent?.name ?? '')) this.#readSublist(element, look, context);
    else if (name === 'table') this.#readTable(element, look, context);
    else if (name === 'td' || name === 'th') this.#readCell(element, look, context);
    else if (look.display === 'table-row' && name === 'div') this.#readRowOfBoxes(element, look, context);
    else {
      if (name === 'tr') context.rows?.push([]);
      this.#readChildren(element, look, this.#contextIn(element, name, context));
    }
  }

  #contextIn(element: Element, name: string, context: Context): Context {
    if (LISTS.has(name)) return { ...context, numbering: name === 'ol' ? new Numbering(element) : undefined };
    if (CODE_BLOCKS.has(name)) return { ...context, isCode: true };
    return name.length === 2 && /h[1-6]/.test(name) ? { ...context, heading: Number(name[1]) } : context;
  }

  /** A button that is only an image has no words, so its address stands for it. */
  #readLink(anchor: Element, look: Look, context: Context): void {
    const link = this.#keepsLinks ? this.#linkOf(anchor) : undefined;
    // A long base makes each short address long.
    this.#document.budget.spendNodes(Math.floor((link?.url.length ?? 0) / URL_LENGTH_PER_NODE));
    const inside = { ...context, link };
    this.#readChildren(anchor, look, inside);
    if (link && link === this.#linkOfImage && !link.lastRun) this.#flow.addAddress(link.url, look, inside);
  }

  #readControl(control: Element, look: Look, context: Context): void {
    if (!control.isHtml) return;
    // A control has a font and colours of its own, so that only `visibility` hides its value.
    const own = Object.assign(new Look(), { isVisible: look.isVisible });
    if (control.name === 'textarea') own.whiteSpace = 'lines';
    this.#flow.addBoxEdge();
    this.#readText(valueOfControl(control), own, context);
    this.#flow.addBoxEdge();
  }

  #readWordItem(paragraph: Element, { level, number, marker }: WordItem, look: Look, context: Context): void {
    this.#marker = marker;
    const blocks = this.#collect(paragraph, look, context);
    if (blocks.every(isBlank)) return;
    this.#wordLists.add(this.#flow.blocks, { type: 'item', number, label: String(number ?? ''), blocks }, level);
  }

  /** A link to a place in the message leads nowhere in text. */
  #linkOf(anchor: Element): Link | undefined {
    const written = anchor.get('href')?.trim();
    const url = written && !written.startsWith('#') ? absoluteUrl(written, this.#document.base) : undefined;
    return url && /^(https?|ftp|mailto|tel):./i.test(url) ? { url, text: '', lastRun: undefined } : undefined;
  }

  #readPicture(picture: Element, look: Look, context: Context): void {
    const description = oneLine(inPieces(picture.get('alt') ?? '', withoutFiller));
    const isSeen = look.isVisible && !isTrackingPixel(picture, look);
    if (isSeen && !description) this.#linkOfImage = context.link;
    if (isSeen && description) this.#flow.addPicture(description, look, context);
    else this.#flow.addSpace();
  }

  #readQuote(element: Element, look: Look, context: Context): void {
    const blocks = this.#collect(element, look, context);
    if (!blocks.every(isBlank)) this.#flow.addBlock({ type: 'quote', blocks });
  }

  #readItem(element: Element, look: Look, context: Context): void {
    const counted = context.numbering?.take(element, look.listStyle);
    const blocks = this.#collect(element, look, context);
    // With no label of its own, it is most often numbered by a counter in CSS.
    const { number, label = '' } = (look.listStyle === 'none' && startsWithLabel(blocks) ? undefined : counted) ?? {};
    if (!blocks.every(isBlank)) this.#flow.addBlock({ type: 'item', number, label, blocks });
  }

  /** Gmail and Apple Mail put a list after the item that it belongs to, and not inside it. */
  #readSublist(element: Element, look: Look, context: Context): void {
    const last = this.#flow.blocks.at(-1);
    const blocks = this.#collect(element, look, this.#contextIn(element, element.name, context));
    for (const block of blocks) (last?.type === 'item' ? last : this.#flow).blocks.push(block);
  }

  /** Its caption is read before it is added, and so stands above it. */
  #readTable(element: Element, look: Look, context: Context): void {
    const rows: Cell[][] = [];
    const inside = { ...context, rows };
    for (const child of inOrderShown(element)) this.#readNode(child, look, inside);
    unwrapInnerLayouts(rows);
    const isPresentation = /^(presentation|none)$/.test(element.get('role') ?? '');
    const showsAnything = rows.some((row) => row.some(({ blocks }) => !blocks.every(isBlank)));
    const hasGap = rows.some((row) => row.some(({ blocks }) => blocks.length));
    if (showsAnything) {
      this.#flow.endParagraph();
      this.#splitTables.add(this.#flow.blocks, { type: 'table', rows, isPresentation });
    } else if (hasGap) this.#flow.addBlock(GAP);
  }

  /** CSS makes it a row of a table. It is joined to the rows above it as a table of one row is. */
  #readRowOfBoxes(element: Element, look: Look, context: Context): void {
    const displayOf = (node: Node): Display => {
      if (node instanceof Text) return isOnlySpace(node.value) ? 'none' : 'inline';
      return isShown(node) || isControl(node) ? this.#looks.of(node, look).display : 'none';
    };
    const children = element.children().map((node) => ({ node, display: displayOf(node) }));
    const shown = children.filter(({ display }) => display !== 'none');
    // A browser puts text and blocks that are no cells together in one.
    if (shown.some(({ display }) => display !== 'spaced')) {
      this.#readChildren(element, look, context);
      return;
    }
    const cells = shown.map(({ node }): Cell => {
      this.#document.budget.spendNodes(NODES_PER_CONTAINER);
      const blocks = this.#flow.collect(() => this.#readNode(node, look, context));
      return { blocks, isHeader: false, columns: 1, rows: 1, isAtRight: false };
    });
    if (cells.some(isFilled))
      this.#splitTables.add(this.#flow.blocks, { type: 'table', rows: [cells], isPresentation: false });
  }

  #readCell(element: Element, look: Look, context: Context): void {
    const blocks = this.#collect(element, look, context);
    const [columns, rows] = [spanOf(element, 'colspan'), spanOf(element, 'rowspan')];
    const isAtRight = columns > 1 && this.#isRightAligned(element, look);
    context.rows?.at(-1)?.push({ blocks, isHeader: element.name === 'th', columns, rows, isAtRight });
  }

  /** Word aligns the paragraph in a cell, and not the cell. */
  #isRightAligned(cell: Element, look: Look): boolean {
    const first = cell.children().find((node) => !(node instanceof Text && isOnlySpace(node.value)));
    const inner = first && !(first instanceof Text) ? this.#looks.of(first, look) : look;
    return (inner.display === 'block' ? inner : look).isRightAligned;
  }
}

export const readDocument = (document: Document, options: LinkOptions = {}): Reading =>
  new Reader(document, options).read();

export const readBlocks = (document: Document, options?: LinkOptions): Block[] =>
  readDocument(document, options).blocks;
