// The selectors that are understood. What a rule with any other matches can only be guessed.
import { AttributeAction, type AttributeSelector, isTraversal, parse, type Selector, SelectorType } from 'css-what';
import { setOf } from '../words.js';
import { hasPseudoElement, isWellFormed, namesIn, subjectOf } from './selector-tokens.js';
import { type Component, sourceOf } from './syntax.js';

/** Compounds and the combinators between them. */
export type ComplexSelector = Selector[];

/** In characters. Matching recurses once for each part. */
export const MAX_SELECTOR_LENGTH = 1000;

/** They depend on what the reader does, or on a form, so they match nothing in a message that has just been opened. */
export const IDLE_STATES = setOf('hover active visited focus focus-visible focus-within target checked disabled');

const PLAIN_PSEUDO_CLASSES = setOf(`
  root empty link any-link first-child last-child only-child first-of-type last-of-type only-of-type`);
const COUNTING_PSEUDO_CLASSES = setOf('nth-child nth-last-child nth-of-type nth-last-of-type');
const NESTING_PSEUDO_CLASSES = setOf('is not where has');
const PSEUDO_ELEMENTS = setOf('before after first-line first-letter marker selection');

/** `odd`, `3`, `2n+1` */
const AN_PLUS_B = /^ ?(?:odd|even|[+-]?\d+|[+-]?\d*n(?: ?[+-] ?\d+)?) ?$/i;
const ATTRIBUTE_NAME = /^[a-z_][\w-]*$/i;

const isPseudoElement = ({ type }: Selector): boolean => type === SelectorType.PseudoElement;

function isKnownPseudoClass(name: string, data: string | Selector[][] | null): boolean {
  if (data === null) return PLAIN_PSEUDO_CLASSES.has(name) || IDLE_STATES.has(name);
  if (typeof data === 'string') return COUNTING_PSEUDO_CLASSES.has(name) && AN_PLUS_B.test(data);
  return (
    NESTING_PSEUDO_CLASSES.has(name) &&
    data.every((inner) => isKnown(inner, name === 'has') && !inner.some(isPseudoElement))
  );
}

function isKnownPart(part: Selector): boolean {
  switch (part.type) {
    case SelectorType.Tag:
    case SelectorType.Universal:
      return part.namespace === null;
    case SelectorType.Attribute:
      return part.namespace === null && part.action !== AttributeAction.Not && ATTRIBUTE_NAME.test(part.name);
    case SelectorType.Pseudo:
      return isKnownPseudoClass(part.name, part.data);
    case SelectorType.PseudoElement:
      return part.data === null && PSEUDO_ELEMENTS.has(part.name);
    default:
      return part.type !== SelectorType.Parent && part.type !== SelectorType.ColumnCombinator;
  }
}

/** `~ p` would reach what follows the message in the page, so only `:has()` may start with a combinator. */
function isKnown(selector: ComplexSelector, mayBeRelative = false): boolean {
  const isWhole = (mayBeRelative || !isTraversal(selector[0])) && !isTraversal(selector[selector.length - 1]);
  return isWhole && selector.every(isKnownPart) && !selector.slice(0, -1).some(isPseudoElement);
}

function readSelector(components: Component[]): ComplexSelector | undefined {
  const source = sourceOf(components);
  if (source.length > MAX_SELECTOR_LENGTH || !isWellFormed(components)) return undefined;
  try {
    const [selector] = parse(source);
    return selector && isKnown(selector) ? selector : undefined;
  } catch {
    return undefined;
  }
}

/** It is empty unless all of them are understood. */
export function readSelectors(list: Component[][]): ComplexSelector[] {
  const selectors: ComplexSelector[] = [];
  for (const components of list) {
    const selector = readSelector(components);
    if (!selector) return [];
    selectors.push(selector);
  }
  return selectors;
}

export const ANY_ELEMENT: ComplexSelector = [{ type: SelectorType.Universal, namespace: null }];

/** Selectors that match at least what a browser would match with these. `outer` is what `&` stands for. */
export function guessSelectors(list: Component[][], outer: ComplexSelector[]): ComplexSelector[] {
  const guesses = list.flatMap((components) => {
    const subject = subjectOf(components);
    if (!subject.length || hasPseudoElement(subject)) return [];
    const selector = readSelector(components) ?? readSelector(namesIn(subject));
    if (selector) return [selector];
    return subject.some(({ text }) => text === '&') ? outer : [ANY_ELEMENT];
  });
  return [...new Set(guesses)];
}

/** `.a` or `#a`, as against `[class~=a]` and `[id=a]`. */
export const isShorthand = ({ ignoreCase }: AttributeSelector): boolean => ignoreCase === 'quirks';

const WEIGHTS = { id: 2 ** 20, class: 2 ** 10, type: 1 };

function weightOf(part: Selector): number {
  if (part.type === SelectorType.Tag) return WEIGHTS.type;
  if (part.type === SelectorType.Attribute) return isShorthand(part) && part.name === 'id' ? WEIGHTS.id : WEIGHTS.class;
  if (part.type !== SelectorType.Pseudo || part.name === 'where') return 0;
  return Array.isArray(part.data) ? Math.max(...part.data.map(specificityOf)) : WEIGHTS.class;
}

/** Selectors Level 4 §17, as one number. */
export const specificityOf = (selector: ComplexSelector): number =>
  selector.reduce((sum, part) => sum + weightOf(part), 0);
