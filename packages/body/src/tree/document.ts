// The HTML of a message, parsed once. Safe HTML, text and Markdown are all made from this.
import { CssReader } from '../css/fast-reader.js';
import type { SheetRule } from '../css/sheet.js';
import { type Declaration, readComponents } from '../css/syntax.js';
import type { Budget } from '../limits.js';
import { NO_BASE, rebase } from '../urls.js';
import { hintsOfBody, quirksOfTables } from './hints.js';
import { Element, Text } from './nodes.js';
import { parseHtml } from './parser.js';

const NO_DECLARATIONS: Declaration[] = [];

const isInnerLink = (url: string): boolean => url.includes('#') && /^\s*#./.test(url);

/** A long thread quotes the same sheet again and again. Its last copy outweighs the others. */
function withoutRepeats(sheets: Element[]): Element[] {
  if (sheets.length < 2) return sheets;
  const keys = sheets.map((sheet) =>
    [sheet.get('type'), sheet.get('media'), sheet.first instanceof Text && sheet.first.value].join('\0'),
  );
  const lastPlaces = new Map(keys.map((key, index) => [key, index]));
  return sheets.filter((_, index) => lastPlaces.get(keys[index]) === index);
}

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
  readonly #css: CssReader;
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
    this.#css = new CssReader(budget);
    this.#survey(root);
    this.base = rebase(this.#writtenBase, location);
    this.rules = [
      ...this.#css.sheet(this.#hints),
      ...(isQuirks && this.#hasTables ? quirksOfTables() : []),
      ...withoutRepeats(this.#sheets).flatMap((sheet) => this.#rulesOf(sheet)),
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
    let declarations = this.#styles.get(style);
    if (!declarations) {
      declarations = this.#css.declarations(style);
      this.#styles.set(style, declarations);
    }
    return declarations;
  }

  #survey(element: Element): void {
    const { name } = element;
    if (name === 'template') return;
    if (name === 'style') this.#sheets.push(element);
    else if (name === 'base') this.#writtenBase ??= element.get('href');
    else if (name === 'body') this.#hints = hintsOfBody(element);
    else if (name === 'table') this.#hasTables = true;
    else if (name === 'a') this.hasInnerLinks ||= isInnerLink(element.get('href') ?? '');
    for (let child = element.first; child; child = child.next) if (child instanceof Element) this.#survey(child);
  }

  #rulesOf(sheet: Element): SheetRule[] {
    if (!(sheet.first instanceof Text) || !/^(text\/css)?$/i.test(sheet.get('type') ?? '')) return [];
    const rules = this.#css.sheet(sheet.first.value);
    const condition = readComponents(sheet.get('media') ?? '', this.budget);
    return condition.length ? [{ type: 'media', condition, rules }] : rules;
  }
}
