import type { Kind } from '@imf/bounce';
import { type Attachment, type Dialect, decodeText, type Message, type Part, parseMessage } from '@imf/message';
import { type Contents, contentsOf, isOutlookBody, type Opener, withEnclosed } from '../mail/contents.js';
import { ADDRESS_KEYS, peopleOf } from '../mail/people.js';
import type { Place } from '../mail/place.js';
import type { Role } from '../mail/role-names.js';
import { rolesAt } from '../mail/roles.js';
import type { State } from '../mail/state.js';
import type { HtmlFilter } from './html-filter.js';
import type { TextTest } from './text.js';

/** What the command or the playground supplies for one message. Each is asked for only when a term needs it. */
export interface Host {
  place(): Place;
  state(): State;
  kind(): Kind;
  opener(): Opener;
  /** `body` is the message, or one within it. */
  textOfHtml(body: Message<Dialect>): string;
}

/** A part's Content-Location goes into its relative links. */
const hasLocation = (part: Part): boolean =>
  part.get('Content-Location') !== undefined || part.get('Content-Base') !== undefined || part.parts.some(hasLocation);

const TEXT_FILE = /\.(txt|text|csv|tsv|md|log|json|xml|ics|vcf|patch|diff|html?)$/i;

/** Many programs call every file application/octet-stream, so its name counts too. */
function readFile({ contentType, filename = '', content, parameters }: Attachment, host: Host): Message | string {
  if (!contentType.startsWith('text/') && !TEXT_FILE.test(filename)) return '';
  const text = decodeText(content, parameters.get('charset'), host.opener().options());
  const isHtml = contentType === 'text/html' || /\.html?$/i.test(filename);
  return isHtml ? parseMessage(`Content-Type: text/html\n\n${text}`) : text;
}

export type Test = (candidate: Candidate) => boolean;

/** A message under a query. Each costly value is worked out when a term first asks for it. */
export class Candidate {
  readonly message: Message<Dialect>;
  readonly #host: Host;
  #state: State | undefined;
  #roles: Set<Role> | undefined;
  #contents: Contents | undefined;
  #files: (Message | string)[] | undefined;
  readonly #htmlTexts = new Map<Message<Dialect>, string>();

  constructor(message: Message<Dialect>, host: Host) {
    this.message = message;
    this.#host = host;
  }

  get place(): Place {
    return this.#host.place();
  }

  get kind(): Kind {
    return this.#host.kind();
  }

  get state(): State {
    this.#state ??= this.#host.state();
    return this.#state;
  }

  get roles(): Set<Role> {
    this.#roles ??= rolesAt(this.message, this.place);
    return this.#roles;
  }

  get contents(): Contents {
    if (this.#contents) return this.#contents;
    const opener = this.#host.opener();
    this.#contents = withEnclosed(contentsOf(this.message, opener), opener);
    return this.#contents;
  }

  get fileNames(): string[] {
    return this.contents.attachments.flatMap((one) =>
      one.filename === undefined || isOutlookBody(one) ? [] : one.filename,
    );
  }

  /** All that a word with no operator is looked for in. */
  searchedTexts(): string[] {
    const { message } = this;
    const people = ADDRESS_KEYS.flatMap((key) => peopleOf(message, key)).flatMap(({ name, address }) => [
      name,
      address,
    ]);
    const bodies = this.contents.bodies.flatMap((body) => [body.subject, body.text, this.#textOfHtml(body)]);
    const files = this.#attachedFiles().map((file) => (typeof file === 'string' ? file : this.#textOfHtml(file)));
    return [message.subject, ...people, ...bodies, ...this.fileNames, ...files].flatMap((text) => text || []);
  }

  /** Tests its subject and body, and those of the messages that it forwards. HTML is read only if it passes the filter. */
  hasText(test: TextTest, mayShow: HtmlFilter): boolean {
    const { bodies } = this.contents;
    if (bodies.some((body) => test(body.subject) || test(body.text))) return true;
    return bodies.some((body) => this.#hasInHtml(body, test, mayShow));
  }

  hasAttachedText(test: TextTest, mayShow: HtmlFilter): boolean {
    return this.#attachedFiles().some((file) =>
      typeof file === 'string' ? test(file) : this.#hasInHtml(file, test, mayShow),
    );
  }

  #attachedFiles(): (Message | string)[] {
    this.#files ??= this.contents.attachments.map((attachment) => readFile(attachment, this.#host));
    return this.#files;
  }

  #hasInHtml(body: Message<Dialect>, test: TextTest, mayShow: HtmlFilter): boolean {
    const { html } = body;
    if (!html) return false;
    const isRuledOut = html.trim() !== '' && !mayShow(html) && !hasLocation(body.root);
    return !isRuledOut && test(this.#textOfHtml(body));
  }

  /** The plain alternative may only say "open this in a browser", so the HTML is searched too. */
  #textOfHtml(body: Message<Dialect>): string | undefined {
    if (!this.#htmlTexts.has(body)) this.#htmlTexts.set(body, body.html ? this.#host.textOfHtml(body) : '');
    return this.#htmlTexts.get(body);
  }
}
