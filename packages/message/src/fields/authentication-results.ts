import { type Lexeme, lowerAscii, type Span, scanForValue } from '@imf/lexer/internal';
import type { HeaderField } from '../header/field.js';
import { unwrapped } from './machine-text.js';

export interface AuthenticationResult {
  /** In lower case, such as `spf`, `dkim` or `dmarc`. */
  method: string;
  /** In lower case, such as `pass` or `fail`. */
  result: string;
  reason?: string;
  /** Such as `{ name: 'header.d', value: 'example.org' }`. */
  properties: { name: string; value: string }[];
}

/** One Authentication-Results header (RFC 8601). It is parsed, not verified: anyone can write one. */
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

/** `smtp.helo=a`, as against the `abc==` of base64. */
const PAIR = /[\w-]+(?:\.[\w.-]+=|=[^\s;=])/y;

function startsWord(progress: Progress, { kind, value, spaced, start }: Lexeme, text: string): boolean {
  if (!spaced || progress === 'name-wants-more') return false;
  if (progress === 'name') return kind === 'quoted' || !'=./'.includes(value[0]);
  // An empty value, as in `header.from= reason=x`, takes nothing from the next pair.
  PAIR.lastIndex = start;
  return progress === 'value' || PAIR.test(text);
}

/** The words and pairs between two semicolons. */
function splitWords(clause: Span): string[] {
  const words = [''];
  let progress: Progress = 'name';
  for (let offset = 0; offset < clause.length; offset++) {
    const token = clause.token(offset);
    if (startsWord(progress, token, clause.source.text)) {
      words.push('');
      progress = 'name';
    }
    words[words.length - 1] += token.value;
    progress = progressAfter(progress, token);
  }
  return words.filter(Boolean);
}

type Pair = AuthenticationResult['properties'][number];

/** These start a result even where a semicolon is missing. */
const COMMON_METHODS = ['spf', 'dkim', 'dmarc', 'arc', 'iprev'];
/** The keys of Received-SPF (RFC 7208 §9.1), which Amazon SES writes between semicolons, as if they were methods. */
const SPF_KEYS = ['client-ip', 'envelope-from', 'helo', 'receiver', 'identity', 'mechanism', 'problem'];

function toPair(word: string): Pair[] {
  const equals = word.indexOf('=');
  return equals > 0 ? [{ name: lowerAscii(word.slice(0, equals)), value: word.slice(equals + 1) }] : [];
}

/** methodspec = method "=" result, where each is a keyword. */
function isMethod({ name, value }: Pair, indexInClause: number): boolean {
  if (indexInClause > 0) return COMMON_METHODS.includes(name);
  return !name.includes('.') && !SPF_KEYS.includes(name) && !/[.@]/.test(value);
}

/** `from=example.org; dkim=pass`: Yahoo writes the domain before its method. */
const leadsItsMethod = ({ name }: Pair): boolean => name === 'from';

export function readAuthenticationResults(field: HeaderField): AuthenticationResults {
  const clauses = scanForValue(unwrapped(field)).split(';').map(splitWords);
  const [first = ''] = clauses[0];
  const results: AuthenticationResult[] = [];
  // Those that come before any method go with the first.
  let properties: Pair[] = [];
  for (const words of clauses) {
    for (const [index, pair] of words.flatMap(toPair).entries()) {
      const last = results.at(-1);
      const lastHasThem = last?.properties === properties;
      if (isMethod(pair, index)) {
        if (lastHasThem) properties = [];
        results.push({
          method: pair.name.split('/')[0],
          result: lowerAscii(pair.value),
          reason: undefined,
          properties,
        });
      } else if (last && pair.name === 'reason') last.reason ??= pair.value;
      else if (lastHasThem && index === 0 && leadsItsMethod(pair)) properties = [pair];
      else properties.push(pair);
    }
  }
  // If no method followed them, they are the last one's.
  const last = results.at(-1);
  if (last && last.properties !== properties) last.properties = last.properties.concat(properties);
  return { authservId: first.includes('=') ? '' : first, results };
}
