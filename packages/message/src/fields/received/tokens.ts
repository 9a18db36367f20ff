// received-token = word / angle-addr / addr-spec / domain (RFC 5322 §3.6.7)
import { checkDotted, measureDotted, readAngleAddr } from '@imf/address/internal';
import { Cursor, type Lexeme, type Span } from '@imf/lexer/internal';
import * as rules from '../rules.js';

export interface ReceivedToken {
  /** `joined` is several addr-specs with no space between them. */
  kind: 'atom' | 'quoted' | 'domain' | 'addr-spec' | 'angle-addr' | 'joined';
  first: Lexeme;
}

type Kind = ReceivedToken['kind'];

/** *received-token, or `undefined` at the first fault: the rest of such a field says nothing new. */
export function readReceivedTokens(clauses: Span): ReceivedToken[] | undefined {
  const found: ReceivedToken[] = [];
  for (const cursor = new Cursor(clauses); !cursor.atEnd; ) {
    const first = cursor.peek();
    const kind = cursor.isAt('<') ? readBracketed(cursor) : readUnbracketed(cursor);
    if (!kind) {
      clauses.only(Math.min(cursor.position, clauses.length - 1)).flag(rules.receivedToken);
      return undefined;
    }
    found.push({ kind, first });
  }
  return found;
}

/** angle-addr. If nothing fits, this and the next function leave the cursor at the fault. */
function readBracketed(cursor: Cursor): Kind | undefined {
  const close = cursor.rest.indexOf('>');
  if (close < 0) return undefined;
  const address = cursor.advance(close + 1);
  readAngleAddr(new Cursor(address));
  if (address.kind(1) === '@') address.flag(rules.routeInReceived);
  return 'angle-addr';
}

/** word / addr-spec / domain */
function readUnbracketed(cursor: Cursor): Kind | undefined {
  const localParts = takeLocalParts(cursor);
  if (localParts === undefined) return undefined;
  if (localParts === 0 && cursor.isAt('quoted') && cursor.rest.kind(1) !== '.') {
    cursor.advance(1);
    return 'quoted';
  }
  const domain = cursor.advance(measureDomain(cursor.rest));
  if (domain.isEmpty) return undefined;
  checkDotted(domain);
  if (localParts > 0) return localParts === 1 ? 'addr-spec' : 'joined';
  return domain.length === 1 && domain.has('atom') ? 'atom' : 'domain';
}

/** Takes each `local-part "@"`, and gives how many there are. */
function takeLocalParts(cursor: Cursor): number | undefined {
  for (let count = 0; ; count++) {
    const length = measureDotted(cursor.rest, 'local-part');
    if (cursor.rest.kind(length) !== '@') return count;
    const localPart = cursor.advance(length);
    if (localPart.isEmpty || (count > 0 && !canEndDomainToo(localPart))) return undefined;
    checkDotted(localPart);
    cursor.take('@');
  }
}

/** Tokens need no space between them, so in `a@bc@d` one atom ends a domain and starts a local part. */
function canEndDomainToo(run: Span): boolean {
  const beforeQuotes = run.has('quoted') ? run.slice(0, run.indexOf('quoted')) : run;
  return beforeQuotes.some(({ value }) => value.length > 1);
}

/** A literal, or atoms and dots. */
function measureDomain(tokens: Span): number {
  if (tokens.kind(0) === 'literal') return 1;
  const length = measureDotted(tokens, 'local-part');
  return tokens.slice(0, length).has('quoted') ? 0 : length;
}
