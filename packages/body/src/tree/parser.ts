// parse5, with a bound on each thing that makes it quadratic. It extends parse5's own classes, so the version is pinned.
import { html, Parser, Token } from 'parse5';
import type { Budget } from '../limits.js';
import { compact, inPieces, piecesOf } from '../strings.js';
import { setOf } from '../words.js';
import { MAX_ATTRIBUTES, type NodeTypes, TreeBuilder } from './builder.js';
import { FastTokenizer } from './fast-tokenizer.js';
import type { Element } from './nodes.js';

/** Most tags make the parser search the open elements. Chromium stops nesting at 512, the page's own included. */
const MAX_DEPTH = 256;

/** They hold no elements, or belong to a table, which has been counted. */
const ADDS_NO_DEPTH = setOf('br img hr wbr style script title caption colgroup col thead tbody tfoot tr td th');

/** Only their own end tag ends them. */
const HOLDS_RAW_TEXT = setOf('script style textarea iframe noembed noframes');

const { CHARACTER, WHITESPACE_CHARACTER, END_TAG } = Token.TokenType;

class BoundedTokenizer extends FastTokenizer {
  /** White space after other text is treated as that text is, so a sentence is one token and not one for each word. */
  protected override _ensureCharacterToken(type: Token.CharacterToken['type']): void {
    const isInText = type === WHITESPACE_CHARACTER && this.currentCharacterToken?.type === CHARACTER;
    if (!isInText) super._ensureCharacterToken(type);
  }

  protected override _leaveAttrName(): void {
    if ((this.currentToken as Token.TagToken).attrs.length < MAX_ATTRIBUTES) super._leaveAttrName();
  }

  compactPendingText(): void {
    const { attrs = [] } = (this.currentToken ?? {}) as Partial<Token.TagToken>;
    for (const pending of [this.currentCharacterToken, this.currentToken, this.currentAttr, ...attrs]) {
      for (const value of Object.values(pending ?? {})) if (typeof value === 'string') compact(value);
    }
  }
}

function endTagOf({ name }: Element): Token.TagToken {
  const tagName = name.toLowerCase();
  const tagID = html.getTagID(tagName);
  return { type: END_TAG, tagName, tagID, attrs: [], selfClosing: false, ackSelfClosing: false, location: null };
}

class BoundedParser extends Parser<NodeTypes> {
  override tokenizer: BoundedTokenizer = new BoundedTokenizer(this.options, this);
  source = '';
  readonly #hasEndTag = new Map<string, boolean>();

  override onStartTag(token: Token.TagToken): void {
    // Frames cannot be shown, and the parser would drop all the text that follows them.
    if (token.tagName === 'frameset') return;
    if (!this.currentNotInHTML && this.#wouldSwallowTheRest(token)) return;
    const addsDepth = this.currentNotInHTML || !ADDS_NO_DEPTH.has(token.tagName);
    if (!addsDepth || this.#makeRoom()) super.onStartTag(token);
  }

  /** `<title/>` is empty in XHTML, which many mailers write. In HTML it stays open, and a browser shows a blank page. */
  #wouldSwallowTheRest({ tagName, selfClosing }: Token.TagToken): boolean {
    const isTitle = tagName === 'title';
    if (isTitle && selfClosing) return true;
    if (!isTitle && !(selfClosing && HOLDS_RAW_TEXT.has(tagName))) return false;
    if (!this.#hasEndTag.has(tagName)) this.#hasEndTag.set(tagName, new RegExp(`</${tagName}`, 'i').test(this.source));
    return !this.#hasEndTag.get(tagName);
  }

  /** At the greatest depth, an element is closed so that the next can follow it. Gives whether that worked. */
  #makeRoom(): boolean {
    const open = this.openElements;
    while (open.stackTop >= MAX_DEPTH) {
      const depth = open.stackTop;
      this.onEndTag(endTagOf(open.current as Element));
      if (open.stackTop >= depth) return false;
    }
    return true;
  }
}

const MIN_CHUNK = 1 << 18;
/** Compacting copies a long token once for each chunk. */
const MAX_CHUNKS = 128;

export interface Tree {
  /** The `html` element. */
  root: Element;
  /** Whether it lacks a modern doctype, so that a browser would follow the rules of the 1990s. */
  isQuirks: boolean;
}

/** A browser does not show NUL, and each would end a token. It reads each line end as LF. */
function preprocess(source: string): string {
  const start = source.startsWith('\ufeff') ? source.slice(1) : source;
  const text = start.includes('\0') ? inPieces(start, (piece) => piece.replace(/\0+/g, '')) : start;
  if (!text.includes('\r')) return text;
  const pieces = piecesOf(text);
  // A piece may end between a CR and its LF.
  const whole = pieces.map((piece, index) =>
    piece[0] === '\n' && pieces[index - 1]?.endsWith('\r') ? piece.slice(1) : piece,
  );
  return whole.map((piece) => compact(piece.replace(/\r\n?/g, '\n'))).join('');
}

/** Builds the tree that a browser with no scripts would build. */
export function parseHtml(source: string, budget: Budget): Tree {
  budget.checkSize(source.length);
  const builder = new TreeBuilder(budget);
  const text = preprocess(source);
  const parser = new BoundedParser({ treeAdapter: builder, scriptingEnabled: false });
  parser.source = text;
  const chunk = Math.max(MIN_CHUNK, Math.ceil(text.length / MAX_CHUNKS));
  let start = 0;
  for (; start + chunk < text.length; start += chunk) {
    parser.tokenizer.write(text.slice(start, start + chunk), false);
    parser.tokenizer.compactPendingText();
  }
  parser.tokenizer.write(text.slice(start), true);
  const root = parser.document.first as Element;
  parser.document.remove(root);
  return { root, isQuirks: builder.getDocumentMode() === html.DOCUMENT_MODE.QUIRKS };
}
