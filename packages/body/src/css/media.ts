// Text and quotes have no window, so their media queries are answered for a light screen of a desktop mail program.
import { tokenTypes } from 'css-tree/tokenizer';
import { pixelsOf } from './lengths.js';
import { type Component, keywordOf, splitAt } from './syntax.js';

const WIDTH = 800;

const COMPARISONS = new Map<string, (left: number, right: number) => boolean>([
  ['<', (left, right) => left < right],
  ['<=', (left, right) => left <= right],
  ['>', (left, right) => left > right],
  ['>=', (left, right) => left >= right],
]);

/** `(400px <= width < 900px)` */
function isInRange(parts: Component[]): boolean {
  const operands: number[] = [];
  const operators: string[] = [];
  for (const part of parts) {
    if (part.type !== tokenTypes.Delim) operands.push(keywordOf(part) === 'width' ? WIDTH : (pixelsOf(part) ?? NaN));
    else operators[operands.length - 1] = (operators[operands.length - 1] ?? '') + part.text;
  }
  const holds = (operator: string, index: number): boolean =>
    COMPARISONS.get(operator)?.(operands[index], operands[index + 1]) === true;
  return operators.length > 0 && operators.every(holds);
}

/** What stands in one pair of brackets. A feature that is not known does not match. */
function hasFeature(parts: Component[]): boolean {
  const [name, separator, value] = parts;
  if (name?.children || keywordOf(name) === 'not') return matchesQuery(parts);
  if (separator?.type !== tokenTypes.Colon) return isInRange(parts);
  const feature = keywordOf(name).replace('device-', '');
  if (feature === 'min-width') return WIDTH >= (pixelsOf(value) ?? NaN);
  if (feature === 'max-width') return WIDTH <= (pixelsOf(value) ?? NaN);
  // Templates use this one to say "any browser".
  if (feature === '-webkit-min-pixel-ratio') return Number(value?.text) <= 1;
  return feature === 'prefers-color-scheme' && keywordOf(value) === 'light';
}

const matchesTerm = (term: Component): boolean =>
  term.children ? hasFeature(term.children) : /^(all|screen)$/.test(keywordOf(term));

function matchesQuery(query: Component[]): boolean {
  const terms = query.filter((term) => !/^(only|not|and|or)$/.test(keywordOf(term)));
  const matches = query.some((term) => keywordOf(term) === 'or') ? terms.some(matchesTerm) : terms.every(matchesTerm);
  return matches !== (keywordOf(query[0]) === 'not');
}

export const matchesMedia = (list: Component[]): boolean => splitAt(list, tokenTypes.Comma).some(matchesQuery);
