// The syntax of Gmail's search box. As there, OR binds more tightly than the space between terms.

export type Query =
  | { type: 'term'; operator: string; value: string }
  | { type: 'not'; query: Query }
  | { type: 'all' | 'any'; queries: Query[] };

interface Token {
  kind: 'operator' | 'text' | '(' | ')' | '{' | '}' | '-' | 'OR' | 'AND';
  text: string;
}

export class QueryError extends Error {}

/** A bracket, or a minus that stands directly before a term. */
const MARK = /(?<mark>[(){}]|-(?=\S))/.source;
/** Phones and word processors make quotes curly. */
const QUOTES = '"“”';
/** `"the “big” deal"` */
const AROUND_CURLY_PAIRS = `(?<=")(?:[^${QUOTES}]|“[^${QUOTES}]*”)*(?=")`;
const PHRASE = `\\+?[${QUOTES}](?<phrase>${AROUND_CURLY_PAIRS}|[^${QUOTES}]*)(?<close>[${QUOTES}]?)`;
/** The quotes of other keyboards count only in pairs, since `Home » News` is no phrase. */
const PAIRED = `(?:„[^${QUOTES}]+[${QUOTES}]|«[^«»]+»|»[^«»]+«)`;
const WORD = `(?<word>(?:(?!(?<=:)${PAIRED})[^\\s(){}${QUOTES}])+)`;
const TOKEN = new RegExp(`\\s+|${MARK}|${PHRASE}|\\+?(?<paired>${PAIRED})|${WORD}`, 'gy');
/** `from:ann`, but not `https://example.org`. */
const OPERATOR_AND_VALUE = /^([a-z][a-z_\d]*):(?!\/\/)(.*)$/i;
const MAX_DEPTH = 100;

function readWord(word: string): Token[] {
  if (word === 'OR' || word === '|') return [{ kind: 'OR', text: word }];
  if (word === 'AND') return [{ kind: 'AND', text: word }];
  if (word === 'AROUND') throw new QueryError('AROUND is not supported; search for both words, or for a "phrase"');
  if (word === 'NOT') throw new QueryError('NOT is not an operator; put a minus before a word, as in -word');
  // `+word` asks Gmail for just that word, which is how every word is matched here.
  if (/^\+\p{L}/u.test(word)) return readWord(word.slice(1));
  const [, operator, value] = OPERATOR_AND_VALUE.exec(word) ?? [];
  if (!operator) return [{ kind: 'text', text: word }];
  const name: Token = { kind: 'operator', text: operator.toLowerCase() };
  return value ? [name, { kind: 'text', text: value }] : [name];
}

function tokenize(query: string): Token[] {
  const tokens: Token[] = [];
  for (const { groups: { mark, phrase, close, paired, word } = {} } of query.matchAll(TOKEN)) {
    if (close === '') throw new QueryError('a quotation mark is not closed');
    const followsOperator = tokens.at(-1)?.kind === 'operator';
    if (mark) tokens.push({ kind: mark as Token['kind'], text: mark });
    else if (phrase !== undefined) tokens.push({ kind: 'text', text: phrase });
    else if (paired) tokens.push({ kind: 'text', text: paired.slice(1, -1) });
    else if (word && followsOperator) tokens.push({ kind: 'text', text: word });
    else if (word) tokens.push(...readWord(word));
  }
  return tokens;
}

/** `operator` is that of the brackets around, as in `subject:(a b)`. */
interface Scope {
  operator: string;
  depth: number;
}

class Parser {
  readonly #tokens: Token[];
  #index = 0;

  constructor(tokens: Token[]) {
    this.#tokens = tokens;
  }

  /** The terms up to a closing bracket, or to the end. */
  readList(scope: Scope, closer?: ')' | '}'): Query[] {
    const queries = [this.#readAlternatives(scope)];
    while (this.#tokens[this.#index] && !this.#isAt(closer)) {
      this.#take('AND');
      queries.push(this.#readAlternatives(scope));
    }
    if (closer && !this.#take(closer)) throw new QueryError(`a bracket is not closed with ${closer}`);
    return queries;
  }

  #readAlternatives(scope: Scope): Query {
    const queries = [this.#readTerm(scope)];
    while (this.#take('OR')) queries.push(this.#readTerm(scope));
    return queries.length > 1 ? { type: 'any', queries } : queries[0];
  }

  #readTerm({ operator, depth }: Scope): Query {
    if (depth > MAX_DEPTH) throw new QueryError('the brackets are nested too deep');
    const previous = this.#tokens[this.#index - 1];
    const token = this.#tokens[this.#index++];
    const inner = { operator, depth: depth + 1 };
    switch (token?.kind) {
      case 'text':
        if (!token.text.trim()) throw new QueryError('a pair of quotation marks is empty');
        return { type: 'term', operator, value: token.text };
      case 'operator':
        return this.#readTerm({ ...inner, operator: token.text });
      case '-':
        return { type: 'not', query: this.#readTerm(inner) };
      case '(':
        return { type: 'all', queries: this.readList(inner, ')') };
      case '{':
        return { type: 'any', queries: this.readList(inner, '}') };
    }
    if (token) throw new QueryError(`a word is needed where ${token.text} is`);
    if (!previous) throw new QueryError('the query is empty');
    throw new QueryError(`a word is needed after ${previous.text}${previous.kind === 'operator' ? ':' : ''}`);
  }

  #isAt(kind: Token['kind'] | undefined): boolean {
    return this.#tokens[this.#index]?.kind === kind;
  }

  #take(kind: Token['kind']): boolean {
    const isThere = this.#isAt(kind);
    if (isThere) this.#index++;
    return isThere;
  }
}

/** @throws QueryError */
export const parseQuery = (query: string): Query => ({
  type: 'all',
  queries: new Parser(tokenize(query)).readList({ operator: '', depth: 0 }),
});
