// Chooses between the plain text and the HTML of a message. The HTML is parsed at most once, and only if it is needed.
import { leavesOf, type Part, splitUuencoded } from '@imf/message';
import { Budget, type HtmlLimits } from './limits.js';
import { type AnyMessage, shownMessage } from './shown.js';
import { isPointerTo, mayBePointer } from './text/pointer.js';
import { type LinkOptions, type Reading, readDocument } from './text/read.js';
import { showsAnything } from './text/shows.js';
import { writeText } from './text/write-text.js';
import { Document } from './tree/document.js';
import { locateLeaves } from './urls.js';

export type Preference = 'text' | 'html';

const isHtmlBody = ({ contentType, disposition }: Part): boolean =>
  contentType === 'text/html' && disposition !== 'attachment';

/** Whether some HTML has no plain twin, as when a list adds a plain footer. `message.text` then only strips its tags. */
function hasLoneHtml(part: Part): boolean {
  if (!part.parts.length) return isHtmlBody(part) && !part.filename;
  const mayHoldTwins = /^multipart\/(alternative|related)$/.test(part.contentType);
  if (mayHoldTwins && leavesOf(part).some(({ contentType }) => contentType === 'text/plain')) return false;
  return part.disposition !== 'attachment' && part.parts.some(hasLoneHtml);
}

interface HtmlAsText extends Pick<Reading, 'hasWords'> {
  text: string;
}

export class Body {
  /** The message whose body a person sees. */
  readonly message: AnyMessage;
  readonly budget: Budget;
  #document: Document | undefined;
  #htmlAsText: HtmlAsText | undefined;

  constructor(message: AnyMessage, limits?: HtmlLimits) {
    this.message = shownMessage(message);
    this.budget = new Budget(limits);
  }

  /** The plain text or the parsed HTML: the one that is preferred, unless only the other says anything. */
  contentFor(prefer: Preference): string | Document {
    const plain = this.plainTwin;
    if (!this.message.html?.trim()) return plain;
    if (!plain.trim()) return this.#parsed();
    if (prefer === 'html') return showsAnything(this.#parsed()) ? this.#parsed() : plain;
    return mayBePointer(plain) && isPointerTo(plain, this.#asText().text) ? this.#parsed() : plain;
  }

  text(prefer: Preference, { links = true }: LinkOptions = {}): string {
    const content = this.contentFor(prefer);
    if (typeof content === 'string') return content;
    const { text, hasWords } = links ? this.#asText() : this.#write({ links });
    // HTML that is all images has no words.
    if (hasWords) return text;
    return this.plainTwin.trim() || !text ? this.plainTwin : text;
  }

  /** What the sender wrote as plain text, without its uuencoded files. It is `''` unless it stands for all of the body. */
  get plainTwin(): string {
    const { text = '', html, root } = this.message;
    return html?.trim() && hasLoneHtml(root) ? '' : splitUuencoded(text).text;
  }

  #parsed(): Document {
    const { root, html = '' } = this.message;
    this.#document ??= new Document(html, this.budget, locateLeaves(root).find(({ part }) => isHtmlBody(part))?.url);
    return this.#document;
  }

  #write(options: LinkOptions): HtmlAsText {
    const { blocks, hasWords } = readDocument(this.#parsed(), options);
    return { text: writeText(blocks, this.budget), hasWords };
  }

  #asText(): HtmlAsText {
    this.#htmlAsText ??= this.#write({});
    return this.#htmlAsText;
  }
}
