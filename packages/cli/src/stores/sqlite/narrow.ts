// Finds the messages of a database that a query may match. Nothing of the query is ever a part of the SQL.

import { parseQuery, type Query } from '@imf/pages/search/query';
import { note } from '../../output/failure.js';
import type { ReadingFlags } from '../../reading-flags.js';
import type { Connection, Value } from './connection.js';
import { INDEXED_OPERATORS } from './operators.js';
import { isOfThisVersion, NOT_INDEXED, stampOf } from './stamp.js';
import { type Term, termOf } from './terms.js';

/** A condition on a row of `messages`. If it is only about terms, `match` is the same for FTS5, and can be joined to others. */
type Filter = { match: string } | { sql: string; values: Value[] };

/** SQLite limits the size of an expression. To leave out a condition only lets more candidates through. */
const MAX_CONDITIONS = 40;
const MAX_DEPTH = 6;
const MAX_TERM_LENGTH = 200;
const MAX_FILTER_SIZE = 500;

/** A term has no ASCII but letters and digits, so it cannot end its quotes. */
function matchOf(operator: string, terms: Term[]): Filter | undefined {
  const quoted = terms
    .filter(({ text }) => text.length <= MAX_TERM_LENGTH)
    .map(({ text, isStart }) => `"${operator ? termOf(operator, text) : text}"${isStart ? '*' : ''}`);
  const distinct = [...new Set(quoted)].slice(0, MAX_CONDITIONS);
  return distinct.length ? { match: `(${distinct.join(' AND ')})` } : undefined;
}

const toSql = (filter: Filter): { sql: string; values: Value[] } =>
  'sql' in filter ? filter : { sql: 'number IN (SELECT rowid FROM words WHERE words MATCH ?)', values: [filter.match] };

function combine(filters: Filter[], joint: 'AND' | 'OR'): Filter | undefined {
  const matches = filters.flatMap((filter) => ('match' in filter ? filter.match : []));
  const ofTerms: Filter[] = matches.length ? [{ match: `(${matches.join(` ${joint} `)})` }] : [];
  const all = [...ofTerms, ...filters.filter((filter) => 'sql' in filter)];
  if (all.length < 2) return all[0];
  const parts = all.map(toSql);
  const values = parts.flatMap((part) => part.values);
  return values.length > MAX_FILTER_SIZE
    ? undefined
    : { sql: `(${parts.map(({ sql }) => sql).join(` ${joint} `)})`, values };
}

/** It is `undefined` if the index can rule nothing out. It knows what a message may have, and so not what it lacks. */
function filterOf(query: Query, depth = 0): Filter | undefined {
  if (query.type === 'not' || depth > MAX_DEPTH) return undefined;
  if (query.type === 'term') {
    const operator = query.operator === 'label' ? 'in' : query.operator;
    const condition = INDEXED_OPERATORS.get(operator)?.conditionFor(query.value) ?? [];
    return Array.isArray(condition)
      ? matchOf(operator, condition)
      : { sql: condition.comparison, values: [condition.value] };
  }
  const filters = query.queries.map((inner) => filterOf(inner, depth + 1));
  const known = filters.filter((filter) => filter !== undefined);
  if (query.type === 'all') return combine(known.slice(0, MAX_CONDITIONS), 'AND');
  return known.length === filters.length && known.length <= MAX_FILTER_SIZE / 2 ? combine(known, 'OR') : undefined;
}

function* stampsIn(database: Connection): Iterable<string> {
  const next = (after: string): string | undefined =>
    database.first('SELECT CAST(min(indexed) AS BLOB) FROM messages WHERE indexed > ?', [after])?.[0]?.toString();
  for (let last = '', stamp = next(last); stamp !== undefined && stamp > last; last = stamp, stamp = next(last))
    yield stamp;
}

function explainSlowSearch(path: string, stamps: string[]): void {
  const others = stamps.filter((stamp) => stamp !== NOT_INDEXED);
  if (!others.length) return;
  const problem = others.every(isOfThisVersion)
    ? 'some mail was indexed with another --charset, --dialect or --unpack-tnef, so all of that is read'
    : `another version of imf indexed some of its mail, so all of that is read; to rebuild the index, run: imf convert ${path} --to sqlite -o NEW.db`;
  note(`imf: ${path}: the search is slow: ${problem}`);
}

const numbersWhere = (database: Connection, sql: string, values: Value[]): number[] =>
  database.all(`SELECT number FROM messages WHERE ${sql}`, values).map(([number]) => Number(number));

/** The numbers of the candidates in order, or `undefined` if all must be read. */
export function findCandidates(database: Connection, path: string, flags: ReadingFlags): number[] | undefined {
  const inOrder = (numbers: number[]): number[] => [...new Set(numbers)].sort((a, b) => a - b);
  if (flags.id) return inOrder(flags.id.flatMap((id) => numbersWhere(database, 'id = ?', [id])));
  const filter = flags.search === undefined ? undefined : filterOf(parseQuery(flags.search));
  if (!filter) return undefined;
  const [own, stamps] = [stampOf(flags), [...stampsIn(database)]];
  const others = stamps.filter((stamp) => stamp !== own);
  explainSlowSearch(path, others);
  if (!stamps.includes(own)) return undefined;
  const { sql, values } = toSql(filter);
  const unindexed = others.length ? numbersWhere(database, 'indexed < ?1 OR indexed > ?1', [own]) : [];
  return inOrder([...numbersWhere(database, sql, values), ...unindexed]);
}
