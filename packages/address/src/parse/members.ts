// Where each member of a list ends. It is found before the member is read, so one bad member never costs the others.
import { Cursor, type Span } from '@imf/lexer/internal';
import { isAtWord } from './addr-spec.js';
import { measureRoute } from './angle-addr.js';

const NOT_IN_NAME = ['end', '@', '<', '>', ':', ';'];

/** `<G:;>`, `<a@x;>`: a semicolon inside the brackets parts nothing. */
const isInnerSemicolon = (tokens: Span, offset: number): boolean =>
  tokens.kind(offset - 1) === ':' || tokens.kind(offset + 1) === '>';

/** The offset of the next `,`, `;` or group's `:`, or the end. A comma ends even an open bracket (RFC 7103 §7.1.5). */
function findSeparator(tokens: Span, start: number): number {
  let inAddress = false;
  for (let offset = start; ; offset++) {
    const kind = tokens.kind(offset);
    if (kind === 'end' || kind === ',') return offset;
    if (kind === ':' && !inAddress) return offset;
    if (kind === ';' && !(inAddress && isInnerSemicolon(tokens, offset))) return offset;
    if (kind === '<' || kind === '@') inAddress = true;
    if (kind === '<') offset += measureRoute(tokens.slice(offset + 1));
  }
}

/** A cursor over a whole list, which takes a member at a time. */
export class ListCursor extends Cursor {
  /** No name with a comma in it starts before this position, so that no words are searched twice. */
  #searched = 0;
  /** The same for a name with a colon. */
  #searchedForBracket = 0;
  #lastSemicolon: number | undefined;

  /** The tokens up to the next separator: a mailbox, the name of a group, or none. */
  takeMember(): Span {
    let end = findSeparator(this.span, this.position);
    if (end > this.position && this.span.kind(end) === ',') end = this.#recoverCommaInName() ?? end;
    if (end > this.position && this.span.kind(end) === ':') end = this.#recoverColonInName(end) ?? end;
    return this.advance(end - this.position);
  }

  /** `Orders: North <a@x>`: with no semicolon and no other mailbox after it, this is no group. Gives its end. */
  #recoverColonInName(colon: number): number | undefined {
    const { span } = this;
    this.#lastSemicolon ??= span.lastIndexOf(';');
    if (this.#lastSemicolon > colon || colon < this.#searchedForBracket) return undefined;
    let bracket = colon;
    while (!['end', '@', '<', '>'].includes(span.token(bracket).kind)) bracket++;
    this.#searchedForBracket = bracket;
    return span.kind(bracket) === '<' && findSeparator(span, bracket) === span.length ? span.length : undefined;
  }

  /** `Lee, Ann <a@x>`: words with no address belong to the name that follows. Gives the end of that mailbox. */
  #recoverCommaInName(): number | undefined {
    const { span, position } = this;
    if (position < this.#searched) return undefined;
    let afterWords = position;
    while (!NOT_IN_NAME.includes(span.token(afterWords).kind) && !isAtWord(span.token(afterWords))) afterWords++;
    this.#searched = afterWords;
    const nameLeadsToBracket =
      afterWords > position && span.kind(afterWords) === '<' && span.kind(afterWords - 1) !== ',';
    return nameLeadsToBracket ? findSeparator(span, afterWords) : undefined;
  }
}
