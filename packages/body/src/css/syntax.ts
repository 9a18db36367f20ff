// Rules and declarations by CSS Syntax Level 3 §5, over the tokens of css-tree. Its own parser is not used, since each
// error costs it the length of the sheet, and each call the length of the longest sheet that it has ever read.
/// <reference path="./css-tree.d.ts" />
import { tokenize, tokenTypes } from 'css-tree/tokenizer';
import { ident } from 'css-tree/utils';
import type { Budget } from '../limits.js';

const { AtKeyword, BadString, CDC, CDO, Colon, Comment, Ident, LeftCurlyBracket, Semicolon, WhiteSpace } = tokenTypes;

/** A token, or a function or block with all that it holds. */
export interface Component {
  type: number;
  /** As written. For a function or block, it is only the opening. */
  text: string;
  /** Whether white space stands before it. */
  isSpaced: boolean;
  children: Component[] | undefined;
}

export type Doubt = 'likely' | 'unknown';

export interface Declaration {
  /** In lower case, unless it is a custom property. */
  property: string;
  value: Component[];
  isImportant: boolean;
  /** The cascade sets it if it cannot tell whether this applies. */
  doubt?: Doubt;
}

export interface Rule {
  /** Of an at-rule, in lower case and without the `@`. */
  name: string | undefined;
  prelude: Component[];
  block: Component[];
}

/** Of brackets in one another. A deeper one is invalid, which bounds every recursion over components. */
const MAX_NESTING = 16;
/** Of a token with an escape, which takes 32 bytes a character to decode. A longer one is invalid. */
const MAX_ESCAPED_LENGTH = 1 << 16;

const CLOSERS = new Map([
  [tokenTypes.Function, tokenTypes.RightParenthesis],
  [tokenTypes.LeftParenthesis, tokenTypes.RightParenthesis],
  [tokenTypes.LeftSquareBracket, tokenTypes.RightSquareBracket],
  [LeftCurlyBracket, tokenTypes.RightCurlyBracket],
]);

/** A rule, a selector or a declaration takes the memory of several tokens. */
const STARTS_LIST = new Set([LeftCurlyBracket, tokenTypes.Comma, Semicolon]);
export const NODES_PER_LIST = 6;

/** §5.3.10, a list of component values. The end of the text closes what is open. */
export function readComponents(text: string, budget: Budget): Component[] {
  // The tokenizer skips a byte order mark at the start, which a browser takes for a letter.
  const source = /^[\ufeff\ufffe]/.test(text) ? `/**/${text}` : text;
  const top: Component[] = [];
  const open: { closer: number | undefined; list: Component[] }[] = [];
  let list = top;
  let closer: number | undefined;
  let isSpaced = false;
  tokenize(source, (type, start, end) => {
    const isBlank = type === WhiteSpace || type === Comment;
    if (type === closer) ({ closer, list } = open.pop() ?? { closer, list });
    else if (!isBlank) {
      budget.spendNodes(STARTS_LIST.has(type) ? NODES_PER_LIST : 1);
      const component: Component = { type, text: source.slice(start, end), isSpaced, children: undefined };
      if (end - start > MAX_ESCAPED_LENGTH && component.text.includes('\\')) component.type = BadString;
      list.push(component);
      if (CLOSERS.has(type)) {
        open.push({ closer, list });
        closer = CLOSERS.get(type);
        list = [];
        if (open.length > MAX_NESTING) component.type = BadString;
        else component.children = list;
      }
    }
    isSpaced = type === WhiteSpace || (isBlank && isSpaced);
  });
  return top;
}

export const unescapeName = (text: string): string => (text.includes('\\') ? ident.decode(text) : text);

/** A keyword in lower case, or `''` for any other component. */
export const keywordOf = (component: Component | undefined): string =>
  component?.type === Ident ? unescapeName(component.text).toLowerCase() : '';

/** The name of a function in lower case, or `''` for any other component. */
export const functionOf = ({ type, text }: Component): string =>
  type === tokenTypes.Function ? unescapeName(text.slice(0, -1)).toLowerCase() : '';

export function splitAt(components: Component[], separator: number): Component[][] {
  const pieces: Component[][] = [[]];
  for (const component of components) {
    if (component.type === separator) pieces.push([]);
    else pieces[pieces.length - 1].push(component);
  }
  return pieces;
}

/** §5.4.1, a list of rules. Those with no block, such as `@import`, are left out. */
export function readRules(components: Component[]): Rule[] {
  const rules: Rule[] = [];
  let name: string | undefined;
  let prelude: Component[] = [];
  for (const component of components) {
    const { type, text, children } = component;
    const isAtStart = name === undefined && !prelude.length;
    if (isAtStart && (type === CDO || type === CDC)) continue;
    if (isAtStart && type === AtKeyword) name = unescapeName(text.slice(1)).toLowerCase();
    else if (type === LeftCurlyBracket || (type === Semicolon && name !== undefined)) {
      if (children) rules.push({ name, prelude, block: children });
      name = undefined;
      prelude = [];
    } else prelude.push(component);
  }
  return rules;
}

/** §5.4.6: ident ":" value ["!" "important"], from `start` to before `end`. */
function readDeclaration(components: Component[], start: number, end: number): Declaration | undefined {
  if (end - start < 3 || components[start].type !== Ident || components[start + 1].type !== Colon) return undefined;
  const name = unescapeName(components[start].text);
  const isImportant = components[end - 2].text === '!' && keywordOf(components[end - 1]) === 'important';
  const value = components.slice(start + 2, isImportant ? end - 2 : end);
  return { property: name.startsWith('--') ? name : name.toLowerCase(), value, isImportant };
}

/** §5.4.5, a list of declarations. A nested rule is left out. */
export function readDeclarations(components: Component[]): Declaration[] {
  const declarations: Declaration[] = [];
  let start = 0;
  for (let end = 0; end <= components.length; end++) {
    const type = end < components.length ? components[end].type : Semicolon;
    const declaration = type === Semicolon && readDeclaration(components, start, end);
    if (declaration) declarations.push(declaration);
    if (type === Semicolon || type === LeftCurlyBracket) start = end + 1;
  }
  return declarations;
}

/** The text of components, without their comments. It is as the sender wrote it, so it is never for output. */
export function sourceOf(components: Component[]): string {
  let source = '';
  for (const { text, isSpaced, children } of components) {
    source += isSpaced && source ? ` ${text}` : text;
    if (children) source += sourceOf(children) + (text === '[' ? ']' : ')');
  }
  return source;
}
