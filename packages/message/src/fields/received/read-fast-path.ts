// The Received field as Postfix, Sendmail, Exim and Gmail write it: clauses in their usual order, of one word each.
import type { Dialect } from '@imf/lexer';
import { readDate } from '../date.js';
import { readClient } from './client.js';
import type { Received } from './hop.js';

const NOT_KEYWORD = '(?!(?:from|by|via|with|id|for)[ \\t(;]|microsoft)';
const WORD = `${NOT_KEYWORD}([\\w.@+=/-]+)`;
const COMMENTS = '(?:[ \\t]+\\([^()\\\\]*\\)){0,4}';
const NOTES = '(?:[ \\t]+\\([^()\\\\]*\\)|[ \\t]+\\[[\\d.]+\\]){0,4}';
const GAP = '[ \\t]+';

const COMMON_FORM = /* @__PURE__ */ new RegExp(
  [
    `^(?:from${GAP}(${NOT_KEYWORD}[\\w.[\\]-]+${NOTES})${GAP})?`,
    `by${GAP}${WORD}${COMMENTS}`,
    `(?:${GAP}with${GAP}${WORD}${COMMENTS})?`,
    `(?:${GAP}id${GAP}${WORD}${COMMENTS})?`,
    `(?:${GAP}for${GAP}(?:<([\\w.@+=/-]+)>|${WORD})${COMMENTS})?`,
    '[ \\t]*;([^;]*)$',
  ].join(''),
  'i',
);

/** What a fold leaves in a date, which would keep it from the fast path for dates. */
const FOLD = /[ \t]{2,}|\t/g;
const MAX_LENGTH = 1000;

/** `undefined` for any other form. */
export function readReceivedFast(field: string, dialect: Dialect): Received | undefined {
  const match = field.length <= MAX_LENGTH && COMMON_FORM.exec(field);
  if (!match) return undefined;
  const [, client, by, protocol, id, bracketed, bare, dateText] = match;
  const date = readDate(dateText.replace(FOLD, ' '), dialect);
  if (!date) return undefined;
  const hop: Received = client ? readClient(client) : {};
  hop.by = by;
  if (protocol) hop.with = protocol;
  if (id) hop.id = id;
  if (bracketed ?? bare) hop.for = bracketed ?? bare;
  hop.date = date;
  return hop;
}
