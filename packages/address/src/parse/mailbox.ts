// What stands between two separators of a list: one mailbox, unless a comma is missing.
import { decodeEncodedWords } from '@imf/lexer';
import { Cursor, isWord, readPhrase, type Span, unexpectedText } from '@imf/lexer/internal';
import { createMailbox, createNameOnly } from '../mailbox.js';
import * as rules from '../rules.js';
import type { Mailbox } from '../types.js';
import { followsSpace, measureWordsBeforeAddrSpec, readAddrSpec } from './addr-spec.js';
import { readAngleAddr } from './angle-addr.js';
import { attachComments } from './comments.js';
import { measureDotted } from './dotted.js';

/** mailbox = name-addr / addr-spec */
export function readMailboxes(member: Span): Mailbox[] {
  const found: Mailbox[] = [];
  const cursor = new Cursor(member);
  const lastAt = member.lastIndexOf('@');
  let isBracketed = true;
  while (!cursor.atEnd) {
    const start = cursor.position;
    // Once the rest has no angle-addr it is not searched again.
    const nameLength: number = isBracketed ? findAngleAddr(cursor.rest) : -1;
    isBracketed = nameLength >= 0;
    const mailbox = isBracketed ? readNameAddr(cursor, nameLength) : readBareAddress(cursor);
    const tokens = cursor.since(start);
    if (!cursor.atEnd) {
      const standsApart = isBracketed || followsSpace(cursor.rest, 0);
      const anotherFollows = standsApart && cursor.position < lastAt && recoverMissingComma(cursor);
      if (!anotherFollows) recoverTrailingText(cursor.takeRest(), standsApart ? mailbox : undefined);
    }
    if (!mailbox) continue;
    attachComments(mailbox, tokens);
    found.push(recoverSingleQuotes(mailbox, tokens));
  }
  return found;
}

/** name-addr = [display-name] angle-addr */
function readNameAddr(cursor: Cursor, nameLength: number): Mailbox | undefined {
  const words = cursor.advance(nameLength);
  if (words.isEmpty) words.flag(rules.missingName);
  const name = readPhrase(recoverNestedMailbox(words, cursor.rest));
  const mailbox = readAngleAddr(cursor);
  if (mailbox && name) mailbox.name = name;
  return mailbox;
}

/** `Ann <Ann <a@x>>`: a whole mailbox stands in the brackets. Gives the words of the outer name, or else of the inner. */
function recoverNestedMailbox(words: Span, angleAddr: Span): Span {
  const outer = words.indexOf('<');
  if (outer < 0 || words.has('>')) return words;
  const close = angleAddr.indexOf('>');
  if (close < 0 || angleAddr.kind(close + 1) !== '>') return words;
  words.slice(outer).flag(unexpectedText);
  return outer > 0 ? words.slice(0, outer) : words.slice(words.lastIndexOf('<') + 1);
}

/** `'ann@example.org'`, as Outlook writes it. A local part may start with an apostrophe, but no host name ends in one. */
function recoverSingleQuotes(mailbox: Mailbox, tokens: Span): Mailbox {
  const { local, domain } = mailbox;
  if (!/^'[^.]/.test(local) || !mailbox.address.startsWith("'") || !/\.[^'.]+'$/.test(domain)) return mailbox;
  tokens.flag(rules.singleQuoted);
  return { ...createMailbox(local.slice(1), domain.slice(0, -1)), name: mailbox.name, comments: mailbox.comments };
}

function readBareAddress(cursor: Cursor): Mailbox | undefined {
  const nameLength = measureWordsBeforeAddrSpec(cursor.rest);
  return nameLength ? recoverMissingBrackets(cursor, nameLength) : readAddrSpec(cursor);
}

/** The offset of the bracket that opens the address, or -1. In `Ann <Lee> <a@x>` it is the second. */
function findAngleAddr(tokens: Span): number {
  const first = tokens.indexOf('<');
  if (first < 0 || endsInDamagedAddress(tokens.slice(0, first))) return -1;
  let open = Math.max(first, tokens.indexOf('@', first));
  while (tokens.kind(open) !== '<') open--;
  while (open > first && tokens.kind(open - 1) === '<') open--;
  return open;
}

/** `a@x(<b@y>`, `a@x><b@y>`: a bracket that follows an address and damage never supplies the address. */
function endsInDamagedAddress(beforeBracket: Span): boolean {
  const at = beforeBracket.indexOf('@');
  if (at <= 0) return false;
  const afterAt = beforeBracket.slice(at + 1);
  const extra = afterAt.slice(measureDotted(afterAt, 'domain'));
  if (extra.isEmpty) return false;
  const markTouchesBracket = extra.length === 1 && !isWord(extra.token(0)) && !extra.token(1).spaced;
  return extra.kind(0) === 'stray' || extra.kind(0) === '>' || markTouchesBracket;
}

/** `Ann Lee`, `Ann <>`, `Ann </O=FIRM/CN=ANN>`: the name in a member that has no address. Its faults are reported. */
export function recoverNameOnly(member: Span): Mailbox[] {
  const bracket = member.indexOf('<');
  const words = bracket > 0 ? member.slice(0, bracket) : member;
  const mailbox = createNameOnly(decodeEncodedWords(words.join(' ').replace(/^<+ ?| ?>+$/g, '')));
  attachComments(mailbox, words);
  return mailbox.name ? [mailbox] : [];
}

/** `Ann Lee ann@example.org`: the words before the address are its name. */
function recoverMissingBrackets(cursor: Cursor, nameLength: number): Mailbox | undefined {
  const words = cursor.advance(nameLength);
  const start = cursor.position;
  const mailbox = readAddrSpec(cursor);
  cursor.since(start).flag(rules.missingBrackets);
  if (mailbox) mailbox.name = readPhrase(words);
  return mailbox;
}

/** `a@x b@y`, `<a@x> Bob <b@y>`: another mailbox starts here. */
function recoverMissingComma(cursor: Cursor): boolean {
  const startsMailbox = isWord(cursor.peek()) || cursor.isAt('<');
  if (startsMailbox) cursor.rest.only(0).flag(rules.missingComma);
  return startsMailbox;
}

/** Text after a mailbox is left out. In `<a@x> Ann` it is words, which name a mailbox that has no name yet. */
function recoverTrailingText(text: Span, mailboxToName: Mailbox | undefined): void {
  text.flag(text.kind(0) === '>' ? rules.unbalancedBracket : unexpectedText);
  if (mailboxToName && text.every(isWord)) mailboxToName.name ||= readPhrase(text);
}
