// Message-ID, In-Reply-To and References (RFC 5322 §3.6.4, §4.5.4).
import { DOT_ATOM, readAddrSpec, readHostPhrase, skipDotted } from '@imf/address/internal';
import type { Dialect } from '@imf/lexer';
import {
  findKind,
  flag,
  isArpanet,
  isWord,
  type Lexeme,
  readPhrase,
  type Source,
  unexpectedText,
} from '@imf/lexer/internal';
import { scanQuietly } from './quietly.js';
import * as rules from './rules.js';

const rawText = ({ text, tokens }: Source, from: number, to: number): string =>
  to > from ? text.slice(tokens[from].start, tokens[to - 1].end) : '';

/** id-left "@" id-right. One that does not fit is kept as written, so that replies to it still match. */
function readId(source: Source, from: number, to: number): string {
  const { tokens, text } = source;
  if (isArpanet(source.report.dialect)) {
    const address = to - from > 2 && readHostPhrase(source, from, to);
    if (address && address.type === 'mailbox') return address.address;
  } else {
    const at = skipDotted(tokens, from, to, 'quoted');
    if (at > from && tokens[at].kind === '@' && at + 1 < to && skipDotted(tokens, at + 1, to, 'literal') === to) {
      const dotted = (index: number): boolean => tokens[index].kind === '.' || tokens[index - 1].kind === '.';
      const spaced = (token: Lexeme, offset: number): boolean =>
        (token.spaced && !dotted(from + offset)) ||
        (token.kind !== 'atom' && /[ \t\n]/.test(text.slice(token.start, token.end).replace(/\\./g, '')));
      if (from > 0 && (tokens.slice(from, to).some(spaced) || tokens[to].spaced))
        flag(source, rules.spaceInId, from, to);
      else if (at - from === 1 && tokens[from].kind === 'quoted') flag(source, rules.quotedId, from);
      const id = readAddrSpec(source, from, to)[0]?.address as string;
      return id[0] === '"' && findKind(tokens, 'quoted', from, at) < 0 ? rawText(source, from, to) : id;
    }
  }
  flag(source, rules.invalidId, Math.max(from - 1, 0), Math.min(to + 1, tokens.length));
  return rawText(source, from, to);
}

/** Identifiers with no brackets: the whole of a Message-ID, or each word of a list that has an `@`. */
function readUnbracketed(source: Source, single: boolean): string[] {
  const { tokens, report } = source;
  const last = tokens.length - 1;
  if (!single && findKind(tokens, '@', 0, last) < 0) {
    checkBetween(source, 0, last);
    return [];
  }
  flag(source, rules.idBrackets, 0, last);
  if (!single && !isArpanet(report.dialect)) {
    const words = tokens.map(
      ({ kind, value, spaced }) => (spaced ? ' ' : '') + (kind === 'quoted' || kind === ',' ? ' ' : value),
    );
    return words
      .join('')
      .split(' ')
      .filter((word) => /^[^@]+@[^@]+$/.test(word));
  }
  return [isArpanet(report.dialect) ? readId(source, 0, last) : rawText(source, 0, last)];
}

/** What stands between identifiers: *(phrase / msg-id), with commas in 1977. */
function checkBetween(source: Source, from: number, to: number): void {
  const { tokens } = source;
  let start = from;
  for (let index = from; index <= to; index++) {
    const { kind } = tokens[index];
    if (index < to && (isWord(tokens[index]) || (kind === '.' && index > start))) continue;
    if (index < to && kind !== ',') {
      flag(source, unexpectedText, index, to);
      return;
    }
    if (index > start) {
      flag(source, rules.phraseInIds, start, index);
      readPhrase(source, start, index);
    }
    if (index < to) flag(source, rules.commaInIds, index);
    start = index + 1;
  }
}

/** msg-id if `single`, else 1*msg-id. Gives the identifiers without their brackets. */
export function readIdentifiers(source: Source, single: boolean): string[] {
  const { tokens, report, text } = source;
  const last = tokens.length - 1;
  if (!last) {
    report.add(single ? rules.missingId : text ? rules.blankReferences : rules.emptyReferences, 0, text.length);
    return [];
  }
  const ids: string[] = [];
  let open = findKind(tokens, '<', 0, last);

  if (open < 0) return readUnbracketed(source, single);
  for (let from = 0; ; open = findKind(tokens, '<', from, last)) {
    const to = open < 0 ? last : open;
    if (single && to > from) flag(source, unexpectedText, from, to);
    else if (!single) checkBetween(source, from, to);
    if (open < 0) return ids;
    let close = open + 1;
    while (close < last && tokens[close].kind !== '>' && tokens[close].kind !== '<') close++;
    const closed = tokens[close].kind === '>';
    if (single && from) flag(source, rules.severalIds, open, close);
    else if (open && tokens[open - 1].kind !== ',') flag(source, rules.noCommaInIds, open);
    if (!closed) flag(source, rules.invalidId, open, close);
    const id = closed ? readId(source, open + 1, close) : rawText(source, open + 1, close);
    if (id) ids.push(id);
    from = closed ? close + 1 : close;
  }
}

const COMMON_ID = /* @__PURE__ */ new RegExp(`[ \t\r\n]*<(${DOT_ATOM}@${DOT_ATOM})>`, 'y');

/** A shortcut for `<a.b@c.d> <e@f>`, which is strict. It must equal `readIdentifiers`. */
export function readCommonIdentifiers(text: string): string[] | undefined {
  const ids: string[] = [];
  COMMON_ID.lastIndex = 0;
  do {
    const match = COMMON_ID.exec(text);
    if (!match) return undefined;
    ids.push(match[1]);
  } while (COMMON_ID.lastIndex < text.length);
  return ids;
}

export function identifiersIn(text: string | undefined, single: boolean, dialect?: Dialect): string[] {
  return text ? (readCommonIdentifiers(text) ?? readIdentifiers(scanQuietly(text, dialect), single)) : [];
}
