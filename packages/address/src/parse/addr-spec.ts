import { Cursor, isSpace, isWord, type Lexeme, type Span } from '@imf/lexer/internal';
import { createMailbox } from '../mailbox.js';
import * as rules from '../rules.js';
import type { Mailbox } from '../types.js';
import { checkDotted, isDotted, measureDotted, takeDotted } from './dotted.js';

export const isAtWord = ({ kind, value }: Lexeme): boolean => kind === 'atom' && /^at$/i.test(value);

/** Whether white space, and not just a comment, comes right before a token. */
export const followsSpace = (tokens: Span, offset: number): boolean =>
  isSpace(tokens.source.text.charCodeAt(tokens.token(offset).start - 1));

/** addr-spec = local-part "@" domain. The cursor is not at its end. If there is no address, it takes all the rest. */
export function readAddrSpec(cursor: Cursor): Mailbox | undefined {
  if (!cursor.rest.has('@')) return recoverWithoutAt(cursor.takeRest());
  // The scanner has reported any damage before the address.
  cursor.takeWhile(({ kind }) => kind === 'stray');
  const start = cursor.position;
  const localPart = cursor.advance(findPartingAt(cursor.rest));
  cursor.take('@');
  const domain = takeDotted(cursor, 'domain');
  if (localPart.isEmpty || domain.isEmpty) {
    cursor.since(start).flag(localPart.isEmpty ? rules.invalidLocal : rules.missingDomain);
    cursor.takeRest();
    return undefined;
  }
  return createMailbox(readLocalPart(localPart), readDomain(domain));
}

/** local-part = dot-atom / quoted-string / obs-local-part */
function readLocalPart(tokens: Span): string {
  if (!isDotted(tokens, 'local-part')) return recoverUnquotedLocalPart(tokens);
  checkDotted(tokens);
  return tokens.join();
}

/** domain = dot-atom / domain-literal / obs-domain */
function readDomain(tokens: Span): string {
  checkDotted(tokens);
  return tokens.join();
}

/** `a@b@x`: of several `@` in one run the last parts the address, as it does for a mail server. */
function findPartingAt(address: Span): number {
  let at = address.indexOf('@');
  for (;;) {
    const next = at + 1 + measureDotted(address.slice(at + 1), 'domain');
    if (next === address.length || address.kind(next) !== '@') return at;
    at = next;
  }
}

/** How many tokens white space parts from the addr-spec after them. */
export function measureWordsBeforeAddrSpec(tokens: Span): number {
  const startsLocalPart = (offset: number): boolean =>
    tokens.token(offset).spaced && isWord(tokens.token(offset)) && tokens.kind(offset - 1) !== '.';
  let start = tokens.indexOf('@') - 1;
  while (start > 0 && !startsLocalPart(start)) start--;
  return start > 0 && followsSpace(tokens, start) ? start : 0;
}

/** `<a:b@x>`: whatever stands before the `@` is the local part. */
function recoverUnquotedLocalPart(tokens: Span): string {
  tokens.flag(rules.invalidLocal);
  return tokens.join(' ');
}

function recoverWithoutAt(tokens: Span): Mailbox | undefined {
  const cursor = new Cursor(tokens);
  const localPart = takeDotted(cursor, 'local-part');
  // An encoded word never supplies an address, and Exchange's `/O=FIRM/CN=ANN` is none.
  const mayBeAddress = tokens.kind(0) === 'atom' && !/=\?|^\/o=/i.test(localPart.join());
  if (mayBeAddress && cursor.atEnd) return recoverNakedLocalPart(localPart);
  const mailbox = mayBeAddress ? recoverAtAsWord(localPart, cursor.rest) : undefined;
  if (!mailbox) tokens.flag(rules.notAnAddress);
  return mailbox;
}

/** `root`: a mailbox with no domain (RFC 7103 §7.1.7). */
function recoverNakedLocalPart(localPart: Span): Mailbox {
  localPart.flag(rules.missingDomain);
  return createMailbox(localPart.join(), '');
}

/** `ann at example.org`, as list archives write it. */
function recoverAtAsWord(localPart: Span, rest: Span): Mailbox | undefined {
  const domain = rest.slice(1);
  if (!isAtWord(rest.token(0)) || domain.isEmpty || !isDotted(domain, 'domain')) return undefined;
  rest.only(0).flag(rules.atWord);
  return createMailbox(localPart.join(), domain.join());
}
