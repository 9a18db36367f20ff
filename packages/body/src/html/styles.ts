// The styles of one message: as scoped sheets for a page, or all inline for a quote.

import { Cascade } from '../css/cascade.js';
import { pixelsOf } from '../css/lengths.js';
import { type Declaration, keywordOf } from '../css/syntax.js';
import { Look } from '../text/look.js';
import { Looks } from '../text/properties.js';
import type { Document } from '../tree/document.js';
import type { Element } from '../tree/nodes.js';
import { Grounds } from './grounds.js';
import type { Names } from './names.js';
import type { Pictures } from './pictures.js';
import type { SheetContext } from './sheet.js';
import { isKept, writeDeclaration } from './values.js';

export type StylePlace = 'sheets' | 'inline';

/** In pixels. The box scrolls to what lies further down. */
const ROOM_BELOW = 100;
const MAX_MIN_HEIGHT = 2000;

/** A positioned body would give the box no height. */
const IN_FLOW = ['position:relative', 'inset:auto', 'transform:none', 'height:auto'];

const NO_REPAIRS: string[] = [];

/** A quote has no conditions. It takes the rules that are likely to apply, but none that may wrongly hide text. */
function isForQuote({ doubt, property, value }: Declaration): boolean {
  if (!doubt) return true;
  const isHiding = /^(none|hidden|collapse)$/.test(keywordOf(value[0])) || pixelsOf(value[0]) === 0;
  return doubt === 'likely' && !(isHiding && /^(display|visibility|opacity|font-size|(max-)?height)$/.test(property));
}

export class Styles implements SheetContext {
  readonly names: Names;
  readonly isQuirks: boolean;
  /** Whether a sheet is written. */
  readonly hasSheet: boolean;
  /** Whether anything that was written sets a colour. */
  hasColours = false;
  #rootFontSize: number | undefined;
  #looks: Looks | undefined;
  #grounds: Grounds | undefined;
  #hasAbsolute = false;
  #lowestTop = -1;
  readonly #document: Document;
  readonly #pictures: Pictures;
  readonly #cascade: Cascade | undefined;
  readonly #blockedBackdrops = new Set<string>();
  readonly #attributes = new Map<Declaration[], string>();
  readonly #written = new Map<Declaration, string>();

  constructor(document: Document, names: Names, pictures: Pictures, place: StylePlace) {
    this.names = names;
    this.isQuirks = document.isQuirks;
    this.hasSheet = place === 'sheets' && document.rules.length > 0;
    this.#document = document;
    this.#pictures = pictures;
    this.#cascade = place === 'inline' ? new Cascade(document, isKept) : undefined;
  }

  get rootFontSize(): number {
    this.#rootFontSize ??= this.#lookOf(this.#document.root).fontSize;
    return this.#rootFontSize;
  }

  /** In pixels. What is placed by `position: absolute` gives the box no height, so it needs some of its own. */
  get minHeight(): number {
    return this.#hasAbsolute && this.#lowestTop >= 0 ? Math.min(this.#lowestTop + ROOM_BELOW, MAX_MIN_HEIGHT) : 0;
  }

  pictureAt(url: string): string | undefined {
    return this.#pictures.resolve(url, this.#document.base);
  }

  backdropAt(url: string): string | undefined {
    const picture = this.pictureAt(url);
    if (!picture) this.#blockedBackdrops.add(url);
    this.hasColours = true;
    return picture;
  }

  /** With no doctype, classes and ids have no case. */
  rename(name: string): string {
    return this.names.rename(this.isQuirks ? name.toLowerCase() : name);
  }

  /** The value for its `style` attribute. */
  styleOf(element: Element): string {
    const declarations = this.#cascade?.declarationsOf(element).filter(isForQuote) ?? this.#document.styleOf(element);
    let style = this.#cascade ? this.writeDeclarations(declarations) : this.#writeAttribute(declarations);
    for (const repair of this.#repairsOf(element))
      style += `${style && ';'}${repair}${this.#cascade ? '' : '!important'}`;
    return style;
  }

  /** Elements with the same `style` attribute share its declarations. One with a picture is written each time. */
  #writeAttribute(declarations: Declaration[]): string {
    if (!declarations.length) return '';
    const known = this.#attributes.get(declarations);
    if (known !== undefined) return known;
    const style = this.writeDeclarations(declarations);
    if (!style.includes('url(')) this.#attributes.set(declarations, style);
    return style;
  }

  /** What keeps it readable in a box and without its pictures. Its own styles must have been written. */
  #repairsOf(element: Element): string[] {
    if (!this.#hasAbsolute && !this.#blockedBackdrops.size) return NO_REPAIRS;
    const isRoot = element.name === 'html' || element.name === 'body';
    const repairs = isRoot && this.#hasAbsolute && this.#lookOf(element).box.isPositioned ? IN_FLOW : [];
    if (!this.#blockedBackdrops.size) return repairs;
    this.#grounds ??= new Grounds(this.#document);
    const colour = this.#grounds.colourFor(element, this.#blockedBackdrops);
    return colour ? [...repairs, `background-color:${colour}`] : repairs;
  }

  /** Without what it inherits. */
  #lookOf(element: Element): Look {
    this.#looks ??= new Looks(this.#document);
    return this.#looks.of(element, new Look());
  }

  writeDeclarations(declarations: Declaration[]): string {
    let style = '';
    for (const declaration of declarations) {
      const text = this.#write(declaration);
      // The cascade has put the important ones last.
      const importance = declaration.isImportant && !this.#cascade ? '!important' : '';
      if (text) style += `${style && ';'}${text}${importance}`;
      this.#document.budget.checkSize(style.length);
    }
    return style;
  }

  /** Mail repeats its declarations. A picture is counted each time that it is written, so it is not remembered. */
  #write(declaration: Declaration): string {
    const known = this.#written.get(declaration);
    if (known !== undefined) return known;
    const text = writeDeclaration(declaration, this) ?? '';
    if (!text.includes('url(')) this.#written.set(declaration, text);
    this.hasColours ||= /^(color|background(-color|-image)?)$/.test(declaration.property);
    this.#hasAbsolute ||= declaration.property === 'position' && keywordOf(declaration.value[0]) === 'absolute';
    if (declaration.property === 'top')
      this.#lowestTop = Math.max(this.#lowestTop, pixelsOf(declaration.value[0]) ?? -1);
    return text;
  }
}
