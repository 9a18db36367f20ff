// css-select on our tree. Each look that it takes is counted, since a selector can backtrack without end.

import { compile, type Options } from 'css-select';
import { isTraversal, type Selector, SelectorType } from 'css-what';
import type { Budget } from '../limits.js';
import { Element, type Node } from '../tree/nodes.js';
import { wordsOf } from '../words.js';
import { createPositionClasses } from './positions.js';
import { type ComplexSelector, IDLE_STATES, isShorthand } from './selectors.js';

export type Test = (element: Element) => boolean;

/** Siblings that are counted, or characters that are searched, in the time of one step. */
const ITEMS_PER_STEP = 8;

const never = (_: Element): boolean => false;
const always = (_: Element): boolean => true;
const isLink = (element: Element): boolean => /^(a|area|link)$/.test(element.name) && element.get('href') !== undefined;
/** Unlike css-select, browsers count white space as content. */
const isEmpty = (element: Element): boolean => !element.first;
const PSEUDO_CLASSES = Object.fromEntries(Array.from(IDLE_STATES, (name) => [name, never]));

function createAdapter(budget: Budget): Options<Node, Element>['adapter'] {
  const lists = new Map<Element, Node[]>();
  function look<T>(found: T, items = 0): T {
    budget.spendSteps(1 + items / ITEMS_PER_STEP);
    return found;
  }
  function getChildren(node: Node): Node[] {
    if (!(node instanceof Element)) return [];
    const children = lists.get(node) ?? node.children();
    lists.set(node, children);
    return look(children, children.length);
  }
  function getAttributeValue(element: Element, name: string): string | undefined {
    const value = element.get(name);
    return look(value, element.attributes.length + (value?.length ?? 0));
  }
  function prevElementSibling(node: Node): Element | null {
    let sibling = node.previous;
    while (sibling && !(sibling instanceof Element)) sibling = sibling.previous;
    return look(sibling ?? null);
  }
  return {
    getChildren,
    getAttributeValue,
    prevElementSibling,
    isTag: (node) => node instanceof Element,
    hasAttrib: (element, name) => getAttributeValue(element, name) !== undefined,
    getName: (element) => look(element.name),
    getParent: (element) => look(element.parent ?? null),
    getSiblings: (node) => (node.parent ? getChildren(node.parent) : [node]),
    getText: (node) => (node instanceof Element ? '' : node.value),
    removeSubsets: (nodes) => nodes,
  };
}

/** css-select reorders the parts of a selector, and ours may yet be written. */
const copyOf = (selector: ComplexSelector): ComplexSelector =>
  selector.map((part) =>
    part.type === SelectorType.Pseudo && Array.isArray(part.data) ? { ...part, data: part.data.map(copyOf) } : part,
  );

function compilePart(part: Selector, budget: Budget, isQuirks: boolean): Test | undefined {
  if (part.type === SelectorType.Universal) return always;
  if (part.type === SelectorType.Tag) {
    const name = part.name.toLowerCase();
    return (element) => element.name === name;
  }
  if (part.type === SelectorType.Pseudo) return part.name === 'link' ? isLink : undefined;
  if (part.type !== SelectorType.Attribute || !isShorthand(part) || part.name !== 'class') return undefined;
  const inCase = (name: string): string => (isQuirks ? name.toLowerCase() : name);
  const wanted = inCase(part.value);
  return (element) => {
    const classes = inCase(element.get('class') ?? '');
    budget.spendSteps(element.attributes.length / ITEMS_PER_STEP + classes.length);
    return classes === wanted || (classes.includes(wanted) && wordsOf(classes).includes(wanted));
  };
}

function hasAncestor({ parent }: Element, test: Test, budget: Budget): boolean {
  for (let ancestor = parent; ancestor; ancestor = ancestor.parent) {
    budget.spendSteps(1);
    if (test(ancestor)) return true;
  }
  return false;
}

const isIdleState = (part: Selector): boolean => part.type === SelectorType.Pseudo && IDLE_STATES.has(part.name);

/** Most selectors of mail are like `td.wide` or `p a:link`, which css-select takes longer to compile than to run. */
function compileSimple(selector: ComplexSelector, budget: Budget, isQuirks: boolean): Test | undefined {
  if (selector.some(isIdleState)) return never;
  const joint = selector.findLastIndex(isTraversal);
  const tests = selector.slice(joint + 1).map((part) => compilePart(part, budget, isQuirks));
  if (!tests.every((test) => test !== undefined)) return undefined;
  if (joint >= 0) {
    const outer =
      selector[joint].type === SelectorType.Descendant && compileSimple(selector.slice(0, joint), budget, isQuirks);
    if (!outer) return undefined;
    tests.push((element) => hasAncestor(element, outer, budget));
  }
  return tests.length === 1 ? tests[0] : (element) => tests.every((test) => test(element));
}

/** A selector that css-select cannot compile, such as one for a pseudo-element, matches no element. */
export function createCompiler(budget: Budget, quirksMode: boolean): (selector: ComplexSelector) => Test {
  let options: Options<Node, Element> | undefined;
  return (selector) => {
    const simple = compileSimple(selector, budget, quirksMode);
    if (simple) return simple;
    options ??= {
      adapter: createAdapter(budget),
      pseudos: { ...PSEUDO_CLASSES, ...createPositionClasses(), empty: isEmpty },
      quirksMode,
      // Its cache would hold an entry for each pair of a selector and an element.
      cacheResults: false,
    };
    try {
      return compile<Node, Element>([copyOf(selector)], options);
    } catch {
      return never;
    }
  };
}
