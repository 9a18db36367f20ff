// The rules of a style sheet that mail can use. Fonts, imports and animations have names or loads that no box holds.
import { tokenTypes } from 'css-tree/tokenizer';
import { ANY_ELEMENT, type ComplexSelector, guessSelectors, readSelectors } from './selectors.js';
import { type Component, type Declaration, type Rule, readDeclarations, readRules, splitAt } from './syntax.js';

export interface StyleRule {
  /** A `guess` stands for a rule that is not understood, and matches at least what that does. It is never written. */
  type: 'style' | 'guess';
  selectors: ComplexSelector[];
  declarations: Declaration[];
}

export interface GroupRule {
  type: 'media' | 'supports' | 'layer' | 'container' | 'scope';
  condition: Component[];
  rules: SheetRule[];
}

export type SheetRule = StyleRule | GroupRule;

const isGroup = (name: string): name is GroupRule['type'] => /^(media|supports|layer|container|scope)$/.test(name);
const isBlock = ({ type }: Component): boolean => type === tokenTypes.LeftCurlyBracket;

/** CSS Nesting §2: the declarations of a block, and the rules among them. */
function readBlock(type: StyleRule['type'], selectors: ComplexSelector[], block: Component[]): SheetRule[] {
  const own: SheetRule = { type, selectors, declarations: readDeclarations(block) };
  if (!block.some(isBlock)) return [own];
  const nested = splitAt(block, tokenTypes.Semicolon).flatMap(readRules);
  return [own, ...nested.flatMap((rule) => readRule(rule, selectors))];
}

/** Each nested rule repeats the selectors around it, so a longer list is taken to match anything. */
const MAX_OUTER_SELECTORS = 4;

export function readRule({ name, prelude, block }: Rule, around?: ComplexSelector[]): SheetRule[] {
  const outer = around && around.length <= MAX_OUTER_SELECTORS ? around : [ANY_ELEMENT];
  if (name === undefined) {
    const list = splitAt(prelude, tokenTypes.Comma);
    const selectors = around ? [] : readSelectors(list);
    if (selectors.length) return readBlock('style', selectors, block);
    return readBlock('guess', guessSelectors(list, outer), block);
  }
  if (!isGroup(name)) return [];
  if (around || name === 'scope') return [{ type: name, condition: prelude, rules: readBlock('guess', outer, block) }];
  return [new LazyGroup(name, prelude, () => readSheet(block))];
}

/** Text has no use for the many rules that are for narrow screens, so they are read on demand. */
export class LazyGroup implements GroupRule {
  readonly type: GroupRule['type'];
  readonly condition: Component[];
  readonly #read: () => SheetRule[];
  #rules: SheetRule[] | undefined;

  constructor(type: GroupRule['type'], condition: Component[], read: () => SheetRule[]) {
    this.type = type;
    this.condition = condition;
    this.#read = read;
  }

  get rules(): SheetRule[] {
    this.#rules ??= this.#read();
    return this.#rules;
  }
}

export function readSheet(components: Component[]): SheetRule[] {
  const rules: SheetRule[] = [];
  for (const written of readRules(components)) for (const rule of readRule(written)) rules.push(rule);
  return rules;
}
