// The fast path for tags. It reads a whole ordinary tag at once, and gives up on any other.
import { Token } from 'parse5';
import { isSpace, skipSpace } from '../words.js';
import { type Branch, knownNames, LETTERS, type Name, NO_SLOT, nameOf, slotOf } from './known-names.js';

const EQUALS = 0x3d;
const GREATER_THAN = 0x3e;
const SLASH = 0x2f;
const DOUBLE_QUOTE = 0x22;
const SINGLE_QUOTE = 0x27;

/** It may start a character reference. In an attribute, `&name=` is none, as in a URL's query. */
const OTHER_REFERENCE = /&(?!amp;|[A-Za-z\d]+=)/;

/** Each attribute is compared with those before it, so a tag with more is left to parse5. */
const MAX_FAST_ATTRIBUTES = 32;

function hasAttribute(attributes: Token.Attribute[], name: string): boolean {
  for (const attribute of attributes) if (attribute.name === name) return true;
  return false;
}

export class TagReader {
  /** After a tag has been read, this is just past its `>`. */
  index = 0;
  readonly #names = knownNames();

  /** The tag whose `<` is at `start`. */
  read(html: string, start: number): Token.TagToken | undefined {
    const isEndTag = html.charCodeAt(start + 1) === SLASH;
    this.index = start + (isEndTag ? '</' : '<').length;
    const name = this.#readName(html);
    if (!name) return undefined;
    const type = isEndTag ? Token.TokenType.END_TAG : Token.TokenType.START_TAG;
    const attrs: Token.Attribute[] = [];
    for (;;) {
      const next = skipSpace(html, this.index);
      const selfClosing = html.charCodeAt(next) === SLASH;
      const end = selfClosing ? next + 1 : next;
      if (html.charCodeAt(end) === GREATER_THAN) {
        this.index = end + 1;
        return {
          type,
          tagName: name.text,
          tagID: name.tagID,
          selfClosing,
          ackSelfClosing: false,
          attrs,
          location: null,
        };
      }
      if (next === this.index || attrs.length === MAX_FAST_ATTRIBUTES) return undefined;
      this.index = next;
      const attribute = this.#readAttribute(html);
      if (!attribute) return undefined;
      if (!hasAttribute(attrs, attribute.name)) attrs.push(attribute);
    }
  }

  /** A letter, and then letters, digits, `_`, `:` and `-`. */
  #readName(html: string): Name | undefined {
    const start = this.index;
    let index = start;
    let branch: Branch | undefined = this.#names;
    for (; index < html.length; index++) {
      const slot = slotOf(html.charCodeAt(index));
      if (slot === NO_SLOT || (index === start && slot >= LETTERS)) break;
      branch = branch?.next[slot];
    }
    this.index = index;
    return index === start ? undefined : (branch?.name ?? nameOf(html.slice(start, index).toLowerCase()));
  }

  /** `name`, `name=value`, `name="value"` or `name='value'` */
  #readAttribute(html: string): Token.Attribute | undefined {
    const name = this.#readName(html)?.text;
    if (name === undefined) return undefined;
    if (html.charCodeAt(this.index) !== EQUALS) return { name, value: '' };
    const value = this.#readValue(html, this.index + 1);
    if (value === undefined) return undefined;
    if (!value.includes('&')) return { name, value };
    return OTHER_REFERENCE.test(value) ? undefined : { name, value: value.replaceAll('&amp;', '&') };
  }

  #readValue(html: string, start: number): string | undefined {
    const first = html.charCodeAt(start);
    if (first === DOUBLE_QUOTE || first === SINGLE_QUOTE) {
      const end = html.indexOf(first === DOUBLE_QUOTE ? '"' : "'", start + 1);
      this.index = end + 1;
      return end < 0 ? undefined : html.slice(start + 1, end);
    }
    let end = start;
    while (end < html.length && html.charCodeAt(end) !== GREATER_THAN && !isSpace(html.charCodeAt(end))) end++;
    this.index = end;
    return end === start ? undefined : html.slice(start, end);
  }
}
