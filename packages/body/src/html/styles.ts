// The styles of one message: as scoped sheets for a page, or all inline for a quote.
import { Cascade } from '../css/cascade.js';
import type { Declaration } from '../css/syntax.js';
import type { Document } from '../tree/document.js';
import type { Element } from '../tree/nodes.js';
import type { Names } from './names.js';
import type { Pictures } from './pictures.js';
import type { SheetContext } from './sheet.js';
import { isKept, writeDeclaration } from './values.js';

export type StylePlace = 'sheets' | 'inline';

export class Styles implements SheetContext {
  readonly names: Names;
  readonly isQuirks: boolean;
  /** Whether a sheet is written. */
  readonly hasSheet: boolean;
  /** Whether anything that was written sets a colour. */
  hasColours = false;
  readonly #document: Document;
  readonly #pictures: Pictures;
  readonly #cascade: Cascade | undefined;
  readonly #written = new Map<Declaration, string | undefined>();

  constructor(document: Document, names: Names, pictures: Pictures, place: StylePlace) {
    this.names = names;
    this.isQuirks = document.isQuirks;
    this.hasSheet = place === 'sheets' && document.rules.length > 0;
    this.#document = document;
    this.#pictures = pictures;
    this.#cascade = place === 'inline' ? new Cascade(document, isKept) : undefined;
  }

  pictureAt(url: string): string | undefined {
    return this.#pictures.resolve(url, this.#document.base);
  }

  /** With no doctype, classes and ids have no case. */
  rename(name: string): string {
    return this.names.rename(this.isQuirks ? name.toLowerCase() : name);
  }

  /** The value for its `style` attribute. */
  styleOf(element: Element): string {
    return this.writeDeclarations(this.#cascade?.declarationsOf(element) ?? this.#document.styleOf(element));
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

  /** A picture is counted each time that it is written, so a declaration that has one is not remembered. */
  #write(declaration: Declaration): string | undefined {
    if (this.#written.has(declaration)) return this.#written.get(declaration);
    const text = writeDeclaration(declaration, this);
    if (!text?.includes('url(')) this.#written.set(declaration, text);
    this.hasColours ||= /^(color|background(-color|-image)?)$/.test(declaration.property);
    return text;
  }
}
