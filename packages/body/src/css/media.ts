// Text and quotes have no window, so their media queries are answered for a light screen of a desktop mail program.
import { tokenTypes } from 'css-tree/tokenizer';
import { pixelsOf } from './lengths.js';
import { type Component, keywordOf, splitAt } from './syntax.js';

/** It is `undefined` if we cannot tell, as for a feature of the reader's device or a query that is badly formed. */
type Answer = boolean | undefined;

const WIDTH = 800;

const not = (answer: Answer): Answer => (answer === undefined ? undefined : !answer);
const any = (answers: Answer[]): Answer => answers.includes(true) || (answers.includes(undefined) ? undefined : false);
const all = (answers: Answer[]): Answer => not(any(answers.map(not)));

const COMPARISONS = new Map<string, (left: number, right: number) => boolean>([
  ['<', (left, right) => left < right],
  ['<=', (left, right) => left <= right],
  ['>', (left, right) => left > right],
  ['>=', (left, right) => left >= right],
]);

function compare(left: number | undefined, operator: string, right: number | undefined): Answer {
  return left === undefined || right === undefined ? undefined : COMPARISONS.get(operator)?.(left, right);
}

/** Only 0 needs no unit. */
const lengthOf = (part: Component): number | undefined =>
  part.type === tokenTypes.Dimension || part.text === '0' ? pixelsOf(part) : undefined;

/** `(400px <= width < 900px)` */
function isInRange(parts: Component[]): Answer {
  const operands: (number | undefined)[] = [];
  const operators: string[] = [];
  for (const part of parts) {
    if (part.type !== tokenTypes.Delim) operands.push(keywordOf(part) === 'width' ? WIDTH : lengthOf(part));
    else operators[operands.length - 1] = (operators[operands.length - 1] ?? '') + part.text;
  }
  if (!operators.length || operands.length !== operators.length + 1) return undefined;
  return all(Array.from(operators, (operator, index) => compare(operands[index], operator, operands[index + 1])));
}

/** What stands in one pair of brackets. */
function hasFeature(parts: Component[]): Answer {
  const [name, separator, value] = parts;
  if (name?.children || keywordOf(name) === 'not') return matchesCondition(parts);
  if (separator?.type !== tokenTypes.Colon) return isInRange(parts);
  if (parts.length !== 3) return undefined;
  const feature = keywordOf(name).replace('device-', '');
  if (feature === 'min-width') return compare(WIDTH, '>=', lengthOf(value));
  if (feature === 'max-width') return compare(WIDTH, '<=', lengthOf(value));
  // Templates use this one to say "any browser".
  if (feature === '-webkit-min-pixel-ratio' && Number(value.text) <= 1) return true;
  const isScheme = feature === 'prefers-color-scheme' && /^(light|dark)$/.test(keywordOf(value));
  return isScheme ? keywordOf(value) === 'light' : undefined;
}

const matchesTerm = ({ type, children = [] }: Component): Answer =>
  type === tokenTypes.LeftParenthesis ? hasFeature(children) : undefined;

/** Media Queries Level 4 §3: `not (a)`, `(a) and (b)` or `(a) or (b)`. */
function matchesCondition(parts: Component[]): Answer {
  if (keywordOf(parts[0]) === 'not') return parts.length === 2 ? not(matchesTerm(parts[1])) : undefined;
  const joints = parts.filter((_, index) => index % 2).map(keywordOf);
  const answers = parts.filter((_, index) => index % 2 === 0).map(matchesTerm);
  if (answers.length === joints.length) return undefined;
  if (joints.every((joint) => joint === 'and')) return all(answers);
  return joints.every((joint) => joint === 'or') ? any(answers) : undefined;
}

/** A condition, or else ["not" | "only"] type ["and" condition] */
function matchesQuery(query: Component[]): Answer {
  const prefix = keywordOf(query[0]);
  const [type, joint, ...condition] = query.slice(prefix === 'not' || prefix === 'only' ? 1 : 0);
  if (!keywordOf(type)) return matchesCondition(query);
  if (joint && (keywordOf(joint) !== 'and' || keywordOf(condition[1]) === 'or')) return undefined;
  const answer = all([/^(all|screen)$/.test(keywordOf(type)), !joint || matchesCondition(condition)]);
  return prefix === 'not' ? not(answer) : answer;
}

export const matchesMedia = (list: Component[]): Answer =>
  !list.length || any(splitAt(list, tokenTypes.Comma).map(matchesQuery));
