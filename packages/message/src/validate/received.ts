// The grammars of Received: RFC 5322 §3.6.7 with erratum 3979, and the narrower ones before it.
import { checkDotted, DOT_ATOM, readAngleAddr, skipDotted } from '@imf/address/internal';
import { readCommonDateTime, readDateTime } from '@imf/datetime/internal';
import { findKind, flag, type Lexeme, lowerAscii, type Source, scan, trimSpace } from '@imf/lexer/internal';
import { scanQuietly } from '../fields/quietly.js';
import { findDateSemicolon } from '../fields/received.js';
import * as rules from '../fields/rules.js';
import type { MessageReport } from './report.js';

/** received-token = word / angle-addr / addr-spec / domain */
interface Item {
  kind: 'atom' | 'quoted' | 'domain' | 'addr-spec' | 'angle-addr' | 'joined';
  first: Lexeme;
}

/** The end of the domain at `from`: a literal, or atoms and dots. */
function skipDomain(tokens: Lexeme[], from: number, to: number): number {
  if (tokens[from].kind === 'literal') return from + 1;
  const end = skipDotted(tokens, from, to, 'quoted');
  return findKind(tokens, 'quoted', from, end) < 0 ? end : from;
}

/** Tokens need no space between them, so in `a@bc@d` one atom ends a domain and starts a local part. */
function canSplit(tokens: Lexeme[], from: number, to: number): boolean {
  for (let index = from; index < to && tokens[index].kind !== 'quoted'; index++)
    if (tokens[index].value.length > 1) return true;
  return false;
}

/** The item at `from` and the token after it, or the token at which no item fits. */
function readItem(source: Source, from: number, to: number): [kind: Item['kind'] | undefined, next: number] {
  const { tokens } = source;
  const { kind } = tokens[from];
  if (kind === '<') {
    const close = findKind(tokens, '>', from, to);
    return close < 0 ? [undefined, from] : ['angle-addr', readAngleAddr(source, from, close + 1)[1]];
  }
  let start = from;
  let ats = 0;
  for (
    let end = skipDotted(tokens, start, to, 'quoted');
    tokens[end].kind === '@';
    end = skipDotted(tokens, start, to, 'quoted')
  ) {
    if (end === start || (ats && !canSplit(tokens, start, end))) return [undefined, end];
    checkDotted(source, start, end);
    start = end + 1;
    ats++;
  }
  if (!ats && kind === 'quoted' && tokens[from + 1].kind !== '.') return [kind, from + 1];
  const end = start < to ? skipDomain(tokens, start, to) : start;
  if (end === start) return [undefined, start < to ? start : start - 1];
  checkDotted(source, start, end);
  return [ats > 1 ? 'joined' : ats ? 'addr-spec' : kind === 'atom' && end === from + 1 ? kind : 'domain', end];
}

/** The items, or `undefined` at the first fault: the rest of such a field says nothing new. */
function readItems(source: Source): Item[] | undefined {
  const { tokens } = source;
  const items: Item[] = [];
  for (let index = 0, last = tokens.length - 1; index < last; ) {
    const [kind, next] = readItem(source, index, last);
    if (!kind) return void flag(source, rules.receivedToken, next);
    items.push({ kind, first: tokens[index] });
    index = next;
  }
  return items;
}

/** name-val-list = [CFWS] [name-val-pair *(CFWS name-val-pair)]. In the draft a value is a word. */
function arePairs(items: Item[], wordsOnly: boolean): boolean {
  for (let index = 0; index < items.length; ) {
    const { kind, first } = items[index];
    const value = items[index + 1];
    if (kind !== 'atom' || !/^[a-z][a-z\d-]*$/i.test(first.value) || /--|-$/.test(first.value)) return false;
    if (!value?.first.spaced || (index && !first.spaced)) return false;
    if (
      wordsOnly ? value.kind !== 'atom' && value.kind !== 'quoted' : value.kind === 'quoted' || value.kind === 'joined'
    )
      return false;
    index += 2;
    while (value.kind === 'angle-addr' && items[index]?.kind === 'angle-addr') index++;
  }
  return true;
}

/** RFC 822: ["from" domain] ["by" domain] ["via" atom] *("with" atom) ["id" msg-id] ["for" addr-spec] */
function areClauses(items: Item[]): boolean {
  const shape = items
    .map(({ kind, first }, index) => (index % 2 ? `${kind};` : `${lowerAscii(first.value)}=`))
    .join('');
  const single = shape.replace(/(with=atom;)\1*/, '$1');
  return /^(from=(atom|domain);)?(by=(atom|domain);)?(via=atom;)?(with=atom;)?(id=angle-addr;)?(for=addr-spec;)?$/.test(
    single,
  );
}

function checkClauses(report: MessageReport, text: string): void {
  const source = scan(report, text);
  const items = readItems(source);
  if (!items?.length || report.dialect === 'rfc5322') return;
  const last = source.tokens.length - 1;
  if (!areClauses(items)) flag(source, rules.receivedClauses, 0, last);
  if (!arePairs(items, report.dialect === 'drums-03')) flag(source, rules.receivedPairs, 0, last);
  else if (!source.tokens[last].spaced) flag(source, rules.receivedNoSpace, last - 1);
}

export function checkDate(report: MessageReport, text: string): void {
  // One space or fold is as good as another, and one may come first.
  const spaced = trimSpace(text.includes('\n') ? text.replace(/(?:\r?\n)?[ \t]+/g, ' ') : text);
  if (report.dialect !== 'rfc5322' || /\r(?!\n)/.test(text) || !readCommonDateTime(spaced)) readDateTime(report, text);
}

const FWS = '(?:[ \t]|\r?\n[ \t])';
const CTEXT = `(?:[ !-'*-[\\]-~\t]|\r?\n[ \t])`;
const COMMON_TOKEN = /* @__PURE__ */ new RegExp(
  `${FWS}{1,40}(?:${DOT_ATOM}(?:@${DOT_ATOM})?|\\((?:${CTEXT}|\\(${CTEXT}{0,200}\\)){0,200}\\)|<${DOT_ATOM}@${DOT_ATOM}>|\\[[!-Z^-~]*\\])`,
  'y',
);

/** A shortcut for strict tokens that white space parts. Gives the index of the one semicolon after them, or -1. */
function skipCommonClauses(text: string): number {
  let index = 0;
  for (COMMON_TOKEN.lastIndex = 0; COMMON_TOKEN.test(text); ) index = COMMON_TOKEN.lastIndex;
  return text[index] === ';' && !text.includes(';', index + 1) ? index : -1;
}

/** Judges the body of a Received field, and says whether it has a date. */
export function checkReceived(report: MessageReport, text: string): boolean {
  let semicolon = report.dialect === 'rfc5322' ? skipCommonClauses(text) : -1;
  if (semicolon < 0) {
    const { tokens } = scanQuietly(text);
    semicolon = tokens[findDateSemicolon(tokens)]?.start ?? text.length;
    checkClauses(report, text.slice(0, semicolon));
  }
  if (semicolon === text.length) {
    report.add(rules.receivedNoDate, 0, text.length);
    return false;
  }
  report.offset += semicolon + 1;
  checkDate(report, text.slice(semicolon + 1));
  report.offset -= semicolon + 1;
  return true;
}
