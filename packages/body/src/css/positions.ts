// `:nth-child()` and its kin. css-select counts an element's siblings each time, which is quadratic in a long table.
import nthCheck from 'nth-check';
import { Element } from '../tree/nodes.js';

type PseudoClass = (element: Element, formula?: string | null) => boolean;

/** The index of each child element, from one end, among all of them or among those of its name. */
function numberChildren(parent: Element, isFromEnd: boolean, isByName: boolean, indices: Map<Element, number>): void {
  const counts = new Map<string, number>();
  for (let child = isFromEnd ? parent.last : parent.first; child; child = isFromEnd ? child.previous : child.next) {
    if (!(child instanceof Element)) continue;
    const name = isByName ? child.name : '';
    const index = counts.get(name) ?? 0;
    indices.set(child, index);
    counts.set(name, index + 1);
  }
}

function createCounter({ isFromEnd = false, isByName = false }): PseudoClass {
  const indices = new Map<Element, number>();
  const checks = new Map<string, (index: number) => boolean>();
  return (element, written) => {
    const formula = written ?? '1';
    const check = checks.get(formula) ?? nthCheck(formula);
    checks.set(formula, check);
    if (element.parent && !indices.has(element)) numberChildren(element.parent, isFromEnd, isByName, indices);
    return check(indices.get(element) ?? 0);
  };
}

export function createPositionClasses(): Record<string, PseudoClass> {
  const [child, lastChild] = [createCounter({}), createCounter({ isFromEnd: true })];
  const [ofType, lastOfType] = [createCounter({ isByName: true }), createCounter({ isByName: true, isFromEnd: true })];
  return {
    'nth-child': child,
    'nth-last-child': lastChild,
    'nth-of-type': ofType,
    'nth-last-of-type': lastOfType,
    'last-child': (element) => lastChild(element),
    'only-child': (element) => child(element) && lastChild(element),
    'first-of-type': (element) => ofType(element),
    'last-of-type': (element) => lastOfType(element),
    'only-of-type': (element) => ofType(element) && lastOfType(element),
  };
}
