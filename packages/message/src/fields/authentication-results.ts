import { type Lexeme, lowerAscii } from '@imf/lexer/internal';
import { scanQuietly } from './quietly.js';

export interface AuthenticationResult {
  /** In lower case, such as `spf`, `dkim` or `dmarc`. */
  method: string;
  /** In lower case, such as `pass` or `fail`. */
  result: string;
  reason?: string;
  /** Such as `{ name: 'header.d', value: 'example.org' }`. */
  properties: { name: string; value: string }[];
}

/** One Authentication-Results field (RFC 8601). It is parsed, not verified: anyone can write one. */
export interface AuthenticationResults {
  /** The host that claims the results. `''` if the field leaves it out. */
  authservId: string;
  results: AuthenticationResult[];
}

/** The words of each stretch between semicolons. CFWS parts words, but not around the `=`, `.` or `/` of a name. */
function splitClauses(tokens: Lexeme[]): string[][] {
  const clauses: string[][] = [[]];
  let word = '';
  let inValue = false;
  let wantsMore = false;
  for (const { kind, value, spaced } of tokens) {
    const isMark = kind !== 'quoted';
    const joins = !inValue && isMark && '=./'.includes(value[0]);
    // An empty value, as in `header.from= reason=x`, takes nothing from the next pair.
    const startsPair = inValue && wantsMore && isMark && /=./.test(value);
    if (kind === ';' || kind === 'end' || (spaced && !joins && (!wantsMore || startsPair))) {
      if (word) clauses[clauses.length - 1].push(word);
      word = '';
      inValue = false;
    }
    if (kind === ';') clauses.push([]);
    else word += value;
    wantsMore =
      !inValue && isMark && (value.includes('=') ? value.indexOf('=') === value.length - 1 : /[./]$/.test(value));
    inValue ||= isMark && value.includes('=');
  }
  return clauses;
}

export function readAuthenticationResults(text: string): AuthenticationResults {
  const clauses = splitClauses(scanQuietly(text).tokens);
  const [first = ''] = clauses[0];
  const results: AuthenticationResult[] = [];
  for (const words of clauses) {
    const [method, ...rest] = words.flatMap((word) => {
      const equals = word.indexOf('=');
      return equals > 0 ? { name: lowerAscii(word.slice(0, equals)), value: word.slice(equals + 1) } : [];
    });
    if (!method) continue;
    results.push({
      method: method.name.split('/')[0],
      result: lowerAscii(method.value),
      reason: rest.find(({ name }) => name === 'reason')?.value,
      properties: rest.filter(({ name }) => name !== 'reason'),
    });
  }
  return { authservId: first.includes('=') ? '' : first, results };
}
