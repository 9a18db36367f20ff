// The Received field as Postfix, Sendmail, Exim, qmail, Exchange and Gmail write it: clauses in their usual order.
// It must equal the general reader, which takes anything else.
import type { Dialect } from '@imf/lexer';
import { trimSpace } from '@imf/lexer/internal';
import { readDate } from '../date.js';
import { readClient } from './client.js';
import type { Received } from './hop.js';

const GAP = '[ \\t]+';
const NOT_KEYWORD = '(?!(?:from|by|via|with|id|for)[ \\t(;])';
const WORD = `${NOT_KEYWORD}[\\w.@+=/-]+`;
const MAYBE_BRACKETED = `(?:<([\\w.@+=/-]+)>|(${WORD}))`;
/** So few and short that the general reader keeps them all. */
const MORE_WORDS = `(?:${GAP}${NOT_KEYWORD}[a-z]{1,16}){0,3}`;
const COMMENT = '\\([^()\\\\]*(?:\\([^()\\\\]*\\)[^()\\\\]*){0,2}\\)';
const COMMENTS = `(?:[ \\t]*${COMMENT}){0,4}`;
const NOTES = `(?:${GAP}(?:${COMMENT}|\\[[\\d.]+\\])){0,4}`;

const CLAUSES = [
  `(?:from${GAP}(${NOT_KEYWORD}[\\w.:[\\]-]+${NOTES})${GAP}|${COMMENT}${GAP})?`,
  `by${GAP}(${WORD})${COMMENTS}`,
  `(?:${GAP}with${GAP}(?:(?!microsoft)(${WORD})|(microsoft${MORE_WORDS}))${COMMENTS})?`,
  `(?:${GAP}id${GAP}${MAYBE_BRACKETED}${COMMENTS})?`,
  `(?:${GAP}via${GAP}(${NOT_KEYWORD}[a-z]{1,16}${MORE_WORDS}))?`,
  `(?:${GAP}for${GAP}${MAYBE_BRACKETED}${COMMENTS})?`,
].join('');

/** qmail has only a comment before the date. */
const COMMON_FORM = /* @__PURE__ */ new RegExp(`^(?:${CLAUSES}|${COMMENT})[ \\t]*;([^;]*)$`, 'i');

const MAX_LENGTH = 1000;

const singleSpaced = (words: string): string => words.replace(/[ \t]+/g, ' ');

/** `undefined` for any other form. */
export function readReceivedFast(field: string, dialect: Dialect): Received | undefined {
  const match = field.length <= MAX_LENGTH && COMMON_FORM.exec(field);
  if (!match) return undefined;
  const { 1: client, 2: by, 3: protocol, 4: exchange, 7: via, 10: dateText } = match;
  const id = match[5] ?? match[6];
  const recipient = match[8] ?? match[9];
  const date = readDate(trimSpace(dateText), dialect);
  if (!date || (exchange && !exchange.startsWith('Microsoft'))) return undefined;
  const hop: Received = client ? readClient(client) : {};
  if (by) hop.by = by;
  if (protocol ?? exchange) hop.with = protocol ?? singleSpaced(exchange);
  if (id) hop.id = id;
  if (via) hop.via = singleSpaced(via);
  if (recipient) hop.for = recipient;
  hop.date = date;
  return hop;
}
