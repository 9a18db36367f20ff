import { type Attachment, type Dialect, decodeText, type Message, type Part, parseMessage } from '@imf/message';
import { type Contents, contentsOf, withEnclosed } from '../input/contents.js';
import { messageOptions } from '../input/options.js';
import { loadBody } from '../load.js';
import type { ReadingFlags } from '../reading-flags.js';
import { type Item, placeOf } from '../stores/item.js';
import { stateOf } from '../stores/read-state.js';
import type { State } from '../stores/state.js';
import type { HtmlFilter } from './html-filter.js';
import type { TextTest } from './text.js';

/** The plain alternative may only say "open this in a browser", so the HTML is searched too. */
const htmlAsText = (message: Message<Dialect>, { maxHtmlSize, maxHtmlNodes }: ReadingFlags): string =>
  message.html ? loadBody().textOf(message, { prefer: 'html', maxHtmlSize, maxHtmlNodes }) : '';

/** A part's Content-Location goes into its relative links. */
const hasLocation = (part: Part): boolean =>
  part.get('Content-Location') !== undefined || part.get('Content-Base') !== undefined || part.parts.some(hasLocation);

const TEXT_FILE = /\.(txt|text|csv|tsv|md|log|json|xml|ics|vcf|patch|diff|html?)$/i;

/** Many programs call every file application/octet-stream, so its name counts too. */
function readFile(
  { contentType, filename = '', content, parameters }: Attachment,
  flags: ReadingFlags,
): Message | string {
  if (!contentType.startsWith('text/') && !TEXT_FILE.test(filename)) return '';
  const text = decodeText(content, parameters.get('charset'), messageOptions(flags));
  const isHtml = contentType === 'text/html' || /\.html?$/i.test(filename);
  return isHtml ? parseMessage(`Content-Type: text/html\n\n${text}`) : text;
}

export type Test = (candidate: Candidate) => boolean;

/** A message under a query. Each costly value is worked out when a term first asks for it. */
export class Candidate {
  readonly message: Message<Dialect>;
  readonly item: Item;
  readonly #flags: ReadingFlags;
  #contents: Contents | undefined;
  #files: (Message | string)[] | undefined;
  readonly #htmlTexts = new Map<Message<Dialect>, string>();

  constructor(message: Message<Dialect>, item: Item, flags: ReadingFlags) {
    this.message = message;
    this.item = item;
    this.#flags = flags;
  }

  get state(): State {
    return stateOf(this.message, this.item);
  }

  get contents(): Contents {
    this.#contents ??= withEnclosed(contentsOf(this.message, this.#flags), this.#flags, placeOf(this.item));
    return this.#contents;
  }

  /** Tests its subject and body, and those of the messages that it forwards. HTML is read only if it passes the filter. */
  hasText(test: TextTest, mayShow: HtmlFilter): boolean {
    const { bodies } = this.contents;
    if (bodies.some((body) => test(body.subject) || test(body.text))) return true;
    return bodies.some((body) => this.#hasInHtml(body, test, mayShow));
  }

  hasAttachedText(test: TextTest, mayShow: HtmlFilter): boolean {
    this.#files ??= this.contents.attachments.map((attachment) => readFile(attachment, this.#flags));
    return this.#files.some((file) => (typeof file === 'string' ? test(file) : this.#hasInHtml(file, test, mayShow)));
  }

  #hasInHtml(body: Message<Dialect>, test: TextTest, mayShow: HtmlFilter): boolean {
    const { html } = body;
    if (!html) return false;
    const isRuledOut = html.trim() !== '' && !mayShow(html) && !hasLocation(body.root);
    if (isRuledOut) return false;
    if (!this.#htmlTexts.has(body)) this.#htmlTexts.set(body, htmlAsText(body, this.#flags));
    return test(this.#htmlTexts.get(body));
  }
}
