// The fast path for the CSS of one message. Mail repeats the same few declarations, so the text is cut into them and each is
// read once. Rules for other screens are read only on demand. A test shows that the results are those of `readSheet`,
// and that no more is counted towards the limit.
import { tokenTypes } from 'css-tree/tokenizer';
import type { Budget } from '../limits.js';
import { isSpace, skipSpace } from '../words.js';
import { findDelimiter, findEndOfBlock, NOT_PLAIN } from './fast-cuts.js';
import { readPlainDeclaration } from './fast-declaration.js';
import { readPlainSelectors } from './fast-selectors.js';
import { type ComplexSelector, readSelectors } from './selectors.js';
import { LazyGroup, readRule, readSheet, type SheetRule, type StyleRule } from './sheet.js';
import {
  type Component,
  type Declaration,
  NODES_PER_LIST,
  readComponents,
  readDeclarations,
  splitAt,
} from './syntax.js';

/** An at-rule such as `@import …;` has no block, and is left out. */
const STATEMENT = /^@[a-z]/;
/** The tokens of a declaration beside its value. */
const NAME_AND_COLON = 2;
const MEDIA = /^@media(?=[ \n(])/;

/** Skips what may stand before a rule and means nothing: white space, comments, and the marks of an HTML comment. */
function skipIdle(source: string, start: number): number {
  for (let index = skipSpace(source, start); ; index = skipSpace(source, index)) {
    const endOfComment = source.startsWith('/*', index) ? source.indexOf('*/', index + '/*'.length) : -1;
    if (endOfComment >= 0) index = endOfComment + '*/'.length;
    else if (source[index] === '\r') index++;
    else if (source.startsWith('<!--', index)) index += '<!--'.length;
    else if (source.startsWith('-->', index)) index += '-->'.length;
    else return index;
  }
}

function withoutEndSpace(source: string, start: number, end: number): string {
  let last = end;
  while (last > start && isSpace(source.charCodeAt(last - 1))) last--;
  return source.slice(start, last);
}

export class CssReader {
  readonly #budget: Budget;
  readonly #known = new Map<string, Declaration>();

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  /** Those of a `style` attribute or of a rule. */
  declarations(source: string): Declaration[] {
    const declarations: Declaration[] = [];
    for (let start = skipSpace(source, 0); start < source.length; ) {
      const end = findDelimiter(source, start);
      const isLast = end === source.length;
      if (!isLast && source[end] !== ';')
        return declarations.concat(readDeclarations(this.#tokenize(source.slice(start))));
      if (!isLast) this.#budget.spendNodes(NODES_PER_LIST);
      const declaration = this.#readOnce(source.slice(start, end));
      if (declaration) declarations.push(declaration);
      start = skipSpace(source, end + 1);
    }
    return declarations;
  }

  #tokenize(source: string): Component[] {
    return readComponents(source, this.#budget);
  }

  /** A declaration counts towards the limit each time, since it is applied or written each time. */
  #readOnce(text: string): Declaration | undefined {
    const known = this.#known.get(text);
    const quick = known ?? readPlainDeclaration(text);
    if (quick) this.#budget.spendNodes(NAME_AND_COLON + quick.value.length);
    const declaration = quick ?? readDeclarations(this.#tokenize(text))[0];
    if (declaration && !known) this.#known.set(text, declaration);
    return declaration;
  }

  sheet(source: string): SheetRule[] {
    const rules: SheetRule[] = [];
    for (let start = skipIdle(source, 0); start < source.length; ) {
      const open = findDelimiter(source, start);
      const isStatement = open !== NOT_PLAIN && source[open] === ';' && STATEMENT.test(source.slice(start, open));
      if (isStatement) {
        start = skipIdle(source, open + 1);
        continue;
      }
      const close = open !== NOT_PLAIN && source[open] === '{' ? findEndOfBlock(source, open) : NOT_PLAIN;
      if (close === NOT_PLAIN) return rules.concat(readSheet(this.#tokenize(source.slice(start))));
      const quick = this.#readRule(withoutEndSpace(source, start, open), source.slice(open + 1, close));
      for (const rule of quick ?? readSheet(this.#tokenize(source.slice(start, close + 1)))) rules.push(rule);
      start = skipIdle(source, close + 1);
    }
    return rules;
  }

  /** It is `undefined` for a rule that is left to the tokenizer. */
  #readRule(prelude: string, block: string): SheetRule[] | undefined {
    const isMedia = MEDIA.test(prelude);
    if (!isMedia && (prelude[0] === '@' || block.includes('{'))) return undefined;
    this.#budget.spendNodes(NODES_PER_LIST);
    if (isMedia)
      return [new LazyGroup('media', this.#tokenize(prelude.slice('@media'.length)), () => this.sheet(block))];
    const plain = readPlainSelectors(prelude);
    if (plain) {
      const names = plain.reduce((sum, selector) => sum + Math.ceil(selector.length / 2), 0);
      this.#budget.spendNodes(names + NODES_PER_LIST * (plain.length - 1));
      return [new LazyRule(plain, block, this)];
    }
    const components = this.#tokenize(prelude);
    const selectors = readSelectors(splitAt(components, tokenTypes.Comma));
    if (selectors.length) return [new LazyRule(selectors, block, this)];
    return readRule({ name: undefined, prelude: components, block: this.#tokenize(block) });
  }
}

/** A template's sheet has many rules that match nothing in the message, and text has no use for their declarations. */
class LazyRule implements StyleRule {
  readonly type = 'style';
  readonly selectors: ComplexSelector[];
  readonly #block: string;
  readonly #reader: CssReader;
  #declarations: Declaration[] | undefined;

  constructor(selectors: ComplexSelector[], block: string, reader: CssReader) {
    this.selectors = selectors;
    this.#block = block;
    this.#reader = reader;
  }

  get declarations(): Declaration[] {
    this.#declarations ??= this.#reader.declarations(this.#block);
    return this.#declarations;
  }
}
