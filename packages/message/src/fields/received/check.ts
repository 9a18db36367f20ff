// The grammars of Received: RFC 5322 §3.6.7 with erratum 3979, and the narrower ones before it.
import type { Dialect } from '@imf/lexer';
import { checkEncodedWords, lowerAscii, type Span, scan, scanForValue } from '@imf/lexer/internal';
import { checkDate } from '../date.js';
import type { FieldToCheck } from '../grammar.js';
import * as rules from '../rules.js';
import { skipClausesFast } from './check-fast-path.js';
import { type ReceivedToken, readReceivedTokens } from './tokens.js';

/** received = "Received:" *received-token ";" date-time */
export function checkReceived({ report, body, isPlain, hasSpaceBeforeColon }: FieldToCheck): void {
  let semicolon = report.dialect === 'rfc5322' ? skipClausesFast(body) : -1;
  if (semicolon < 0) {
    semicolon = scanForValue(body).source.tokens.findLast(({ kind }) => kind === ';')?.start ?? body.length;
    checkClauses(scan(report, body.slice(0, semicolon)));
  }
  if (semicolon === body.length) {
    report.add(rules.receivedNoDate, 0, body.length);
  } else {
    report.offset += semicolon + 1;
    checkDate({ report, body: body.slice(semicolon + 1) });
    report.offset -= semicolon + 1;
    // The space and the colon come before the body.
    if (hasSpaceBeforeColon) report.add(rules.datedObsReceived, -2, 0);
  }
  if (!isPlain) checkEncodedWords(report, body, () => 'forbidden');
}

function checkClauses(clauses: Span): void {
  const { dialect } = clauses.report;
  const tokens = readReceivedTokens(clauses);
  if (!tokens?.length || dialect === 'rfc5322') return;
  if (!areRfc822Clauses(tokens)) clauses.flag(rules.receivedClauses);
  if (!areNameValuePairs(tokens, dialect)) clauses.flag(rules.receivedPairs);
  else if (!clauses.token(clauses.length).spaced) clauses.only(clauses.length - 1).flag(rules.receivedNoSpace);
}

/** item-name = ALPHA *(["-"] (ALPHA / DIGIT)) */
function isItemName({ kind, first }: ReceivedToken): boolean {
  return kind === 'atom' && /^[a-z][a-z\d-]*$/i.test(first.value) && !/--|-$/.test(first.value);
}

/** item-value = 1*angle-addr / addr-spec / atom / domain / msg-id. In the draft it is a word. */
function isItemValue({ kind }: ReceivedToken, dialect: Dialect): boolean {
  return dialect === 'drums-03' ? kind === 'atom' || kind === 'quoted' : kind !== 'quoted' && kind !== 'joined';
}

/** RFC 2822: name-val-list = [CFWS] [name-val-pair *(CFWS name-val-pair)] */
function areNameValuePairs(tokens: ReceivedToken[], dialect: Dialect): boolean {
  for (let index = 0; index < tokens.length; ) {
    const name = tokens[index];
    const value: ReceivedToken | undefined = tokens[index + 1];
    const areSpaced = (index === 0 || name.first.spaced) && value?.first.spaced;
    if (!areSpaced || !isItemName(name) || !isItemValue(value, dialect)) return false;
    index += 2;
    while (value.kind === 'angle-addr' && tokens[index]?.kind === 'angle-addr') index++;
  }
  return true;
}

/** RFC 822: ["from" domain] ["by" domain] ["via" atom] *("with" atom) ["id" msg-id] ["for" addr-spec] */
const RFC_822_CLAUSES = [
  { keyword: 'from', values: ['atom', 'domain'] },
  { keyword: 'by', values: ['atom', 'domain'] },
  { keyword: 'via', values: ['atom'] },
  { keyword: 'with', values: ['atom'], repeats: true },
  { keyword: 'id', values: ['angle-addr'] },
  { keyword: 'for', values: ['addr-spec'] },
];

function areRfc822Clauses(tokens: ReceivedToken[]): boolean {
  let index = 0;
  for (const { keyword, values, repeats } of RFC_822_CLAUSES) {
    const isNext = (): boolean =>
      index + 1 < tokens.length &&
      lowerAscii(tokens[index].first.value) === keyword &&
      values.includes(tokens[index + 1].kind);
    if (isNext()) index += 2;
    while (repeats && isNext()) index += 2;
  }
  return index === tokens.length;
}
