// The attributes of safe HTML.
import type { Document } from '../tree/document.js';
import type { Element } from '../tree/nodes.js';
import { absoluteUrl, decodeUrl, tidyUrl } from '../urls.js';
import { setOf, wordsOf } from '../words.js';
import { ATTRIBUTES } from './allowed.js';
import { escapeHtml } from './output.js';
import type { Styles } from './styles.js';

const LINK = /^(https?:\/\/|mailto:|tel:)/i;
const TAKES_BACKGROUND = setOf('table thead tbody tfoot tr td th');

const attribute = (name: string, value: string | undefined): string =>
  value === undefined ? '' : ` ${name}="${escapeHtml(value)}"`;

/** The attributes of a link that leads out of the page, or `''` if it is of a kind that could run. */
export const outerLink = (url: string): string =>
  LINK.test(url) ? `${attribute('href', url)} target="_blank" rel="noopener noreferrer"` : '';

export class AttributeWriter {
  readonly #document: Document;
  readonly #styles: Styles;
  readonly #keepsClasses: boolean;

  constructor(document: Document, styles: Styles) {
    this.#document = document;
    this.#styles = styles;
    this.#keepsClasses = styles.hasSheet && document.hasSheets;
  }

  /** `tag` is the name under which the element is written. */
  write(element: Element, tag: string): string {
    let written = '';
    for (const { name, value } of element.attributes) written += this.#writeOne(tag, name, value);
    return written + attribute('style', this.#styles.styleOf(element) || undefined);
  }

  #writeOne(tag: string, name: string, value: string): string {
    const styles = this.#styles;
    switch (name) {
      case 'href':
        return tag === 'a' ? this.#writeLink(value) : '';
      case 'src': {
        const source = tag === 'img' ? attribute(name, styles.pictureAt(value)) : '';
        return source && `${source} referrerpolicy="no-referrer"`;
      }
      case 'background':
        return TAKES_BACKGROUND.has(tag) ? attribute(name, styles.backdropAt(value)) : '';
      case 'class':
        return this.#keepsClasses ? attribute(name, this.#renameClasses(value)) : '';
      case 'id':
        return this.#keepsClasses || this.#document.hasInnerLinks ? attribute(name, styles.rename(value)) : '';
      case 'name':
        return tag === 'a' && this.#document.hasInnerLinks ? attribute(name, styles.rename(value)) : '';
      case 'role':
        return value === 'presentation' || value === 'none' ? attribute(name, value) : '';
      default:
        styles.hasColours ||= name === 'color' || name === 'bgcolor';
        return ATTRIBUTES.has(name) ? attribute(name, value) : '';
    }
  }

  #renameClasses(list: string): string {
    return wordsOf(list)
      .map((name) => this.#styles.rename(name))
      .join(' ');
  }

  #writeLink(written: string): string {
    const url = tidyUrl(written);
    if (!url.startsWith('#')) return outerLink(absoluteUrl(url, this.#document.base) ?? '');
    return attribute('href', `#${this.#styles.rename(decodeUrl(url.slice(1)))}`);
  }
}
