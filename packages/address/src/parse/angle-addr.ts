import { Cursor, type Span, unexpectedText } from '@imf/lexer/internal';
import * as rules from '../rules.js';
import type { Mailbox } from '../types.js';
import { measureWordsBeforeAddrSpec, readAddrSpec } from './addr-spec.js';
import { checkDotted, takeDotted } from './dotted.js';

const IN_ROUTE = ['@', ',', '.', 'atom', 'literal'];

/** angle-addr = "<" [obs-route] addr-spec ">" */
export function readAngleAddr(cursor: Cursor): Mailbox | undefined {
  const start = cursor.position;
  const content = takeBracketed(cursor);
  const inside = new Cursor(content);
  const routeLength = measureRoute(content);
  if (routeLength > 0 && routeLength <= content.length) checkRoute(inside.advance(routeLength));
  else recoverUrlScheme(inside);
  if (inside.atEnd) {
    cursor.since(start).flag(routeLength > 0 ? rules.notAnAddress : rules.emptyBrackets);
    return undefined;
  }
  const words = recoverWordsInBrackets(inside);
  const mailbox = readAddrSpec(inside);
  if (mailbox) mailbox.name = words;
  if (!inside.atEnd) inside.rest.flag(unexpectedText);
  return mailbox;
}

/** What the brackets enclose. In `<<a@x>>` and `<a@x` they are unbalanced, and do no harm (RFC 7103 §7.1.2, §7.1.3). */
function takeBracketed(cursor: Cursor): Span {
  const openers = cursor.takeWhile(({ kind }) => kind === '<');
  const content = cursor.takeWhile(({ kind }) => kind !== '>');
  const closers = cursor.takeWhile(({ kind }) => kind === '>');
  if (closers.length > 1) closers.only(closers.length - 1).flag(rules.unbalancedBracket);
  else if (openers.length > 1 || closers.isEmpty) openers.only(0).flag(rules.unbalancedBracket);
  return content;
}

/** How many tokens a route has with its colon, or 0 if none starts here. It may reach past the span. */
export function measureRoute(tokens: Span): number {
  let length = 0;
  while (tokens.kind(length) === ',') length++;
  if (tokens.kind(length) !== '@') return 0;
  while (IN_ROUTE.includes(tokens.token(length).kind)) length++;
  return tokens.kind(length) === ':' ? length + 1 : 0;
}

/**
 * obs-route = obs-domain-list ":". It is judged, then ignored (§4.4).
 * obs-domain-list = *(CFWS / ",") "@" domain *("," [CFWS] ["@" domain])
 */
function checkRoute(route: Span): void {
  route.flag(rules.route);
  const hosts = route.slice(0, route.length - 1);
  if (hosts.kind(0) === ',' || hosts.kind(hosts.length - 1) === ',') hosts.flag(rules.routeEndComma);
  for (const cursor = new Cursor(hosts); !cursor.atEnd; ) {
    if (cursor.take(',')) continue;
    const at = cursor.advance(1);
    const domain = takeDotted(cursor, 'domain');
    if (!at.has('@') || domain.isEmpty) at.flag(unexpectedText);
    else if (cursor.isAt('@')) cursor.rest.only(0).flag(rules.routeNoComma);
    checkDotted(domain);
  }
}

/** `<mailto:ann@example.org>`: the scheme is no part of the address. */
function recoverUrlScheme(cursor: Cursor): void {
  const { rest } = cursor;
  if (rest.length > 2 && /^(mailto|smtp):$/i.test(rest.slice(0, 2).join())) cursor.advance(2).flag(unexpectedText);
}

/** `<Help desk desk@x>`: words before the address are no part of it, and serve as a name if there is no other. */
function recoverWordsInBrackets(cursor: Cursor): string {
  const { rest } = cursor;
  const length = measureWordsBeforeAddrSpec(rest);
  // `<Undisclosed Recipients@x>`: one word, unless the address repeats it, is a local part that lacks its quotes.
  const isUnquotedLocalPart = length === 1 && rest.kind(0) === 'atom' && rest.only(0).join() !== rest.only(1).join();
  const words = cursor.advance(isUnquotedLocalPart ? 0 : length);
  if (!words.isEmpty) words.flag(unexpectedText);
  return words.join(' ');
}
