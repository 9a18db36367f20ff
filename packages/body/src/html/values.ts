// Safe CSS declarations. Each token is written anew from its value, so no escape or comment can hide anything.

import { tokenTypes } from 'css-tree/tokenizer';
import { anyOf } from '../any-of.js';
import { quoteCss, valueOfString, valueOfUrl } from '../css/strings.js';
import { type Component, type Declaration, functionOf, keywordOf, unescapeName } from '../css/syntax.js';
import { FUNCTIONS, isAllowedProperty } from './allowed.js';
import type { Names } from './names.js';

export interface StyleContext {
  names: Names;
  isQuirks: boolean;
  /** In pixels, of the message's own `html` element. */
  rootFontSize: number;
  /** What to load in place of a URL in a style, if anything. */
  backdropAt(url: string): string | undefined;
}

const WORD = /^[\w\xa0-\uffff-]+$/;
const NUMBER = /^[+-]?[\d.]+(?:e[+-]?\d+)?(?:[a-z]*|%)$/i;
const HEX_COLOUR = /^#[\da-f]{3,8}$/i;
/** A `<` is only in media queries, and gets a space after it so that it starts no tag. */
const MARKS = new Map([...',/*+-:>='].map((mark) => [mark, mark])).set('<', '< ');

/** The Quirks Mode standard, §3.1 and §3.2: with no doctype, these need no `#` and no `px`. */
const TAKES_BARE_COLOUR = /^(background-|border-(\w+-)?)?color$/;
const BARE_LENGTH_PROPERTIES = anyOf([
  /(min-|max-)?(width|height)/,
  /(margin|padding)(-\w+)?/,
  /border-(\w+-)?width/,
  'border-spacing',
  'font-size',
  'text-indent',
  /(letter|word)-spacing/,
  /top|right|bottom|left/,
]);
const TAKES_BARE_LENGTH = new RegExp(`^${BARE_LENGTH_PROPERTIES}$`);

function withoutQuirk(property: string, component: Component): Component {
  const { type, text } = component;
  if (/^([\da-f]{3}){1,2}$/i.test(text) && TAKES_BARE_COLOUR.test(property)) {
    return { ...component, type: tokenTypes.Hash, text: `#${text}` };
  }
  const isBareLength = type === tokenTypes.Number && Number(text) !== 0 && TAKES_BARE_LENGTH.test(property);
  return isBareLength ? { ...component, text: `${text}px` } : component;
}

function writeName(written: string, { names }: StyleContext): string | undefined {
  const name = unescapeName(written);
  if (name.startsWith('--')) return `--${names.rename(name.slice(2))}`;
  return WORD.test(name) ? name : undefined;
}

/** A `rem` would follow the size of the page's text, which many pages set to 10 px. */
function writeNumber(text: string, context: StyleContext): string | undefined {
  if (!NUMBER.test(text)) return undefined;
  return /\drem$/i.test(text) ? `${Number.parseFloat(text) * context.rootFontSize}px` : text;
}

/** A blocked picture is `none`, so that the colour beside it stays. */
function writePicture(written: string, context: StyleContext): string {
  const picture = context.backdropAt(written);
  return picture ? `url(${quoteCss(picture)})` : 'none';
}

function writeBrackets(name: string, children: Component[], context: StyleContext): string | undefined {
  const inside = writeComponents(children, context);
  return inside === undefined ? undefined : `${name}(${inside})`;
}

function writeFunction(name: string, children: Component[], context: StyleContext): string | undefined {
  if (name !== 'url') return FUNCTIONS.has(name) ? writeBrackets(name, children, context) : undefined;
  return children[0]?.type === tokenTypes.String ? writePicture(valueOfString(children[0].text), context) : undefined;
}

function writeComponent(component: Component, context: StyleContext): string | undefined {
  const { type, text, children = [] } = component;
  switch (type) {
    case tokenTypes.Ident:
      return writeName(text, context);
    case tokenTypes.Number:
    case tokenTypes.Dimension:
    case tokenTypes.Percentage:
      return writeNumber(text, context);
    case tokenTypes.Hash:
      return HEX_COLOUR.test(text) ? text : undefined;
    case tokenTypes.String:
      return quoteCss(valueOfString(text));
    case tokenTypes.Url:
      return writePicture(valueOfUrl(text), context);
    case tokenTypes.Function:
      return writeFunction(functionOf(component), children, context);
    case tokenTypes.LeftParenthesis:
      return writeBrackets('', children, context);
    default:
      return MARKS.get(text);
  }
}

/** Only after these may the next token follow with no space: with any other, the two could be read as one. */
const isSeparator = (text: string): boolean => text === ',' || text === ':';

/** It is `undefined` if any of them is not allowed. */
export function writeComponents(components: Component[], context: StyleContext): string | undefined {
  if (components.length === 1) return writeComponent(components[0], context);
  const pieces: string[] = [];
  let last = ',';
  for (const component of components) {
    const text = writeComponent(component, context);
    if (text === undefined) return undefined;
    if (text === '=' && last === '< ') pieces[pieces.length - 1] = '<';
    const isJoined = isSeparator(last) || isSeparator(text) || text === '=';
    if (pieces.length && (component.isSpaced || !isJoined)) pieces.push(' ');
    pieces.push(text);
    last = text;
  }
  return pieces.join('');
}

/** The box holds these too, but a program that shows a quote may not keep the box. */
const isPinned = ({ property, value }: Declaration): boolean =>
  property === 'position' && !/^(static|relative|absolute)$/.test(keywordOf(value[0]));

export const isKept = (declaration: Declaration): boolean =>
  declaration.property.startsWith('--') || (isAllowedProperty(declaration.property) && !isPinned(declaration));

/** `color:red`, without its importance, or `undefined` if it is not allowed. */
export function writeDeclaration(declaration: Declaration, context: StyleContext): string | undefined {
  if (!isKept(declaration)) return undefined;
  const { property, value } = declaration;
  const text = writeComponents(context.isQuirks ? value.map((part) => withoutQuirk(property, part)) : value, context);
  const name = property.startsWith('--') ? `--${context.names.rename(property.slice(2))}` : property;
  return text ? `${name}:${text}` : undefined;
}
