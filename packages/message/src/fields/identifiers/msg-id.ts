// What stands between the angle brackets of one identifier (RFC 5322 §3.6.4, §4.5.4).
import { isDotted, measureDotted, readAddrSpec, readHostPhrase } from '@imf/address/internal';
import { Cursor, isArpanet, type Span } from '@imf/lexer/internal';
import * as rules from '../rules.js';

/** One that does not fit its grammar is kept as written, so that replies to it still match. */
export function readIdentifier(content: Span): string {
  const id = isArpanet(content.report.dialect) ? readArpanetId(content) : readLeftAndRight(content);
  if (id !== undefined) return id;
  const withBrackets = content.slice(content.kind(-1) ? -1 : 0, content.length + 1);
  withBrackets.flag(rules.invalidId);
  return content.asWritten;
}

/** RFC 733: mach-id = "<" host-phrase ">" */
function readArpanetId(content: Span): string | undefined {
  const address = content.length > 2 ? readHostPhrase(content) : undefined;
  return address?.type === 'mailbox' ? address.address : undefined;
}

/** id-left "@" id-right */
function readLeftAndRight(content: Span): string | undefined {
  const left = content.slice(0, measureDotted(content, 'local-part'));
  const right = content.slice(left.length + 1);
  if (left.isEmpty || content.kind(left.length) !== '@' || right.length < 1 || !isDotted(right, 'domain'))
    return undefined;
  if (hasWhiteSpace(content)) content.flag(rules.spaceInId);
  else if (left.length === 1 && left.has('quoted')) left.flag(rules.quotedId);
  const id = readAddrSpec(new Cursor(content))?.address;
  // As an address, `a..b@x` would gain quotes that it never had.
  return id?.startsWith('"') && !left.has('quoted') ? content.asWritten : id;
}

/** CFWS beside a dot has a rule of its own, and is not counted. */
function hasWhiteSpace(content: Span): boolean {
  const isBesideDot = (offset: number): boolean => content.kind(offset) === '.' || content.kind(offset - 1) === '.';
  const enclosesSpace = (offset: number): boolean =>
    content.kind(offset) !== 'atom' && /[ \t\n]/.test(content.only(offset).asWritten.replace(/\\./g, ''));
  const isSpacedFromBracket = content.token(content.length).spaced;
  return (
    isSpacedFromBracket ||
    content.some(({ spaced }, offset) => (spaced && !isBesideDot(offset)) || enclosesSpace(offset))
  );
}
