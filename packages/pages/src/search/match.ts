import type { Dialect, Message } from '@imf/message';
import { suggestion } from '../nearest.js';
import type { Test } from './candidate.js';
import { OPERATORS, type Operator } from './operators.js';
import { type Query, QueryError } from './query.js';

function operatorNamed(name: string): Operator {
  if (Object.hasOwn(OPERATORS, name)) return OPERATORS[name];
  if (/^(older|newer)(_than)?$/.test(name))
    throw new QueryError(`there is no operator ${name}:; use before: or after: with a date`);
  const known = Object.keys(OPERATORS).filter(Boolean);
  throw new QueryError(
    `there is no operator ${name}:${suggestion(name, known)}; to find that text, put it in quotes, or else use ${known.join(', ')}`,
  );
}

function needsBody(query: Query): boolean {
  if (query.type === 'term') return operatorNamed(query.operator).needsBody === true;
  return query.type === 'not' ? needsBody(query.query) : query.queries.some(needsBody);
}

/** A quick look for a term with no operator. It may say `false` only of a message that cannot have the term's words. */
export type WordFilter = (term: string) => (message: Message<Dialect>) => boolean;

function compileTerm(operator: string, value: string, filterFor: WordFilter | undefined): Test {
  const test = operatorNamed(operator).compile(value);
  if (operator || !filterFor) return test;
  const mayHave = filterFor(value);
  return (candidate) => mayHave(candidate.message) && test(candidate);
}

/** @throws QueryError */
export function compileQuery(query: Query, filterFor?: WordFilter): Test {
  if (query.type === 'term') return compileTerm(query.operator, query.value, filterFor);
  if (query.type === 'not') {
    const test = compileQuery(query.query, filterFor);
    return (candidate) => !test(candidate);
  }
  const tests = query.queries
    .toSorted((a, b) => Number(needsBody(a)) - Number(needsBody(b)))
    .map((inner) => compileQuery(inner, filterFor));
  if (query.type === 'any') return (candidate) => tests.some((test) => test(candidate));
  return (candidate) => tests.every((test) => test(candidate));
}
