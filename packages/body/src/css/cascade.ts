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

/** Declarations of one rule that have the same weight. */
interface Group {
  declarations: Declaration[];
  /** What applying them takes. */
  steps: number;
  /** It replaces the specificity of the selector. */
  weight: number | undefined;
}

/** A rule, with what the groups around it say. */
interface PlacedRule {
  rule: StyleRule;
  doubt: Doubt | undefined;
  isLayered: boolean;
  order: number;
  groups: Group[] | undefined;
}

interface Entry extends Omit<Group, 'weight'> {
  selector: ComplexSelector;
  specificity: number;
  order: number;
  test: Test;
}

/** The rules that have one key. They are made ready when the first element with that key comes. */
interface Shelf {
  waiting: { placed: PlacedRule; selector: ComplexSelector }[];
  entries: Entry[] | undefined;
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
  for (const part of selector.length > 1 ? selector.slice(selector.findLastIndex(isTraversal) + 1) : selector) {
    if (part.type === SelectorType.Attribute && isShorthand(part)) return (part.name === 'id' ? '#' : '.') + part.value;
    if (part.type === SelectorType.Tag) key = part.name;
  }
  return key;
}

/** Its id and its classes, each once. */
function namedKeysOf(element: Element): Iterable<string> {
  const [id, classes] = [element.get('id'), element.get('class')];
  const keys = classes ? wordsOf(classes.toLowerCase()).map((word) => `.${word}`) : [];
  if (id !== undefined) keys.push(`#${id.toLowerCase()}`);
  return keys.length > 1 ? new Set(keys) : keys;
}

const isImportant = (declaration: Declaration): boolean => declaration.isImportant;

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

function groupOf(declarations: Declaration[], weight: number | undefined): Group[] {
  if (!declarations.length) return [];
  const steps = declarations.reduce((sum, { value }) => sum + STEPS_PER_DECLARATION + stepsOf(value), 0);
  return [{ declarations, steps, weight }];
}

function groupsOf({ rule, doubt, isLayered }: PlacedRule, isWanted: (declaration: Declaration) => boolean): Group[] {
  let wanted = rule.declarations.filter(isWanted);
  if (doubt) wanted = wanted.map((one) => ({ ...one, doubt }));
  if (!isLayered) return groupOf(wanted, rule.type === 'guess' ? STRONGEST : undefined);
  // Level 5 §6.4: a layer loses to the rules outside it, but wins among important declarations.
  const ordinary = wanted.filter((one) => !one.isImportant);
  return [...groupOf(ordinary, WEAKEST), ...groupOf(wanted.filter(isImportant), STRONGEST)];
}

export class Cascade {
  readonly #document: Document;
  readonly #isWanted: (declaration: Declaration) => boolean;
  readonly #shelves = new Map<string, Shelf>();
  readonly #forAnyElement: Shelf | undefined;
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
    this.#forAnyElement = this.#shelves.get(ANY_ELEMENT);
  }

  /** From the weakest to the strongest. Those of its `style` attribute are there whether or not they are wanted. */
  declarationsOf(element: Element): Declaration[] {
    const own = this.#document.styleOf(element);
    const matched = this.#count ? this.#matchedBy(element) : NONE;
    const all = matched.length ? matched.concat(own) : own;
    if (!all.some(isImportant)) return all;
    return all.filter((declaration) => !declaration.isImportant).concat(all.filter(isImportant));
  }

  #collectMatches(shelf: Shelf | undefined, element: Element, matched: Entry[]): void {
    if (!shelf) return;
    shelf.entries ??= this.#entriesOf(shelf);
    for (const entry of shelf.entries) {
      const matches = entry.test(element);
      this.#document.budget.spendSteps(matches ? entry.steps : entry.selector.length);
      if (matches) matched.push(entry);
    }
  }

  #matchedBy(element: Element): Declaration[] {
    const matched: Entry[] = [];
    this.#collectMatches(this.#forAnyElement, element, matched);
    this.#collectMatches(this.#shelves.get(element.name), element, matched);
    if (this.#hasNamedKeys && element.attributes.length) {
      for (const key of namedKeysOf(element)) this.#collectMatches(this.#shelves.get(key), element, matched);
    }
    if (matched.length < 2) return matched.length ? matched[0].declarations : NONE;
    const all: Declaration[] = [];
    for (const { declarations } of matched.sort(byPriority)) for (const one of declarations) all.push(one);
    return all;
  }

  #addRules(rules: SheetRule[], doubt?: Doubt, isLayered = false): void {
    for (const rule of rules) {
      if ('selectors' in rule) {
        const order = this.#count++;
        this.#shelve({ rule, doubt: rule.type === 'guess' ? 'unknown' : doubt, isLayered, order, groups: undefined });
        continue;
      }
      const own = doubtOf(rule);
      if (own === false) continue;
      this.#addRules(rule.rules, doubt === 'unknown' ? doubt : (own ?? doubt), isLayered || rule.type === 'layer');
    }
  }

  #shelve(placed: PlacedRule): void {
    for (const selector of placed.rule.selectors) {
      const key = keyOf(unwrap(selector)).toLowerCase();
      this.#hasNamedKeys ||= key[0] === '.' || key[0] === '#';
      const shelf = this.#shelves.get(key);
      if (shelf) shelf.waiting.push({ placed, selector });
      else this.#shelves.set(key, { waiting: [{ placed, selector }], entries: undefined });
    }
  }

  #entriesOf({ waiting }: Shelf): Entry[] {
    const entries: Entry[] = [];
    for (const { placed, selector: written } of waiting) {
      placed.groups ??= groupsOf(placed, this.#isWanted);
      const selector = unwrap(written);
      for (const { declarations, steps, weight } of placed.groups) {
        const specificity = weight ?? specificityOf(written);
        entries.push({
          selector,
          declarations,
          steps,
          specificity,
          order: placed.order,
          test: this.#compile(selector),
        });
      }
    }
    return entries;
  }
}
