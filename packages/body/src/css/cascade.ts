// Which declarations apply to an element, by CSS Cascading and Inheritance Level 4 §6.

import { tokenTypes } from 'css-tree/tokenizer';
import { isTraversal, SelectorType } from 'css-what';
import type { Document } from '../tree/document.js';
import type { Element } from '../tree/nodes.js';
import { wordsOf } from '../words.js';
import { createCompiler, type Test } from './match.js';
import { matchesMedia } from './media.js';
import { type ComplexSelector, isShorthand, specificityOf } from './selectors.js';
import type { GroupRule, SheetRule, StyleRule } from './sheet.js';
import { type Component, type Declaration, type Doubt, keywordOf } from './syntax.js';

interface Entry {
  selector: ComplexSelector;
  specificity: number;
  order: number;
  declarations: Declaration[];
  /** What applying them takes. */
  steps: number;
  test?: Test;
}

const ANY_ELEMENT = '*';
const NONE: never[] = [];
/** A rule that matches is also sorted and applied. */
const STEPS_PER_DECLARATION = 16;

/** A URL is never looked into, however long it is. */
function stepsOf(value: Component[]): number {
  let steps = 0;
  for (const { type, text, children } of value) {
    steps += type === tokenTypes.Url || type === tokenTypes.String ? 1 : text.length;
    if (children) steps += stepsOf(children);
  }
  return steps;
}

/** `:where(table)` matches what `table` does, and only that has a key. */
function unwrap(selector: ComplexSelector): ComplexSelector {
  const [part] = selector;
  if (selector.length > 1 || part.type !== SelectorType.Pseudo || part.name !== 'where') return selector;
  return Array.isArray(part.data) && part.data.length === 1 ? part.data[0] : selector;
}

/** Something that an element must have to match: `#id`, `.class` or a name. So most rules are never tried on it. */
function keyOf(selector: ComplexSelector): string {
  let key = ANY_ELEMENT;
  for (const part of selector.slice(selector.findLastIndex(isTraversal) + 1)) {
    if (part.type === SelectorType.Attribute && isShorthand(part)) return (part.name === 'id' ? '#' : '.') + part.value;
    if (part.type === SelectorType.Tag) key = part.name;
  }
  return key;
}

function keysOf(element: Element): Iterable<string> {
  const keys = [ANY_ELEMENT, element.name];
  for (const { name, value } of element.attributes) {
    if (name === 'id') keys.push(`#${value.toLowerCase()}`);
    else if (name === 'class') for (const word of wordsOf(value.toLowerCase())) keys.push(`.${word}`);
  }
  return keys.length > 3 ? new Set(keys) : keys;
}

const byPriority = (a: Entry, b: Entry): number => a.specificity - b.specificity || a.order - b.order;

/** Above and below the specificity of any selector. */
const [STRONGEST, WEAKEST] = [Number.MAX_SAFE_INTEGER, -1];

/** The doubt about the rules in a group, or `false` if they do not apply. */
function doubtOf({ type, condition }: GroupRule): Doubt | undefined | false {
  // A browser of today most often supports what a template asks about.
  if (type === 'layer' || (type === 'supports' && keywordOf(condition[0]) !== 'not')) return 'likely';
  const matches = type === 'media' ? matchesMedia(condition) : undefined;
  if (matches === undefined) return 'unknown';
  return matches ? undefined : false;
}

export class Cascade {
  readonly #document: Document;
  readonly #isWanted: (declaration: Declaration) => boolean;
  readonly #entries = new Map<string, Entry[]>();
  readonly #compile: (selector: ComplexSelector) => Test;
  #count = 0;
  /** Whether any key is a class or an id. */
  #hasNamedKeys = false;

  /** Rules with no wanted declaration cost nothing. */
  constructor(document: Document, isWanted: (declaration: Declaration) => boolean) {
    this.#document = document;
    this.#isWanted = isWanted;
    this.#compile = createCompiler(document.budget, document.isQuirks);
    this.#addRules(document.rules);
  }

  /** From the weakest to the strongest. Those of its `style` attribute are there whether or not they are wanted. */
  declarationsOf(element: Element): Declaration[] {
    const own = this.#document.styleOf(element);
    const matched = this.#count ? this.#matchedBy(element) : NONE;
    const all = matched.length ? matched.concat(own) : own;
    if (!all.some(({ isImportant }) => isImportant)) return all;
    return all.toSorted((a, b) => Number(a.isImportant) - Number(b.isImportant));
  }

  #matchedBy(element: Element): Declaration[] {
    const { budget } = this.#document;
    const matched: Entry[] = [];
    for (const key of this.#hasNamedKeys ? keysOf(element) : [ANY_ELEMENT, element.name]) {
      for (const entry of this.#entries.get(key) ?? NONE) {
        entry.test ??= this.#compile(entry.selector);
        const matches = entry.test(element);
        budget.spendSteps(matches ? entry.steps : entry.selector.length);
        if (matches) matched.push(entry);
      }
    }
    if (matched.length < 2) return matched.length ? matched[0].declarations : NONE;
    const all: Declaration[] = [];
    for (const { declarations } of matched.sort(byPriority)) for (const one of declarations) all.push(one);
    return all;
  }

  #addRules(rules: SheetRule[], doubt?: Doubt, isLayered = false): void {
    for (const rule of rules) {
      if ('selectors' in rule) {
        this.#addRule(rule, rule.type === 'guess' ? 'unknown' : doubt, isLayered);
        continue;
      }
      const own = doubtOf(rule);
      if (own === false) continue;
      this.#addRules(rule.rules, doubt === 'unknown' ? doubt : (own ?? doubt), isLayered || rule.type === 'layer');
    }
  }

  #addRule({ type, selectors, declarations }: StyleRule, doubt: Doubt | undefined, isLayered: boolean): void {
    let wanted = declarations.filter(this.#isWanted);
    if (doubt) wanted = wanted.map((one) => ({ ...one, doubt }));
    if (isLayered) {
      // Level 5 §6.4: a layer loses to the rules outside it, but wins among important declarations.
      this.#addEntries(
        selectors,
        wanted.filter(({ isImportant }) => !isImportant),
        WEAKEST,
      );
      this.#addEntries(
        selectors,
        wanted.filter(({ isImportant }) => isImportant),
        STRONGEST,
      );
    } else this.#addEntries(selectors, wanted, type === 'guess' ? STRONGEST : undefined);
  }

  #addEntries(selectors: ComplexSelector[], declarations: Declaration[], weight: number | undefined): void {
    if (!declarations.length) return;
    const steps = declarations.reduce((sum, { value }) => sum + STEPS_PER_DECLARATION + stepsOf(value), 0);
    for (const written of selectors) {
      const selector = unwrap(written);
      const key = keyOf(selector).toLowerCase();
      this.#hasNamedKeys ||= key[0] === '.' || key[0] === '#';
      const entries = this.#entries.get(key) ?? [];
      const specificity = weight ?? specificityOf(written);
      entries.push({ selector, declarations, steps, specificity, order: this.#count++ });
      this.#entries.set(key, entries);
    }
  }
}
