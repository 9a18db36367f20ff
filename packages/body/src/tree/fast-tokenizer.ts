// The fast path of the tokenizer. parse5 goes one character at a time, and this takes a whole ordinary tag or run of text at
// once. Anything else is left to parse5, and a test shows that the trees are the same. The input has no CR and no NUL.
import { Token, Tokenizer } from 'parse5';

const LESS_THAN = 0x3c;
const GREATER_THAN = 0x3e;
const SLASH = 0x2f;
const AMPERSAND = 0x26;
const HYPHEN = 0x2d;
const DOUBLE_QUOTE = 0x22;
const SINGLE_QUOTE = 0x27;
const END_OF_INPUT = -1;

/** What each state passes over without leaving it. */
const RUNS = {
  text: /[^<&]*/y,
  space: /[ \t\n\f]*/y,
  rawText: /[^<]*/y,
  comment: /[^<-]*/y,
  inDoubleQuotes: /[^"&]*/y,
  inSingleQuotes: /[^'&]*/y,
};

const SPACE = /[ \t\n\f]/.source;
const NAME = /[A-Za-z][\w:-]*/.source;
const VALUE = /"([^"]*)"|'([^']*)'|([^ \t\n\f>"'][^ \t\n\f>]*)/.source;

const TAG_NAME = new RegExp(NAME, 'y');
const ATTRIBUTE = new RegExp(`${SPACE}+(${NAME})(?:=(?:${VALUE}))?`, 'y');
const TAG_END = new RegExp(`${SPACE}*/?>`, 'y');

/** It may start a character reference. In an attribute, `&name=` is none, as in a URL's query. */
const OTHER_REFERENCE = /&(?!amp;|[A-Za-z\d]+=)/;

/** Each attribute is compared with those before it, so a tag with more is left to parse5. */
const MAX_FAST_ATTRIBUTES = 32;

interface Tag {
  name: string;
  attributes: Token.Attribute[];
  /** The index of its `>`. */
  end: number;
  isSelfClosing: boolean;
}

/** Where the match ends, or -1. */
function endOf(pattern: RegExp, html: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(html) ? pattern.lastIndex : -1;
}

/** The tag whose name is at `start`, if it is whole and ordinary. */
function readTag(html: string, start: number): Tag | undefined {
  let index = endOf(TAG_NAME, html, start);
  if (index < 0) return undefined;
  const name = html.slice(start, index).toLowerCase();
  const attributes: Token.Attribute[] = [];
  while (html.charCodeAt(index) !== GREATER_THAN) {
    ATTRIBUTE.lastIndex = index;
    const match = ATTRIBUTE.exec(html);
    if (!match) {
      const end = endOf(TAG_END, html, index) - 1;
      return end < 0 ? undefined : { name, attributes, end, isSelfClosing: html.charCodeAt(end - 1) === SLASH };
    }
    index = ATTRIBUTE.lastIndex;
    const [, writtenName, inDoubleQuotes, inSingleQuotes, bare] = match;
    const attribute = { name: writtenName.toLowerCase(), value: inDoubleQuotes ?? inSingleQuotes ?? bare ?? '' };
    if (attribute.value.includes('&')) {
      if (OTHER_REFERENCE.test(attribute.value)) return undefined;
      attribute.value = attribute.value.replaceAll('&amp;', '&');
    }
    if (attributes.length === MAX_FAST_ATTRIBUTES) return undefined;
    if (!attributes.some((earlier) => earlier.name === attribute.name)) attributes.push(attribute);
  }
  return { name, attributes, end: index, isSelfClosing: false };
}

export class FastTokenizer extends Tokenizer {
  protected override _stateData(code: number): void {
    if (code === LESS_THAN && this.#takeTag()) return;
    super._stateData(code);
    if (code !== LESS_THAN && code !== AMPERSAND) this.#extendText(code, RUNS.text);
  }

  protected override _stateRawtext(code: number): void {
    super._stateRawtext(code);
    if (code !== LESS_THAN) this.#extendText(code, RUNS.rawText);
  }

  protected override _stateComment(code: number): void {
    super._stateComment(code);
    if (code !== LESS_THAN && code !== HYPHEN) this.#extendRun(code, RUNS.comment);
  }

  protected override _stateAttributeValueDoubleQuoted(code: number): void {
    super._stateAttributeValueDoubleQuoted(code);
    if (code !== DOUBLE_QUOTE && code !== AMPERSAND) this.#extendRun(code, RUNS.inDoubleQuotes);
  }

  protected override _stateAttributeValueSingleQuoted(code: number): void {
    super._stateAttributeValueSingleQuoted(code);
    if (code !== SINGLE_QUOTE && code !== AMPERSAND) this.#extendRun(code, RUNS.inSingleQuotes);
  }

  /** White space at the start of a text is a token of its own, since the parser may put it elsewhere. */
  #extendText(code: number, run: RegExp): void {
    const isSpace = this.currentCharacterToken?.type === Token.TokenType.WHITESPACE_CHARACTER;
    this.#extendRun(code, isSpace ? RUNS.space : run);
  }

  /** Adds to the run that `code` has just joined. */
  #extendRun(code: number, run: RegExp): void {
    if (code === END_OF_INPUT) return;
    const { preprocessor } = this;
    const end = endOf(run, preprocessor.html, preprocessor.pos + 1);
    preprocessor.pos = end - 1;
    this.runEnd = end;
  }

  #takeTag(): boolean {
    const { preprocessor } = this;
    const { html, pos } = preprocessor;
    const isEndTag = html.charCodeAt(pos + 1) === SLASH;
    const tag = readTag(html, pos + (isEndTag ? '</' : '<').length);
    if (!tag) return false;
    if (isEndTag) this._createEndTagToken();
    else this._createStartTagToken();
    const token = this.currentToken as Token.TagToken;
    token.tagName = tag.name;
    token.attrs = tag.attributes;
    token.selfClosing = tag.isSelfClosing;
    preprocessor.pos = tag.end;
    this.emitCurrentTagToken();
    return true;
  }
}
