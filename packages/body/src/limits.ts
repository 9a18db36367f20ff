import { LimitError } from '@imf/message';

export interface HtmlLimits {
  /** The characters of a message's HTML, and of what is made of it, apart from its images. @default 32 Mi */
  maxHtmlSize?: number;
  /** Elements, attributes, runs of text and words of CSS. It also bounds the work of applying CSS. @default 1000000 */
  maxHtmlNodes?: number;
}

const DEFAULT_SIZE = 32 * 2 ** 20;
const DEFAULT_NODES = 1_000_000;
/** A step is about one look at an element by a selector. */
const STEPS_PER_NODE = 50;

/** What the HTML of one message may cost. Each method throws a `LimitError` past its limit. */
export class Budget {
  readonly #maxSize: number;
  readonly #maxNodes: number;
  #pictureSize = 0;
  #nodes = 0;
  #steps = 0;

  constructor({ maxHtmlSize = DEFAULT_SIZE, maxHtmlNodes = DEFAULT_NODES }: HtmlLimits = {}) {
    this.#maxSize = maxHtmlSize;
    this.#maxNodes = maxHtmlNodes;
  }

  /** Pictures have been counted as parts of the message. */
  allowPicture(size: number): void {
    this.#pictureSize += size;
  }

  checkSize(size: number): void {
    if (size <= this.#maxSize + this.#pictureSize) return;
    throw new LimitError('maxHtmlSize', `HTML or its output has over ${this.#maxSize} characters (limit maxHtmlSize)`);
  }

  spendNodes(count: number): void {
    this.#nodes += count;
    if (this.#nodes <= this.#maxNodes) return;
    const counted = 'elements, attributes, texts and words of CSS';
    throw new LimitError('maxHtmlNodes', `HTML has over ${this.#maxNodes} ${counted} (limit maxHtmlNodes)`);
  }

  spendSteps(count: number): void {
    this.#steps += count;
    const most = this.#maxNodes * STEPS_PER_NODE;
    if (this.#steps <= most) return;
    throw new LimitError('maxHtmlNodes', `Style sheets take over ${most} steps to apply (limit maxHtmlNodes)`);
  }
}
