import type { Dialect, Message } from '@imf/message';
import { note } from '../output/failure.js';
import { suggestion } from '../output/nearest.js';
import { isTerminal } from '../output/stdout.js';
import { sharedTally } from '../output/tally.js';
import { plural } from '../output/words.js';
import type { ReadingFlags } from '../reading-flags.js';
import type { Item } from '../stores/item.js';
import { Candidate, type Test } from './candidate.js';
import { OPERATORS, type Operator } from './operators.js';
import { parseQuery, type Query, QueryError } from './query.js';

const outcomes = sharedTally('search');

function operatorNamed(name: string): Operator {
  if (Object.hasOwn(OPERATORS, name)) return OPERATORS[name];
  const known = Object.keys(OPERATORS).filter(Boolean);
  throw new QueryError(
    `there is no operator ${name}:${suggestion(name, known)}; to find that text, put it in quotes, or else use ${known.join(', ')}`,
  );
}

function needsBody(query: Query): boolean {
  if (query.type === 'term') return operatorNamed(query.operator).needsBody === true;
  return query.type === 'not' ? needsBody(query.query) : query.queries.some(needsBody);
}

function compile(query: Query): Test {
  if (query.type === 'term') return operatorNamed(query.operator).compile(query.value);
  if (query.type === 'not') {
    const test = compile(query.query);
    return (candidate) => !test(candidate);
  }
  const tests = query.queries.toSorted((a, b) => Number(needsBody(a)) - Number(needsBody(b))).map(compile);
  if (query.type === 'any') return (candidate) => tests.some((test) => test(candidate));
  return (candidate) => tests.every((test) => test(candidate));
}

/** @throws QueryError */
export function compileSearch(query: string, flags: ReadingFlags): (message: Message<Dialect>, item: Item) => boolean {
  const test = compile(parseQuery(query));
  return (message, item) => {
    const isMatch = test(new Candidate(message, item, flags));
    outcomes.add(isMatch ? 'matched' : 'missed');
    return isMatch;
  };
}

/** For the end of a search, on the main thread. A script needs no telling that its input is empty. */
export function noteIfNothingMatched(): void {
  if (!isTerminal || outcomes.get('matched')) return;
  note(`imf: nothing matched the search in ${plural(outcomes.get('missed'), 'message')}`);
}
