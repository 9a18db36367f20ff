// The HTML of a message, parsed once. Safe HTML, text and Markdown are all made from this.
import { readSheet, type SheetRule } from '../css/sheet.js';
import { type Declaration, readComponents, readDeclarations } from '../css/syntax.js';
import type { Budget } from '../limits.js';
import { NO_BASE, rebase } from '../urls.js';
import { hintsOfBody, QUIRKS_OF_TABLES } from './hints.js';
import { Element, Text } from './nodes.js';
import { parseHtml } from './parser.js';

const NO_DECLARATIONS: Declaration[] = [];

export class Document {
  readonly root: Element;
  readonly isQuirks: boolean;
  readonly budget: Budget;
  /** What relative URLs are resolved against. */
  readonly base: string;
  /** Of all its style sheets, in order. */
  readonly rules: SheetRule[];
  /** Whether any link leads to a place in the message. */
  hasInnerLinks = false;
  readonly #styles = new Map<string, Declaration[]>();
  readonly #sheets: Element[] = [];
  #hints = '';
  #writtenBase: string | undefined;
  #hasTables = false;

  /** @throws LimitError */
  constructor(source: string, budget: Budget, location = NO_BASE) {
    const { root, isQuirks } = parseHtml(source, budget);
    this.root = root;
    this.isQuirks = isQuirks;
    this.budget = budget;
    this.#survey(root);
    this.base = rebase(this.#writtenBase, location);
    const hints = isQuirks && this.#hasTables ? this.#hints + QUIRKS_OF_TABLES : this.#hints;
    this.rules = [
      ...readSheet(readComponents(hints, budget)),
      ...this.#sheets.flatMap((sheet) => this.#rulesOf(sheet)),
    ];
  }

  /** Whether it has a `<style>` element. Without one, its classes mean nothing. */
  get hasSheets(): boolean {
    return this.#sheets.length > 0;
  }

  /** The declarations of an element's `style` attribute. Mail repeats the same few, so each is read once. */
  styleOf(element: Element): Declaration[] {
    const style = element.get('style');
    if (!style) return NO_DECLARATIONS;
    const declarations = this.#styles.get(style) ?? readDeclarations(readComponents(style, this.budget));
    this.#styles.set(style, declarations);
    return declarations;
  }

  #survey(element: Element): void {
    const { name } = element;
    if (name === 'template') return;
    if (name === 'style') this.#sheets.push(element);
    else if (name === 'base') this.#writtenBase ??= element.get('href');
    else if (name === 'body') this.#hints = hintsOfBody(element);
    else if (name === 'table') this.#hasTables = true;
    else if (name === 'a') this.hasInnerLinks ||= /^\s*#./.test(element.get('href') ?? '');
    for (let child = element.first; child; child = child.next) if (child instanceof Element) this.#survey(child);
  }

  #rulesOf(sheet: Element): SheetRule[] {
    if (!(sheet.first instanceof Text) || !/^(text\/css)?$/i.test(sheet.get('type') ?? '')) return [];
    const rules = readSheet(readComponents(sheet.first.value, this.budget));
    const condition = readComponents(sheet.get('media') ?? '', this.budget);
    return condition.length ? [{ type: 'media', condition, rules }] : rules;
  }
}
