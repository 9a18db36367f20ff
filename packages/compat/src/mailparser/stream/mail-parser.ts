import type { TransformCallback } from 'node:stream';
import type { Message } from '@imf/message';
import { type Otp, otpOf } from '../../otp.js';
import { addressesAsHtml, addressesAsText } from '../addresses.js';
import type { Described } from '../attachments.js';
import { bodiesOf, type Shown } from '../bodies.js';
import { bracketed, headerLinesOf, headersOf, readPriority, type Shortcuts, shortcutsTo } from '../headers.js';
import { linkedPictures, replaceLinks } from '../image-links.js';
import { withLimitCode } from '../options.js';
import { textAsHtml } from '../text-as-html.js';
import type { AttachmentStream, EmailAddress, HeaderLines, Headers, MailParserOptions, MessageText } from '../types.js';
import { OpenAttachment } from './attachment.js';
import { Transform } from './node-streams.js';
import { Walk } from './walk.js';
import { Written } from './written.js';

type UrlCallback = (error: Error | null | false | undefined, url?: string) => void;

export interface MailParser extends Shortcuts {
  otp?: Otp;
  on(event: 'headers', listener: (headers: Headers) => void): this;
  on(event: 'headerLines', listener: (headerLines: HeaderLines) => void): this;
  on(event: 'data', listener: (data: AttachmentStream | MessageText) => void): this;
  // biome-ignore lint/suspicious/noExplicitAny: as Node's own types have it.
  on(event: string | symbol, listener: (...args: any[]) => void): this;
}

/**
 * mailparser's streaming parser. It emits `headers` and `headerLines`, then `data` for each attachment, and last `data`
 * for the text. Call each attachment's `release()` to go on.
 * @example
 * source.pipe(new MailParser()).on('data', (data) => {
 *   if (data.type === 'attachment') data.content.on('end', () => data.release()).pipe(destination);
 * });
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the interface adds optional properties, and overloads of `on`.
export class MailParser extends Transform {
  options: MailParserOptions;
  /** This and the next properties are `false` until they are known. */
  headers: Headers | false = false;
  headerLines: HeaderLines | false = false;
  text: string | false = false;
  html: string | false = false;
  textAsHtml: string | false = false;
  /** The attachments so far. */
  attachmentList: AttachmentStream[] = [];
  readonly #written = new Written();
  readonly #walk: Walk;
  #parsing: Promise<void> | undefined;
  #open: OpenAttachment | undefined;

  constructor(options?: MailParserOptions) {
    super({ readableObjectMode: true });
    this.options = options || {};
    this.#walk = new Walk(this.options, {
      header: (header) => this.#giveHeader(header),
      attachment: (described, content) => this.#giveAttachment(described, content),
    });
  }

  override _transform(chunk: Buffer, _encoding: BufferEncoding, done: TransformCallback): void {
    this.#written.add(chunk, done);
    this.#parsing ??= this.#parse();
  }

  override _flush(done: TransformCallback): void {
    this.#written.end();
    this.#parsing ??= this.#parse();
    void this.#parsing.then(() => this.destroyed || done());
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.#open?.abort(error);
    this.#written.end();
    done(error);
  }

  /** After the end: asks for a URL for each image that `html` links to, and returns the HTML with those URLs. */
  updateImageLinks(
    replace: (attachment: AttachmentStream, callback: UrlCallback) => void,
    done: (error: Error | null, html?: string | false) => void,
  ): void {
    const { html, options } = this;
    const withUrls = async (): Promise<string | false> => {
      if (!html || options.skipImageLinks) return html;
      const urls = new Map<string, string | undefined>();
      for (const [cid, picture] of linkedPictures(html, this.attachmentList)) {
        const url = await new Promise<string | undefined>((resolve, reject) => {
          replace(picture, (error, answer) => (error ? reject(error) : resolve(answer)));
        });
        // Programs also answer with a URL object.
        urls.set(cid, url && String(url));
      }
      return replaceLinks(html, urls, options);
    };
    withUrls().then((result) => done(null, result), done);
  }

  /** Converts plain text to HTML, in the same way as for `textAsHtml`. */
  textToHtml(text: string): string {
    return textAsHtml(text, this.options);
  }

  parsePriority(value: string): 'high' | 'normal' | 'low' {
    return readPriority(value.trim());
  }

  /** Adds the angle brackets that are missing. */
  ensureMessageIDFormat(value: string): string | false {
    return bracketed(value) || false;
  }

  getAddressesHTML(value: EmailAddress | EmailAddress[]): string {
    return addressesAsHtml(value);
  }

  getAddressesText(value: EmailAddress | EmailAddress[]): string {
    return addressesAsText(value);
  }

  async #parse(): Promise<void> {
    try {
      this.#giveText(await this.#walk.read(this.#written));
    } catch (error) {
      this.destroy(withLimitCode(error) as Error);
    }
  }

  #stopIfDestroyed(): void {
    if (this.destroyed) throw new Error('The parser was destroyed');
  }

  #giveHeader(header: Message): void {
    this.#stopIfDestroyed();
    this.headerLines = headerLinesOf(header.root);
    this.headers = headersOf(header.root, this.headerLines);
    Object.assign(this, otpOf(header), shortcutsTo(this.headers));
    this.emit('headers', this.headers);
    this.emit('headerLines', this.headerLines);
  }

  async #giveAttachment(described: Described, content: ReadableStream<Uint8Array>): Promise<void> {
    this.#stopIfDestroyed();
    const open = new OpenAttachment(described, this.options);
    this.#open = open;
    this.attachmentList.push(open.attachment);
    this.push(open.attachment);
    await open.fill(content);
    // mailparser does not wait for an attachment that is the whole message.
    if (described.id) await open.released();
  }

  #giveText(shown: Shown[]): void {
    this.#stopIfDestroyed();
    const { html, ...texts } = bodiesOf(shown, this.options);
    this.html = html;
    this.text = texts.text ?? false;
    this.textAsHtml = texts.textAsHtml ?? false;
    this.push({ type: 'text', ...(html && { html }), ...texts } satisfies MessageText);
  }
}
