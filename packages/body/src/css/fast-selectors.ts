// The fast path for the selectors that most mail has: names, classes and ids, with spaces and `>` between them.
import { AttributeAction, type Selector, SelectorType } from 'css-what';
import { type ComplexSelector, MAX_SELECTOR_LENGTH } from './selectors.js';

/** What joins a part to the one before it, then the mark of a class or an id, then a name. */
const PART = /([ \n\t]*[,>]?[ \n\t]*)([.#]?)([A-Za-z_][\w-]*)/y;

function partOf(mark: string, name: string): Selector {
  if (!mark) return { type: SelectorType.Tag, name, namespace: null };
  const isClass = mark === '.';
  return {
    type: SelectorType.Attribute,
    name: isClass ? 'class' : 'id',
    action: isClass ? AttributeAction.Element : AttributeAction.Equals,
    value: name,
    namespace: null,
    ignoreCase: 'quirks',
  };
}

/** It is `undefined` unless the whole list is of that kind. The source has no white space at its ends. */
export function readPlainSelectors(source: string): ComplexSelector[] | undefined {
  if (source.length > MAX_SELECTOR_LENGTH / 2 || !/^[\w.#]/.test(source)) return undefined;
  const list: ComplexSelector[] = [[]];
  PART.lastIndex = 0;
  while (PART.lastIndex < source.length) {
    const match = PART.exec(source);
    if (!match) return undefined;
    const joint = match[1];
    if (joint.includes(',')) list.push([]);
    else if (joint)
      list[list.length - 1].push({ type: joint.includes('>') ? SelectorType.Child : SelectorType.Descendant });
    list[list.length - 1].push(partOf(match[2], match[3]));
  }
  return list;
}
