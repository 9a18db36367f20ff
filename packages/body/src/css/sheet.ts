// The rules of a style sheet that mail can use. Fonts, imports and animations have names or loads that no box holds.
import { tokenTypes } from 'css-tree/tokenizer';
import { type ComplexSelector, readSelectors } from './selectors.js';
import { type Component, type Declaration, readDeclarations, readRules, splitAt } from './syntax.js';

export interface StyleRule {
  type: 'style';
  selectors: ComplexSelector[];
  declarations: Declaration[];
}

export interface ConditionalRule {
  type: 'media' | 'supports';
  condition: Component[];
  rules: SheetRule[];
}

export type SheetRule = StyleRule | ConditionalRule;

export function readSheet(components: Component[]): SheetRule[] {
  return readRules(components).flatMap(({ name, prelude, block }): SheetRule | SheetRule[] => {
    if (name === 'media' || name === 'supports') return { type: name, condition: prelude, rules: readSheet(block) };
    // The name of a layer could be one of the page's, so its rules stand by themselves.
    if (name === 'layer') return readSheet(block);
    const selectors = name === undefined ? readSelectors(splitAt(prelude, tokenTypes.Comma)) : [];
    return selectors.length ? { type: 'style', selectors, declarations: readDeclarations(block) } : [];
  });
}
