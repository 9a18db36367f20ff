// What the tokens of a selector say. css-what reads text, and accepts much that a browser refuses, such as `.1x`.
import { tokenTypes } from 'css-tree/tokenizer';
import { type Component, functionOf } from './syntax.js';

const { Colon, Hash, Ident, LeftSquareBracket } = tokenTypes;

const isJoint = ({ text }: Component): boolean => text.length === 1 && '>+~,'.includes(text);

const startsCompound = (parts: Component[], index: number): boolean =>
  index === 0 || parts[index].isSpaced || isJoint(parts[index - 1]);

/** The shape of `[name]` or `[name^="value" i]`, with `n` for a name and `s` for a string. */
const ATTRIBUTE_SHAPE = /^n([~|^$*]?=[ns]n?)?$/;
const SHAPES = new Map([
  [Ident, 'n'],
  [tokenTypes.String, 's'],
]);
const shapeOf = ({ type, text }: Component): string => SHAPES.get(type) ?? text;

function isInPlace(part: Component, index: number, parts: Component[]): boolean {
  const { type, text, isSpaced, children = [] } = part;
  const before = index ? parts[index - 1].text : '';
  if (before === '.') return type === Ident && !isSpaced;
  if (before === ':') {
    if (type !== tokenTypes.Function) return !isSpaced && (type === Ident || type === Colon);
    return !isSpaced && (functionOf(part).startsWith('nth-') || isWellFormed(children));
  }
  if (type === Ident || text === '*') return startsCompound(parts, index);
  if (type === Hash) return !/^#-?(\d|$)/.test(text);
  if (type === LeftSquareBracket) return ATTRIBUTE_SHAPE.test(children.map(shapeOf).join(''));
  return text === '.' || type === Colon ? index < parts.length - 1 : isJoint(part);
}

/** Selectors Level 4 §18, without namespaces and `&`. */
export const isWellFormed = (parts: Component[]): boolean => parts.length > 0 && parts.every(isInPlace);

/** The last compound, which says what the element itself must be. */
export const subjectOf = (parts: Component[]): Component[] =>
  parts.slice(parts.findLastIndex((_, index) => startsCompound(parts, index)));

/** Of a compound, only its name, classes and ids. These match all that it does, and maybe more. */
export function namesIn(compound: Component[]): Component[] {
  const isClass = (index: number): boolean => compound[index]?.text === '.' && compound[index + 1]?.type === Ident;
  const isName = (index: number): boolean => index === 0 && compound[0].type === Ident && compound[1]?.text !== '|';
  return compound.filter(({ type }, index) => type === Hash || isName(index) || isClass(index) || isClass(index - 1));
}

export const hasPseudoElement = (compound: Component[]): boolean =>
  compound.some(({ type }, index) => type === Colon && compound[index + 1]?.type === Colon);
