// The fast path of the tokenizer. parse5 goes one character at a time, and this takes a whole ordinary tag, comment or run of
// text at once. Anything else is left to parse5, and a test shows that the trees are the same. The input has no CR and no NUL.
import { Token, Tokenizer, TokenizerMode } from 'parse5';
import { skipSpace } from '../words.js';
import { TagReader } from './fast-tags.js';

const LESS_THAN = 0x3c;
const AMPERSAND = 0x26;
const HYPHEN = 0x2d;
const EXCLAMATION_MARK = 0x21;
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

/** `<!-->` and `<!--->` end at once, and are left to parse5. */
const COMMENT_START = /<!--(?!-?>)/y;
const COMMENT_END = /--!?>/g;

const { CHARACTER, WHITESPACE_CHARACTER, START_TAG } = Token.TokenType;

/** Where the match ends, or -1. */
function endOf(pattern: RegExp, html: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(html) ? pattern.lastIndex : -1;
}

export class FastTokenizer extends Tokenizer {
  readonly #tags = new TagReader();

  protected override _stateData(code: number): void {
    if (code === LESS_THAN && this.#takeOrdinary()) return;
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
    const isSpace = this.currentCharacterToken?.type === WHITESPACE_CHARACTER;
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

  /** Takes tags, comments and the texts between them, as long as they are ordinary. Gives whether there were any. */
  #takeOrdinary(): boolean {
    const { preprocessor } = this;
    const { html, pos: start } = preprocessor;
    let index = start;
    while (index < html.length && this.state === TokenizerMode.DATA) {
      const end = this.#takeToken(html, index);
      if (end < 0) break;
      index = end;
    }
    if (index === start) return false;
    preprocessor.pos = index - 1;
    preprocessor.dropParsedChunk();
    return true;
  }

  /** Each of these gives where the token ends, or -1 if it has not taken one. */
  #takeToken(html: string, start: number): number {
    if (html.charCodeAt(start) !== LESS_THAN) return this.#takeText(html, start);
    return html.charCodeAt(start + 1) === EXCLAMATION_MARK
      ? this.#takeComment(html, start)
      : this.#takeTag(html, start);
  }

  #takeText(html: string, start: number): number {
    const endOfSpace = skipSpace(html, start);
    const isSpace = endOfSpace > start;
    const end = isSpace ? endOfSpace : endOf(RUNS.text, html, start);
    if (!isSpace && html.charCodeAt(end) !== LESS_THAN) return -1;
    const chars = html.slice(start, end);
    if (isSpace) this.handler.onWhitespaceCharacter({ type: WHITESPACE_CHARACTER, chars, location: null });
    else this.handler.onCharacter({ type: CHARACTER, chars, location: null });
    return end;
  }

  #takeComment(html: string, start: number): number {
    const inside = endOf(COMMENT_START, html, start);
    const end = inside < 0 ? -1 : endOf(COMMENT_END, html, inside);
    if (end < 0) return -1;
    this.#endText();
    this.handler.onComment({ type: Token.TokenType.COMMENT, data: '', location: null });
    return end;
  }

  #takeTag(html: string, start: number): number {
    const tag = this.#tags.read(html, start);
    if (!tag) return -1;
    this.#endText();
    if (tag.type === START_TAG) {
      this.lastStartTagName = tag.tagName;
      this.handler.onStartTag(tag);
    } else this.handler.onEndTag(tag);
    return this.#tags.index;
  }

  /** Hands over the text that parse5 has gathered. */
  #endText(): void {
    if (this.currentCharacterToken) this._emitCurrentCharacterToken(null);
  }
}
