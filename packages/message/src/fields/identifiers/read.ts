// Message-ID, In-Reply-To and References (RFC 5322 §3.6.4, §4.5.4). Identifiers are given without their brackets.

import { emptyMember } from '@imf/address/internal';
import { type Dialect, unfold } from '@imf/lexer';
import {
  Cursor,
  isArpanet,
  isAscii,
  isWord,
  readPhrase,
  type Span,
  scanForValue,
  trimSpace,
  unexpectedText,
} from '@imf/lexer/internal';
import type { HeaderField } from '../../header/field.js';
import * as rules from '../rules.js';
import { readIdentifiersFast, readPhrasedIdentifiersFast } from './fast-path.js';
import { readIdentifier } from './msg-id.js';

/** `<bbbb` ⏎ ` cccc@x>`: a program that folds at a fixed width cuts identifiers, and the fold is no part of them. */
function recoverFoldsInIdentifiers(field: HeaderField, dialect: Dialect): string {
  if (!field.folded || isArpanet(dialect) || !isAscii(field.body)) return field.value;
  const join = (id: string): string => {
    const joined = id.replace(/\r?\n[ \t]+/g, '');
    return /\s/.test(joined) ? id : joined;
  };
  return trimSpace(unfold(field.body.replace(/<[^<>]*>/g, join)));
}

function identifiersIn(field: HeaderField | undefined, dialect: Dialect, read: (tokens: Span) => string[]): string[] {
  const value = field?.value;
  if (!value) return [];
  const strict = readIdentifiersFast(value);
  if (strict) return strict;
  // Some relays wrap a long field in encoded words.
  if (value.startsWith('=?')) return read(scanForValue(field.text, dialect));
  const phrased = isArpanet(dialect) ? undefined : readPhrasedIdentifiersFast(value);
  return phrased ?? read(scanForValue(recoverFoldsInIdentifiers(field, dialect), dialect));
}

export const messageIdsIn = (field: HeaderField | undefined, dialect: Dialect): string[] =>
  identifiersIn(field, dialect, readMessageId);

export const referencesIn = (field: HeaderField | undefined, dialect: Dialect): string[] =>
  identifiersIn(field, dialect, readReferences);

/** message-id = "Message-ID:" msg-id. Any more are faults, and are given too. */
export function readMessageId(tokens: Span): string[] {
  if (tokens.isEmpty) {
    tokens.flagField(rules.missingId);
    return [];
  }
  if (!tokens.has('<')) return [recoverIdWithoutBrackets(tokens)];
  const ids: string[] = [];
  const cursor = new Cursor(tokens);
  for (let isFirst = true; ; isFirst = false) {
    const between = cursor.takeWhile(({ kind }) => kind !== '<');
    if (!between.isEmpty) between.flag(unexpectedText);
    if (cursor.atEnd) return ids;
    if (isFirst) checkCommaBefore(cursor.rest);
    else cursor.rest.slice(0, 1 + measureContent(cursor.rest)).flag(rules.severalIds);
    ids.push(...readMsgId(cursor));
  }
}

/** references = "References:" 1*msg-id, or obs-references = "References:" *(phrase / msg-id) */
export function readReferences(tokens: Span): string[] {
  if (tokens.isEmpty) {
    tokens.flagField(tokens.source.text ? rules.blankReferences : rules.emptyReferences);
    return [];
  }
  if (!tokens.has('<') && tokens.has('@')) return recoverListWithoutBrackets(tokens);
  const ids: string[] = [];
  const cursor = new Cursor(tokens);
  for (;;) {
    checkPhrases(cursor.takeWhile(({ kind }) => kind !== '<'));
    if (cursor.atEnd) return ids;
    checkCommaBefore(cursor.rest);
    ids.push(...readMsgId(cursor));
  }
}

/** How many tokens follow the `<` that a span starts with, up to the next bracket. */
function measureContent(bracketed: Span): number {
  const content = bracketed.slice(1);
  const bracket = content.findIndex(({ kind }) => kind === '>' || kind === '<');
  return bracket < 0 ? content.length : bracket;
}

/** msg-id = "<" id-left "@" id-right ">". In `<a@x <b@y>` the first is not closed, and is kept as written. */
function readMsgId(cursor: Cursor): [id: string] | [] {
  const opened = cursor.advance(1 + measureContent(cursor.rest));
  const isClosed = cursor.take('>') !== undefined;
  if (!isClosed) opened.flag(rules.invalidId);
  const id = isClosed ? readIdentifier(opened.slice(1)) : opened.slice(1).asWritten;
  return id ? [id] : [];
}

/** In 1977 commas parted the references. */
function checkCommaBefore(bracketed: Span): void {
  const before = bracketed.kind(-1);
  if (before && before !== ',') bracketed.only(0).flag(rules.noCommaInIds);
}

/** The phrases and commas between two identifiers, such as `Your message of Monday,`. They are ignored. */
function checkPhrases(between: Span): void {
  for (const cursor = new Cursor(between); !cursor.atEnd; ) {
    const startsItem = cursor.rest.kind(-1) === undefined || cursor.rest.kind(-1) === ',';
    if (startsItem && cursor.isAt(',') && between.report.dialect === 'rfc724') cursor.rest.only(0).flag(emptyMember);
    const words = cursor.isAt('.')
      ? cursor.advance(0)
      : cursor.takeWhile((token) => isWord(token) || token.kind === '.');
    if (!cursor.atEnd && !cursor.isAt(',')) {
      cursor.rest.flag(unexpectedText);
      return;
    }
    if (!words.isEmpty) words.flag(rules.phraseInIds);
    if (!words.isEmpty && words.kind(-1) === '>') words.only(0).flag(rules.noCommaInIds);
    readPhrase(words);
    cursor.take(',')?.flag(rules.commaInIds);
  }
}

/** `Message-ID: a@x`: the whole body is the identifier. */
function recoverIdWithoutBrackets(tokens: Span): string {
  tokens.flag(rules.idBrackets);
  return isArpanet(tokens.report.dialect) ? readIdentifier(tokens) : tokens.asWritten;
}

/** `References: a@x b@y`: each word that has one `@` is an identifier. */
function recoverListWithoutBrackets(tokens: Span): string[] {
  if (isArpanet(tokens.report.dialect)) return [recoverIdWithoutBrackets(tokens)];
  tokens.flag(rules.idBrackets);
  const pieces = tokens.source.tokens.map(({ kind, value, spaced }) => {
    if (kind === 'quoted' || kind === ',') return ' ';
    return spaced ? ` ${value}` : value;
  });
  const words = pieces.join('').split(' ');
  return words.filter((word) => /^[^@]+@[^@]+$/.test(word));
}
