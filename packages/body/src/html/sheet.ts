// A message's style sheets, written so that they match only inside its box.
import { tokenTypes } from 'css-tree/tokenizer';
import { AttributeAction, type AttributeSelector, type Selector, SelectorType } from 'css-what';
import { type ComplexSelector, isShorthand } from '../css/selectors.js';
import type { SheetRule } from '../css/sheet.js';
import { quoteCss } from '../css/strings.js';
import { type Component, type Declaration, keywordOf } from '../css/syntax.js';
import { wordsOf } from '../words.js';
import { plainName } from './names.js';
import type { Output } from './output.js';
import { type StyleContext, writeComponents } from './values.js';

/** A fragment cannot hold `html` or `body`. A `div` in their place would match the message's rules for `div`. */
export const standInFor = (name: string): string => (name === 'html' || name === 'body' ? `imf-${name}` : name);

export interface SheetContext extends StyleContext {
  /** A class or id as it is in the output. */
  rename(name: string): string;
  writeDeclarations(declarations: Declaration[]): string;
}

const COMBINATORS = new Map([
  [SelectorType.Descendant, ' '],
  [SelectorType.Child, '>'],
  [SelectorType.Adjacent, '+'],
  [SelectorType.Sibling, '~'],
]);

const OPERATORS = new Map([
  [AttributeAction.Equals, '='],
  [AttributeAction.Element, '~='],
  [AttributeAction.Hyphen, '|='],
  [AttributeAction.Start, '^='],
  [AttributeAction.End, '$='],
  [AttributeAction.Any, '*='],
]);

/** `td[class="wide"]` is common in mail, so the value follows the renaming. */
function renameValue({ action, value }: AttributeSelector, context: SheetContext): string {
  const isFromMiddle = action === AttributeAction.Any || action === AttributeAction.End;
  const prefix = context.rename('');
  const words = wordsOf(value).map((word) => context.rename(word));
  return words.join(' ').slice(isFromMiddle ? prefix.length : 0);
}

function writeAttribute(part: AttributeSelector, context: SheetContext): string {
  const name = part.name.toLowerCase();
  if (isShorthand(part)) return (name === 'id' ? '#' : '.') + context.rename(part.value);
  if (part.action === AttributeAction.Exists) return `[${name}]`;
  const value = name === 'class' || name === 'id' ? renameValue(part, context) : part.value;
  return `[${name}${OPERATORS.get(part.action)}${quoteCss(value)}${part.ignoreCase ? ' i' : ''}]`;
}

function writePart(part: Selector, context: SheetContext): string {
  switch (part.type) {
    case SelectorType.Tag:
      return standInFor(plainName(part.name.toLowerCase()));
    case SelectorType.Universal:
      return '*';
    case SelectorType.Attribute:
      return writeAttribute(part, context);
    case SelectorType.PseudoElement:
      return `::${part.name}`;
    case SelectorType.Pseudo: {
      if (part.name === 'root') return `:is(${standInFor('html')})`;
      const inside = Array.isArray(part.data) ? part.data.map((inner) => writeSelector(inner, context)) : part.data;
      return inside === null ? `:${part.name}` : `:${part.name}(${inside})`;
    }
    default:
      return COMBINATORS.get(part.type) ?? ' ';
  }
}

const writeSelector = (selector: ComplexSelector, context: SheetContext): string =>
  selector.map((part) => writePart(part, context)).join('');

/** The box is white whatever the reader prefers, so a test of the scheme becomes one that always gives that answer. */
function inLightScheme(condition: Component[]): Component[] {
  const [name, colon, scheme] = condition;
  if (keywordOf(name) !== 'prefers-color-scheme' || !scheme) {
    return condition.map((part) => (part.children ? { ...part, children: inLightScheme(part.children) } : part));
  }
  const feature = keywordOf(scheme) === 'light' ? 'min-width' : 'max-width';
  return [{ ...name, text: feature }, colon, { ...scheme, type: tokenTypes.Number, text: '0' }];
}

/** The name of a layer could be one of the page's. With no specificity, its rules still lose to those outside it. */
function weaken(selector: ComplexSelector): ComplexSelector {
  const hasPseudoElement = selector.some(({ type }) => type === SelectorType.PseudoElement);
  return hasPseudoElement ? selector : [{ type: SelectorType.Pseudo, name: 'where', data: [selector] }];
}

/** Every selector starts with the scope's class, so what it matches is inside the element that has that class. */
export function writeRules(rules: SheetRule[], context: SheetContext, output: Output, isLayered = false): void {
  for (const rule of rules) {
    if (rule.type === 'style') {
      const declarations = context.writeDeclarations(rule.declarations);
      const selectors = isLayered ? rule.selectors.map(weaken) : rule.selectors;
      const scoped = selectors.map((selector) => `.${context.names.scope} ${writeSelector(selector, context)}`);
      if (declarations) output.add(`${scoped.join()}{${declarations}}`);
      continue;
    }
    if (rule.type === 'layer') writeRules(rule.rules, context, output, true);
    if (rule.type !== 'media' && rule.type !== 'supports') continue;
    const condition = writeComponents(inLightScheme(rule.condition), context);
    if (condition === undefined) continue;
    output.add(`@${rule.type} ${condition}{`);
    writeRules(rule.rules, context, output, isLayered);
    output.add('}');
  }
}
