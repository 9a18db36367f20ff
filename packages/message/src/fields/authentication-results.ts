import { type Lexeme, lowerAscii, type Span, scanForValue } from '@imf/lexer/internal';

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

/** How far a `name=value` has come. CFWS may stand around the `=`, and around a `.` or `/` of the name. */
type Progress = 'name' | 'name-wants-more' | 'value-wanted' | 'value';

function progressAfter(before: Progress, { kind, value }: Lexeme): Progress {
  if (before === 'value' || before === 'value-wanted') return 'value';
  if (kind === 'quoted') return 'name';
  if (value.includes('=')) return value.indexOf('=') === value.length - 1 ? 'value-wanted' : 'value';
  return /[./]$/.test(value) ? 'name-wants-more' : 'name';
}

function startsWord(progress: Progress, { kind, value, spaced }: Lexeme): boolean {
  if (!spaced || progress === 'name-wants-more') return false;
  if (progress === 'name') return kind === 'quoted' || !'=./'.includes(value[0]);
  // An empty value, as in `header.from= reason=x`, takes nothing from the next pair.
  return progress === 'value' || (kind !== 'quoted' && /=./.test(value));
}

/** The words and pairs between two semicolons. */
function splitWords(clause: Span): string[] {
  const words = [''];
  let progress: Progress = 'name';
  for (let offset = 0; offset < clause.length; offset++) {
    const token = clause.token(offset);
    if (startsWord(progress, token)) {
      words.push('');
      progress = 'name';
    }
    words[words.length - 1] += token.value;
    progress = progressAfter(progress, token);
  }
  return words.filter(Boolean);
}

export function readAuthenticationResults(text: string): AuthenticationResults {
  const clauses = scanForValue(text).split(';').map(splitWords);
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
